/*
 * A pointer that holds a small negative number in place of an address, as Linux's ERR_PTR and
 * mmap's MAP_FAILED do. To follow one is as bad as to follow null.
 */
#ifndef DFA_IR_ERROR_CODES_H
#define DFA_IR_ERROR_CODES_H

#include "ir/span.h"

enum {
    GREATEST_ERROR_NUMBER = 4095
};

static inline struct span error_codes(struct ir_scalar pointer)
{
    return span_of(scalar_wrap(pointer, (uint64_t)-GREATEST_ERROR_NUMBER),
                   scalar_wrap(pointer, (uint64_t)-1));
}

static inline bool is_error_span(struct ir_scalar type, struct span span)
{
    return type.kind == SCALAR_POINTER && span_covers(error_codes(type), span);
}

/* Small targets keep devices at the top of memory, so any other constant may be an address. */
static inline bool is_error_limit(struct ir_scalar type, int64_t constant)
{
    return type.kind == SCALAR_POINTER && type.bits >= 32 &&
           (constant == error_codes(type).low || constant == error_codes(type).high);
}

#endif
