/*
 * Conditional constant propagation, after Wegman and Zadeck, "Constant propagation with
 * conditional branches": forward, and an edge that cannot be taken contributes nothing. Taking a
 * branch also teaches the value that it tests. An undefined variable is bottom, never top, so it
 * is not folded into a constant. Covers registers, parts of local objects and constant tables.
 */
#include "dataflow/constants/constants.h"

#include "summary/apply.h"

enum {
    MOST_ENTRIES = 64,
    ENTRIES_PER_OBJECT = 8,
    MOST_ENTRIES_IN_ALL = 1 << 18,
};

static const struct constant_value varying = {0, false};

static inline struct constant_value value_of(const struct constants *constants,
                                             const struct constant_map *map,
                                             const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_CONSTANT)
        return known_constant(operand->value);
    if (operand->kind != OPERAND_VAR)
        return varying;
    if (constants->function->vars[operand->var].flags & VAR_BLOCK_LOCAL)
        return constants->locals[operand->var];
    return constant_map_load(map, operand->var, 0, 0);
}

static bool is_plain_local(const struct constants *constants, const struct ir_operand *base)
{
    return base->kind == OPERAND_ADDRESS &&
           !(constants->function->vars[base->var].flags & (VAR_GLOBAL | VAR_VOLATILE));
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
        return known_constant(number);
    struct constant_value value =
        constant_map_load(map, load->a.var, offset, load->memory->place.size);
    value.number = scalar_wrap(load->type, (uint64_t)value.number);
    return value;
}

static struct constant_value load(const struct constants *constants, const struct constant_map *map,
                                  const struct ir_instr *instr)
{
    if (instr->a.kind != OPERAND_ADDRESS || (instr->flags & INSTR_VOLATILE) ||
        !scalar_is_exact(instr->type))
        return varying;
    struct constant_value index =
        instr->b.kind == OPERAND_NONE ? known_constant(0) : value_of(constants, map, &instr->b);
    return index.is_known ? load_element(constants, map, instr, index.number) : varying;
}

/* The bits of a scalar, where they are all of the place; or zeros, which fill any place. */
static struct constant_value stored_value(const struct constants *constants,
                                          const struct constant_map *map,
                                          const struct ir_instr *store)
{
    struct constant_value value = value_of(constants, map, &store->memory->c);
    bool fills_place = store->memory->c.type.bits == store->memory->place.size ||
                       (store->type.bits == 1 && store->memory->place.size == 8);
    return fills_place || !value.number ? value : varying;
}

static void write_memory(const struct constants *constants, struct constant_map *map,
                         const struct ir_instr *instr)
{
    if (instr->a.kind != OPERAND_ADDRESS)
        constant_map_forget_exposed(map, constants->function);
    if (!is_plain_local(constants, &instr->a))
        return;
    const struct ir_memory *memory = instr->memory;
    struct constant_value index =
        instr->b.kind == OPERAND_NONE ? known_constant(0) : value_of(constants, map, &instr->b);
    int64_t offset = 0;
    if (!index.is_known || !element_offset(instr, index.number, &offset))
        constant_map_store(map, instr->a.var, 0, IR_UNBOUNDED, varying);
    else if (instr->op == IR_COPY_MEMORY && is_plain_local(constants, &memory->c))
        constant_map_copy(map, instr->a.var, offset, memory->c.var,
                          memory->c.value * 8 + memory->source->offset, memory->place.size);
    else
        constant_map_store(map, instr->a.var, offset, memory->place.size,
                           instr->op == IR_STORE ? stored_value(constants, map, instr) : varying);
}

struct call_site {
    const struct constants *constants;
    struct constant_map *map;
    const struct ir_instr *instr;
    struct constant_value result;
    bool has_given;
};

static bool assume(void *state, const struct condition *condition)
{
    const struct call_site *site = state;
    const struct ir_operand *argument =
        condition->place.depth ? NULL : call_argument(site->instr->call, &condition->place);
    struct constant_value value =
        argument ? value_of(site->constants, site->map, argument) : varying;
    return !value.is_known || span_has(condition->range, value.number);
}

static void give(void *state, const struct outcome *outcome)
{
    struct call_site *site = state;
    struct span span = outcome_span(outcome, site->instr->type);
    bool agrees = !site->has_given || (site->result.is_known && site->result.number == span.low);
    site->result = agrees && span_is_single(span) ? known_constant(span.low) : varying;
    site->has_given = true;
}

static void forget_exposed(void *state)
{
    const struct call_site *site = state;
    constant_map_forget_exposed(site->map, site->constants->function);
}

static void hand_over(void *state, uint32_t argument)
{
    (void)argument;
    forget_exposed(state);
}

static void affect(void *state, const struct effect *effect, enum effect_kind kind)
{
    const struct call_site *site = state;
    const struct place *place = &effect->place;
    const struct value_source *source = &effect->value;
    const struct ir_operand *base =
        place->depth == 1 ? call_argument(site->instr->call, place) : NULL;
    bool is_constant = kind == EFFECT_SETS && source->kind == SOURCE_RANGE && !source->or_other &&
                       span_is_single(source->range) && !effect->bytes;
    if (!base || !is_plain_local(site->constants, base))
        forget_exposed(state);
    else if (place->size == IR_UNBOUNDED)
        constant_map_store(site->map, base->var, 0, IR_UNBOUNDED, varying);
    else
        constant_map_store(site->map, base->var, base->value * 8 + place->offset, place->size,
                           is_constant ? known_constant(source->range.low) : varying);
}

/* Yields its result. What a library is said to return may differ on the next system. */
static struct constant_value call(const struct constants *constants, struct constant_map *map,
                                  const struct ir_instr *instr)
{
    static const struct call_domain results = {.assume = assume, .give = give};
    static const struct call_domain effects = {
        .hand_over = hand_over, .run_unknown_code = forget_exposed, .affect = affect};
    const struct summary *summary = summary_of_call(constants->context, instr->call);
    struct call_site site = {constants, map, instr, varying, false};
    outcome_set outcomes = call_usual_outcomes(instr->call, summary);
    if (summary != instr->call->declared && scalar_is_exact(instr->type))
        OUTCOMES_EACH (nth, outcomes)
            summary_apply(instr->call, summary, 1U << nth, &results, &site);
    /* A callee may write, and then throw. */
    if (summary == instr->call->declared || (constants->function->flags & FUNCTION_CATCHES))
        forget_exposed(&site);
    else
        summary_apply(instr->call, summary, outcomes, &effects, &site);
    return site.result;
}

static struct constant_value operate(const struct constants *constants,
                                     const struct constant_map *map, const struct ir_instr *instr)
{
    struct constant_value a = value_of(constants, map, &instr->a);
    struct constant_value b =
        op_is_unary(instr->op) ? known_constant(0) : value_of(constants, map, &instr->b);
    int64_t number = 0;
    if (!a.is_known || !b.is_known)
        return varying;
    enum fold_status status = scalar_fold(ir_operation(instr), a.number, b.number, &number);
    return status == FOLD_EXACT || (status == FOLD_OVERFLOW && (instr->flags & INSTR_WRAPS))
               ? known_constant(number)
               : varying;
}

static void step(void *analysis, const struct ir_instr *instr, void *fact)
{
    struct constants *constants = analysis;
    struct constant_map *map = fact;
    struct constant_value value = varying;
    if (op_is_pure(instr->op))
        value = operate(constants, map, instr);
    else if (instr->op == IR_LOAD)
        value = load(constants, map, instr);
    else if (instr->op == IR_CALL)
        value = call(constants, map, instr);
    else if (instr->op == IR_BARRIER)
        map->count = 0;
    else if (ir_writes_memory(instr) || (instr->op == IR_UNDEFINE && instr->memory))
        write_memory(constants, map, instr);
    if (instr->dest == IR_NONE)
        return;
    if (constants->function->vars[instr->dest].flags & VAR_BLOCK_LOCAL)
        constants->locals[instr->dest] = value;
    else
        constant_map_assign(map, instr->dest, value);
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
    if (!a.is_known)
        return true;
    if (edge->kind == EDGE_CASE)
        return case_holds(test, edge, a.number);
    if (edge->kind == EDGE_DEFAULT) {
        IR_EACH_SUCCESSOR (other, constants->function, edge->from)
            if (other->kind == EDGE_CASE && case_holds(test, other, a.number))
                return false;
        return true;
    }
    struct constant_value b = value_of(constants, map, &test->b);
    bool holds = scalar_compare(test->a.type, a.number, b.number) & test->detail;
    return !b.is_known || holds == (edge->kind == EDGE_IF_TRUE);
}

/* Looks through the widening and the load that bring a variable to the test. */
static void learn(const struct constants *constants, struct constant_map *map,
                  const struct ir_instr *test, const struct ir_operand *operand, int64_t number)
{
    const struct ir_function *function = constants->function;
    while (operand->kind == OPERAND_VAR && (function->vars[operand->var].flags & VAR_BLOCK_LOCAL)) {
        if (test == function->instrs || (--test)->dest != operand->var)
            return;
        if (test->op == IR_LOAD && test->b.kind == OPERAND_NONE &&
            !(test->flags & INSTR_VOLATILE) && is_plain_local(constants, &test->a) &&
            test->type.bits == test->memory->place.size && test->type.kind == operand->type.kind) {
            constant_map_store(map, test->a.var, test->a.value * 8 + test->memory->place.offset,
                               test->memory->place.size, known_constant(number));
            return;
        }
        if (!op_is_cast(test->op) || !scalar_is_exact(test->a.type) ||
            test->a.type.bits > test->type.bits || number < 0 ||
            number > (int64_t)(low_bits(test->a.type.bits) >> 1))
            return;
        operand = &test->a;
    }
    if (operand->kind == OPERAND_VAR)
        constant_map_assign(map, operand->var, known_constant(number));
}

static bool cross(void *analysis, const struct ir_edge *edge, void *fact)
{
    const struct constants *constants = analysis;
    struct constant_map *map = fact;
    const struct ir_instr *test = ir_last_instr(constants->function, edge->from);
    if (!can_take(constants, map, edge))
        return false;
    if (edge->kind == EDGE_CASE && edge->low == edge->high)
        learn(constants, map, test, &test->a, edge->low);
    if (!ir_edge_is_branch(edge) || !scalar_is_exact(test->a.type) ||
        ir_edge_relation(test, edge) != REL_EQ)
        return true;
    struct constant_value a = value_of(constants, map, &test->a),
                          b = value_of(constants, map, &test->b);
    if (a.is_known != b.is_known)
        learn(constants, map, test, a.is_known ? &test->b : &test->a,
              a.is_known ? a.number : b.number);
    return true;
}

static void start(void *analysis, uint32_t block, void *fact)
{
    (void)block;
    ((struct constant_map *)fact)->capacity = ((const struct constants *)analysis)->capacity;
}

static void transfer(void *analysis, uint32_t block, void *fact)
{
    IR_EACH_INSTR (instr, ((const struct constants *)analysis)->function, block)
        step(analysis, instr, fact);
}

static bool join(void *analysis, const struct ir_edge *edge, void *into, const void *from)
{
    (void)analysis;
    (void)edge;
    return constant_map_join(into, from);
}

static uint32_t capacity_for(const struct ir_function *function)
{
    uint32_t capacity = 0, most = MOST_ENTRIES_IN_ALL / function->block_count + 1;
    most = most < MOST_ENTRIES ? most : MOST_ENTRIES;
    for (uint32_t var = 0; var < function->var_count && capacity < most; var++) {
        uint32_t flags = function->vars[var].flags;
        if (!(flags & (VAR_BLOCK_LOCAL | VAR_GLOBAL)))
            capacity += flags & VAR_OBJECT ? ENTRIES_PER_OBJECT : 1;
    }
    return capacity < most ? capacity : most;
}

struct constants *constants_solve(struct analysis_context *context,
                                  const struct ir_function *function)
{
    static const struct problem problem = {FORWARD, start, transfer, cross, join};
    struct arena *arena = &context->scratch;
    struct constants *constants = ARENA_RAW(arena, struct constants, 1);
    *constants =
        (struct constants){.context = context,
                           .function = function,
                           .capacity = capacity_for(function),
                           .locals = ARENA_RAW(arena, struct constant_value, function->var_count)};
    size_t size = sizeof(struct constant_map) + constants->capacity * sizeof(struct constant_entry);
    constants->solution = solve(arena, function, &problem, constants, size);
    constants->cursor = cursor_new(arena, function, &constants->solution, step, constants);
    context->solver_visits += constants->solution.work.visits;
    return constants;
}

struct constant_value constants_operand(const struct constants *constants,
                                        const struct ir_operand *operand)
{
    return value_of(constants, constants->cursor.fact, operand);
}

bool constants_can_take(const struct constants *constants, const struct ir_edge *edge)
{
    return can_take(constants, constants->cursor.fact, edge);
}
