#include "ir/shape.h"
#include "project/collect/collector.h"

enum {
    /* As far as a summary's places reach. */
    MOST_POINTERS_FOLLOWED = 2,
    DEEPEST_TYPE = 64,
};

/* Types may point to each other, so the layout of a struct has only the names of its pointees. */
static uint64_t layout_of(struct collector *collector, host_handle type, unsigned depth)
{
    const struct host *host = collector->unit->host;
    uint64_t layout = type ? memo_find(&collector->layouts, (uintptr_t)type) : 0;
    if (layout || !type || depth == DEEPEST_TYPE)
        return layout;
    struct shape shape = host->shape(type);
    layout = hash_string(hash_mix(shape.kind + 1, (uint64_t)shape.size), shape.name);
    if (shape.kind == SHAPE_POINTER)
        layout = hash_string(layout, host->shape(shape.target).name);
    else
        layout = hash_mix(layout, layout_of(collector, shape.target, depth + 1));
    EACH_MEMBER (member, host, type)
        layout = hash_mix(hash_string(hash_mix(layout, (uint64_t)member.offset), member.name),
                          layout_of(collector, member.type, depth + 1));
    return memo_keep(collector->arena, &collector->layouts, (uintptr_t)type, layout);
}

static uint64_t key_of_shape(struct collector *collector, host_handle type)
{
    uint64_t key = KEY_SHAPE;
    for (unsigned depth = 0; type && depth < DEEPEST_TYPE; depth++) {
        key = hash_mix(key, layout_of(collector, type, 0));
        type = collector->unit->host->shape(type).target;
    }
    return key;
}

static uint64_t store_shape(struct collector *collector, host_handle type, int pointers_left,
                            unsigned depth)
{
    if (!type || depth == DEEPEST_TYPE)
        return 0;
    const struct host *host = collector->unit->host;
    uint64_t key = key_of_shape(collector, type);
    if (pointers_left < (int)table_find(&collector->shape_depths, key))
        return key;
    *table_slot(collector->arena, &collector->shape_depths, key) = (uint32_t)pointers_left + 1;
    struct shape shape = host->shape(type);
    struct stored_shape stored = {.name = shape.name,
                                  .size = shape.size,
                                  .kind = shape.kind,
                                  .is_in_main_file = shape.is_in_main_file};
    stored.target = store_shape(collector, shape.target,
                                pointers_left - (shape.kind == SHAPE_POINTER), depth + 1);
    EACH_MEMBER (member, host, type) {
        uint64_t part = store_shape(collector, member.type, pointers_left, depth + 1);
        *ARRAY_PUSH(&collector->scratch, stored.members) = (struct stored_member){
            member.name, part, member.offset, member.size, member.is_private};
    }
    struct codec codec = codec_writing(&collector->scratch);
    code_shape(&codec, &stored);
    return collect_record(collector, key, &codec);
}

uint64_t collect_shape(struct collector *collector, host_handle type)
{
    uint64_t key = type ? memo_find(&collector->declarations, (uintptr_t)type) : 0;
    return key || !type ? key
                        : memo_keep(collector->arena, &collector->declarations, (uintptr_t)type,
                                    store_shape(collector, type, MOST_POINTERS_FOLLOWED, 0));
}

uint64_t collect_enumeration(struct collector *collector, uint16_t number)
{
    uint64_t key = memo_find(&collector->enumerations, number);
    if (key)
        return key;
    const struct host *host = collector->unit->host;
    const int64_t *values = NULL;
    stored_enumeration stored = {0};
    for (uint32_t nth = 0, count = host->enumerators(&collector->scratch, number, &values);
         nth < count; nth++)
        *ARRAY_PUSH(&collector->scratch, stored) =
            (struct stored_enumerator){host->enumerator_name(number, values[nth]), values[nth]};
    struct codec codec = codec_writing(&collector->scratch);
    code_enumeration(&codec, &stored);
    return memo_keep(collector->arena, &collector->enumerations, number,
                     collect_record(collector, 0, &codec));
}
