/* The findings of a unit on their way to the user. */
#ifndef DFA_OUTPUT_REPORT_H
#define DFA_OUTPUT_REPORT_H

#include "finding/finding.h"
#include "source/source.h"

enum report_level {
    REPORT_HIDDEN,
    REPORT_WARNING,
    REPORT_ERROR
};

/* Each is the same for every instance of a template and every clone. */
struct function_names {
    const char *plain_name, *qualified_name;
    const char *identity; /* also tells apart overloads, specializations and lambdas */
};

struct report_entry {
    const struct finding *finding;
    enum report_level level;
    host_location location;             /* where the caret goes */
    const struct ir_function *function; /* that holds the location */
    /* Of that function, and of the one where the path starts. */
    struct function_names holder, origin;

    /* Inside a macro's body, these are at the macro's use. */
    struct source_extent extent;
    struct source_position caret, statement, declaration;
    struct source_position spelling; /* the caret, but inside the body */
    host_location rank;              /* of the caret in the unit's preprocessed text */

    uint64_t fingerprint, fingerprint_v1;
    uint32_t first_namesake;    /* as report_first_namesake gives it */
    uint32_t highest_number_v1; /* that format 1 could give the entry, however it is worded */
    const struct report_entry *at_read; /* for finding.at_read */
    bool is_stand_in;                   /* such an entry, which is there only to be hidden */
    bool has_wrong_ignore; /* a dfa-ignore comment is in place, but names other checks */
};

enum ignore_state {
    IGNORE_OBEYED,
    IGNORE_IDLE,
    IGNORE_MISTYPED
};

struct ignore_comment {
    struct source_position position;
    enum ignore_state state;
};

struct report {
    struct arena *arena;
    struct source_cache sources;
    ARRAY(struct report_entry) entries;

    /* What has hidden entries, or might have. Only the dfa command sees enough to judge these. */
    ARRAY(struct ignore_comment) ignore_comments;
    ARRAY(uint64_t) used_records; /* of the baseline, by their ids */
};

/* Merges what template instances and clones repeat, and puts the entries in source order. */
void report_arrange(struct report *report);

/* The entry that stands in for one at a call; `nth` itself for any other. */
uint32_t report_stand_in(const struct report *report, uint32_t nth);

/* By entry: extends what holds of stand-ins to the entries that they stand for. */
void report_follow_stand_ins(const struct report *report, bool *holds);

/*
 * Once all hiding is done: drops the stand-ins, and makes one warning of those that a call's
 * failure causes. Merging earlier would let a known finding mask a new one.
 */
void report_finish(struct report *report);

/* The first entry with the same fault whose origin has the same plain name; often `nth` itself. */
uint32_t report_first_namesake(const struct report *report, uint32_t nth);

/* The file that holds the caret, or "-". */
const char *report_file(const struct report_entry *entry);

/* A step of an entry's path. The last one shares the entry's caret. */
struct finding_event report_path_event(const struct report_entry *entry, uint32_t nth);

/* The first line of a finding, without its tag. */
const char *report_message(struct arena *arena, const struct finding *finding);

#endif
