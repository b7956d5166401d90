/*
 * Follows the use-def chains back from one branch. Each must end at the assignment of a constant,
 * or at an earlier branch, that gives the same outcome. A call's result settles nothing, whatever
 * range a model gives it: a test of that is the author's caution.
 */
#include "checks/conditions/constant_condition.h"

static const struct ir_instr *start_of(const struct ir_function *function, uint32_t block)
{
    return function->instrs + function->blocks[block].first_instr;
}

static bool keeps_comparison(const struct ir_instr *conversion, const struct comparison *comparison)
{
    struct ir_scalar from = conversion->a.type, to = conversion->type;
    if (conversion->op > IR_CONVERT || !scalar_is_exact(from) || from.bits > to.bits)
        return false;
    bool keeps_order = from.kind == to.kind || (!scalar_is_signed(from) && from.bits < to.bits);
    bool is_equality = comparison->relation == REL_EQ || comparison->relation == REL_NE;
    int64_t bound = comparison->bound.value;
    if (comparison->bound.kind != OPERAND_CONSTANT)
        return from.kind == to.kind && from.bits == to.bits;
    return (keeps_order || is_equality) && scalar_wrap(from, (uint64_t)bound) == bound;
}

static bool is_named(const struct ir_function *function, const struct ir_operand *operand)
{
    return operand->kind == OPERAND_VAR && !(function->vars[operand->var].flags & VAR_TEMPORARY);
}

/* GCC orders two variables as it likes. The subject is the one that is assigned more often. */
static bool is_better_subject(const struct ir_function *function, const struct ir_operand *operand,
                              const struct ir_operand *other)
{
    if (!is_named(function, operand) || !is_named(function, other))
        return is_named(function, operand);
    uint32_t count = function->vars[operand->var].definition_count;
    uint32_t other_count = function->vars[other->var].definition_count;
    return count != other_count ? count > other_count : operand->var > other->var;
}

/* The instruction that computes a temporary for `user`, in the same block. */
static const struct ir_instr *source_before(const struct ir_function *function, uint32_t block,
                                            const struct ir_instr *user,
                                            const struct ir_operand *operand)
{
    const struct ir_instr *source = ir_temporary_source(function, operand);
    return source && source < user && source >= start_of(function, block) ? source : NULL;
}

bool read_comparison(const struct ir_function *function, uint32_t block,
                     struct comparison *comparison)
{
    const struct ir_instr *test = ir_last_instr(function, block);
    if (!test || test->op != IR_BRANCH)
        return false;
    unsigned relation = test->detail;
    /* C++ computes a condition that holds a call into a temporary first. */
    const struct ir_instr *inner = source_before(function, block, test, &test->a);
    if (inner && inner->op == IR_COMPARE && relation == REL_NE &&
        test->b.kind == OPERAND_CONSTANT && test->b.value == 0) {
        test = inner;
        relation = inner->detail;
    }
    if (!scalar_is_exact(test->a.type))
        return false;
    bool is_swapped = is_better_subject(function, &test->b, &test->a);
    const struct ir_operand *subject = is_swapped ? &test->b : &test->a;
    *comparison = (struct comparison){IR_NONE, is_swapped ? relation_swapped(relation) : relation,
                                      is_swapped ? test->a : test->b, test};
    if (comparison->bound.kind != OPERAND_CONSTANT && !is_named(function, &comparison->bound))
        comparison->bound.kind = OPERAND_UNKNOWN;
    while (!is_named(function, subject)) {
        const struct ir_instr *source = source_before(function, block, comparison->read, subject);
        if (!source || !keeps_comparison(source, comparison))
            return false;
        comparison->read = source;
        subject = &source->a;
    }
    comparison->var = subject->var;
    return true;
}

/* How a value may compare with `to`, given that it stands in `relation` to `from`. */
static unsigned relation_moved(struct ir_scalar type, unsigned relation, int64_t from, int64_t to)
{
    unsigned order = scalar_compare(type, from, to);
    if (order == REL_EQ)
        return relation;
    unsigned toward = relation_swapped(order);
    if (!(relation & toward))
        return order;
    bool is_adjacent = (uint64_t)from - (uint64_t)to + 1 <= 2;
    return relation == toward && is_adjacent ? toward | REL_EQ : REL_ANY;
}

static bool is_same_cell(const struct ir_instr *store, const struct ir_instr *load)
{
    return store->op == IR_STORE && store->a.kind == OPERAND_ADDRESS &&
           load->a.kind == OPERAND_ADDRESS && store->a.var == load->a.var &&
           store->b.kind == OPERAND_NONE && load->b.kind == OPERAND_NONE &&
           !(load->flags & INSTR_VOLATILE) &&
           store->memory->place.offset == load->memory->place.offset &&
           store->memory->place.size == load->memory->place.size;
}

const struct ir_operand *constant_assigned(const struct ir_function *function,
                                           const struct ir_instr *instr)
{
    if (instr->op != IR_COPY && instr->op != IR_LOAD)
        return NULL;
    if (assigns_constant(instr))
        return &instr->a;
    for (const struct ir_instr *last = instr; instr > function->instrs; instr--) {
        const struct ir_instr *before = instr - 1;
        const struct ir_operand *value = instr->op == IR_STORE ? &instr->memory->c : &instr->a;
        bool passes_on = instr->op == IR_LOAD
                             ? is_same_cell(before, instr)
                             : value->kind == OPERAND_VAR && value->var == before->dest &&
                                   (before->op == IR_COPY || before->op == IR_LOAD);
        if (!passes_on)
            return NULL;
        value = before->op == IR_STORE ? &before->memory->c : &before->a;
        if (before->op != IR_LOAD && value->kind == OPERAND_CONSTANT)
            return before >= start_of(function, ir_block_of(function, last)) ? value : NULL;
    }
    return NULL;
}

static const struct ir_instr *only_constant_of(const struct ir_function *function,
                                               const struct ir_operand *operand)
{
    if (operand->kind != OPERAND_VAR)
        return NULL;
    const struct ir_var *var = &function->vars[operand->var];
    if (var->definition_count != 1 || (var->flags & VAR_PARAMETER))
        return NULL;
    const struct ir_instr *definition = &function->instrs[var->definition];
    return assigns_constant(definition) ? definition : NULL;
}

static struct ir_operand resolved(const struct ir_function *function, struct ir_operand bound)
{
    const struct ir_instr *definition = only_constant_of(function, &bound);
    return definition ? definition->a : bound;
}

/* How the tested variable may compare with the test's bound, given a fact about it. */
static unsigned possible_relations(const struct settled_test *test, const struct comparison *fact)
{
    struct ir_scalar type = test->function->vars[fact->var].type;
    struct ir_operand known = resolved(test->function, fact->bound);
    struct ir_operand bound = resolved(test->function, test->comparison.bound);
    if (known.kind == OPERAND_CONSTANT && bound.kind == OPERAND_CONSTANT)
        return relation_moved(type, fact->relation, known.value, bound.value);
    if (known.kind == OPERAND_VAR && bound.kind == OPERAND_VAR && known.var == bound.var)
        return fact->relation;
    bool is_least = known.kind == OPERAND_CONSTANT && fact->relation == REL_EQ &&
                    known.value == scalar_min(type);
    return is_least ? REL_LE : REL_ANY;
}

enum weighing {
    UNDECIDED,
    SETTLED,
    OPEN,
};

static enum weighing weigh(struct settled_test *test, const struct ir_instr *instr,
                           struct comparison fact)
{
    unsigned possible = possible_relations(test, &fact), holding = test->comparison.relation;
    if ((possible & holding) && (possible & ~holding))
        return UNDECIDED;
    const struct ir_edge *edges =
        &test->function->edges[test->function->blocks[test->block].first_successor];
    bool takes_first = (edges->kind == EDGE_IF_TRUE) == ((possible & holding) != 0);
    if (test->origins.count && test->live_edge != edges + !takes_first)
        return OPEN;
    test->live_edge = edges + !takes_first;
    test->dead_edge = edges + takes_first;
    test->assignment_count += instr->op != IR_BRANCH;
    *ARRAY_PUSH(test->search->arena, test->origins) = (struct origin){instr, fact};
    return SETTLED;
}

static enum weighing weigh_assignment(struct settled_test *test, const struct ir_instr *instr)
{
    const struct ir_operand *constant = constant_assigned(test->function, instr);
    if (!constant)
        return OPEN;
    struct comparison fact = {instr->dest, REL_EQ, *constant, instr};
    return weigh(test, instr, fact) == SETTLED ? SETTLED : OPEN;
}

bool has_one_value(struct condition_search *search, uint32_t var)
{
    const struct ir_function *function = search->function;
    const struct ir_var *info = &function->vars[var];
    if (!info->definition_count || (info->flags & VAR_PARAMETER))
        return false;
    const struct ir_instr *last = &function->instrs[info->definition];
    const struct ir_operand *value = constant_assigned(function, last);
    uint32_t left = info->definition_count;
    for (const struct ir_instr *instr = last; value; instr--, search->steps_left--) {
        if (instr->dest != var || instr->op == IR_UNDEFINE)
            continue;
        const struct ir_operand *other = constant_assigned(function, instr);
        if (!other || other->value != value->value)
            return false;
        if (!--left)
            return true;
    }
    return false;
}

/* Whether a variable that both tests compare with has one value at both. */
static bool bound_is_kept(const struct settled_test *test, const struct ir_edge *edge)
{
    const struct ir_operand *bound = &test->comparison.bound;
    if (bound->kind != OPERAND_VAR)
        return true;
    const struct ir_var *var = &test->function->vars[bound->var];
    if (var->definition_count + !!(var->flags & VAR_PARAMETER) <= 1)
        return true;
    const struct chains *chains = test->search->chains;
    const struct use *use = chains_find(chains, test->branch, var->carried);
    if (!use || use->end_link != use->first_link + 1)
        return false;
    const struct definition *only =
        &chains->reaching->definitions.list[chains->links.items[use->first_link]];
    return only->kind == DEFINITION_TEST && only->edge == edge;
}

static enum weighing weigh_edge(struct settled_test *test, const struct ir_edge *edge)
{
    struct comparison fact;
    /* The test's own edges only repeat its last outcome. */
    if (!ir_edge_is_branch(edge) || edge->from == test->block ||
        !read_comparison(test->function, edge->from, &fact) || fact.var != test->comparison.var)
        return UNDECIDED;
    /* A test of a variable with one value adds nothing, and one of its edges is never taken. */
    if (has_one_value(test->search, fact.var) ||
        (fact.bound.kind == OPERAND_VAR && !bound_is_kept(test, edge)))
        return UNDECIDED;
    fact.relation = comparison_along(&fact, edge);
    return weigh(test, ir_last_instr(test->function, edge->from), fact);
}

/* Queues the definitions that an instruction reads. False if the variable may have none. */
static bool queue_definitions(struct settled_test *test, const struct ir_instr *reader,
                              uint32_t *count)
{
    struct condition_search *search = test->search;
    uint32_t slot = test->function->vars[test->comparison.var].carried;
    const struct use *use = chains_find(search->chains, reader, slot);
    if (!use || use_may_be(use, DEFINITION_UNDEFINED))
        return false;
    search->steps_left -= use->end_link - use->first_link;
    EACH_LINK_OF (bit, search->chains, use) {
        if (search->visits[*bit] != search->walk)
            search->pending[(*count)++] = *bit;
        search->visits[*bit] = search->walk;
    }
    return true;
}

/* Whether a definition takes effect only once the loop has been entered. */
static bool needs_entry(struct settled_test *test, const struct definition *definition,
                        const struct ir_edge *entry)
{
    if (definition->kind == DEFINITION_TEST)
        return lies_behind(test->search, entry, definition->edge->from);
    const struct chains *chains = test->search->chains;
    struct index_run uses = chains->of_instr[ir_instr_number(test->function, definition->instr)];
    uint32_t block = uses.first < uses.end ? chains->uses.items[uses.first].block
                                           : ir_block_of(test->function, definition->instr);
    /* `while (n-- > 0)` */
    if (block == test->block)
        return definition->instr >= test->comparison.read && test->search->loops.depth[block] == 1;
    return lies_behind(test->search, entry, block);
}

bool find_origins(struct settled_test *test, const struct ir_edge *loop_entry)
{
    struct condition_search *search = test->search;
    test->origins.count = test->assignment_count = 0;
    test->bound_origin = only_constant_of(test->function, &test->comparison.bound);
    search->walk++;
    uint32_t count = 0;
    bool may_settle = queue_definitions(test, test->comparison.read, &count);
    while (may_settle && count) {
        const struct definition *definition =
            &search->chains->reaching->definitions.list[search->pending[--count]];
        if (definition->kind != DEFINITION_ASSIGNMENT && definition->kind != DEFINITION_TEST)
            return false;
        if (loop_entry && needs_entry(test, definition, loop_entry))
            continue;
        enum weighing verdict = definition->kind == DEFINITION_TEST
                                    ? weigh_edge(test, definition->edge)
                                    : weigh_assignment(test, definition->instr);
        may_settle = verdict == UNDECIDED ? queue_definitions(test, definition->instr, &count)
                                          : verdict == SETTLED;
    }
    return may_settle && test->origins.count;
}

bool lies_after_origin(const struct settled_test *test, uint32_t block)
{
    const struct condition_search *search = test->search;
    const struct reaching *reaching = search->chains->reaching;
    const struct ir_block *blocks = test->function->blocks;
    const uint64_t *fact = genkill_before(reaching->sets, block);
    if (!fact || blocks[block].rank > blocks[test->block].rank)
        return false;
    ARRAY_EACH (origin, test->origins)
        if (!origin_is_test(origin) &&
            ir_instr_number(test->function, origin->instr) - blocks[block].first_instr <
                blocks[block].instr_count)
            return true;
    EACH_VALUE_DEFINITION (bit, reaching, fact, test->function->vars[test->comparison.var].carried)
        if (search->visits[bit] == search->walk)
            return true;
    return false;
}

bool has_exact_value(const struct settled_test *test, int64_t *value)
{
    bool is_boolean = scalar_is_boolean(test->function->vars[test->comparison.var].type);
    ARRAY_EACH (origin, test->origins) {
        const struct comparison *fact = &origin->fact;
        bool is_other_truth = is_boolean && fact->relation == REL_NE;
        int64_t known = is_other_truth ? !fact->bound.value : fact->bound.value;
        if (fact->bound.kind != OPERAND_CONSTANT || (fact->relation != REL_EQ && !is_other_truth) ||
            (origin != test->origins.items && known != *value))
            return false;
        *value = known;
    }
    return true;
}
