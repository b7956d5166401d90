/* The layout of types, and the names of their parts. */
#ifndef DFA_IR_SHAPE_H
#define DFA_IR_SHAPE_H

#include "ir/host.h"

static inline bool shape_has_members(const struct shape *shape)
{
    return shape->kind == SHAPE_STRUCT || shape->kind == SHAPE_UNION;
}

#define EACH_MEMBER(member, host, type)                                                            \
    for (struct shape_member member = {0}; (host)->next_member(type, &(member));)

/* The member of a struct or union that holds a bit range. Its type is null if there is none. */
struct shape_member shape_member_around(const struct host *host, host_handle type, int64_t offset,
                                        int64_t size);
/* The member or element of a type at a bit range: ".depth", "[3].x", or "" for the whole. */
const char *shape_member_path(const struct host *host, struct arena *arena, host_handle type,
                              int64_t offset, int64_t size);
/* Whether a bit range is just one member or element of a type, at any depth, or all of it. */
bool shape_is_member(const struct host *host, host_handle type, int64_t offset, int64_t size);
/* What the pointer at a bit offset of a type points to, or null. The type may be that pointer. */
host_handle shape_pointee(const struct host *host, host_handle type, int64_t offset);

#endif
