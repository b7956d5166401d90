#include "dataflow/memory/index_bounds.h"

enum {
    MOST_INSTRS_SEARCHED = 512
};

static bool counts_up(const struct ir_instr *instr, uint32_t var)
{
    return instr->op == IR_ADD && instr->a.kind == OPERAND_VAR && instr->a.var == var &&
           instr->b.kind == OPERAND_CONSTANT && instr->b.value == 1 && instr->type.bits >= 32;
}

/* The greatest value of a register that an edge lets through, or INT64_MAX. */
static int64_t limit_on(const struct ir_function *function, const struct ir_edge *edge,
                        uint32_t var)
{
    const struct ir_instr *test = ir_last_instr(function, edge->from);
    if (!ir_edge_is_branch(edge) || test->b.kind != OPERAND_CONSTANT || test->b.value < 0)
        return INT64_MAX;
    const struct ir_operand *tested = ir_without_casts(function, &test->a);
    unsigned relation = ir_edge_relation(test, edge);
    bool is_limit = tested->kind == OPERAND_VAR && tested->var == var && !(relation & REL_GT);
    return is_limit ? test->b.value - (relation == REL_LT) : INT64_MAX;
}

struct index_bounds {
    int64_t first, last;
};

/* Climbs the dominators, past the tests of the index, to the assignment that starts it. */
static struct index_bounds climb(const struct ir_function *function,
                                 const struct dominator_tree *dominators, uint32_t block,
                                 const struct ir_instr *store)
{
    struct index_bounds bounds = {0, INT64_MAX};
    uint32_t var = store->b.var, searched = 0;
    const struct ir_var *index = &function->vars[var];
    bool is_induction = index->definition_count == 2 && !(index->flags & VAR_PARAMETER) &&
                        counts_up(&function->instrs[index->definition], var);
    for (uint32_t at = block; at != IR_NONE && searched < MOST_INSTRS_SEARCHED;
         at = dominators->parent[at]) {
        const struct ir_instr *first = function->instrs + function->blocks[at].first_instr;
        const struct ir_instr *instr =
            at == block ? store : first + function->blocks[at].instr_count;
        IR_EACH_SUCCESSOR (edge, function, at)
            if (at != block && bounds.last == INT64_MAX &&
                limit_on(function, edge, var) != INT64_MAX &&
                edge_dominates(function, dominators, edge, block))
                bounds.last = limit_on(function, edge, var);
        for (searched++; instr != first && searched < MOST_INSTRS_SEARCHED; searched++) {
            if ((--instr)->dest != var)
                continue;
            if (is_induction && instr->op == IR_COPY && instr->a.kind == OPERAND_CONSTANT)
                bounds.first = instr->a.value > 0 ? instr->a.value : 0;
            return bounds;
        }
    }
    return bounds;
}

struct ir_place place_written(const struct ir_function *function,
                              const struct dominator_tree *dominators, uint32_t block,
                              const struct ir_instr *store)
{
    struct ir_place place = store->memory->place;
    if (store->b.kind != OPERAND_VAR || place.stride <= 0 ||
        (function->vars[store->b.var].flags & VAR_TEMPORARY))
        return place;
    int64_t length = place.span_size / place.stride;
    struct index_bounds bounds = climb(function, dominators, block, store);
    if (bounds.first > bounds.last || bounds.first >= length)
        return place;
    if (bounds.last < length)
        place.span_size = (bounds.last + 1) * place.stride;
    place.span_offset += bounds.first * place.stride;
    place.span_size -= bounds.first * place.stride;
    return place;
}
