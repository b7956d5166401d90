#include "analysis/nearby.h"

enum {
    MOST_BLOCKS_BACK = 3,
    DEEPEST_ADDRESS = 3,
};

static const struct ir_operand *without_casts(const struct ir_function *function,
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

bool test_admits(const struct ir_function *function, uint32_t block,
                 const struct ir_operand *operand, int64_t edge_value)
{
    const struct ir_edge *edge = only_way_in(function, block);
    for (unsigned back = 0; edge && back < MOST_BLOCKS_BACK;
         edge = only_way_in(function, edge->from)) {
        unsigned relation = 0;
        const struct ir_instr *test = constant_test(function, edge, &relation);
        back += edge->kind != EDGE_ALWAYS;
        if (!test || relation == REL_NE || relation == REL_EQ)
            continue;
        int64_t step = relation == REL_LT ? -1 : relation == REL_GT;
        if (test->b.value == edge_value - step &&
            is_same_operand(function, without_casts(function, &test->a),
                            without_casts(function, operand), 0))
            return true;
    }
    return false;
}

static bool forbids_zero(const struct ir_function *function, const struct ir_instr *instr,
                         uint32_t var)
{
    bool divides =
        (instr->op == IR_DIVIDE || instr->op == IR_REMAINDER) && scalar_is_integer(instr->type);
    bool accesses =
        (instr->op == IR_LOAD || instr->op == IR_STORE) && !(instr->flags & INSTR_VOLATILE);
    if (!divides && !accesses)
        return false;
    const struct ir_operand *operand = without_casts(function, divides ? &instr->b : &instr->a);
    return operand->kind == OPERAND_VAR && operand->var == var &&
           scalar_is_integer(operand->type) == divides;
}

const struct ir_instr *first_use_forbidding_zero(const struct ir_function *function,
                                                 uint32_t parameter)
{
    if (parameter >= function->parameter_count || function->vars[parameter].definition_count)
        return NULL;
    for (uint32_t block = IR_ENTRY;;) {
        IR_EACH_INSTR (instr, function, block) {
            if (forbids_zero(function, instr, parameter))
                return instr;
            if (instr->op >= IR_CALL)
                return NULL;
        }
        const struct ir_block *info = &function->blocks[block];
        if (info->successor_count != 1 ||
            ir_is_back_edge(function, &function->edges[info->first_successor]))
            return NULL;
        block = function->edges[info->first_successor].to;
    }
}
