/*
 * Conditional constant propagation, after Wegman and Zadeck, "Constant propagation with
 * conditional branches": forward, and an edge that cannot be taken contributes nothing. Taking a
 * branch also teaches the value that it tests. An undefined variable is bottom, never top, so it
 * is not folded into a constant. Covers registers, parts of local objects and constant tables.
 */
#include "dataflow/constants/constants.h"

#include "infer/summary.h"
#include "support/bits.h"

enum {
    MOST_ENTRIES = 64,
    ENTRIES_PER_OBJECT = 8,
    MOST_ENTRIES_IN_ALL = 1 << 18,
    MOST_TABLE_ROWS = 64,
};

static const struct constant_value varying = {0, 0, 0};

static inline bool is_wanted(const struct constants *constants, uint32_t var)
{
    return !constants->is_wanted || bits_test(constants->is_wanted, var);
}

static inline struct constant_value value_of(const struct constants *constants,
                                             const struct constant_map *map,
                                             const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_CONSTANT)
        return certain_constant(operand->value);
    if (operand->kind != OPERAND_VAR || !is_wanted(constants, operand->var))
        return varying;
    if (constants->function->vars[operand->var].flags & VAR_BLOCK_LOCAL)
        return constants->locals[operand->var];
    return constant_map_register(map, operand->var);
}

static bool is_plain_local(const struct constants *constants, const struct ir_operand *base)
{
    return base->kind == OPERAND_ADDRESS &&
           !(constants->function->vars[base->var].flags & (VAR_GLOBAL | VAR_VOLATILE | VAR_HEAP));
}

static bool element_offset(const struct ir_instr *access, int64_t index, int64_t *offset)
{
    const struct ir_place *place = &access->memory->place;
    if (access->b.kind != OPERAND_NONE &&
        (!place->stride || index < 0 || index >= place->span_size / place->stride))
        return false;
    *offset = access->a.value * 8 + place->offset + index * place->stride;
    return true;
}

static struct constant_value load_element(const struct constants *constants,
                                          const struct constant_map *map,
                                          const struct ir_instr *load, int64_t index)
{
    const struct ir_var *object = &constants->function->vars[load->a.var];
    int64_t offset = 0, number = 0;
    if (!element_offset(load, index, &offset))
        return varying;
    if ((object->flags & VAR_CONSTANT_DATA) &&
        constants->context->unit->host->read_constant(object->declaration, offset, load->type,
                                                      &number))
        return certain_constant(number);
    struct constant_value value =
        constant_map_load(map, load->a.var, offset, load->memory->place.size);
    if (value.low == value.high)
        value.low = value.high = scalar_wrap(load->type, (uint64_t)value.low);
    return value;
}

static struct constant_value load(const struct constants *constants, const struct constant_map *map,
                                  const struct ir_instr *instr)
{
    if (instr->a.kind != OPERAND_ADDRESS || (instr->flags & INSTR_VOLATILE) ||
        !scalar_is_exact(instr->type))
        return varying;
    struct constant_value index =
        instr->b.kind == OPERAND_NONE ? certain_constant(0) : value_of(constants, map, &instr->b);
    if (constant_is_certain(index))
        return load_element(constants, map, instr, index.low);
    struct constant_value hull = varying;
    if (index.flags && index.low >= 0 && index.high - index.low < MOST_TABLE_ROWS)
        for (int64_t row = 0; row <= index.high - index.low; row++)
            hull = constant_joined(hull, load_element(constants, map, instr, index.low + row),
                                   (struct constant_join){false, true});
    return hull;
}

/* The bits of a scalar, where they are all of the place; or zeros, which fill any place. */
static struct constant_value stored_value(const struct constants *constants,
                                          const struct constant_map *map,
                                          const struct ir_instr *store)
{
    struct constant_value value = value_of(constants, map, &store->memory->c);
    bool fills_place = store->memory->c.type.bits == store->memory->place.size ||
                       (store->type.bits == 1 && store->memory->place.size == 8);
    return fills_place || (value.low == 0 && value.high == 0) ? value : varying;
}

static void write_memory(const struct constants *constants, struct constant_map *map,
                         const struct ir_instr *instr)
{
    if (instr->a.kind != OPERAND_ADDRESS)
        constant_map_forget_exposed(map, constants->function);
    if (!is_plain_local(constants, &instr->a) || !is_wanted(constants, instr->a.var))
        return;
    const struct ir_memory *memory = instr->memory;
    struct constant_value index =
        instr->b.kind == OPERAND_NONE ? certain_constant(0) : value_of(constants, map, &instr->b);
    int64_t offset = 0;
    if (!constant_is_certain(index) || !element_offset(instr, index.low, &offset))
        constant_map_store(map, instr->a.var, 0, IR_UNBOUNDED, varying);
    else if (instr->op == IR_COPY_MEMORY && is_plain_local(constants, &memory->c))
        constant_map_copy(map, instr->a.var, offset, memory->c.var,
                          memory->c.value * 8 + memory->source->offset, memory->place.size);
    else
        constant_map_store(map, instr->a.var, offset, memory->place.size,
                           instr->op == IR_STORE ? stored_value(constants, map, instr) : varying);
}

struct constant_value constant_result(struct analysis_context *context, const struct ir_instr *call)
{
    const struct ir_function *body = call->call->callee->body;
    const struct result_summary *results =
        body && scalar_is_exact(call->type) ? result_summary_of(context, body) : NULL;
    if (results && results->count == 1 && !results->has_others)
        return certain_constant(scalar_wrap(call->type, (uint64_t)results->constants[0]));
    struct constant_value hull = varying;
    for (uint32_t nth = 0; results && nth < results->count; nth++)
        if (context->strict || (results->selected_by_arguments >> nth & 1))
            hull = constant_joined(
                hull, certain_constant(scalar_wrap(call->type, (uint64_t)results->constants[nth])),
                (struct constant_join){false, true});
    return hull;
}

/* A function of this unit may compute any constant from constant arguments. */
static struct constant_value call_result(const struct constants *constants,
                                         const struct constant_map *map,
                                         const struct ir_instr *instr)
{
    const struct ir_call *call = instr->call;
    struct constant_value result = constant_result(constants->context, instr);
    bool has_constant_arguments =
        call->callee->body && call->argument_count && scalar_is_integer(instr->type);
    for (uint32_t nth = 0; has_constant_arguments && nth < call->argument_count; nth++)
        has_constant_arguments =
            constant_is_certain(value_of(constants, map, &call->arguments[nth]));
    if (has_constant_arguments && !constant_is_certain(result))
        return (struct constant_value){INT32_MIN, INT32_MAX, CONSTANT_POSSIBLE};
    return result;
}

static void assign(struct constants *constants, struct constant_map *map,
                   const struct ir_instr *instr)
{
    struct constant_value value = varying;
    if (op_is_pure(instr->op))
        value = constant_operate(instr, value_of(constants, map, &instr->a),
                                 value_of(constants, map, &instr->b));
    else if (instr->op == IR_LOAD)
        value = load(constants, map, instr);
    else if (instr->op == IR_CALL)
        value = call_result(constants, map, instr);
    if (constants->function->vars[instr->dest].flags & VAR_BLOCK_LOCAL)
        constants->locals[instr->dest] = value;
    else
        constant_map_assign(map, instr->dest, value);
}

static inline void step(struct constants *constants, struct constant_map *map,
                        const struct ir_instr *instr)
{
    if (instr->dest != IR_NONE && is_wanted(constants, instr->dest))
        assign(constants, map, instr);
    if (instr->op < IR_STORE)
        return;
    if (instr->op == IR_BARRIER)
        map->count = 0;
    else if (instr->op == IR_CALL)
        constant_map_forget_exposed(map, constants->function);
    else if (ir_writes_memory(instr) || (instr->op == IR_UNDEFINE && instr->memory))
        write_memory(constants, map, instr);
}

static bool case_holds(const struct ir_instr *selection, const struct ir_edge *edge, int64_t value)
{
    return scalar_compare(selection->a.type, edge->low, value) != REL_GT &&
           scalar_compare(selection->a.type, value, edge->high) != REL_GT;
}

static bool can_take(const struct constants *constants, const struct constant_map *map,
                     const struct ir_edge *edge)
{
    if (edge->kind == EDGE_ALWAYS || edge->kind > EDGE_DEFAULT)
        return true;
    const struct ir_instr *test = ir_last_instr(constants->function, edge->from);
    struct constant_value a = value_of(constants, map, &test->a);
    if (!constant_is_certain(a))
        return true;
    if (edge->kind == EDGE_CASE)
        return case_holds(test, edge, a.low);
    if (edge->kind == EDGE_DEFAULT) {
        IR_EACH_SUCCESSOR (other, constants->function, edge->from)
            if (other->kind == EDGE_CASE && case_holds(test, other, a.low))
                return false;
        return true;
    }
    struct constant_value b = value_of(constants, map, &test->b);
    bool holds = scalar_compare(test->a.type, a.low, b.low) & test->detail;
    return !constant_is_certain(b) || holds == (edge->kind == EDGE_IF_TRUE);
}

/* Looks through the widening and the load that bring a variable to the test. */
static void refine(const struct constants *constants, struct constant_map *map,
                   const struct ir_instr *test, const struct ir_operand *operand, unsigned relation,
                   int64_t bound)
{
    const struct ir_function *function = constants->function;
    const struct ir_instr *first = function->instrs;
    while (operand->kind == OPERAND_VAR && (function->vars[operand->var].flags & VAR_BLOCK_LOCAL)) {
        if (test == first || (--test)->dest != operand->var)
            return;
        if (test->op == IR_LOAD && test->b.kind == OPERAND_NONE &&
            !(test->flags & INSTR_VOLATILE) && is_plain_local(constants, &test->a) &&
            is_wanted(constants, test->a.var) && test->type.bits == test->memory->place.size &&
            test->type.kind == operand->type.kind) {
            constant_map_store(
                map, test->a.var, test->a.value * 8 + test->memory->place.offset,
                test->memory->place.size,
                constant_refined(load(constants, map, test), operand->type, relation, bound));
            return;
        }
        if (test->op > IR_CONVERT || !scalar_is_exact(test->a.type) ||
            test->a.type.bits > test->type.bits || bound < 0 ||
            bound > (int64_t)(low_bits(test->a.type.bits) >> 1))
            return;
        operand = &test->a;
    }
    if (operand->kind == OPERAND_VAR && is_wanted(constants, operand->var))
        constant_map_assign(map, operand->var,
                            constant_refined(constant_map_register(map, operand->var),
                                             operand->type, relation, bound));
}

static bool cross(void *analysis, const struct ir_edge *edge, void *fact)
{
    const struct constants *constants = analysis;
    struct constant_map *map = fact;
    if (edge->kind > EDGE_DEFAULT)
        return true;
    const struct ir_instr *test = ir_last_instr(constants->function, edge->from);
    if (!can_take(constants, map, edge))
        return false;
    if (edge->kind == EDGE_CASE && edge->low == edge->high)
        refine(constants, map, test, &test->a, REL_EQ, edge->low);
    if (test->op != IR_BRANCH || !scalar_is_exact(test->a.type))
        return true;
    unsigned relation = edge->kind == EDGE_IF_TRUE ? test->detail : relation_negated(test->detail);
    struct constant_value a = value_of(constants, map, &test->a),
                          b = value_of(constants, map, &test->b);
    if (constant_is_certain(b))
        refine(constants, map, test, &test->a, relation, b.low);
    else if (constant_is_certain(a))
        refine(constants, map, test, &test->b, relation_swapped(relation), a.low);
    return true;
}

static void start(void *analysis, uint32_t block, void *fact)
{
    (void)block;
    ((struct constant_map *)fact)->capacity = ((const struct constants *)analysis)->capacity;
}

static void transfer(void *analysis, uint32_t block, void *fact)
{
    struct constants *constants = analysis;
    IR_EACH_INSTR (instr, constants->function, block)
        step(constants, fact, instr);
}

static bool join(void *analysis, const struct ir_edge *edge, void *into, const void *from)
{
    const struct constants *constants = analysis;
    struct constant_join how = {ir_is_back_edge(constants->function, edge),
                                constants->context->strict};
    return constant_map_join(into, from, how);
}

static uint32_t capacity_for(const struct constants *constants)
{
    const struct ir_function *function = constants->function;
    uint32_t capacity = 0, most = MOST_ENTRIES_IN_ALL / function->block_count + 1;
    most = most < MOST_ENTRIES ? most : MOST_ENTRIES;
    for (uint32_t var = 0; var < function->var_count && capacity < most; var++) {
        var =
            constants->is_wanted ? bits_next(constants->is_wanted, function->var_count, var) : var;
        uint32_t flags = var < function->var_count ? function->vars[var].flags : VAR_GLOBAL;
        if (!(flags & (VAR_BLOCK_LOCAL | VAR_GLOBAL)))
            capacity += flags & VAR_OBJECT ? ENTRIES_PER_OBJECT : 1;
    }
    return capacity < most ? capacity : most;
}

struct constants *constants_solve(struct analysis_context *context,
                                  const struct ir_function *function, const uint64_t *is_wanted)
{
    static const struct problem problem = {FORWARD, start, transfer, cross, join};
    struct arena *arena = &context->scratch;
    struct constants *constants = ARENA_RAW(arena, struct constants, 1);
    *constants =
        (struct constants){.context = context, .function = function, .is_wanted = is_wanted};
    constants->capacity = capacity_for(constants);
    constants->locals = ARENA_RAW(arena, struct constant_value, function->var_count);
    size_t size = sizeof(struct constant_map) + constants->capacity * sizeof(struct constant_entry);
    constants->cursor = arena_take(arena, size);
    constants->solution = solve(arena, function, &problem, constants, size);
    context->solver_visits += constants->solution.work.visits;
    return constants;
}

static bool want_operand(uint64_t *is_wanted, const struct ir_operand *operand)
{
    return (operand->kind == OPERAND_VAR || operand->kind == OPERAND_ADDRESS) &&
           bits_add(is_wanted, operand->var);
}

static bool want_sources_of(const struct ir_instr *instr, uint64_t *is_wanted)
{
    bool changed = false;
    if (op_is_pure(instr->op)) {
        changed = instr->a.kind == OPERAND_VAR && want_operand(is_wanted, &instr->a);
        return want_operand(is_wanted, &instr->b) || changed;
    }
    bool is_call = instr->op == IR_CALL;
    if (is_call ? instr->call->callee->body && scalar_is_integer(instr->type)
                : instr->a.kind == OPERAND_ADDRESS)
        for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++)
            if (!is_call || scalar_is_integer(ir_operand_at(instr, nth)->type))
                changed |= want_operand(is_wanted, ir_operand_at(instr, nth));
    return changed;
}

void want_sources(const struct ir_function *function, uint64_t *is_wanted)
{
    enum {
        MOST_SWEEPS = 4
    };
    bool changed = true;
    for (unsigned sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
        changed = false;
        for (const struct ir_instr *instr = function->instrs + function->instr_count;
             instr != function->instrs;) {
            instr--;
            uint32_t target = instr->dest;
            if ((instr->op == IR_STORE || instr->op == IR_COPY_MEMORY) &&
                instr->a.kind == OPERAND_ADDRESS)
                target = instr->a.var;
            if (target != IR_NONE && bits_test(is_wanted, target))
                changed |= want_sources_of(instr, is_wanted);
        }
    }
}

bool constants_enter(struct constants *constants, uint32_t block)
{
    const void *fact = solution_before(&constants->solution, block);
    if (fact)
        memcpy(constants->cursor, fact, constants->solution.fact_size);
    return fact != NULL;
}

struct constant_value constants_operand(const struct constants *constants,
                                        const struct ir_operand *operand)
{
    return value_of(constants, constants->cursor, operand);
}

void constants_step(struct constants *constants, const struct ir_instr *instr)
{
    step(constants, constants->cursor, instr);
}

bool constants_can_take(const struct constants *constants, const struct ir_edge *edge)
{
    return can_take(constants, constants->cursor, edge);
}
