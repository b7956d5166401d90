/*
 * Loops. The first few iterations run exactly. A variable that arithmetic has changed on each of
 * them then becomes one symbol for all its later values, so that the states repeat. If it counts
 * by one from a constant, it takes every such value, and leaves a loop at the first that it may:
 * after `for (i = 0; i < 100; i++)`, i is 100.
 */
#include "symbolic/machine/widening.h"

enum {
    EXACT_ITERATIONS_OF_UNKNOWNS = 2,
};

static struct induction induction_of(const struct machine *machine,
                                     const struct ir_operand *operand)
{
    const struct binding *binding =
        operand->kind == OPERAND_VAR ? machine_register(machine, operand->var) : NULL;
    return binding && binding->value ? binding->induction : (struct induction){0};
}

static int8_t step_of(const struct ir_instr *instr, const struct value *b)
{
    if ((instr->op != IR_ADD && instr->op != IR_SUBTRACT) || b->kind != VALUE_CONSTANT ||
        !b->number)
        return 0;
    int64_t addend =
        scalar_wrap((struct ir_scalar){SCALAR_SIGNED, b->type.bits, 0}, (uint64_t)b->number);
    int size = instr->b.kind == OPERAND_CONSTANT && (addend == 1 || addend == -1) ? 1 : 2;
    return (int8_t)((addend > 0) == (instr->op == IR_ADD) ? size : -size);
}

struct induction induction_of_result(const struct machine *machine, const struct ir_instr *instr,
                                     const struct value *b)
{
    struct induction first = induction_of(machine, &instr->a),
                     second = induction_of(machine, &instr->b);
    if (instr->op == IR_COPY || instr->op == IR_CONVERT)
        return first;
    /* Setting or clearing constant bits soon stops changing anything. */
    if ((instr->op == IR_OR || instr->op == IR_AND) && instr->b.kind == OPERAND_CONSTANT)
        return (struct induction){.loop_depth = first.loop_depth, .age = first.age};
    uint32_t depth = instr->op == IR_COMPARE ? 0 : machine_loop_depth(machine, machine->block);
    if (!depth)
        return (struct induction){0};
    int8_t step = step_of(instr, b);
    if (first.loop_depth)
        step = (int8_t)(step * first.step > 0 ? (step > 0 ? 2 : -2) : 0);
    return (struct induction){.loop_depth = (uint8_t)depth,
                              .age = first.age > second.age ? first.age : second.age,
                              .step = step};
}

/* A counter is taken never to wrap round, so it stays clear of its type's limits. */
static struct range_set later_values(struct machine *machine, const struct value *value, int step)
{
    struct ir_scalar type = value->type;
    const struct value *atom = value->atom;
    bool is_widened = atom->kind == VALUE_SYMBOL &&
                      (atom->provenance.origins & (ORIGIN_LOOP | ORIGIN_COUNTER)) &&
                      atom->range.count;
    struct range_set now = is_widened
                               ? range_converted(machine->arena, atom->range, atom->type, type)
                               : facts_range(&machine->facts, value);
    if (!now.count || !step)
        return (struct range_set){0};
    int64_t low = range_min(type, now), high = range_max(type, now);
    int64_t most = (int64_t)((uint64_t)scalar_max(type) >> (type.bits > 16 ? 1 : 0));
    int64_t least = type.bits > 16 ? scalar_min(type) / 2 : scalar_min(type);
    if (type.kind == SCALAR_POINTER)
        return range_contains(type, now, 0) ? (struct range_set){0}
                                            : range_related(machine->arena, type, REL_NE, 0);
    if (step > 0)
        return range_between(machine->arena, type, low,
                             scalar_compare(type, high, most) == REL_GT ? high : most);
    return range_between(machine->arena, type,
                         scalar_compare(type, low, least) == REL_LT ? low : least, high);
}

static bool is_related(const struct machine *machine, const struct value *symbol)
{
    ARRAY_EACH (fact, machine->facts.list)
        if (fact->b && (fact->a->atom == symbol || fact->b->atom == symbol))
            return true;
    return false;
}

/* Whether a constant test, and nothing else, stops a counter short of its far end. */
static bool is_stopped_by_test(const struct machine *machine, const struct value *counter)
{
    struct range_set left = facts_range(&machine->facts, counter);
    if (!left.count || !counter->range.count || is_related(machine, counter))
        return false;
    return counter->number > 0
               ? range_max(counter->type, left) != range_max(counter->type, counter->range)
               : range_min(counter->type, left) != range_min(counter->type, counter->range);
}

static const struct value *widened(struct machine *machine, const struct binding *binding,
                                   uint64_t site)
{
    const struct value *value = binding->value;
    int step = (int)binding->induction.step;
    bool counts = (step == 1 || step == -1) && scalar_is_integer(value->type) &&
                  (value->kind == VALUE_CONSTANT ||
                   (value->provenance.origins == ORIGIN_COUNTER && value->atom->number == step));
    struct symbol_spec spec = {
        .site = hash_mix(site, counts ? (uint64_t)step : 0),
        .type = value->type,
        .provenance = {value->provenance.roots,
                       counts
                           ? ORIGIN_COUNTER
                           : (value->provenance.origins & ~(unsigned)ORIGIN_COUNTER) | ORIGIN_LOOP},
        .step = step,
    };
    if (value->kind == VALUE_ADDRESS)
        return value_address(&machine->pool, value->type, value->object, 0,
                             value_symbol(&machine->pool, spec));
    if (scalar_is_exact(value->type))
        spec.range = later_values(machine, value, step);
    /* A test later in the loop than a use bounds what the next iteration's use gets. */
    if (counts && machine->query->counts && value->kind != VALUE_CONSTANT &&
        is_stopped_by_test(machine, value->atom)) {
        struct range_set now = facts_range(&machine->facts, value);
        spec.range = range_intersection(
            machine->arena, spec.range,
            step > 0
                ? range_related(machine->arena, value->type, REL_LE, range_max(value->type, now))
                : range_related(machine->arena, value->type, REL_GE, range_min(value->type, now)));
        spec.is_limited = true;
    }
    return value_symbol(&machine->pool, spec);
}

static void age(struct machine *machine, struct binding *binding, uint64_t site, uint32_t depth)
{
    if (!binding->value || !binding->induction.loop_depth || binding->induction.loop_depth < depth)
        return;
    unsigned exact = machine->mode.exact_iterations;
    if (binding->value->symbols && exact > EXACT_ITERATIONS_OF_UNKNOWNS)
        exact = EXACT_ITERATIONS_OF_UNKNOWNS;
    if (binding->induction.age < exact)
        binding->induction.age++;
    else
        binding->value = widened(machine, binding, site);
    binding->induction.loop_depth = 0;
    binding->induction.step = 0;
    machine->is_dirty = true;
}

void widen(struct machine *machine, uint32_t header)
{
    uint32_t depth = machine_loop_depth(machine, header);
    ARRAY_EACH (slot, machine->bound)
        if (*slot >= machine->frame->base)
            age(machine, &machine->registers[*slot].binding, *slot, depth);
    /* Keeping the links that were followed would make every iteration a new state. */
    for (uint32_t nth = machine->cells.count; nth-- > 0;)
        if (machine->cells.items[nth].is_link) {
            machine->cells.items[nth] = machine->cells.items[--machine->cells.count];
            machine->is_dirty = true;
        }
    ARRAY_EACH (cell, machine->cells)
        age(machine, &cell->binding,
            hash_mix(hash_mix(0, (uint64_t)cell->offset),
                     cell->root->kind == VALUE_ADDRESS ? cell->root->hash : 0),
            depth);
}

/* An unknown that is made from a counter has its origin, but no step. */
static const struct value *counter_in(const struct value *value)
{
    return value->provenance.origins == ORIGIN_COUNTER && value->atom->kind == VALUE_SYMBOL &&
                   value->atom->number
               ? value->atom
               : NULL;
}

unsigned relation_on_way_to(struct machine *machine, struct test test)
{
    const struct value *counter = test.b->kind == VALUE_CONSTANT ? counter_in(test.a) : NULL;
    const struct value *sum = test.a;
    while (counter && (value_is(sum, IR_CONVERT) || value_is(sum, IR_ADD)))
        sum = sum->a;
    if (!counter || sum != counter || !(facts_compare(&machine->facts, test.a, test.b) & REL_EQ))
        return REL_NE;
    return counter->number > 0 ? REL_LT : REL_GT;
}

bool pin_counter_at_exit(struct machine *machine, struct test test, const struct ir_edge *edge)
{
    const struct value *counter = test.b->kind == VALUE_CONSTANT ? counter_in(test.a) : NULL;
    if (!counter && test.a->kind == VALUE_CONSTANT)
        counter = counter_in(test.b);
    if (!counter ||
        !edge_leaves_loop(engine_loops(machine->engine, machine->frame->function), edge))
        return true;
    struct range_set left = facts_range(&machine->facts, counter);
    int64_t first =
        counter->number > 0 ? range_min(counter->type, left) : range_max(counter->type, left);
    return facts_assume(&machine->facts, counter, REL_EQ,
                        value_constant(&machine->pool, counter->type, first));
}

/* Whether the ends of a value's range are values that it really takes. */
static bool follows_counter_exactly(const struct value *value)
{
    for (; value != value->atom; value = value->a)
        if (value->op != IR_CONVERT && value->op != IR_ADD && value->op != IR_MULTIPLY &&
            value->op != IR_NEGATE)
            return false;
    return true;
}

/* What a monotone value comes to, from one end of its atom's range to the other. */
static bool bounds_at_ends(const struct value *value, struct range_set range, int64_t bounds[2])
{
    int64_t first = 0, last = 0;
    if (!value_evaluate(value, range_min(value->atom->type, range), &first) ||
        !value_evaluate(value, range_max(value->atom->type, range), &last))
        return false;
    bool falls = scalar_compare(value->type, first, last) == REL_GT;
    bounds[0] = falls ? last : first;
    bounds[1] = falls ? first : last;
    return true;
}

bool constant_bounds(struct machine *machine, const struct value *value, bool accepts_tested,
                     int64_t bounds[2])
{
    if (!scalar_is_exact(value->type))
        return false;
    struct range_set range = facts_range(&machine->facts, value);
    if (!range.count)
        return false;
    bounds[0] = range_min(value->type, range);
    bounds[1] = range_max(value->type, range);
    if (range_is_single(range) && (accepts_tested || value->kind == VALUE_CONSTANT))
        return true;
    /* A minimum is its constant operand whenever the other one can be larger. */
    const struct value *inner = value;
    while (value_is(inner, IR_CONVERT) && inner->a->type.bits <= inner->type.bits)
        inner = inner->a;
    if (value_has_constant_operand(inner, IR_MIN) || value_has_constant_operand(inner, IR_MAX)) {
        bounds[0] = bounds[1] = scalar_wrap(value->type, (uint64_t)inner->b->number);
        return range_contains(value->type, range, bounds[0]);
    }
    const struct value *counter = counter_in(value);
    if (!counter || !follows_counter_exactly(value) || is_related(machine, counter))
        return false;
    if (is_stopped_by_test(machine, counter) || counter->is_limited)
        return bounds_at_ends(value, facts_range(&machine->facts, counter), bounds);
    /* Nothing says how far it goes, but it does take its first value. */
    int64_t first = counter->number > 0 ? range_min(counter->type, counter->range)
                                        : range_max(counter->type, counter->range);
    if (!counter->range.count || !value_evaluate(value, first, &bounds[0]))
        return false;
    bounds[1] = bounds[0];
    return range_contains(value->type, range, bounds[0]);
}

bool tested_bounds(struct machine *machine, const struct value *value, int64_t bounds[2])
{
    const struct value *atom = value->atom;
    const struct fact *fact = facts_find(&machine->facts, atom, NULL);
    if (!fact || atom->kind != VALUE_SYMBOL || !scalar_is_integer(atom->type) ||
        (atom->provenance.origins & (ORIGIN_LOOP | ORIGIN_COUNTER)) ||
        !follows_counter_exactly(value) || is_related(machine, atom))
        return false;
    struct range_set before =
        atom->range.count ? atom->range : range_full(machine->arena, atom->type);
    int64_t low = range_min(atom->type, fact->range), high = range_max(atom->type, fact->range);
    /* To rule out the value at the very end, or the few marks at the top of a type, is no limit. */
    int64_t top = range_max(atom->type, before);
    uint64_t marks = top == scalar_max(atom->type) && atom->type.bits >= 8 ? 3 : 1;
    bool has_high = (uint64_t)top - (uint64_t)high > marks;
    bool has_low = (uint64_t)low - (uint64_t)range_min(atom->type, before) > 1 ||
                   (has_high && !scalar_is_signed(atom->type));
    return (has_low || has_high) && value_evaluate(value, has_low ? low : high, &bounds[0]) &&
           value_evaluate(value, has_high ? high : low, &bounds[1]);
}
