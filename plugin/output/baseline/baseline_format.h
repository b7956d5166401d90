/* The text of a baseline file; docs/reference/baseline.md describes it. */
#ifndef DFA_OUTPUT_BASELINE_BASELINE_FORMAT_H
#define DFA_OUTPUT_BASELINE_BASELINE_FORMAT_H

#include "finding/finding.h"
#include "support/files.h"

struct baseline_record {
    const char *path, *function;
    enum check_id check;
    const char *subject;
    uint64_t fingerprint;
    int format;
    const char *line; /* in the text; it does not end with the line */
    size_t offset;    /* of its line in the text, or of the comments just above it */
};

struct baseline {
    struct bytes text;
    int last_format; /* that a header names; 0 if there is none */
    ARRAY(struct baseline_record) records;
};

/* Null on success; otherwise "line N: " and what is wrong there. */
const char *baseline_parse(struct arena *arena, struct bytes text, struct baseline *baseline);

/* The same for records that say the same, wherever they stand. */
uint64_t baseline_record_id(const struct baseline_record *record);

/* The text with more records of format 2, each in its sorted place. All else stays as it was. */
struct bytes baseline_extended(struct arena *arena, const struct baseline *baseline,
                               const struct baseline_record *additions, uint32_t count);

#endif
