/* The fact of constant propagation. It is sparse: what it does not list varies. */
#ifndef DFA_DATAFLOW_CONSTANTS_CONSTANT_MAP_H
#define DFA_DATAFLOW_CONSTANTS_CONSTANT_MAP_H

#include "ir/ir.h"

/* A constant, or bottom. Top has no representation: it is a block that nothing has reached. */
struct constant_value {
    int64_t number;
    bool is_known;
};

static inline struct constant_value known_constant(int64_t number)
{
    struct constant_value constant = {number, true};
    return constant;
}

/* A register, with a size of 0, or a bit range of a local object. A zero may span many scalars. */
struct constant_entry {
    int64_t number;
    uint32_t var;
    int32_t offset, size;
};

struct constant_map {
    uint32_t count, capacity;
    struct constant_entry entries[];
};

/* A full map ignores new entries, which loses precision and nothing else. */
void constant_map_assign(struct constant_map *map, uint32_t var, struct constant_value value);
/* With an offset and a size of 0, a register. */
struct constant_value constant_map_load(const struct constant_map *map, uint32_t var,
                                        int64_t offset, int64_t size);
void constant_map_store(struct constant_map *map, uint32_t var, int64_t offset, int64_t size,
                        struct constant_value value);
void constant_map_copy(struct constant_map *map, uint32_t to, int64_t to_offset, uint32_t from,
                       int64_t from_offset, int64_t size);
/* Forgets the objects that a pointer may reach. */
void constant_map_forget_exposed(struct constant_map *map, const struct ir_function *function);
bool constant_map_join(struct constant_map *into, const struct constant_map *from);

#endif
