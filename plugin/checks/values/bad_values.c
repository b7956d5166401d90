/*
 * Drives the value checks. Constant propagation clears most uses; for each variable that is left,
 * the path engine seeks a path that brings a bad constant to one of its uses.
 */
#include "checks/checker.h"

#include "checks/values/value_uses.h"
#include "dataflow/constants/constants.h"
#include "finding/explanation/explain.h"
#include "symbolic/machine/execute.h"

struct candidate {
    struct value_use use;
    uint64_t key; /* equal for the uses that are one fault */
    bool is_certain, is_done;
};

struct candidates {
    ARRAY(struct candidate) list;
};

struct value_query {
    struct path_query query; /* each goal's detail is its value_use */
    bool accepts_tested;
    int64_t value, second; /* at the latest fault */
};

const char *value_statement(const struct value_fault *fault, const char *fallback)
{
    struct arena *arena = fault->words->arena;
    struct ir_scalar type = fault->use->operand->type;
    return arena_format(arena, "%s %s %s", fault->subject ? fault->subject : fallback,
                        fault->is_certain ? "is" : "can be",
                        type.kind == SCALAR_POINTER ? "null"
                                                    : describe_constant(arena, type, fault->value));
}

static bool operand_bounds(const struct value_query *asked, struct machine *machine,
                           const struct goal *goal, const struct ir_operand *operand,
                           int64_t bounds[2])
{
    const struct value *value = machine_read(machine, operand);
    struct step *step = machine_last_step(machine);
    if (step)
        *(step->a ? &step->b : &step->a) = value;
    const struct value_use *use = goal->detail;
    if (constant_bounds(machine, value, asked->accepts_tested || goal->is_certain, bounds))
        return true;
    bounds[0] = bounds[1] = use->limit;
    return use->hint == HINT_LIMIT && scalar_is_exact(value->type) &&
           !(value->provenance.origins & (ORIGIN_LOOP | ORIGIN_COUNTER)) &&
           range_contains(value->type, facts_range(&machine->facts, value), use->limit);
}

static bool is_fault(void *check, struct machine *machine, const struct goal *goal,
                     const struct ir_instr *instr)
{
    struct value_query *asked = check;
    const struct value_use *use = goal->detail;
    int64_t a[2] = {0, 0}, b[2] = {0, 0};
    if (!operand_bounds(asked, machine, goal, use->operand, a) ||
        (use->second && !operand_bounds(asked, machine, goal, use->second, b)))
        return false;
    for (unsigned corner = 0; corner < 4; corner++) {
        if (!use->check->may_fail(use, certain_constant(a[corner & 1]),
                                  certain_constant(b[corner >> 1])))
            continue;
        if (machine->trace) {
            asked->value = a[corner & 1];
            asked->second = b[corner >> 1];
        }
        /* Copying or comparing no bytes through a null pointer is undefined, but does no harm. */
        return goal->is_certain || !use->argument || use->in_callee ||
               !call_has_zero_length(machine, instr->call);
    }
    return false;
}

static enum repair repairs(void *check, const struct ir_function *function,
                           const struct ir_instr *instr)
{
    const struct path_query *query = &((const struct value_query *)check)->query;
    if (function != query->function || instr->op == IR_UNDEFINE)
        return REPAIR_NONE;
    uint32_t target =
        instr->op == IR_STORE && instr->a.kind == OPERAND_ADDRESS ? instr->a.var : instr->dest;
    bool is_input = target != IR_NONE && bits_test(query->inputs, target);
    return is_input && !(function->vars[target].flags & VAR_TEMPORARY) ? REPAIR_SURE : REPAIR_NONE;
}

static void report(struct checker *checker, const struct value_query *asked, struct proof *proof)
{
    const struct value_use *use = proof->goal->detail;
    const struct ir_function *function = asked->query.function;
    struct describer words = describer_for(checker, function);
    const char *name =
        use->operand->kind == OPERAND_CONSTANT ? NULL : describe_operand(&words, use->operand);
    struct value_fault fault = {
        &words,       use,           name ? arena_format(words.arena, QUOTED("%s"), name) : NULL,
        asked->value, asked->second, proof->goal->is_certain};
    const char *message = use->check->message(&fault);
    fault.is_certain = true;
    struct finding *finding = report_proof(checker, use->check->id, &asked->query, proof,
                                           name ? name : "", use->check->message(&fault));
    finding->message = message;
    if (use->in_callee)
        finding_add_note(&checker->results->list, finding, use->in_callee->location,
                         "the argument is used here");
    finding->caret_word = use->second ? NULL : first_word(words.arena, name);
    if (use->operand->kind == OPERAND_VAR &&
        !(function->vars[use->operand->var].flags & VAR_TEMPORARY))
        finding->declaration = function->vars[use->operand->var].location;
}

static void want_use(uint64_t *is_wanted, const struct value_use *use)
{
    if (use->operand->kind == OPERAND_VAR)
        bits_set(is_wanted, use->operand->var);
    if (use->second && use->second->kind == OPERAND_VAR)
        bits_set(is_wanted, use->second->var);
}

/* To see that two loads are of one place, the engine must follow the pointers that lead there. */
static void want_pointers(const struct ir_function *function, uint64_t *is_wanted,
                          const struct ir_operand *operand)
{
    for (const struct ir_instr *source; (source = ir_temporary_source(function, operand)) &&
                                        source->op <= IR_LOAD && source->a.kind == OPERAND_VAR &&
                                        bits_add(is_wanted, source->a.var);)
        operand = &source->a;
}

static const char *doubt_about(const struct ir_function *function, const struct value_use *use)
{
    return use->check->doubt ? use->check->doubt(function, use) : NULL;
}

static void prove_group(struct checker *checker, const struct ir_function *function,
                        struct candidate *first, const struct candidate *end)
{
    struct arena *arena = &checker->context.scratch;
    struct arena_mark mark = arena_here(arena);
    uint64_t *inputs = bits_new(arena, function->var_count);
    struct value_query asked = {.query = {.function = function,
                                          .subject = IR_NONE,
                                          .inputs = inputs,
                                          .counts = first->use.operand->type.kind != SCALAR_POINTER,
                                          .is_fault = is_fault,
                                          .repairs = repairs,
                                          .check = &asked}};
    for (struct candidate *candidate = first; candidate < end; candidate++) {
        if (candidate->key != first->key || candidate->use.check != first->use.check)
            continue;
        candidate->is_done = true;
        want_use(inputs, &candidate->use);
        if (candidate->use.hint)
            want_pointers(function, inputs, candidate->use.operand);
        *ARRAY_PUSH(arena, asked.query.goals) = (struct goal){
            candidate->use.instr, candidate->use.block, candidate->is_certain, &candidate->use};
    }
    want_sources(function, inputs);
    sort_goals(checker->context.unit->host, &asked.query);
    struct proof proof = prove(checker->engine, &asked.query);
    if (!proof.trace.steps.count && checker->settings.strict) {
        asked.accepts_tested = true;
        proof = prove(checker->engine, &asked.query);
        proof.doubt = "the value was only tested for earlier, and is used after the branches join";
    }
    /* With no path there is no value to report. */
    if (proof.trace.steps.count) {
        proof.doubt = proof.doubt ? proof.doubt : doubt_about(function, proof.goal->detail);
        report(checker, &asked, &proof);
    }
    arena_rewind(arena, mark);
}

/* The variable, with any constant added, or the part of an object, that an operand copies. */
static uint64_t fault_key(const struct ir_function *function, const struct value_use *use)
{
    const struct ir_operand *operand = use->operand;
    const struct ir_instr *source = ir_temporary_source(function, operand);
    for (unsigned depth = 0; depth < 4 && source && source->op <= IR_CONVERT; depth++) {
        operand = &source->a;
        source = ir_temporary_source(function, operand);
    }
    if (use->second || operand->kind != OPERAND_VAR)
        return hash_mix(ir_instr_number(function, use->instr), UINT64_MAX);
    if (source && source->op == IR_ADD && source->a.kind == OPERAND_VAR &&
        source->b.kind == OPERAND_CONSTANT)
        return hash_mix(hash_mix(source->a.var, 2), (uint64_t)source->b.value);
    if (source && source->op == IR_LOAD && source->a.kind == OPERAND_ADDRESS)
        return hash_mix(hash_mix(source->a.var, 1), (uint64_t)source->memory->place.offset);
    return operand->var;
}

static void judge_use(struct checker *checker, const struct constants *constants,
                      const struct value_use *use, struct candidates *candidates)
{
    struct constant_value a = constants_operand(constants, use->operand);
    struct constant_value b =
        use->second ? constants_operand(constants, use->second) : certain_constant(0);
    if (use->hint == HINT_ZERO)
        a = certain_constant(0);
    else if (use->hint == HINT_LIMIT && !constant_is_certain(a))
        a = (struct constant_value){use->limit, use->limit, CONSTANT_POSSIBLE};
    if (use->check->may_fail(use, a, b))
        *ARRAY_PUSH(&checker->context.scratch, candidates->list) =
            (struct candidate){*use, fault_key(constants->function, use),
                               constant_is_certain(a) && constant_is_certain(b), false};
}

static struct candidates find_candidates(struct checker *checker, struct constants *constants,
                                         const struct value_uses *uses)
{
    struct candidates candidates = {0};
    const struct ir_function *function = constants->function;
    const struct ir_instr *next = NULL;
    uint32_t block = IR_NONE;
    ARRAY_EACH (use, uses->list) {
        if (use->block != block) {
            block = use->block;
            next = constants_enter(constants, block)
                       ? function->instrs + function->blocks[block].first_instr
                       : NULL;
        }
        if (!next)
            continue;
        for (; next < use->instr; next++)
            constants_step(constants, next);
        judge_use(checker, constants, use, &candidates);
    }
    return candidates;
}

void check_bad_values(struct checker *checker, const struct ir_function *function)
{
    struct value_uses uses =
        find_value_uses(&checker->context, function, checker->settings.enabled);
    uint32_t kept = 0;
    ARRAY_EACH (use, uses.list)
        if (checker->settings.strict || !doubt_about(function, use))
            uses.list.items[kept++] = *use;
    uses.list.count = kept;
    if (!kept)
        return;
    uint64_t *is_wanted = bits_new(&checker->context.scratch, function->var_count);
    ARRAY_EACH (use, uses.list)
        want_use(is_wanted, use);
    want_sources(function, is_wanted);
    struct candidates candidates =
        find_candidates(checker, constants_solve(&checker->context, function, is_wanted), &uses);
    ARRAY_EACH (candidate, candidates.list)
        if (!candidate->is_done && checker->engine->function_budget >= 0)
            prove_group(checker, function, candidate,
                        candidates.list.items + candidates.list.count);
}
