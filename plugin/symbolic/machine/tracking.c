#include "symbolic/machine/tracking.h"

#include "dataflow/constants/constants.h"
#include "symbolic/machine/trace.h"

enum {
    DEEPEST_INPUT_CALL = 2,
    LARGEST_INPUT_CALLEE = 200,
};

struct tracked_function *tracking_of(struct tracking *tracking, const struct ir_function *function)
{
    for (uint32_t nth = 0; nth < tracking->functions.count; nth++)
        if (tracking->functions.items[nth]->function == function)
            return tracking->functions.items[nth];
    struct tracked_function *tracked = ARENA_RAW(tracking->arena, struct tracked_function, 1);
    *tracked = (struct tracked_function){function, bits_new(tracking->arena, function->var_count),
                                         bits_new(tracking->arena, function->instr_count)};
    *ARRAY_PUSH(tracking->arena, tracking->functions) = tracked;
    return tracked;
}

bool track_call(struct tracking *tracking, const struct ir_function *caller,
                const struct ir_instr *call)
{
    return bits_add(tracking_of(tracking, caller)->entered_calls, ir_instr_number(caller, call));
}

static bool track_field(struct tracking *tracking, const struct ir_instr *access)
{
    tracking->has_fields = true;
    return bits_add(tracking->fields, field_bucket(&access->memory->place));
}

static void track_sources(struct tracking *tracking, const struct ir_function *function,
                          unsigned depth);

static void track_result(struct tracking *tracking, const struct ir_function *callee,
                         unsigned depth)
{
    uint64_t *vars = tracking_of(tracking, callee)->vars;
    bool is_new = false;
    for (uint32_t nth = 0; nth < callee->blocks[IR_EXIT].predecessor_count; nth++) {
        const struct ir_instr *last =
            ir_last_instr(callee, ir_predecessor(callee, IR_EXIT, nth)->from);
        if (last && last->op == IR_RETURN && last->a.kind == OPERAND_VAR)
            is_new |= bits_add(vars, last->a.var);
    }
    if (is_new) {
        want_sources(callee, vars);
        track_sources(tracking, callee, depth + 1);
    }
}

static void track_sources(struct tracking *tracking, const struct ir_function *function,
                          unsigned depth)
{
    const uint64_t *vars = tracking_of(tracking, function)->vars;
    for (const struct ir_instr *instr = function->instrs;
         instr < function->instrs + function->instr_count; instr++) {
        if (instr->dest == IR_NONE || !bits_test(vars, instr->dest))
            continue;
        const struct ir_function *body = instr->op == IR_CALL ? instr->call->callee->body : NULL;
        if (instr->op == IR_LOAD &&
            (instr->a.kind == OPERAND_ADDRESS ||
             (instr->a.kind == OPERAND_VAR && bits_test(vars, instr->a.var)))) {
            track_field(tracking, instr);
        } else if (body && depth < DEEPEST_INPUT_CALL &&
                   body->instr_count <= LARGEST_INPUT_CALLEE &&
                   (scalar_is_integer(instr->type) ||
                    constant_result(tracking->context, instr).flags)) {
            track_call(tracking, function, instr);
            track_result(tracking, body, depth);
        }
    }
}

void track_inputs(struct tracking *tracking, const struct ir_function *function,
                  const uint64_t *inputs)
{
    bits_unite(tracking_of(tracking, function)->vars, inputs, bits_words(function->var_count));
    track_sources(tracking, function, 0);
}

static bool track_operand(struct tracked_function *tracked, const struct ir_operand *operand)
{
    return (operand->kind == OPERAND_VAR || operand->kind == OPERAND_ADDRESS ||
            operand->kind == OPERAND_OBJECT) &&
           bits_add(tracked->vars, operand->var);
}

static bool track_step(struct tracking *tracking, const struct step *step)
{
    const struct ir_instr *instr = step->instr;
    struct tracked_function *tracked = step->frame->tracked;
    if (step->kind == STEP_ARGUMENT)
        return track_operand(tracked, &instr->call->arguments[step->argument]) |
               bits_add(tracking_of(tracking, instr->call->callee->body)->vars, step->argument);
    if (!instr)
        return false;
    bool added = instr->dest != IR_NONE && bits_add(tracked->vars, instr->dest);
    bool reads_operands = instr->op != IR_CALL ||
                          (step->kind == STEP_INSTR && (instr->call->callee->flags & CALLEE_PURE));
    for (uint32_t nth = 0; reads_operands && nth < ir_operand_count(instr); nth++)
        added |= track_operand(tracked, ir_operand_at(instr, nth));
    if (ir_has_place(instr))
        added |= track_field(tracking, instr);
    return added;
}

bool track_steps(struct tracking *tracking, const struct trace *trace, uint64_t *steps)
{
    bool added = false;
    trace_add_sources(trace, steps);
    BITS_EACH (nth, steps, trace->steps.count)
        added |= track_step(tracking, &trace->steps.items[nth]);
    return added;
}

/* Adds the tests that share a symbol with `symbols`, and yields all of theirs. */
static uint64_t add_tests_of(const struct trace *trace, uint64_t symbols, uint64_t *steps)
{
    for (uint32_t nth = trace->steps.count; nth-- > 0;) {
        const struct step *step = &trace->steps.items[nth];
        if (step->kind == STEP_EDGE && (step_symbols(step) & symbols)) {
            bits_set(steps, nth);
            symbols |= step_symbols(step);
        }
    }
    return symbols;
}

bool track_conflict(struct tracking *tracking, const struct trace *trace, uint32_t conflict,
                    enum blame blame)
{
    uint32_t count = trace->steps.count;
    uint64_t *steps = trace_slice(tracking->arena, trace, conflict), symbols = 0;
    if (blame == BLAME_RELATED_TESTS) {
        BITS_EACH (nth, steps, count)
            symbols |= step_symbols(&trace->steps.items[nth]);
        add_tests_of(trace, add_tests_of(trace, symbols, steps), steps);
    }
    for (uint32_t nth = 0; blame == BLAME_EVERYTHING && nth < count; nth++)
        bits_set(steps, nth);
    return track_steps(tracking, trace, steps);
}
