#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): asks for POSIX */
#include "project/store/records.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/quotes.h"

enum {
    /* Raise it with any change to what is stored, or to what the IR or a summary means. */
    FORMAT_VERSION = 2,
    LARGEST_VERIFIED_WHOLE = 128 * 1024,
};

struct file_header {
    char magic[8];
    uint32_t version, count;
    uint64_t size;
};

struct directory_entry {
    uint64_t key, digest;
    uint64_t end; /* of the contents, which start where those of the entry before end */
};

static const struct {
    char magic[9];
    const char *other_kind, *damaged, *older, *newer;
} kinds[] = {
    [STORE_UNIT] = {"dfa-unit", "it is not a collected unit", "it is damaged",
                    "an older release wrote it", "a newer release wrote it"},
    [STORE_INDEX] = {"dfaindex", "it is not an index; `dfa index` writes one",
                     "it is damaged; rebuild it with `dfa index`",
                     "an older release wrote it; rebuild it with `dfa index`",
                     "a newer release wrote it; rebuild it with this release's `dfa index`"},
    [STORE_RECEIPT] = {"dfaasked", "it is not a receipt", "it is damaged",
                       "an older release wrote it", "a newer release wrote it"},
};

const char *store_damage(enum store_kind kind)
{
    return kinds[kind].damaged;
}

struct record record_of(uint64_t key, struct bytes contents)
{
    uint64_t digest = hash_bytes(key, contents.data, contents.size);
    return (struct record){key, digest ? digest : 1, contents};
}

static size_t contents_start(uint32_t count)
{
    return sizeof(struct file_header) + (size_t)count * sizeof(struct directory_entry);
}

static uint64_t record_start(const struct store *store, uint32_t nth)
{
    return nth ? store->directory[nth - 1].end : contents_start(store->count);
}

struct record store_verified_record(const struct store *store, uint32_t nth)
{
    const struct directory_entry *entry = &store->directory[nth];
    uint64_t start = record_start(store, nth);
    struct bytes contents = {store->file.data + start, entry->end - start};
    return (struct record){entry->key, entry->digest, contents};
}

bool store_record(const struct store *store, uint32_t nth, struct record *record)
{
    uint64_t end = store->directory[nth].end;
    if (record_start(store, nth) > end || end > store->file.size)
        return false;
    *record = store_verified_record(store, nth);
    return record_of(record->key, record->contents).digest == record->digest;
}

enum record_status store_find(const struct store *store, uint64_t key, struct record *record)
{
    uint32_t low = 0, high = store->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (store->directory[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    if (low < store->count && !store_record(store, low, record))
        return RECORD_DAMAGED;
    if (low < store->count && record->key == key)
        return RECORD_FOUND;
    /* Two sound neighbours prove that nothing lies between them. */
    return !low || store_record(store, low - 1, record) ? RECORD_ABSENT : RECORD_DAMAGED;
}

static const char *read_header(struct store *store, enum store_kind kind)
{
    const struct file_header *header = (const void *)store->file.data;
    if (store->file.size < sizeof header->magic ||
        memcmp(header->magic, kinds[kind].magic, sizeof header->magic) != 0)
        return kinds[kind].other_kind;
    if (store->file.size < sizeof *header)
        return kinds[kind].damaged;
    if (header->version != FORMAT_VERSION)
        return header->version < FORMAT_VERSION ? kinds[kind].older : kinds[kind].newer;
    store->count = header->count;
    store->directory = (const void *)(header + 1);
    if (header->size != store->file.size || contents_start(store->count) > header->size ||
        (store->count ? store->directory[store->count - 1].end : sizeof *header) != header->size)
        return kinds[kind].damaged;
    struct record record;
    for (uint32_t nth = 0; header->size <= LARGEST_VERIFIED_WHOLE && nth < store->count; nth++)
        if (!store_record(store, nth, &record))
            return kinds[kind].damaged;
    return NULL;
}

static const char *map_file(int descriptor, struct bytes *file)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return strerror(errno);
    if (!S_ISREG(status.st_mode))
        return "it is not a regular file";
    if (!status.st_size)
        return NULL;
    void *data = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (data == MAP_FAILED) /* NOLINT(performance-no-int-to-ptr): as POSIX defines it */
        return strerror(errno);
    *file = (struct bytes){data, (size_t)status.st_size};
    return NULL;
}

const char *store_open(struct store *store, enum store_kind kind, const char *path)
{
    *store = (struct store){0};
    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return strerror(errno);
    const char *problem = map_file(descriptor, &store->file);
    close(descriptor);
    problem = problem ? problem : read_header(store, kind);
    if (problem)
        store_close(store);
    return problem;
}

void store_close(struct store *store)
{
    if (store->file.size)
        munmap((void *)store->file.data, store->file.size);
    *store = (struct store){0};
}

void store_add(struct arena *arena, struct store_writer *writer, struct record record)
{
    uint32_t *number = table_slot(arena, &writer->numbers, record.key);
    if (!*number) {
        *ARRAY_PUSH(arena, writer->records) = record;
        *number = writer->records.count;
    }
}

static int compare_keys(const void *left, const void *right)
{
    const struct record *a = left, *b = right;
    return (a->key > b->key) - (a->key < b->key);
}

const char *store_write(struct arena *arena, struct store_writer *writer, enum store_kind kind,
                        const char *path)
{
    uint32_t count = writer->records.count;
    size_t end = contents_start(count), size = end;
    if (count)
        qsort(writer->records.items, count, sizeof *writer->records.items, compare_keys);
    ARRAY_EACH (record, writer->records)
        size += record->contents.size;
    struct file_header *header = arena_take(arena, size);
    *header = (struct file_header){.version = FORMAT_VERSION, .count = count, .size = size};
    memcpy(header->magic, kinds[kind].magic, sizeof header->magic);
    struct directory_entry *entry = (void *)(header + 1);
    ARRAY_EACH (record, writer->records) {
        if (record->contents.size)
            memcpy((char *)header + end, record->contents.data, record->contents.size);
        end += record->contents.size;
        *entry++ = (struct directory_entry){record->key, record->digest, end};
    }
    const char *problem = file_replace(arena, path, (struct bytes){(char *)header, size});
    return problem ? arena_format(arena, "cannot write " QUOTED("%s") ": %s", path, problem) : NULL;
}
