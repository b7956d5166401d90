/* Writes a summary in the text form of docs/reference/models.md. */
#ifndef DFA_SUMMARY_TEXT_PRINT_H
#define DFA_SUMMARY_TEXT_PRINT_H

#include "summary/summary.h"
#include "support/text.h"

/* Any callback may be null, or return null or 0: a number then stands for the name. */
struct summary_names {
    const char *function;
    uint32_t parameter_count;
    uint64_t pointers;   /* bit `nth` for each parameter that is a pointer */
    uint64_t aggregates; /* and for each that is passed by value */
    bool is_variadic, result_is_aggregate;
    struct ir_scalar result;
    int64_t pointer_bits;

    void *context;
    const char *(*argument)(void *context, uint32_t number);
    const char *(*global)(void *context, uint32_t number);
    /* As shape_member_path: ".count", or "" if the place is all of what its pointer points to. */
    const char *(*member)(void *context, const struct place *place);
    int (*line)(void *context, const struct ir_instr *site);
};

/* The summary must be finished. Every line ends with a newline. */
void summary_print(struct arena *arena, struct text_builder *text, const struct summary *summary,
                   const struct summary_names *names);
/* One place, as in "p->count". */
const char *place_text(struct arena *arena, const struct place *place,
                       const struct summary_names *names);

#endif
