/* dead-store: a value is assigned to a register, and nothing that matters is computed from it. */
#include "checks/waste/mentions.h"
#include "checks/waste/written.h"
#include "dataflow/liveness/live_uses.h"
#include "ir/describe.h"

enum {
    MOST_COPIES = 4 /* and conversions, that lowering puts between two things */
};

struct store_search {
    struct checker *checker;
    const struct ir_function *function;
    struct live_uses *live;
    const uint64_t *has_unseen_mention;
};

static bool is_store(const struct ir_function *function, const struct ir_instr *instr)
{
    return instr->dest != IR_NONE && instr->op != IR_UNDEFINE &&
           !(function->vars[instr->dest].flags & VAR_TEMPORARY);
}

static bool is_initializer(const struct store_search *search, const struct ir_instr *store)
{
    const struct host *host = search->checker->context.unit->host;
    struct source_position here = host->position(store->location);
    struct source_position declared = host->position(search->function->vars[store->dest].location);
    return here.line == declared.line && here.column == declared.column;
}

/* The value of a float is not modelled, so any literal may be a zero. */
static bool is_defensive(const struct ir_instr *store)
{
    bool is_zero = store->a.kind == OPERAND_CONSTANT && store->a.value == 0;
    bool is_float = store->a.kind == OPERAND_LITERAL && store->type.kind == SCALAR_FLOAT;
    return store->op == IR_COPY && (is_zero || is_float);
}

static bool is_returned(const struct live_uses *live, const struct ir_instr *instr, unsigned copies)
{
    LINKS_EACH (use, &live->feeds, ir_instr_number(live->function, instr)) {
        if (live->uses[*use].instr == IR_NONE)
            continue;
        const struct ir_instr *reader = &live->function->instrs[live->uses[*use].instr];
        if (reader->op == IR_RETURN ||
            (copies && reader->op <= IR_CONVERT && !is_store(live->function, reader) &&
             is_returned(live, reader, copies - 1)))
            return true;
    }
    return false;
}

/* The last `*p++ = c` of a run is as it should be. `return n++` is not. */
static bool is_harmless_post_increment(const struct live_uses *live, const struct ir_instr *store)
{
    const struct ir_instr *old = ir_temporary_source(live->function, &store->a);
    for (unsigned step = 0; step < MOST_COPIES && old && old->op != IR_COPY; step++)
        old = op_is_pure(old->op) ? ir_temporary_source(live->function, &old->a) : NULL;
    return old && old->op == IR_COPY && old->a.kind == OPERAND_VAR && old->a.var == store->dest &&
           !is_returned(live, old, MOST_COPIES);
}

static bool is_excused(const struct store_search *search, const struct ir_instr *store)
{
    const struct host *host = search->checker->context.unit->host;
    const struct ir_var *var = &search->function->vars[store->dest];
    bool is_named_constant =
        (var->flags & VAR_CONST) && store->op == IR_COPY && store->a.kind != OPERAND_VAR;
    if ((var->flags & VAR_MAYBE_UNUSED) || is_named_constant || (store->flags & INSTR_SYNTHETIC) ||
        bits_test(search->has_unseen_mention, store->dest) || !store->location ||
        host->in_macro(store->location) || is_harmless_post_increment(search->live, store))
        return true;
    return is_initializer(search, store) &&
           (is_defensive(store) || is_bound_implicitly(search->checker, var->location));
}

/* What stays is never reported, and keeps its operands alive: so does a discarded expression. */
static uint64_t *choose_kept(const struct store_search *search)
{
    const struct ir_function *function = search->function;
    uint64_t *kept = bits_new(&search->checker->context.scratch, function->instr_count);
    for (uint32_t number = 0; number < function->instr_count; number++) {
        const struct ir_instr *instr = &function->instrs[number];
        if (is_store(function, instr) ? is_excused(search, instr)
                                      : !links_count(&search->live->feeds, number))
            bits_set(kept, number);
    }
    return kept;
}

static const char *stored_thing(const struct describer *words, const struct ir_instr *store)
{
    const struct ir_instr *source = store;
    for (unsigned step = 0; source && source->op <= IR_CONVERT && step < MOST_COPIES; step++)
        source = ir_temporary_source(words->function, &source->a);
    if (!source || source->op != IR_CALL)
        return "value";
    const char *callee = describe_callee(words, source);
    return callee ? arena_format(words->arena, "result of the call to " QUOTED("%s"), callee)
                  : "result of the call";
}

static void report(const struct store_search *search, const struct ir_instr *store)
{
    const struct ir_function *function = search->function;
    struct finding_list *list = &search->checker->results->list;
    struct describer words = {&list->arena, search->checker->context.unit->host, function};
    const char *name = describe_var(&words, store->dest);
    if (!name)
        return;
    bool is_read = links_count(&search->live->feeds, ir_instr_number(function, store));
    struct finding *finding = finding_add(list, CHECK_DEAD_STORE, function, store->location);
    finding->subject = name;
    finding->variable = function->vars[store->dest].declaration;
    if (!is_initializer(search, store))
        finding->declaration = function->vars[store->dest].location;
    finding->message = arena_format(
        &list->arena, "%s stored in " QUOTED("%s") " is %s", stored_thing(&words, store), name,
        is_read ? "used only to compute values that are never used" : "never used");
}

void check_dead_stores(struct checker *checker, const struct ir_function *function)
{
    struct arena *arena = &checker->context.scratch;
    struct store_search search = {checker, function, live_uses_solve(arena, function), NULL};
    if (!search.live) {
        checker_note_limit(checker, function, "dead stores are not checked");
        return;
    }
    checker->context.solver_visits += search.live->sets->solution.work.visits;
    search.has_unseen_mention = find_unseen_mentions(checker, function);
    const uint64_t *kept = choose_kept(&search);
    live_uses_remove_dead(arena, search.live, kept);
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        IR_EACH_INSTR (instr, function, function->order[rank]) {
            uint32_t number = ir_instr_number(function, instr);
            if (is_store(function, instr) && !bits_test(kept, number) &&
                !live_uses_result_is_used(search.live, number))
                report(&search, instr);
        }
    }
}
