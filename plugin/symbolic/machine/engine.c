#include "symbolic/machine/engine.h"

#include "dataflow/liveness/liveness.h"

enum {
    STEPS_PER_FUNCTION = 600000,
    STEPS_PER_INSTRUCTION = 40,
};

void engine_begin_function(struct path_engine *engine, const struct ir_function *function)
{
    engine->function_budget =
        STEPS_PER_FUNCTION + (int64_t)function->instr_count * STEPS_PER_INSTRUCTION;
}

void engine_release(struct path_engine *engine)
{
    arena_release(&engine->lasting);
    arena_release(&engine->exploration);
}

static struct function_view *view_of(struct path_engine *engine, const struct ir_function *function)
{
    if (!engine->views)
        engine->views = ARENA_NEW(&engine->lasting, struct function_view,
                                  engine->context->unit->functions.count);
    return &engine->views[function->id];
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

const struct habits *engine_habits(struct path_engine *engine)
{
    if (!engine->habits.calls_of)
        engine->habits = find_habits(&engine->lasting, engine->context->unit);
    return &engine->habits;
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
