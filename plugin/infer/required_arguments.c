#include "infer/required_arguments.h"

#include "dataflow/nearby.h"

/* Each call asks anew, so only the start of the callee is looked at. */
enum {
    MOST_BLOCKS = 16,
    MOST_INSTRS = 128,
};

static bool is_var(const struct ir_function *function, const struct ir_operand *operand,
                   uint32_t var)
{
    operand = without_casts(function, operand);
    return operand->kind == OPERAND_VAR && operand->var == var;
}

static bool forbids_zero(const struct ir_function *function, const struct ir_instr *instr,
                         uint32_t var)
{
    bool divides =
        (instr->op == IR_DIVIDE || instr->op == IR_REMAINDER) && scalar_is_integer(instr->type);
    bool accesses =
        (instr->op == IR_LOAD || instr->op == IR_STORE) && !(instr->flags & INSTR_VOLATILE);
    return (divides || accesses) && scalar_is_integer(function->vars[var].type) == divides &&
           is_var(function, divides ? &instr->b : &instr->a, var);
}

/* A test of the parameter, or a call that gets it, may deal with a zero. */
static bool may_check(const struct ir_function *function, const struct ir_instr *instr,
                      uint32_t var)
{
    bool is_cast = instr->op <= IR_CONVERT && (function->vars[instr->dest].flags & VAR_SSA);
    for (uint32_t nth = 0; !is_cast && nth < ir_operand_count(instr); nth++)
        if (is_var(function, ir_operand_at(instr, nth), var))
            return true;
    return instr->op == IR_BARRIER;
}

struct walk {
    uint32_t blocks[MOST_BLOCKS];
    uint32_t count;
};

/* False if a path ends here, or there are too many. */
static bool add_successors(struct walk *walk, const struct ir_function *function, uint32_t block)
{
    IR_EACH_SUCCESSOR (edge, function, block) {
        uint32_t nth = 0;
        while (nth < walk->count && walk->blocks[nth] != edge->to)
            nth++;
        if (nth == MOST_BLOCKS)
            return false;
        if (nth == walk->count && edge->kind != EDGE_THROW)
            walk->blocks[walk->count++] = edge->to;
    }
    return function->blocks[block].successor_count != 0;
}

const struct ir_instr *first_use_forbidding_zero(const struct ir_function *function,
                                                 uint32_t parameter)
{
    if (parameter >= function->parameter_count || function->vars[parameter].definition_count)
        return NULL;
    struct walk walk = {{IR_ENTRY}, 1};
    const struct ir_instr *first = NULL;
    unsigned seen = 0;
    for (uint32_t next = 0; next < walk.count; next++) {
        const struct ir_instr *use = NULL;
        IR_EACH_INSTR (instr, function, walk.blocks[next]) {
            if (forbids_zero(function, instr, parameter)) {
                use = instr;
                break;
            }
            if (++seen > MOST_INSTRS || may_check(function, instr, parameter))
                return NULL;
        }
        if (!use && !add_successors(&walk, function, walk.blocks[next]))
            return NULL;
        first = use && (!first || use < first) ? use : first;
    }
    return first;
}
