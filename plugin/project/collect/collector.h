/* What the files that store a unit share. */
#ifndef DFA_PROJECT_COLLECT_COLLECTOR_H
#define DFA_PROJECT_COLLECT_COLLECTOR_H

#include "project/details.h"
#include "project/store/ir_format.h"

/* Remembers a key for each of some addresses or numbers. */
struct key_memo {
    struct table numbers;
    key_list keys;
};

struct collector {
    struct arena *arena;
    struct arena scratch; /* rewound after each function */
    const struct ir_unit *unit;
    const struct linkage *linkage;
    struct store_writer writer;
    uint64_t *definitions; /* by function id */
    uint64_t *globals;     /* their symbols */
    struct key_memo layouts, declarations, enumerations, global_records;
    struct table shape_depths; /* by key: how many pointers deep it is stored, from 1 */
    struct unit_details details;
};

typedef ARRAY(host_location) location_list;

static inline uint64_t memo_find(const struct key_memo *memo, uint64_t subject)
{
    uint32_t number = table_find(&memo->numbers, subject);
    return number ? memo->keys.items[number - 1] : 0;
}

static inline uint64_t memo_keep(struct arena *arena, struct key_memo *memo, uint64_t subject,
                                 uint64_t key)
{
    *ARRAY_PUSH(arena, memo->keys) = key;
    *table_slot(arena, &memo->numbers, subject) = memo->keys.count;
    return key;
}

static inline uint64_t collect_record(struct collector *collector, uint64_t key,
                                      const struct codec *codec)
{
    return store_add_coded(collector->arena, &collector->writer, key, codec);
}

/* Each stores something unless it is stored already, and yields its key. Null gives 0. */

/* types.c */
uint64_t collect_shape(struct collector *collector, host_handle type);
uint64_t collect_enumeration(struct collector *collector, uint16_t number);

/* declarations.c */
uint64_t collect_global(struct collector *collector, uint32_t number);
uint64_t collect_declared(struct collector *collector, const struct summary *summary);
uint64_t collect_callee(struct collector *collector, const struct ir_callee *callee);

/* bodies.c */
void collect_body(struct collector *collector, const struct ir_function *function);

/* details.c: the first for each function in turn, and the second at the end. */
void collect_locations(struct collector *collector, const struct ir_function *function,
                       const location_list *of_body);
void collect_details(struct collector *collector);

#endif
