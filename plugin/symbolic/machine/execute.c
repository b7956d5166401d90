#include "symbolic/machine/execute.h"

#include "dataflow/memory/index_bounds.h"
#include "symbolic/machine/calls.h"
#include "symbolic/machine/frames.h"
#include "symbolic/machine/memory.h"

static bool holds_address(const struct machine *machine, const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_ADDRESS)
        return machine->cells.count || machine_tracks(machine, operand->var) ||
               (!machine->frame->depth && operand->var == machine->query->subject);
    const struct value *value =
        operand->kind == OPERAND_VAR ? machine_register(machine, operand->var)->value : NULL;
    return value && value->kind == VALUE_ADDRESS;
}

static bool is_temporary(const struct machine *machine, uint32_t var)
{
    return machine->frame->function->vars[var].flags & VAR_TEMPORARY;
}

/* A temporary follows its operands, and an address is never lost sight of. */
static bool is_worth_computing(const struct machine *machine, const struct ir_instr *instr)
{
    if (machine_tracks(machine, instr->dest))
        return true;
    if (machine_knows(machine, &instr->a) || machine_knows(machine, &instr->b))
        return is_temporary(machine, instr->dest) || holds_address(machine, &instr->a);
    return instr->a.kind == OPERAND_ADDRESS && holds_address(machine, &instr->a);
}

static void compute(struct machine *machine, const struct ir_instr *instr)
{
    if (!is_worth_computing(machine, instr)) {
        machine_forget(machine, instr->dest);
        return;
    }
    const struct value *a = machine_read(machine, &instr->a), *b = machine_read(machine, &instr->b);
    struct operation operation = ir_operation(instr);
    operation.operand_type = a->type;
    const struct value *result =
        value_operation(&machine->pool, operation, instr->flags & INSTR_WRAPS, a, b);
    if (!result)
        result = machine_unknown(
            machine, instr, (struct symbol_spec){.type = instr->type, .provenance = a->provenance});
    if (result->kind != VALUE_ADDRESS && instr->op != IR_COMPARE && instr->op != IR_SUBTRACT) {
        memory_expose(machine, a);
        memory_expose(machine, b);
    }
    struct binding binding = machine_binding(machine, result);
    binding.induction = induction_of_result(machine, instr, b);
    machine_bind(machine, instr->dest, binding);
    if (machine->trace)
        machine_last_step(machine)->result = result;
}

/* For memory behind a pointer that is only a symbol, fields are tracked by their offsets. */
static bool keeps_stored_value(const struct machine *machine, const struct ir_instr *store,
                               struct location to)
{
    if (!to.root)
        return false;
    if (to.root->kind == VALUE_ADDRESS)
        return machine_follows(machine, to.root);
    /* A store of zeros fills many fields. */
    return machine->trace || tracks_field(machine->tracking, to.offset, to.size) ||
           tracks_field(machine->tracking, store->memory->place.offset, to.size) ||
           (machine->tracking->has_fields && (to.size > 64 || !scalar_is_exact(store->type)));
}

/* What has been read or written through a pointer shows that it is not null. */
static bool survives_access(struct machine *machine, const struct ir_operand *base,
                            struct location location)
{
    if (base->kind != OPERAND_VAR || !location.root || location.root->kind == VALUE_ADDRESS ||
        location.root->type.kind != SCALAR_POINTER)
        return true;
    if (location.root->kind == VALUE_CONSTANT)
        return location.root->number != 0;
    return facts_assume(&machine->facts, location.root, REL_NE,
                        value_constant(&machine->pool, location.root->type, 0));
}

static struct location locate(struct machine *machine, const struct ir_instr *access)
{
    return memory_locate(machine, &access->a, &access->b, &access->memory->place);
}

/* Which function a table holds there stays tied to the row, for the call to settle. */
static const struct value *selected_row(struct machine *machine, const struct ir_instr *load)
{
    const struct value *row = machine_read(machine, &load->b);
    if (!row) {
        const struct value *address = machine_read(machine, &load->a);
        if (address->kind != VALUE_ADDRESS ||
            (address->a && !value_has_constant_operand(address->a, IR_MULTIPLY)))
            return NULL;
        row = address->a ? address->a->a
                         : value_constant(&machine->pool, (struct ir_scalar){SCALAR_SIGNED, 64, 0},
                                          address->number / load->detail / 8);
    }
    return value_operation(&machine->pool,
                           (struct operation){IR_OPAQUE, OPAQUE_ROW, load->type, row->type}, true,
                           row, NULL);
}

static bool load(struct machine *machine, const struct ir_instr *instr)
{
    const struct ir_place *place = &instr->memory->place;
    bool is_located = machine_knows(machine, &instr->a) || holds_address(machine, &instr->a);
    bool is_wanted = machine_tracks(machine, instr->dest) ||
                     (is_located && is_temporary(machine, instr->dest) &&
                      tracks_field(machine->tracking, place->offset, place->size) &&
                      (instr->a.kind != OPERAND_ADDRESS || machine_tracks(machine, instr->a.var)));
    if (!is_wanted && !is_located) {
        machine_forget(machine, instr->dest);
        return true;
    }
    struct location from = locate(machine, instr);
    const struct cell *cell = is_wanted || !from.base ? NULL : memory_cell(machine, from);
    if (is_wanted || (cell && cell->binding.value->kind == VALUE_ADDRESS)) {
        const struct value *row =
            instr->flags & INSTR_SELECTS_CALLEE ? selected_row(machine, instr) : NULL;
        struct binding binding =
            row ? machine_binding(machine, row) : memory_load(machine, instr, from, instr->type);
        machine_bind(machine, instr->dest, binding);
        if (machine->trace)
            machine_last_step(machine)->result = binding.value;
    } else {
        memory_expose_contents(machine, from);
        machine_forget(machine, instr->dest);
    }
    return survives_access(machine, &instr->a, from);
}

static struct binding stored_binding(struct machine *machine, const struct ir_instr *store,
                                     struct location to)
{
    const struct ir_operand *operand = &store->memory->c;
    bool is_kept = keeps_stored_value(machine, store, to);
    if (!is_kept && !holds_address(machine, operand))
        return (struct binding){0};
    machine->has_read_assumed = false;
    const struct value *value = machine_read(machine, operand);
    struct binding binding = machine_binding(machine, value);
    if (operand->kind == OPERAND_VAR)
        binding.induction = machine_register(machine, operand->var)->induction;
    if (machine->trace)
        machine_last_step(machine)->result = value;
    return is_kept || memory_matters(machine, value) ? binding : (struct binding){0};
}

static bool store(struct machine *machine, const struct ir_instr *instr)
{
    const struct ir_function *function = machine->frame->function;
    if (ir_completes_call(function, instr) ||
        (!machine->cells.count && !machine_knows(machine, &instr->a) &&
         !holds_address(machine, &instr->a) && !holds_address(machine, &instr->memory->c) &&
         !(instr->a.kind == OPERAND_ADDRESS && machine->tracking->has_globals)))
        return true;
    struct ir_place place = instr->memory->place;
    if (instr->b.kind == OPERAND_VAR && machine->query->births)
        place = place_written(function, engine_dominators(machine->engine, function),
                              machine->block, instr);
    struct location to = memory_locate(machine, &instr->a, &instr->b, &place);
    if (instr->op == IR_COPY_MEMORY)
        memory_copy(machine, to,
                    memory_locate(machine, &instr->memory->c, NULL, instr->memory->source));
    else
        memory_store(machine, to, stored_binding(machine, instr, to));
    return survives_access(machine, &instr->a, to);
}

static void undefine(struct machine *machine, const struct ir_instr *instr)
{
    const struct frame *frame = machine->frame;
    bool is_birth = machine_is_in_birth(machine, instr) &&
                    (!frame->depth || (instr->a.kind == OPERAND_ADDRESS &&
                                       may_be_returned(frame->function, instr->a.var)));
    if (instr->dest != IR_NONE) {
        if (is_birth)
            machine_bind(machine, instr->dest,
                         machine_binding(machine, value_undefined(&machine->pool)));
        else
            machine_forget(machine, instr->dest);
        return;
    }
    if (!is_birth && (instr->a.kind != OPERAND_ADDRESS || !machine->cells.count))
        return;
    uint32_t object = frame->base + instr->a.var;
    const struct value *address = machine_address(machine, object);
    memory_drop_objects(machine, object, object + 1);
    /* In a constructor, `this` is its own object. */
    if (instr->a.kind == OPERAND_VAR)
        machine_bind(machine, instr->a.var, machine_binding(machine, address));
    if (is_birth)
        memory_undefine(machine, memory_at(machine, address, 0, IR_UNBOUNDED));
}

static void forget_everything(struct machine *machine)
{
    machine_clear(machine);
    machine->cells.count = 0;
    machine->is_dirty = true;
}

bool execute_instr(struct machine *machine, const struct ir_instr *instr)
{
    machine->has_read_assumed = false;
    switch (instr->op) {
    case IR_LOAD:
        return load(machine, instr);
    case IR_STORE:
    case IR_COPY_MEMORY:
        return store(machine, instr);
    case IR_UNDEFINE:
        undefine(machine, instr);
        return true;
    case IR_CALL:
        return execute_call(machine, instr, EVERY_OUTCOME);
    case IR_BARRIER:
        forget_everything(machine);
        return true;
    default:
        if (op_is_pure(instr->op))
            compute(machine, instr);
        return true;
    }
}

struct test execute_test(struct machine *machine, uint32_t block)
{
    const struct ir_instr *last = ir_last_instr(machine->frame->function, block);
    struct test test = {last, NULL, NULL};
    if (last && (last->op == IR_BRANCH || last->op == IR_SWITCH) &&
        (machine->trace || machine_knows(machine, &last->a) || machine_knows(machine, &last->b))) {
        test.a = machine_read(machine, &last->a);
        test.b = machine_read(machine, &last->b);
    }
    return test;
}

struct range_set range_along(struct arena *arena, const struct ir_function *function,
                             const struct ir_edge *taken)
{
    uint32_t block = taken->from;
    struct ir_scalar type = ir_last_instr(function, block)->a.type;
    if (taken->kind == EDGE_CASE)
        return range_between(arena, type, taken->low, taken->high);
    struct interval *cases =
        ARENA_RAW(arena, struct interval, 2 * (size_t)function->blocks[block].successor_count);
    uint32_t count = 0;
    IR_EACH_SUCCESSOR (edge, function, block) {
        struct range_set one = edge->kind == EDGE_CASE
                                   ? range_between(arena, type, edge->low, edge->high)
                                   : (struct range_set){0};
        for (uint32_t nth = 0; nth < one.count; nth++)
            cases[count++] = one.items[nth];
    }
    return range_complement(arena, type, range_of_intervals(cases, count));
}

/* No caller can have passed in the address of a local. */
static bool is_local_against_input(const struct value *a, const struct value *b)
{
    return memory_is_local(a) && b->kind == VALUE_SYMBOL && b->provenance.origins == ORIGIN_INPUT;
}

bool execute_edge(struct machine *machine, struct test test, const struct ir_edge *edge)
{
    if (!test.a || edge->kind == EDGE_ALWAYS || edge->kind > EDGE_DEFAULT)
        return true;
    struct ir_scalar type = test.instr->a.type;
    if (test.instr->op == IR_BRANCH) {
        unsigned relation = ir_edge_relation(test.instr, edge);
        if (relation == REL_EQ &&
            (is_local_against_input(test.a, test.b) || is_local_against_input(test.b, test.a)))
            return false;
        if (relation == REL_NE)
            relation = relation_on_way_to(machine, test);
        return facts_assume(&machine->facts, test.a, relation, test.b) &&
               pin_counter_at_exit(machine, test, edge);
    }
    if (!scalar_is_exact(test.a->type) || test.a->type.bits != type.bits)
        return true;
    return facts_restrict(&machine->facts, test.a,
                          range_along(machine->arena, machine->frame->function, edge));
}
