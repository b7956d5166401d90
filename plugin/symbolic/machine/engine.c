#include "symbolic/machine/engine.h"

#include "dataflow/liveness/liveness.h"
#include "ir/project_facts.h"

enum {
    STEPS_PER_FUNCTION = 600000,
    STEPS_PER_INSTRUCTION = 40,
};

void engine_begin_function(struct path_engine *engine, const struct ir_function *function)
{
    engine->function_budget =
        STEPS_PER_FUNCTION + (int64_t)function->instr_count * STEPS_PER_INSTRUCTION;
    engine->rehearsal_budget = STEPS_PER_FUNCTION;
}

void engine_release(struct path_engine *engine)
{
    arena_release(&engine->lasting);
    arena_release(&engine->exploration);
}

static struct function_view *view_of(struct path_engine *engine, const struct ir_function *function)
{
    while (engine->views.count <= function->id)
        *ARRAY_PUSH(&engine->lasting, engine->views) = NULL;
    struct function_view **view = &engine->views.items[function->id];
    if (!*view)
        *view = ARENA_NEW(&engine->lasting, struct function_view, 1);
    return *view;
}

const struct genkill *engine_liveness(struct path_engine *engine,
                                      const struct ir_function *function)
{
    struct function_view *view = view_of(engine, function);
    if (!view->has_liveness)
        view->liveness = liveness_solve(&engine->lasting, function);
    view->has_liveness = true;
    return view->liveness;
}

const struct loop_forest *engine_loops(struct path_engine *engine,
                                       const struct ir_function *function)
{
    struct function_view *view = view_of(engine, function);
    if (!view->has_loops)
        view->loops = graph_loops(&engine->lasting, function);
    view->has_loops = true;
    return &view->loops;
}

const struct dominator_tree *engine_dominators(struct path_engine *engine,
                                               const struct ir_function *function)
{
    struct function_view *view = view_of(engine, function);
    if (!view->dominators.parent)
        view->dominators = find_dominators(&engine->lasting, function);
    return &view->dominators;
}

static const struct habits *own_habits(struct path_engine *engine)
{
    if (!engine->habits.calls_of)
        engine->habits = find_habits(&engine->lasting, engine->context->unit, NULL);
    return &engine->habits;
}

struct habit engine_habit(struct path_engine *engine, const struct ir_callee *callee)
{
    const struct project_facts *project = engine->context->unit->project;
    struct habit habit = {0};
    if (project && project->habit_of(project->owner, callee, &habit))
        return habit;
    const struct habits *own = own_habits(engine);
    return callee->id < own->callee_count ? own->of_callee[callee->id] : habit;
}

const call_list *engine_calls(struct path_engine *engine, const struct ir_function *function)
{
    const struct project_facts *project = engine->context->unit->project;
    if (!(function->flags & FUNCTION_EXPOSED))
        return &own_habits(engine)->calls_of[function->id];
    return project ? project->calls_of(project->owner, function) : NULL;
}

static struct range_set read_enumerators(struct path_engine *engine, struct ir_scalar type)
{
    const int64_t *values = NULL;
    uint32_t count =
        engine->context->unit->host->enumerators(&engine->lasting, type.enumeration, &values);
    struct interval *items = ARENA_RAW(&engine->lasting, struct interval, count);
    for (uint32_t nth = 0; nth < count; nth++)
        items[nth].low = items[nth].high = (uint64_t)values[nth] & low_bits(type.bits);
    return range_of_intervals(items, count);
}

struct range_set engine_enumerators(struct path_engine *engine, struct ir_scalar type)
{
    uint32_t *number = table_slot(&engine->lasting, &engine->enumeration_numbers,
                                  (uint64_t)type.enumeration << 8 | type.bits);
    if (!*number) {
        struct range_set enumerators = read_enumerators(engine, type);
        *ARRAY_PUSH(&engine->lasting, engine->enumerations) = enumerators;
        *number = engine->enumerations.count;
    }
    return engine->enumerations.items[*number - 1];
}
