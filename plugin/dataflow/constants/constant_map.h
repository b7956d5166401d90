/* The fact of constant propagation. It is sparse: what it does not list is bottom. */
#ifndef DFA_DATAFLOW_CONSTANTS_CONSTANT_MAP_H
#define DFA_DATAFLOW_CONSTANTS_CONSTANT_MAP_H

#include "dataflow/constants/constant_value.h"

/* A register, with a size of 0, or a bit range of a local object. A zero may span many scalars. */
struct constant_entry {
    int64_t low, high;
    uint32_t flags;
    uint32_t var;
    int32_t offset, size;
};

struct constant_map {
    uint32_t count, capacity;
    struct constant_entry entries[];
};

static inline struct constant_value entry_value(const struct constant_entry *entry)
{
    return (struct constant_value){entry->low, entry->high, entry->flags};
}

static inline struct constant_value constant_map_register(const struct constant_map *map,
                                                          uint32_t var)
{
    for (uint32_t nth = 0; nth < map->count; nth++)
        if (map->entries[nth].var == var)
            return entry_value(&map->entries[nth]);
    return (struct constant_value){0, 0, 0};
}

/* A full map ignores new entries, which loses precision and nothing else. */
void constant_map_assign(struct constant_map *map, uint32_t var, struct constant_value value);
struct constant_value constant_map_load(const struct constant_map *map, uint32_t var,
                                        int64_t offset, int64_t size);
void constant_map_store(struct constant_map *map, uint32_t var, int64_t offset, int64_t size,
                        struct constant_value value);
void constant_map_copy(struct constant_map *map, uint32_t to, int64_t to_offset, uint32_t from,
                       int64_t from_offset, int64_t size);
/* Forgets the objects that a pointer may reach. */
void constant_map_forget_exposed(struct constant_map *map, const struct ir_function *function);
bool constant_map_join(struct constant_map *into, const struct constant_map *from,
                       struct constant_join how);

#endif
