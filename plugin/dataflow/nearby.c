#include "dataflow/nearby.h"

enum {
    MOST_BLOCKS_BACK = 3,
    DEEPEST_ADDRESS = 3,
    FARTHEST_INSTR = 256,
};

const struct ir_operand *without_casts(const struct ir_function *function,
                                       const struct ir_operand *operand)
{
    for (unsigned depth = 0; depth < DEEPEST_ADDRESS; depth++) {
        const struct ir_instr *source = ir_temporary_source(function, operand);
        if (!source || source->op > IR_CONVERT)
            break;
        operand = &source->a;
    }
    return operand;
}

static bool is_same_operand(const struct ir_function *function, const struct ir_operand *a,
                            const struct ir_operand *b, unsigned depth);

static bool is_same_place(const struct ir_function *function, const struct ir_instr *a,
                          const struct ir_instr *b, unsigned depth)
{
    return a->memory->place.offset == b->memory->place.offset &&
           a->memory->place.size == b->memory->place.size && a->b.kind == OPERAND_NONE &&
           b->b.kind == OPERAND_NONE && !(a->flags & INSTR_VOLATILE) &&
           is_same_operand(function, &a->a, &b->a, depth + 1);
}

static bool is_same_operand(const struct ir_function *function, const struct ir_operand *a,
                            const struct ir_operand *b, unsigned depth)
{
    if (a->kind != b->kind || (a->kind != OPERAND_VAR && a->kind != OPERAND_ADDRESS))
        return false;
    if (a->var == b->var)
        return a->kind == OPERAND_VAR || a->value == b->value;
    const struct ir_instr *x = ir_temporary_source(function, a),
                          *y = ir_temporary_source(function, b);
    return x && y && x->op == IR_LOAD && y->op == IR_LOAD && depth < DEEPEST_ADDRESS &&
           is_same_place(function, x, y, depth);
}

static const struct ir_edge *only_way_in(const struct ir_function *function, uint32_t block)
{
    return function->blocks[block].predecessor_count == 1 ? ir_predecessor(function, block, 0)
                                                          : NULL;
}

/* The comparison with a constant that an edge decides, or null. */
static const struct ir_instr *constant_test(const struct ir_function *function,
                                            const struct ir_edge *edge, unsigned *relation)
{
    if (edge->kind != EDGE_IF_TRUE && edge->kind != EDGE_IF_FALSE)
        return NULL;
    const struct ir_instr *test = ir_last_instr(function, edge->from);
    *relation = edge->kind == EDGE_IF_TRUE ? test->detail : relation_negated(test->detail);
    return test->b.kind == OPERAND_CONSTANT ? test : NULL;
}

static bool finds_zero(const struct ir_function *function, const struct ir_edge *edge,
                       const struct ir_instr *load)
{
    unsigned relation = 0;
    const struct ir_instr *test = constant_test(function, edge, &relation);
    const struct ir_instr *tested = test && relation == REL_EQ && !test->b.value
                                        ? ir_temporary_source(function, &test->a)
                                        : NULL;
    return tested && tested->op == IR_LOAD && is_same_place(function, tested, load, 0);
}

bool load_follows_zero(const struct ir_function *function, uint32_t block,
                       const struct ir_instr *load)
{
    const struct ir_instr *first = function->instrs + function->blocks[block].first_instr;
    if (load < first || load >= first + function->blocks[block].instr_count)
        return false;
    for (const struct ir_instr *instr = load; instr != first;) {
        if ((--instr)->op == IR_STORE && is_same_place(function, instr, load, 0))
            return instr->memory->c.kind == OPERAND_CONSTANT && !instr->memory->c.value;
        if (instr->op != IR_STORE && ir_writes_memory(instr))
            return false;
    }
    const struct ir_edge *edge = only_way_in(function, block);
    /* The optimization level decides whether an empty block comes between. */
    for (unsigned back = 0;
         edge && !function->blocks[edge->from].instr_count && back < MOST_BLOCKS_BACK; back++)
        edge = only_way_in(function, edge->from);
    return edge && finds_zero(function, edge, load);
}

/* The last value of an operand that an edge lets through. */
struct limit {
    int64_t value;
    bool is_upper;
};

static bool edge_limits(const struct ir_function *function, const struct ir_edge *edge,
                        const struct ir_operand *operand, struct limit *limit)
{
    unsigned relation = 0;
    const struct ir_instr *test = constant_test(function, edge, &relation);
    if (!test || relation == REL_NE || relation == REL_EQ)
        return false;
    uint64_t last = (uint64_t)test->b.value + (relation == REL_GT) - (relation == REL_LT);
    const struct ir_operand *tested = without_casts(function, &test->a);
    /* When optimizing, GCC folds `1 <= x && x <= 12` to `(unsigned) x - 1 <= 11`. */
    const struct ir_instr *sum = ir_temporary_source(function, tested);
    if (sum && sum->op == IR_ADD && sum->b.kind == OPERAND_CONSTANT &&
        sum->type.kind == SCALAR_UNSIGNED) {
        last -= (uint64_t)sum->b.value;
        tested = without_casts(function, &sum->a);
    }
    *limit = (struct limit){scalar_wrap(test->a.type, last), relation & REL_LT};
    return is_same_operand(function, tested, without_casts(function, operand), 0);
}

/* The edges that alone lead to an instruction, nearest first, while an operand keeps its value. */
struct way_in {
    const struct ir_function *function;
    const struct ir_operand *operand;
    const struct ir_instr *instr;
    uint32_t block;
    unsigned steps;
};

/* Null at the end. */
static const struct ir_edge *earlier_edge(struct way_in *way)
{
    const struct ir_function *function = way->function;
    const struct ir_operand *operand = without_casts(function, way->operand);
    bool is_named = operand->kind == OPERAND_VAR && !ir_temporary_source(function, operand);
    while (way->instr != function->instrs + function->blocks[way->block].first_instr) {
        way->instr--;
        if (++way->steps > FARTHEST_INSTR || way->instr->op == IR_BARRIER ||
            (is_named && way->instr->dest == operand->var))
            return NULL;
    }
    const struct ir_edge *edge = only_way_in(function, way->block);
    if (!edge || ++way->steps > FARTHEST_INSTR)
        return NULL;
    way->block = edge->from;
    way->instr = function->instrs + function->blocks[edge->from].first_instr +
                 function->blocks[edge->from].instr_count;
    return edge;
}

bool test_admits(const struct ir_function *function, uint32_t block, const struct ir_instr *use,
                 int64_t edge_value)
{
    struct way_in way = {function, &use->b, use, block, 0};
    const struct ir_edge *edge = NULL;
    for (unsigned back = 0; back < MOST_BLOCKS_BACK && (edge = earlier_edge(&way));) {
        struct limit limit;
        back += edge->kind != EDGE_ALWAYS;
        if (edge_limits(function, edge, &use->b, &limit) && limit.value == edge_value)
            return true;
    }
    return false;
}

/* The greatest value that the tests on the way to a store leave its index, or INT64_MAX. */
static int64_t greatest_index(const struct ir_function *function, uint32_t block,
                              const struct ir_instr *store)
{
    struct way_in way = {function, &store->b, store, block, 0};
    for (const struct ir_edge *edge; (edge = earlier_edge(&way));) {
        struct limit limit;
        if (edge_limits(function, edge, &store->b, &limit) && limit.is_upper && limit.value >= 0)
            return limit.value;
    }
    return INT64_MAX;
}

/* The start of a variable that is set once and otherwise only counts up by one; else 0. */
static int64_t least_index(const struct ir_function *function, uint32_t var)
{
    const struct ir_var *info = &function->vars[var];
    if (info->definition_count != 2 || (info->flags & VAR_PARAMETER))
        return 0;
    const struct ir_instr *step = &function->instrs[info->definition], *start = step;
    if (step->op != IR_ADD || step->a.kind != OPERAND_VAR || step->a.var != var ||
        step->b.kind != OPERAND_CONSTANT || step->b.value != 1 || step->type.bits < 32)
        return 0;
    while (step - start < FARTHEST_INSTR && ((--start)->dest != var || start->op == IR_UNDEFINE))
        ;
    bool is_constant =
        start->dest == var && start->op == IR_COPY && start->a.kind == OPERAND_CONSTANT;
    return is_constant && start->a.value > 0 ? start->a.value : 0;
}

struct ir_place place_written(const struct ir_function *function, uint32_t block,
                              const struct ir_instr *store)
{
    struct ir_place place = store->memory->place;
    if (store->b.kind != OPERAND_VAR || place.stride <= 0 ||
        (function->vars[store->b.var].flags & VAR_TEMPORARY))
        return place;
    int64_t length = place.span_size / place.stride;
    int64_t first = least_index(function, store->b.var);
    int64_t last = greatest_index(function, block, store);
    if (first > last || first >= length)
        return place;
    if (last < length)
        place.span_size = (last + 1) * place.stride;
    place.span_offset += first * place.stride;
    place.span_size -= first * place.stride;
    return place;
}
