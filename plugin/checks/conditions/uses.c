/* What the code around a settled test does with its variable, and which of that code is dead. */
#include "checks/conditions/constant_condition.h"

bool lies_behind(struct condition_search *search, const struct ir_edge *edge, uint32_t block)
{
    if (!search->dominators.parent)
        search->dominators = find_dominators(search->arena, search->function);
    search->steps_left--;
    return search->function->blocks[block].rank != IR_NONE &&
           edge_dominates(search->function, &search->dominators, edge, block);
}

bool block_is_dead(struct settled_test *test, uint32_t block)
{
    return lies_behind(test->search, test->dead_edge, block);
}

const struct ir_instr *call_behind(const struct ir_function *function,
                                   const struct ir_instr *assignment)
{
    const struct ir_instr *source = assignment;
    while (source && (source->op <= IR_CONVERT || source->op == IR_STORE)) {
        const struct ir_instr *earlier =
            ir_temporary_source(function, source->op == IR_STORE ? &source->memory->c : &source->a);
        source = earlier && earlier < source ? earlier : NULL;
    }
    return source && source->op == IR_CALL ? source : NULL;
}

bool is_assigned_from(const struct ir_function *function, uint32_t var,
                      const struct ir_callee *callee)
{
    EACH_INSTR_OF (instr, function) {
        const struct ir_instr *call = instr->dest == var ? call_behind(function, instr) : NULL;
        if (call && (!callee || call->call->callee == callee))
            return true;
    }
    return false;
}

/* Every `return` assigns one temporary, which a shared IR_RETURN reads. */
static bool sets_result(const struct ir_function *function, const struct ir_instr *instr)
{
    if (instr->op > IR_CONVERT)
        return instr->op == IR_RETURN;
    for (uint32_t nth = 0; nth < function->blocks[IR_EXIT].predecessor_count; nth++) {
        const struct ir_instr *last =
            ir_last_instr(function, ir_predecessor(function, IR_EXIT, nth)->from);
        if (last && last->op == IR_RETURN && ir_reads_register(last, instr->dest))
            return true;
    }
    return false;
}

static bool is_use_as_data(const struct ir_function *function, uint32_t block,
                           const struct ir_instr *instr)
{
    struct comparison comparison;
    return instr->op != IR_BRANCH && instr->op != IR_COMPARE && !sets_result(function, instr) &&
           !(read_comparison(function, block, &comparison) && comparison.read == instr);
}

/* Follows the value forward from the test, as far as its next assignment. */
bool carries_data(struct settled_test *test, uint32_t var)
{
    const struct ir_function *function = test->function;
    uint64_t *is_seen = bits_new(test->search->arena, function->block_count);
    uint32_t *pending = test->search->pending, count = 0;
    bits_set(is_seen, test->live_edge->to);
    pending[count++] = test->live_edge->to;
    while (count) {
        uint32_t block = pending[--count];
        bool is_replaced = false;
        IR_EACH_INSTR (instr, function, block) {
            if (!is_replaced && ir_reads_register(instr, var) &&
                is_use_as_data(function, block, instr))
                return true;
            is_replaced |= instr->dest == var;
        }
        IR_EACH_SUCCESSOR (edge, function, block)
            if (!is_replaced && edge != test->dead_edge && bits_add(is_seen, edge->to))
                pending[count++] = edge->to;
    }
    return false;
}

static bool never_goes_on(const struct ir_function *function, uint32_t block)
{
    IR_EACH_SUCCESSOR (edge, function, block)
        if (edge->kind != EDGE_THROW)
            return false;
    const struct ir_instr *last = ir_last_instr(function, block);
    return last && last->op == IR_CALL;
}

/* `return 0` from a function of int tells of nothing wrong. */
static bool returns_verdict(const struct ir_function *function, const struct ir_instr *instr)
{
    return assigns_constant(instr) && sets_result(function, instr) &&
           (instr->a.value || scalar_is_boolean(instr->type) || instr->type.kind == SCALAR_POINTER);
}

bool handles_failure(struct settled_test *test)
{
    const struct ir_function *function = test->function;
    const struct comparison *comparison = &test->comparison;
    if ((comparison->relation == REL_LT || comparison->relation == REL_GE) &&
        comparison->bound.kind == OPERAND_CONSTANT && comparison->bound.value == 0)
        return true;
    for (uint32_t block = 0; block < function->block_count; block++) {
        bool is_dead = block_is_dead(test, block);
        if (is_dead && never_goes_on(function, block))
            return true;
        IR_EACH_INSTR (instr, function, block) {
            if (ir_reads_register(instr, comparison->var) && instr->op != IR_BRANCH &&
                (is_dead || sets_result(function, instr)))
                return true;
            if (is_dead && returns_verdict(function, instr))
                return true;
        }
    }
    return token_is(tokens_of(test), first_dead_token(test), "goto");
}
