/* The text of a baseline file; docs/baseline.md describes it. */
#ifndef DFA_OUTPUT_BASELINE_BASELINE_FORMAT_H
#define DFA_OUTPUT_BASELINE_BASELINE_FORMAT_H

#include "finding/finding.h"
#include "support/files.h"

/* The path and the fingerprint identify a finding; the rest is for people. */
struct baseline_record {
    const char *path, *function;
    enum check_id check;
    const char *subject;
    uint64_t fingerprint;
    size_t offset; /* of its line in the text, or of the comments just above it */
};

struct baseline {
    struct bytes text;
    bool has_header;
    ARRAY(struct baseline_record) records;
};

/* Null on success; otherwise "line N: " and what is wrong there. */
const char *baseline_parse(struct arena *arena, struct bytes text, struct baseline *baseline);

/* The text with more records, each in its sorted place. All that it held stays as it was. */
struct bytes baseline_extended(struct arena *arena, const struct baseline *baseline,
                               const struct baseline_record *additions, uint32_t count);

#endif
