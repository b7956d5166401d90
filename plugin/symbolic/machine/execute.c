#include "symbolic/machine/execute.h"

#include "dataflow/memory/pointers.h"
#include "dataflow/nearby.h"
#include "symbolic/machine/by_value.h"
#include "symbolic/machine/memory.h"

static bool holds_address(const struct machine *machine, const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_ADDRESS)
        return machine->frame->base + operand->var == machine->query->subject ||
               machine->cells.count;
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
        result = machine_unknown(machine, instr, instr->type, a->provenance, (struct range_set){0});
    if (result->kind != VALUE_ADDRESS && instr->op != IR_COMPARE && instr->op != IR_SUBTRACT) {
        memory_expose(machine, a);
        memory_expose(machine, b);
    }
    struct holding holding = machine_holding(machine, result);
    holding.growth = growth_of_result(machine, instr, b);
    machine_bind(machine, instr->dest, holding);
    if (machine->trace)
        machine_last_step(machine)->result = result;
}

static bool tracks_field(const struct machine *machine, const struct ir_instr *access)
{
    if (machine->trace)
        return true;
    if (!machine->tracking->has_fields)
        return false;
    if (access->a.kind == OPERAND_ADDRESS && !machine_tracks(machine, access->a.var))
        return false;
    /* A store of zeros or a copy fills many fields. */
    bool is_wide = access->op != IR_LOAD &&
                   (access->memory->place.size > 64 || !scalar_is_exact(access->type) ||
                    access->a.kind == OPERAND_ADDRESS);
    return is_wide || bits_test(machine->tracking->fields, field_bucket(&access->memory->place));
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

static bool load(struct machine *machine, const struct ir_instr *instr)
{
    bool is_wanted = machine_tracks(machine, instr->dest) ||
                     (instr->type.kind == SCALAR_POINTER && machine->subject_is_exposed &&
                      holds_address(machine, &instr->a)) ||
                     (is_temporary(machine, instr->dest) && tracks_field(machine, instr) &&
                      (instr->a.kind == OPERAND_ADDRESS || machine_knows(machine, &instr->a)));
    if (!is_wanted && !machine_knows(machine, &instr->a)) {
        machine_forget(machine, instr->dest);
        return true;
    }
    struct location from = locate(machine, instr);
    if (!is_wanted) {
        machine_forget(machine, instr->dest);
    } else {
        struct holding holding = memory_load(machine, instr, from);
        machine_bind(machine, instr->dest, holding);
        if (machine->trace)
            machine_last_step(machine)->result = holding.value;
    }
    return survives_access(machine, &instr->a, from);
}

static struct holding stored_holding(struct machine *machine, const struct ir_instr *store)
{
    const struct ir_operand *operand = &store->memory->c;
    bool is_address = holds_address(machine, operand);
    if (!is_address && !tracks_field(machine, store))
        return (struct holding){0};
    struct holding holding = machine_holding(machine, machine_read(machine, operand));
    memory_expose(machine, holding.value);
    if (operand->kind == OPERAND_VAR)
        holding.growth = machine_register(machine, operand->var)->growth;
    if (machine->trace)
        machine_last_step(machine)->result = holding.value;
    bool is_kept = tracks_field(machine, store) || memory_holds_undefined(machine, holding.value);
    return is_kept ? holding : (struct holding){0};
}

static bool store(struct machine *machine, const struct ir_instr *instr)
{
    struct holding holding =
        instr->op == IR_STORE ? stored_holding(machine, instr) : (struct holding){0};
    if (!holding.value && !machine->cells.count && !machine_knows(machine, &instr->a))
        return true;
    struct ir_place place = place_written(machine->frame->function, machine->block, instr);
    struct location to = memory_locate(machine, &instr->a, &instr->b, &place);
    if (instr->op == IR_COPY_MEMORY)
        memory_copy(machine, to,
                    memory_locate(machine, &instr->memory->c, NULL, instr->memory->source));
    else
        memory_store(machine, to, holding);
    return survives_access(machine, &instr->a, to);
}

static void undefine_sought_part(struct machine *machine, uint32_t object)
{
    const struct path_query *query = machine->query;
    memory_store(machine, memory_part_of(machine, object, 0, IR_UNBOUNDED), (struct holding){0});
    memory_store(machine,
                 memory_part_of(machine, object, query->offset, query->end - query->offset),
                 machine_holding(machine, value_undefined(&machine->pool)));
}

static void undefine_subject(struct machine *machine)
{
    undefine_sought_part(machine, machine->query->subject);
    machine->subject_is_exposed = false;
}

static bool is_subject(const struct machine *machine, uint32_t var)
{
    return !machine->frame->depth && var == machine->query->subject;
}

static void undefine(struct machine *machine, const struct ir_instr *instr)
{
    if (instr->dest != IR_NONE) {
        if (is_subject(machine, instr->dest))
            machine_bind(machine, instr->dest,
                         machine_holding(machine, value_undefined(&machine->pool)));
        else
            machine_forget(machine, instr->dest);
    } else if (is_subject(machine, instr->a.var)) {
        /* In a constructor, `this` is its own object. */
        const struct value *address =
            value_address(&machine->pool, instr->a.type, instr->a.var, 0, NULL);
        if (instr->a.kind == OPERAND_VAR)
            machine_bind(machine, instr->a.var, machine_holding(machine, address));
        undefine_subject(machine);
    } else if (instr->a.kind == OPERAND_ADDRESS &&
               by_value_becomes_subject(machine, instr->a.var)) {
        undefine_sought_part(machine, instr->a.var);
    } else if (machine->cells.count && instr->a.kind == OPERAND_ADDRESS) {
        memory_store(machine, locate(machine, instr), (struct holding){0});
    }
}

/* One object stands for a site's latest allocation, so pointers to earlier ones are forgotten. */
static void forget_earlier_allocation(struct machine *machine, uint32_t object)
{
    ARRAY_EACH (slot, machine->bound) {
        struct holding *holding = &machine->registers[*slot].holds;
        if (holding->value && holding->value->kind == VALUE_ADDRESS &&
            holding->value->object == object)
            holding->value = NULL;
    }
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct value *held = machine->cells.items[nth].holds.value;
        if (held->kind == VALUE_ADDRESS && held->object == object)
            machine->cells.items[nth] = machine->cells.items[--machine->cells.count];
    }
}

static void allocate(struct machine *machine, const struct ir_instr *instr)
{
    const struct value *result = NULL;
    if (is_subject(machine, instr->a.var)) {
        forget_earlier_allocation(machine, instr->a.var);
        result = machine_read(machine, &instr->a);
        undefine_subject(machine);
    } else if (machine_tracks(machine, instr->dest)) {
        struct range_set range = instr->flags & INSTR_MAY_FAIL
                                     ? (struct range_set){0}
                                     : range_related(machine->arena, instr->type, REL_NE, 0);
        result = machine_unknown(machine, instr, instr->type, (struct provenance){0, ORIGIN_INPUT},
                                 range);
    }
    if (result)
        machine_bind(machine, instr->dest, machine_holding(machine, result));
    else
        machine_forget(machine, instr->dest);
}

static void forget_everything(struct machine *machine)
{
    machine_clear(machine);
    machine->cells.count = 0;
    machine->is_dirty = true;
}

bool execute_instr(struct machine *machine, const struct ir_instr *instr)
{
    switch (instr->op) {
    case IR_LOAD:
        return load(machine, instr);
    case IR_STORE:
    case IR_COPY_MEMORY:
        return store(machine, instr);
    case IR_UNDEFINE:
        undefine(machine, instr);
        return true;
    case IR_ALLOCATE:
        allocate(machine, instr);
        return true;
    case IR_CALL:
        return execute_call(machine, instr);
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

static struct range_set default_range(struct machine *machine, struct ir_scalar type,
                                      uint32_t block)
{
    const struct ir_function *function = machine->frame->function;
    struct interval *cases = ARENA_RAW(machine->arena, struct interval,
                                       2 * (size_t)function->blocks[block].successor_count);
    uint32_t count = 0;
    IR_EACH_SUCCESSOR (edge, function, block) {
        struct range_set one = edge->kind == EDGE_CASE
                                   ? range_between(machine->arena, type, edge->low, edge->high)
                                   : (struct range_set){0};
        for (uint32_t nth = 0; nth < one.count; nth++)
            cases[count++] = one.items[nth];
    }
    return range_complement(machine->arena, type, range_of_intervals(cases, count));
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
        unsigned relation =
            edge->kind == EDGE_IF_TRUE ? test.instr->detail : relation_negated(test.instr->detail);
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
                          edge->kind == EDGE_CASE
                              ? range_between(machine->arena, type, edge->low, edge->high)
                              : default_range(machine, type, edge->from));
}
