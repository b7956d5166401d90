/* Writes the facts of the analyses to a file, one for each unit. */
#ifndef DFA_OUTPUT_DUMP_DUMP_H
#define DFA_OUTPUT_DUMP_DUMP_H

#include "finding/finding.h"

enum dump_topic {
    DUMP_CFG,
    DUMP_REACHING,
    DUMP_CHAINS,
    DUMP_UNINIT,
    DUMP_CONSTANTS,
    DUMP_LIVENESS,
    DUMP_AVAILABLE,
    DUMP_BUSY,
    DUMP_VALUES,
    DUMP_SUMMARIES,
    DUMP_TOPIC_COUNT
};

/* Bit `topic` stands for each dump_topic. */
typedef uint32_t dump_set;

enum dump_format {
    DUMP_TEXT,
    DUMP_JSON,
    DUMP_DOT,
    DUMP_FORMAT_COUNT
};

/* The names that the options take. */
/* NOLINTBEGIN(bugprone-dynamic-static-initializers): C initializes them statically */
extern const char *const dump_topic_names[DUMP_TOPIC_COUNT];
extern const char *const dump_format_names[DUMP_FORMAT_COUNT];
/* NOLINTEND(bugprone-dynamic-static-initializers) */

struct dump_settings {
    dump_set topics;
    enum dump_format format;
    const char *directory; /* null to write beside `base` */
    const char *function;  /* null for every function */
    const char *base;      /* the path that the compiler's own dump files start with */
    const char *source;    /* the unit's main file */
};

/* The topics that a name or "all" stands for; 0 for an unknown name. */
dump_set dump_set_named(const char *name, size_t length);
/* False for an unknown name. */
bool dump_format_named(const char *name, enum dump_format *format);

/* Null on success; otherwise a message, in `arena`, that names the file and the cause. */
const char *dump_unit(struct arena *arena, const struct ir_unit *unit,
                      const struct finding_list *findings, const struct dump_settings *settings);

#endif
