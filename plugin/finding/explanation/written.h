/* The author's own spelling of a step: macros' names, strings, and limits that GCC has shifted. */
#ifndef DFA_FINDING_EXPLANATION_WRITTEN_H
#define DFA_FINDING_EXPLANATION_WRITTEN_H

#include "ir/describe_edge.h"
#include "source/function_text.h"

/* Any part may be missing: each is there only if the source and the IR are seen to agree. */
struct written_branch {
    struct written_test_parts parts;
    const char *clause;     /* the operand of `&&` or `||` that the branch tests, or the whole */
    host_location location; /* of that clause, if there are others */
    const char *range;      /* what a range-based `for` runs over, ready for a sentence */
};

/* In both, `text` may be null. */
struct written_branch written_branch_of(const struct describer *words,
                                        const struct function_text *text,
                                        const struct ir_edge *edge);

/* The constant that an instruction assigns to `name`: "0x40", "LIMIT (64)", or else `plain`. */
const char *written_constant(const struct describer *words, const struct function_text *text,
                             const struct ir_instr *instr, const char *name,
                             const struct ir_operand *constant, const char *plain);

#endif
