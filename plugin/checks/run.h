/* Runs the enabled checks over a unit. */
#ifndef DFA_CHECKS_RUN_H
#define DFA_CHECKS_RUN_H

#include "finding/finding.h"

struct check_settings {
    check_set enabled;
    bool strict;
    bool stops_at_first; /* after the first function that has a finding */
};

/* Why a function body outside the system headers was not checked, or not in full. */
enum skip_cause {
    SKIP_UNUSED,    /* GCC dropped it before lowering it */
    SKIP_TEMPLATE,  /* never instantiated, or only ever run at compile time */
    SKIP_GENERATED, /* the compiler wrote it */
    SKIP_NAKED,
    SKIP_TOO_LARGE,
    SKIP_AFTER_ERROR,
    SKIP_CAUSE_COUNT
};

struct index_stats {
    bool has_index;
    uint64_t functions, bodies, changed_files;
};

struct check_stats {
    struct index_stats index;
    uint64_t skipped[SKIP_CAUSE_COUNT];
    uint64_t functions, blocks, instructions;
    uint64_t solver_visits;
    uint64_t summaries;
    uint64_t searches, search_steps, searches_out_of_budget;
};

/* A function that was too large for some analysis, which was then left out or made coarser. */
struct limit_notice {
    const struct ir_function *function;
    const char *consequence; /* such as "uninitialized reads are not checked" */
};

struct check_results {
    struct finding_list list; /* in no particular order; may hold repeats */
    ARRAY(struct limit_notice) limits;
    struct check_stats stats;
};

/* `results` starts zeroed; release results->list.arena afterwards. */
void run_checks(const struct ir_unit *unit, struct check_settings settings,
                struct check_results *results);

/* Whether a default check finds anything in the text alone, where it needs the compiler's names. */
bool has_finding_in_text(const struct ir_unit *unit);

#endif
