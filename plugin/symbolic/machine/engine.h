/* What the path searches of one unit share: budgets, and facts about functions and enums. */
#ifndef DFA_SYMBOLIC_MACHINE_ENGINE_H
#define DFA_SYMBOLIC_MACHINE_ENGINE_H

#include "dataflow/context.h"
#include "dataflow/solver/genkill.h"
#include "ir/dominators.h"
#include "ir/graph.h"
#include "ir/habits.h"
#include "support/table.h"
#include "symbolic/domain/range_set.h"

struct function_view {
    const struct genkill *liveness; /* null if the function is too large */
    struct loop_forest loops;
    struct dominator_tree dominators; /* made on first use */
    bool has_liveness, has_loops;
};

/* Zero it and set `context`. */
struct path_engine {
    struct analysis_context *context;
    struct arena lasting;
    struct arena exploration;            /* emptied after each */
    ARRAY(struct function_view *) views; /* by function id */
    struct habits habits;                /* found on first use */
    struct table enumeration_numbers;
    ARRAY(struct range_set) enumerations;
    struct machine_register *registers;            /* all unbound between runs */
    uint32_t register_capacity, cleared_registers; /* most are for callees, and never used */
    int64_t function_budget;                       /* steps left for the function being checked */
    int64_t rehearsal_budget; /* likewise; apart, so that one finding does not cost another */
    uint64_t searches, steps, searches_out_of_budget;
};

void engine_begin_function(struct path_engine *engine, const struct ir_function *function);
void engine_release(struct path_engine *engine);

const struct genkill *engine_liveness(struct path_engine *engine,
                                      const struct ir_function *function);
const struct loop_forest *engine_loops(struct path_engine *engine,
                                       const struct ir_function *function);
const struct dominator_tree *engine_dominators(struct path_engine *engine,
                                               const struct ir_function *function);
/* In the whole project, if that is known; else in the unit. */
struct habit engine_habit(struct path_engine *engine, const struct ir_callee *callee);
/* Every call of one of the unit's functions; null if there may be more. */
const call_list *engine_calls(struct path_engine *engine, const struct ir_function *function);
/* The enumerators of an enum type; empty if they are not known. */
struct range_set engine_enumerators(struct path_engine *engine, struct ir_scalar type);

#endif
