#include "ir/shape.h"

#include "ir/ir.h"

static bool is_aggregate(const struct host *host, host_handle type)
{
    struct shape shape = host->shape(type);
    return shape_has_members(&shape) || shape.kind == SHAPE_ARRAY;
}

/* In a union, the member whose size matches is the likeliest to have been written. */
struct shape_member shape_member_around(const struct host *host, host_handle type, int64_t offset,
                                        int64_t size)
{
    struct shape_member found = {0};
    EACH_MEMBER (member, host, type) {
        if (offset < member.offset || offset + size > member.offset + member.size)
            continue;
        bool is_divided =
            found.type && is_aggregate(host, member.type) && !is_aggregate(host, found.type);
        if (!found.type || ((member.size == size || is_divided) && found.size != size))
            found = member;
    }
    return found;
}

const char *shape_member_path(const struct host *host, struct arena *arena, host_handle type,
                              int64_t offset, int64_t size)
{
    const char *path = "";
    while (type && offset >= 0) {
        struct shape shape = host->shape(type);
        bool is_whole = offset == 0 && size >= shape.size;
        if (shape_has_members(&shape)) {
            struct shape_member member = shape_member_around(host, type, offset, size);
            if (!member.type || member.is_private || (is_whole && is_aggregate(host, member.type)))
                break;
            if (member.name)
                path = arena_format(arena, "%s.%s", path, member.name);
            offset -= member.offset;
            type = member.type;
        } else if (!is_whole && (shape.kind == SHAPE_ARRAY || shape.kind == SHAPE_VECTOR)) {
            type = shape.target;
            int64_t stride = host->shape(type).size;
            if (!stride || stride == IR_UNBOUNDED || offset % stride + size > stride)
                break;
            path = arena_format(arena, "%s[%lld]", path, (long long)(offset / stride));
            offset %= stride;
        } else {
            break;
        }
    }
    return path;
}

/* Goes into the member or element that holds a bit range. Null if there is none. */
static host_handle part_around(const struct host *host, host_handle type, int64_t *offset,
                               int64_t size)
{
    struct shape shape = host->shape(type);
    if (shape_has_members(&shape)) {
        struct shape_member member = shape_member_around(host, type, *offset, size);
        *offset -= member.offset;
        return member.type;
    }
    int64_t stride = shape.kind == SHAPE_ARRAY ? host->shape(shape.target).size : 0;
    *offset = stride ? *offset % stride : 0;
    return stride ? shape.target : NULL;
}

bool shape_is_member(const struct host *host, host_handle type, int64_t offset, int64_t size)
{
    while (type && (offset || host->shape(type).size != size)) {
        struct shape shape = host->shape(type);
        /* A bit-field is narrower than its type. */
        if (shape_has_members(&shape) && shape_member_around(host, type, offset, size).size == size)
            return true;
        type = part_around(host, type, &offset, size);
    }
    return type != NULL;
}

host_handle shape_pointee(const struct host *host, host_handle type, int64_t offset)
{
    enum {
        NARROWEST_POINTER = 16
    };
    while (type && host->shape(type).kind != SHAPE_POINTER)
        type = part_around(host, type, &offset, NARROWEST_POINTER);
    return type ? host->shape(type).target : NULL;
}
