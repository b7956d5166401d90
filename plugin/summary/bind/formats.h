/* The summary of one call of a printf or a scanf, from its literal format. */
#ifndef DFA_SUMMARY_BIND_FORMATS_H
#define DFA_SUMMARY_BIND_FORMATS_H

#include "summary/text/model.h"

/* In bits. */
struct format_sizes {
    uint8_t of_short, of_int, of_long, of_long_long, of_size, of_pointer;
    uint8_t of_float, of_double, of_long_double, of_wide_char;
};

struct format_call {
    const struct model *model;
    const char *text;
    const struct format_sizes *sizes;
    uint64_t pointers; /* bit `nth` for each argument that is one */
    bool rejects_null; /* the C library's own; other printers often take a null string */
    bool has_literal_input;
};

/* What a printf format does with the arguments, a bit for each. Calls that agree share a summary.
 */
struct printed_arguments {
    uint64_t understood, strings, counts;
};

struct printed_arguments printed_arguments_of(const struct format_call *call);
const struct summary *summary_of_printf(struct arena *arena, const struct format_call *call,
                                        const struct printed_arguments *arguments);
const struct summary *summary_of_scanf(struct arena *arena, const struct format_call *call);

#endif
