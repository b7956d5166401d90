#include "dataflow/constants/constant_map.h"

static const struct constant_value varying = {0, false};

static void append(struct constant_map *map, uint32_t var, int64_t offset, int64_t size,
                   struct constant_value value)
{
    if (value.is_known && map->count < map->capacity && offset >= 0 && offset + size <= INT32_MAX)
        map->entries[map->count++] =
            (struct constant_entry){value.number, var, (int32_t)offset, (int32_t)size};
}

static void remove_at(struct constant_map *map, uint32_t nth)
{
    map->entries[nth] = map->entries[--map->count];
}

void constant_map_assign(struct constant_map *map, uint32_t var, struct constant_value value)
{
    for (uint32_t nth = 0; nth < map->count; nth++) {
        if (map->entries[nth].var == var) {
            remove_at(map, nth);
            break;
        }
    }
    append(map, var, 0, 0, value);
}

struct constant_value constant_map_load(const struct constant_map *map, uint32_t var,
                                        int64_t offset, int64_t size)
{
    for (const struct constant_entry *entry = map->entries; entry < map->entries + map->count;
         entry++)
        if (entry->var == var && offset >= entry->offset &&
            offset + size <= entry->offset + entry->size && (size == entry->size || !entry->number))
            return known_constant(entry->number);
    return varying;
}

void constant_map_store(struct constant_map *map, uint32_t var, int64_t offset, int64_t size,
                        struct constant_value value)
{
    int64_t end = offset + size;
    for (uint32_t nth = map->count; nth-- > 0;) {
        struct constant_entry old = map->entries[nth];
        int64_t old_end = old.offset + old.size;
        if (old.var != var || old.offset >= end || old_end <= offset)
            continue;
        remove_at(map, nth);
        if (!old.number && old.offset < offset)
            append(map, var, old.offset, offset - old.offset, known_constant(0));
        if (!old.number && old_end > end)
            append(map, var, end, old_end - end, known_constant(0));
    }
    if (size)
        append(map, var, offset, size, value);
}

void constant_map_copy(struct constant_map *map, uint32_t to, int64_t to_offset, uint32_t from,
                       int64_t from_offset, int64_t size)
{
    constant_map_store(map, to, to_offset, size, varying);
    for (uint32_t nth = map->count; to != from && nth-- > 0;) {
        const struct constant_entry *entry = &map->entries[nth];
        if (entry->var == from && entry->offset >= from_offset &&
            entry->offset + entry->size <= from_offset + size)
            append(map, to, entry->offset - from_offset + to_offset, entry->size,
                   known_constant(entry->number));
    }
}

void constant_map_forget_exposed(struct constant_map *map, const struct ir_function *function)
{
    for (uint32_t nth = map->count; nth-- > 0;)
        if (function->vars[map->entries[nth].var].flags & VAR_ADDRESS_TAKEN)
            remove_at(map, nth);
}

bool constant_map_join(struct constant_map *into, const struct constant_map *from)
{
    uint32_t count = into->count;
    for (uint32_t nth = count; nth-- > 0;) {
        const struct constant_entry *entry = &into->entries[nth];
        struct constant_value twin =
            constant_map_load(from, entry->var, entry->offset, entry->size);
        if (!twin.is_known || twin.number != entry->number)
            remove_at(into, nth);
    }
    return into->count != count;
}
