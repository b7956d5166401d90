/* How a summary names memory and numbers: in terms of what the caller passes. */
#ifndef DFA_SUMMARY_PLACE_H
#define DFA_SUMMARY_PLACE_H

#include "ir/ir.h"

enum place_root {
    ROOT_NONE,
    ROOT_ARGUMENT, /* `number` counts from 0; a method's `this` is the first */
    ROOT_GLOBAL,   /* `number` is in ir_unit.globals */
    ROOT_RESULT,
};

/*
 * At depth 0 a place is the root's own value. At depth 1 it is a bit range of what the root points
 * to. At depth 2 it is a bit range of what the pointer at bit `link` of that points to.
 *
 *     n             argument, depth 0
 *     p->count      argument, depth 1
 *     *p->out       argument, depth 2, link at `out`
 *
 * A global, and an aggregate that is passed or returned by value, stand for their own addresses, so
 * their bits are at depth 1. An offset of 0 with a size of IR_UNBOUNDED is the whole object that
 * the pointer points into.
 */
struct place {
    int64_t offset, size;
    int64_t link;
    uint32_t number;
    uint8_t root, depth;
};

/* `scale * factor * cofactor + addend`. With no factor it is the addend; the cofactor is optional.
 */
struct amount {
    struct place factor, cofactor;
    int64_t scale, addend;
    bool is_length; /* the factor stands for the length of the string that it points to */
};

static inline bool amount_is_copy(const struct amount *amount)
{
    return amount->factor.root && !amount->cofactor.root && amount->scale == 1 && !amount->addend &&
           !amount->is_length;
}

static inline struct place place_value(unsigned root, uint32_t number)
{
    struct place place = {0, 0, 0, number, (uint8_t)root, 0};
    return place;
}

/* A bit range of what the pointer in a place of depth 0 or 1 points to. */
static inline struct place place_within(struct place pointer, int64_t offset, int64_t size)
{
    struct place place = {offset,         size,         pointer.offset,
                          pointer.number, pointer.root, (uint8_t)(pointer.depth + 1)};
    return place;
}

/* The pointer that a place of depth 1 or 2 lies behind. */
static inline struct place place_pointer(struct place place, int64_t pointer_size)
{
    struct place root = place_value(place.root, place.number);
    return place.depth == 2 ? place_within(root, place.link, pointer_size) : root;
}

static inline struct place place_errno(void)
{
    return place_within(place_value(ROOT_GLOBAL, IR_ERRNO), 0, IR_ERRNO_BITS);
}

static inline bool place_is_whole(const struct place *place)
{
    return place->offset == 0 && place->size == IR_UNBOUNDED;
}

/* Whether two places are ranges of one object. */
static inline bool place_shares_base(const struct place *a, const struct place *b)
{
    return a->root == b->root && a->number == b->number && a->depth == b->depth &&
           a->link == b->link;
}

static inline bool place_equals(const struct place *a, const struct place *b)
{
    return place_shares_base(a, b) && a->offset == b->offset && a->size == b->size;
}

#endif
