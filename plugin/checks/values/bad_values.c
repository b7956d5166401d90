/*
 * Drives the value checks. A use is a candidate if a bad definition reaches it. For each value that
 * is left, the path engine seeks a path that brings it to one of its uses.
 */
#include "checks/checker.h"

#include "checks/values/value_faults.h"
#include "finding/explanation/explain.h"
#include "finding/explanation/names.h"
#include "summary/apply.h"
#include "symbolic/machine/calls.h"
#include "symbolic/machine/frames.h"
#include "symbolic/search/slicing.h"

static const struct {
    enum check_id check;
    const char *(*message)(const struct value_fault *fault);
} kinds[] = {
    [NEED_NON_NULL] = {CHECK_NULL_DEREFERENCE, null_dereference_message},
    [NEED_NON_EMPTY] = {CHECK_NULL_DEREFERENCE, empty_access_message},
    [NEED_NON_ZERO] = {CHECK_DIV_BY_ZERO, div_by_zero_message},
    [NEED_SHIFT] = {CHECK_SHIFT_COUNT, shift_count_message},
    [NEED_INDEX] = {CHECK_ARRAY_BOUNDS, index_message},
    [NEED_BYTES] = {CHECK_ARRAY_BOUNDS, overrun_message},
    [NEED_NO_OVERFLOW] = {CHECK_OVERFLOW, overflow_message},
};

struct candidate {
    const struct open_demand *open;
    uint64_t key; /* equal for the uses that are one fault */
    bool is_done;
};

/* On the latest trace to a goal: at the goal, and at the use, which may be in a callee. */
struct sighting {
    struct demand at_goal, at_use;
    struct bad_value found_at_goal, found_at_use;
};

struct value_query {
    struct path_query query; /* each goal's detail is its open_demand */
    struct slice slice;
    demand_list demands; /* those of all the goals */
    demand_list spare;
    struct sighting *sightings; /* by goal: the search goes on after it has a proof */
};

static struct sighting *sighting_of(const struct value_query *asked, const struct goal *goal)
{
    const struct goal *first = asked->query.goals.items, *same = first;
    while (same->instr != goal->instr)
        same++;
    return &asked->sightings[same - first];
}

static bool is_site(const struct machine *machine, const struct ir_instr *instr)
{
    const struct frame *frame = machine->frame;
    return bits_test(frame->tracked->sites, ir_instr_number(frame->function, instr));
}

static enum finding_at_goal examine_demand(struct value_query *asked, struct machine *machine,
                                           const struct goal *goal, const struct demand *demand)
{
    const struct need *need = demand->need;
    struct bad_value found;
    const struct open_demand *open = goal->detail;
    bool seeks_error_code =
        demand->kind == NEED_NON_NULL && (open->verdict.value.flags & ARRIVAL_ERROR_CODE);
    if (!is_bad_value(machine, demand, seeks_error_code, &found) ||
        (need && !need_applies(machine, demand->instr, need)))
        return GOAL_CLEAN;
    if (machine->reports) {
        struct sighting *seen = sighting_of(asked, goal);
        seen->at_use = *demand;
        seen->found_at_use = found;
        seen->at_goal = machine->frame->depth ? seen->at_goal : *demand;
        seen->found_at_goal = machine->frame->depth ? seen->found_at_goal : found;
    }
    if (!need)
        return GOAL_FAULTS;
    if (need->site && can_enter_call(machine->frame, demand->instr))
        return GOAL_IN_CALLEE;
    /* Copying or comparing no bytes through a null pointer is undefined, but does no harm. */
    bool is_harmless = need->kind == NEED_NON_NULL && !need->site && !need->place.depth &&
                       !goal->is_certain && call_has_zero_length(machine, demand->instr->call);
    return need->is_conditional || is_harmless ? GOAL_CLEAN : GOAL_FAULTS;
}

static enum finding_at_goal examine(void *check, struct machine *machine, const struct goal *goal,
                                    const struct ir_instr *instr)
{
    struct value_query *asked = check;
    const demand_list *demands = &asked->demands;
    enum finding_at_goal best = GOAL_CLEAN;
    if (machine->frame->depth) {
        if (!is_site(machine, instr))
            return GOAL_CLEAN;
        asked->spare.count = 0;
        add_demands(&machine->engine->lasting, &asked->spare, machine->engine->context,
                    machine->frame->function, instr);
        demands = &asked->spare;
    }
    for (uint32_t nth = 0; nth < demands->count && !best; nth++) {
        const struct demand *demand = &demands->items[nth];
        if (demand->instr == instr && demand->kind == asked->demands.items->kind)
            best = examine_demand(asked, machine, goal, demand);
    }
    return best;
}

static void track(void *check, struct tracking *tracking)
{
    const struct value_query *asked = check;
    struct tracked_function *tracked = tracking_of(tracking, asked->query.function);
    track_slice(tracking, &asked->slice);
    ARRAY_EACH (demand, asked->demands) {
        if (demand->need)
            track_need(tracking, tracked, demand->instr, demand->need);
        else
            track_operand(tracking, tracked, demand->operand);
        if (demand->kind == NEED_NO_OVERFLOW || (demand->kind == NEED_BYTES && !demand->need))
            track_operand(tracking, tracked, &demand->instr->b);
    }
}

static bool slice_has_size(const struct slice *slice, int64_t size)
{
    const struct slots *slots = &slice->chains->reaching->slots;
    BITS_EACH (number, slice->slots, slots->list.count)
        if (slots->list.items[number].end - slots->list.items[number].offset == size)
            return true;
    return false;
}

/*
 * In a callee: a store through a pointer, of the size of what the slice reads from memory. A
 * further callee may make it, through a parameter that is passed on.
 */
static bool stores_like_slice(const struct slice *slice, const struct ir_function *function,
                              const struct ir_instr *instr)
{
    if (instr->op != IR_CALL)
        return instr->op == IR_STORE && instr->a.kind == OPERAND_VAR &&
               slice_has_size(slice, instr->memory->place.size);
    const struct summary *summary = summary_of_call(slice->chains->reaching->context, instr->call);
    ARRAY_EACH (effect, summary->effects) {
        const struct ir_operand *pointer = call_argument(instr->call, &effect->place);
        if (effect->kind == EFFECT_SETS && effect->place.depth == 1 && !effect->place.offset &&
            pointer && pointer->kind == OPERAND_VAR && pointer->var < function->parameter_count &&
            slice_has_size(slice, effect->place.size))
            return true;
    }
    return false;
}

static enum repair repairs(void *check, const struct ir_function *function,
                           const struct ir_instr *instr)
{
    const struct value_query *asked = check;
    const struct reaching *reaching = asked->slice.chains->reaching;
    if (function != asked->query.function)
        return stores_like_slice(&asked->slice, function, instr) ? REPAIR_SURE : REPAIR_NONE;
    if (instr->op == IR_UNDEFINE)
        return REPAIR_NONE;
    const struct ir_var *dest = instr->dest == IR_NONE ? NULL : &function->vars[instr->dest];
    if (dest && !(dest->flags & VAR_TEMPORARY) && bits_test(asked->slice.slots, dest->carried))
        return REPAIR_SURE;
    EACH_ACCESS_OF (access, reaching->accesses, ir_instr_number(function, instr))
        if (access_writes(access->kind) && access->kind != ACCESS_ESCAPE &&
            bits_next(asked->slice.slots, access->end_slot, access->first_slot) < access->end_slot)
            return REPAIR_SURE;
    return REPAIR_NONE;
}

static const char *name_of(const struct describer *words, const struct ir_unit *unit,
                           const struct demand *demand)
{
    if (demand->need)
        return describe_call_place(words, unit, demand->instr, &demand->need->place);
    return demand->operand->kind == OPERAND_CONSTANT ? NULL
                                                     : describe_operand(words, demand->operand);
}

static const char *quoted(struct arena *arena, const char *text, const char *fallback)
{
    return text ? arena_format(arena, QUOTED("%s"), text) : fallback;
}

static const char *message_for(struct checker *checker, const struct ir_function *function,
                               const struct demand *demand, struct bad_value found, bool is_certain)
{
    struct describer words = describer_for(checker, function);
    struct value_fault fault = {
        &words,
        demand,
        quoted(words.arena, name_of(&words, checker->context.unit, demand), NULL),
        demand->need ? quoted(words.arena, describe_callee(&words, demand->instr), "this call")
                     : NULL,
        found,
        is_certain};
    return kinds[demand->kind].message(&fault);
}

/* The user must change the call, wherever below it the value does its harm. */
static void report(struct checker *checker, const struct value_query *asked,
                   const struct solved_proof *solved)
{
    const struct proof *proof = &solved->proof;
    const struct sighting *seen = sighting_of(asked, proof->goal);
    const struct demand *demand = &seen->at_goal;
    const struct ir_function *function = asked->query.function;
    const struct ir_function *holder =
        proof->trace.steps.items[proof->trace.steps.count - 1].frame->function;
    struct describer words = describer_for(checker, function);
    const char *name = name_of(&words, checker->context.unit, demand);
    struct finding *finding =
        report_proof(&checker->results->list, checker->engine, &checker->texts,
                     kinds[demand->kind].check, &asked->query, solved, name ? name : "",
                     message_for(checker, holder, &seen->at_use, seen->found_at_use, true));
    finding->location = demand->instr->location;
    finding->message =
        message_for(checker, function, demand, seen->found_at_goal, proof->is_certain);
    finding->caret_word = demand->kind == NEED_NO_OVERFLOW && demand->instr->b.kind != OPERAND_NONE
                              ? NULL
                              : first_word(words.arena, name);
    const struct ir_operand *operand = demand->operand;
    if (operand && operand->kind == OPERAND_VAR &&
        !(function->vars[operand->var].flags & VAR_TEMPORARY))
        finding->declaration = function->vars[operand->var].location;
}

/* Where address 0 may be valid, a pointer that is simply set to it is meant. */
static const char *doubt_about(const struct ir_function *function, const struct open_demand *open)
{
    const struct demand *demand = &open->demand;
    bool is_meant = demand->kind == NEED_NON_NULL && (function->flags & FUNCTION_NULL_IS_VALID) &&
                    (!demand->need || demand->need->site) &&
                    (open->verdict.value.flags & (ARRIVAL_ALWAYS_NULL | ARRIVAL_FOUND_NULL)) ==
                        ARRIVAL_ALWAYS_NULL;
    return is_meant ? "-fno-delete-null-pointer-checks says that address 0 may be valid" : NULL;
}

static void add_to_slice(struct value_query *asked, const struct open_demand *open)
{
    const struct demand *demand = &open->demand;
    struct slice *slice = &asked->slice;
    if (!demand->need) {
        slice_add_operand(slice, demand->reader, demand->operand);
        if (demand->kind == NEED_NO_OVERFLOW || demand->kind == NEED_BYTES)
            slice_add_operand(slice, demand->instr, &demand->instr->b);
        return;
    }
    slice_add_place(slice, demand->instr, &demand->need->place);
    if (demand->need->bytes) {
        slice_add_place(slice, demand->instr, &demand->need->bytes->factor);
        slice_add_place(slice, demand->instr, &demand->need->bytes->cofactor);
    }
}

/* A call that sets a local in some outcomes decides what it holds, even if the value is unknown. */
static void add_deciding_calls(struct slice *slice)
{
    const struct reaching *reaching = slice->chains->reaching;
    ARRAY_EACH (access, reaching->accesses->list)
        if (access->kind == ACCESS_MAYBE_WRITE && access->effect &&
            access->effect->kind == EFFECT_SETS &&
            accessed_object(reaching->accesses, access)->kind == OBJECT_LOCAL &&
            bits_next(slice->slots, access->end_slot, access->first_slot) < access->end_slot)
            bits_set(slice->instrs, ir_instr_number(reaching->function, access->instr));
}

static void prove_group(struct checker *checker, const struct dataflow *dataflow,
                        struct candidate *first, const struct candidate *end)
{
    struct arena *arena = &checker->context.scratch;
    struct arena_mark mark = arena_here(arena);
    unsigned kind = first->open->demand.kind;
    struct value_query asked = {.query = {.function = dataflow->function,
                                          .subject = IR_NONE,
                                          .counts = kind != NEED_NON_NULL && kind != NEED_NON_EMPTY,
                                          .track = track,
                                          .examine = examine,
                                          .repairs = repairs,
                                          .check = &asked},
                                .slice = slice_new(dataflow->chains)};
    for (struct candidate *candidate = first; candidate < end; candidate++) {
        const struct open_demand *open = candidate->open;
        if (candidate->key != first->key || open->demand.kind != kind)
            continue;
        candidate->is_done = true;
        add_to_slice(&asked, open);
        *ARRAY_PUSH(arena, asked.demands) = open->demand;
        bool is_certain =
            open->verdict.is_certain && !(open->demand.need && open->demand.need->site);
        *ARRAY_PUSH(arena, asked.query.goals) =
            (struct goal){open->demand.instr, open->demand.block, is_certain, open};
    }
    asked.sightings = ARENA_NEW(arena, struct sighting, asked.query.goals.count);
    add_deciding_calls(&asked.slice);
    sort_goals(checker->context.unit->host, &asked.query);
    struct solved_proof solved = prove_and_solve(checker->engine, &asked.query);
    struct proof *proof = &solved.proof;
    /* With no path there is no value to report. */
    if (proof->trace.steps.count) {
        proof->doubt =
            proof->doubt ? proof->doubt : doubt_about(dataflow->function, proof->goal->detail);
        report(checker, &asked, &solved);
    }
    arena_rewind(arena, mark);
}

/* The variable, with any constant added, or the part of an object, that a use gets. */
static uint64_t fault_key(const struct dataflow *dataflow, const struct open_demand *open)
{
    const struct ir_function *function = dataflow->function;
    const struct demand *demand = &open->demand;
    if (demand->kind == NEED_BYTES)
        return open->verdict.value.object;
    const struct ir_operand *operand =
        demand->operand ? ir_without_casts(function, demand->operand) : NULL;
    const struct ir_instr *source =
        operand ? ir_temporary_source(function, operand) : demand->instr;
    if (demand->kind == NEED_NO_OVERFLOW || (operand && operand->kind != OPERAND_VAR))
        return hash_mix(ir_instr_number(function, demand->instr), UINT64_MAX);
    if (operand && source && source->op == IR_ADD && source->a.kind == OPERAND_VAR &&
        source->b.kind == OPERAND_CONSTANT)
        return hash_mix(hash_mix(source->a.var, 2),
                        demand->kind == NEED_NON_NULL ? 0 : (uint64_t)source->b.value);
    if (source && (!operand || source->op == IR_LOAD))
        EACH_ACCESS_OF (access, &dataflow->accesses, ir_instr_number(function, source))
            if (operand || (access->place && place_equals(access->place, &demand->need->place)))
                return hash_mix(hash_mix(access->object, 1), (uint64_t)access->offset);
    return hash_mix(hash_mix(operand ? operand->var : IR_NONE, 2), 0);
}

void check_bad_values(struct checker *checker, const struct ir_function *function)
{
    const struct dataflow *dataflow = checker->dataflow;
    ARRAY(struct candidate) candidates = {0};
    if (!dataflow->flow)
        checker_note_limit(checker, function, "values are not checked");
    ARRAY_EACH (open, dataflow->demands)
        if (open->verdict.is_suspect &&
            check_in(checker->settings.enabled, kinds[open->demand.kind].check) &&
            (checker->settings.strict || !doubt_about(function, open)))
            *ARRAY_PUSH(&checker->context.scratch, candidates) =
                (struct candidate){open, fault_key(dataflow, open), false};
    ARRAY_EACH (candidate, candidates)
        if (!candidate->is_done && checker->engine->function_budget >= 0)
            prove_group(checker, dataflow, candidate, candidates.items + candidates.count);
}
