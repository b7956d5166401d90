/*
 * Constant propagation on demand, backward from one branch. Every path must meet the assignment of
 * a constant, or an earlier branch, that gives the same outcome. Unlike the forward analysis, this
 * also knows that `r >= 0` settles `r < 0`; and it usually fails within a block or two.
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
    if (!assigns_constant(instr))
        return OPEN;
    struct comparison fact = {instr->dest, REL_EQ, instr->a, instr};
    return weigh(test, instr, fact) == SETTLED ? SETTLED : OPEN;
}

/* Looks at the instructions from `first` up to `end`, last first. */
static enum weighing scan(struct settled_test *test, const struct ir_instr *first,
                          const struct ir_instr *end)
{
    const struct comparison *comparison = &test->comparison;
    bool bound_varies = comparison->bound.kind == OPERAND_VAR && !test->bound_origin;
    uint32_t var = comparison->var, bound = bound_varies ? comparison->bound.var : var;
    test->search->steps_left -= end - first + 1;
    while (end-- > first) {
        if (end->dest == var)
            return weigh_assignment(test, end);
        if (end->dest == bound || end->op == IR_BARRIER)
            return OPEN;
    }
    return UNDECIDED;
}

bool has_one_value(struct condition_search *search, uint32_t var)
{
    const struct ir_function *function = search->function;
    const struct ir_var *info = &function->vars[var];
    if (!info->definition_count || (info->flags & VAR_PARAMETER))
        return false;
    const struct ir_instr *last = &function->instrs[info->definition];
    uint32_t left = info->definition_count;
    for (const struct ir_instr *instr = last;; instr--, search->steps_left--) {
        if (instr->dest != var || instr->op == IR_UNDEFINE)
            continue;
        if (!assigns_constant(instr) || instr->a.value != last->a.value)
            return false;
        if (!--left)
            return true;
    }
}

static enum weighing weigh_edge(struct settled_test *test, const struct ir_edge *edge)
{
    struct comparison fact;
    if (edge->kind == EDGE_COMPUTED)
        return OPEN;
    if ((edge->kind != EDGE_IF_TRUE && edge->kind != EDGE_IF_FALSE) ||
        !read_comparison(test->function, edge->from, &fact) || fact.var != test->comparison.var)
        return UNDECIDED;
    /* A test of such a variable adds nothing, and one of its edges is never taken. */
    if (has_one_value(test->search, fact.var))
        return UNDECIDED;
    const struct ir_instr *branch = ir_last_instr(test->function, edge->from);
    for (const struct ir_instr *instr = fact.read; instr < branch; instr++)
        if (instr->dest == fact.var)
            return UNDECIDED;
    if (edge->kind == EDGE_IF_FALSE)
        fact.relation = relation_negated(fact.relation);
    return weigh(test, branch, fact);
}

/* Follows an edge backward, and queues its block if that leaves the question undecided. */
static bool follow(struct settled_test *test, const struct ir_edge *edge, uint32_t *pending_count)
{
    struct condition_search *search = test->search;
    const struct ir_instr *first = start_of(test->function, edge->from);
    const struct ir_instr *end = first + test->function->blocks[edge->from].instr_count;
    /* The test's own edges only repeat its last outcome, unless `n--` has changed the variable. */
    if (edge->from == test->block)
        return scan(test, test->comparison.read, end) == UNDECIDED;
    enum weighing verdict = weigh_edge(test, edge);
    if (verdict == UNDECIDED && search->visits[edge->from] != search->walk) {
        search->visits[edge->from] = search->walk;
        verdict = edge->from == IR_ENTRY ? OPEN : scan(test, first, end);
        if (verdict == UNDECIDED)
            search->pending[(*pending_count)++] = edge->from;
    }
    return verdict != OPEN;
}

bool find_origins(struct settled_test *test, uint32_t header)
{
    const struct ir_function *function = test->function;
    struct condition_search *search = test->search;
    test->origins.count = test->assignment_count = 0;
    test->bound_origin = only_constant_of(function, &test->comparison.bound);
    test->is_live = NULL;
    search->visits[test->block] = ++search->walk;
    enum weighing verdict = scan(test, start_of(function, test->block), test->comparison.read);
    if (verdict != UNDECIDED)
        return verdict == SETTLED;
    uint32_t pending_count = 0;
    search->pending[pending_count++] = test->block;
    while (pending_count) {
        uint32_t block = search->pending[--pending_count];
        for (uint32_t nth = function->blocks[block].predecessor_count; nth-- > 0;) {
            const struct ir_edge *edge = ir_predecessor(function, block, nth);
            bool is_left_out = function->blocks[edge->from].rank == IR_NONE ||
                               (block == header && ir_is_back_edge(function, edge));
            if (!is_left_out && !follow(test, edge, &pending_count))
                return false;
        }
    }
    return test->origins.count != 0;
}

bool lies_after_origin(const struct settled_test *test, uint32_t block)
{
    return test->search->visits[block] == test->search->walk;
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
