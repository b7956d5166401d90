/*
 * A file of records that are found by key, which is mapped and never parsed as a whole. Each
 * record has a digest, so damage is noticed in just the parts that are read.
 */
#ifndef DFA_PROJECT_STORE_RECORDS_H
#define DFA_PROJECT_STORE_RECORDS_H

#include "support/array.h"
#include "support/files.h"
#include "support/table.h"

enum store_kind {
    STORE_UNIT,
    STORE_INDEX,
    STORE_RECEIPT,
};

struct record {
    uint64_t key;
    uint64_t digest; /* never 0 */
    struct bytes contents;
};

struct directory_entry;

struct store {
    struct bytes file;
    const struct directory_entry *directory; /* by key */
    uint32_t count;
};

enum record_status {
    RECORD_FOUND,
    RECORD_ABSENT,
    RECORD_DAMAGED,
};

/* Null, or the cause of failure. */
const char *store_open(struct store *store, enum store_kind kind, const char *path);
void store_close(struct store *store);
enum record_status store_find(const struct store *store, uint64_t key, struct record *record);
/* False if it is damaged. */
bool store_record(const struct store *store, uint32_t nth, struct record *record);
/* Only for a record that store_record has accepted. */
struct record store_verified_record(const struct store *store, uint32_t nth);
/* What store_open gives as the cause of damage. */
const char *store_damage(enum store_kind kind);

/* A zeroed one is empty. */
struct store_writer {
    struct table numbers;
    ARRAY(struct record) records;
};

static inline bool store_holds(const struct store_writer *writer, uint64_t key)
{
    return table_find(&writer->numbers, key) != 0;
}

struct record record_of(uint64_t key, struct bytes contents);
/* The first record of a key stays. The contents are not copied. */
void store_add(struct arena *arena, struct store_writer *writer, struct record record);
/* The bytes do not depend on the order of adding. Null, or a message. */
const char *store_write(struct arena *arena, struct store_writer *writer, enum store_kind kind,
                        const char *path);

#endif
