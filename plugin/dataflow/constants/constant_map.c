#include "dataflow/constants/constant_map.h"

static void append(struct constant_map *map, uint32_t var, int64_t offset, int64_t size,
                   struct constant_value value)
{
    if (value.flags && map->count < map->capacity && offset >= 0 && offset + size <= INT32_MAX)
        map->entries[map->count++] = (struct constant_entry){
            value.low, value.high, value.flags, var, (int32_t)offset, (int32_t)size};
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

static bool is_zeros(const struct constant_entry *entry)
{
    return entry->low == 0 && entry->high == 0;
}

struct constant_value constant_map_load(const struct constant_map *map, uint32_t var,
                                        int64_t offset, int64_t size)
{
    struct constant_value found = {0, 0, 0};
    for (const struct constant_entry *entry = map->entries; entry < map->entries + map->count;
         entry++) {
        if (entry->var != var || offset < entry->offset ||
            offset + size > entry->offset + entry->size ||
            (size != entry->size && !is_zeros(entry)))
            continue;
        if (entry->flags & CONSTANT_CERTAIN)
            return entry_value(entry);
        found = constant_joined(found, entry_value(entry), (struct constant_join){false, true});
    }
    return found;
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
        if (is_zeros(&old) && old.offset < offset)
            append(map, var, old.offset, offset - old.offset, entry_value(&old));
        if (is_zeros(&old) && old_end > end)
            append(map, var, end, old_end - end, entry_value(&old));
    }
    if (size)
        append(map, var, offset, size, value);
}

void constant_map_copy(struct constant_map *map, uint32_t to, int64_t to_offset, uint32_t from,
                       int64_t from_offset, int64_t size)
{
    constant_map_store(map, to, to_offset, size, (struct constant_value){0, 0, 0});
    for (uint32_t nth = map->count; to != from && nth-- > 0;) {
        const struct constant_entry *entry = &map->entries[nth];
        if (entry->var == from && entry->offset >= from_offset &&
            entry->offset + entry->size <= from_offset + size)
            append(map, to, entry->offset - from_offset + to_offset, entry->size,
                   entry_value(entry));
    }
}

void constant_map_forget_exposed(struct constant_map *map, const struct ir_function *function)
{
    for (uint32_t nth = map->count; nth-- > 0;)
        if (function->vars[map->entries[nth].var].flags & VAR_ADDRESS_TAKEN)
            remove_at(map, nth);
}

static const struct constant_entry *twin_of(const struct constant_map *map,
                                            const struct constant_entry *wanted)
{
    for (const struct constant_entry *entry = map->entries; entry < map->entries + map->count;
         entry++)
        if (entry->var == wanted->var && entry->offset == wanted->offset &&
            entry->size == wanted->size)
            return entry;
    return NULL;
}

bool constant_map_join(struct constant_map *into, const struct constant_map *from,
                       struct constant_join how)
{
    const struct constant_value varying = {0, 0, 0};
    bool changed = false;
    uint32_t matched = 0;
    for (uint32_t nth = into->count; nth-- > 0;) {
        struct constant_entry *entry = &into->entries[nth];
        const struct constant_entry *twin = twin_of(from, entry);
        matched += twin != NULL;
        struct constant_value joined =
            constant_joined(entry_value(entry), twin ? entry_value(twin) : varying, how);
        if (joined.flags == entry->flags && joined.low == entry->low && joined.high == entry->high)
            continue;
        changed = true;
        *entry = (struct constant_entry){joined.low, joined.high,   joined.flags,
                                         entry->var, entry->offset, entry->size};
        if (!joined.flags)
            remove_at(into, nth);
    }
    for (uint32_t nth = 0; matched < from->count && nth < from->count; nth++) {
        const struct constant_entry *entry = &from->entries[nth];
        uint32_t count = into->count;
        if (!twin_of(into, entry))
            append(into, entry->var, entry->offset, entry->size,
                   constant_joined(varying, entry_value(entry), how));
        changed |= into->count != count;
    }
    return changed;
}
