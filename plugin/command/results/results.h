/* What the logs of all units say together. */
#ifndef DFA_COMMAND_RESULTS_RESULTS_H
#define DFA_COMMAND_RESULTS_RESULTS_H

#include "command/base/digest.h"
#include "command/results/place.h"

struct result {
    struct place place;
    json_t *sarif;
};

struct unused_comment {
    struct place place;
    bool is_mistyped;
};

/* Zero it, add each log, and then arrange it. */
struct results {
    json_t *first_log; /* it describes the tool for all */
    ARRAY(struct result) findings;
    ARRAY(struct unused_comment) unused_comments;
    struct table seen, obeyed_comments;
    struct table used_records; /* of baselines, by their ids */
};

/* Leaves out what another log has said already. Returns null or a message. */
const char *results_add_log(struct arena *arena, struct results *results, const char *path);

/* Puts all in source order, and drops the comments that any unit has obeyed. */
void results_arrange(struct results *results);

void results_release(struct results *results);

#endif
