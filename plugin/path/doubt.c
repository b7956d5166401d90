#include "path/doubt.h"

#include "path/roles.h"

static struct doubt doubt_about_branch(struct search *search, const struct step *step)
{
    if (step->edge->kind == EDGE_COMPUTED)
        return (struct doubt){"the path needs a computed jump to pick this target", step->edge};
    if (step->role == ROLE_SKIPS && step->repair == REPAIR_SOME_ELEMENT)
        return (struct doubt){"the path skips the code that fills the array", step->edge};
    unsigned origins =
        (step->a ? step->a->provenance.origins : 0) | (step->b ? step->b->provenance.origins : 0);
    if (step->role != ROLE_NONE && !step->is_forced && (origins & (ORIGIN_LOOP | ORIGIN_COUNTER))) {
        const struct loop_forest *loops = engine_loops(search->engine, step->frame->function);
        bool is_loop_test = false;
        IR_EACH_SUCCESSOR (edge, step->frame->function, step->block)
            is_loop_test |= edge_leaves_loop(loops, edge);
        if (!is_loop_test)
            return (struct doubt){"the path depends on later iterations of a loop", NULL};
    }
    return (struct doubt){0};
}

struct doubt find_doubt(struct search *search, const struct trace *trace, uint32_t origin)
{
    struct arena *arena = &search->engine->context->scratch;
    uint64_t decided_by = 0;
    (void)origin;
    for (uint32_t nth = 0; nth < trace->steps.count; nth++) {
        const struct step *step = &trace->steps.items[nth];
        if (!step_is_choice(step))
            continue;
        struct doubt doubt = doubt_about_branch(search, step);
        if (doubt.reason)
            return doubt;
        if (step->role == ROLE_NONE)
            continue;
        struct provenance provenance = branch_provenance(arena, trace, nth);
        if (step->role != ROLE_GUARDS)
            decided_by |= provenance.roots;
        else if ((provenance.origins & (ORIGIN_MEMORY | ORIGIN_CALL)) &&
                 (provenance.roots & decided_by))
            return (struct doubt){
                "the use is guarded by memory or a call that may imply the earlier test",
                step->edge};
    }
    return (struct doubt){0};
}

const char *permissive_reason(const struct trace *trace)
{
    const char *reason =
        "the path needs a call or a store to change memory between two equal tests";
    ARRAY_EACH (step, trace->steps) {
        if (step->kind == STEP_INSTR && step->gets_subject)
            return "the path needs a function that got the address to write nothing there";
        if (step->role != ROLE_NONE && step->a && (step->a->provenance.origins & ORIGIN_ENUM))
            reason = "the path needs an enum to hold a value that is none of its enumerators";
    }
    return reason;
}
