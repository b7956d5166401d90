/* Keeps track of the program's memory, and copies all of it at the start of each call. */
#include "runtime.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_REGIONS = 1 << 16,
    MOST_DEPTH = 1 << 12,
    BLOCKS_WATCHED = 32, /* the latest */
};

struct regions {
    struct region items[MOST_REGIONS];
    uint32_t count;
};

static struct regions globals, locals, blocks;
static uint64_t global_addresses[MOST_REGIONS];
static struct call calls[MOST_DEPTH];
static uint32_t depth;

static void require(bool has_room)
{
    if (has_room)
        return;
    fputs("the program is too large for the runtime\n", stderr);
    _Exit(EXIT_FAILURE);
}

static void add_region(struct regions *regions, long long address, long long size)
{
    require(regions->count < MOST_REGIONS);
    regions->items[regions->count++] = (struct region){address, size, NULL, regions == &locals};
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names. */
void *__real_malloc(size_t size);

void *__wrap_malloc(size_t size)
{
    void *block = __real_malloc(size);
    add_region(&blocks, (intptr_t)block, (long long)size);
    return block;
}

/* A block that is watched must stay as it is. */
void __wrap_free(void *block)
{
    (void)block;
}

void __real_free(void *block);
/* NOLINTEND(bugprone-reserved-identifier) */

static void *copy_of(uint64_t address, size_t size)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    return memcpy(__real_malloc(size + 1), (const void *)(uintptr_t)address, size);
}

void dfa_global(long long number, long long address, long long size)
{
    require(number < MOST_REGIONS);
    global_addresses[number] = address;
    add_region(&globals, address, size);
}

uint64_t global_address(uint32_t number)
{
    return global_addresses[number];
}

const struct region *new_block_at(const struct call *call, uint64_t address)
{
    for (uint32_t nth = call->earlier_blocks; nth < blocks.count; nth++)
        if (blocks.items[nth].start == address)
            return &blocks.items[nth];
    return NULL;
}

/* Closes the calls that are made from frames below this address. A longjmp leaves some open. */
static void unwind(uint64_t frame)
{
    while (depth && calls[depth - 1].frame < frame) {
        struct call *call = &calls[--depth];
        for (uint32_t nth = 0; nth < call->region_count; nth++)
            __real_free(call->regions[nth].before);
        __real_free(call->regions);
        __real_free(call->clauses);
        locals.count = call->first_local;
    }
}

void dfa_call_open(long long frame)
{
    unwind(frame + 1);
    require(depth < MOST_DEPTH);
    calls[depth++] =
        (struct call){.frame = frame, .first_local = locals.count, .earlier_blocks = blocks.count};
}

void dfa_call_local(long long address, long long size)
{
    add_region(&locals, address, size);
}

void dfa_call_argument(long long value, long long is_pointer)
{
    struct call *call = &calls[depth - 1];
    require(call->argument_count < MOST_ARGUMENTS);
    call->pointers |= (uint64_t)is_pointer << call->argument_count;
    call->arguments[call->argument_count++] = value;
}

static void watch(struct call *call, const struct regions *regions, uint32_t first)
{
    for (uint32_t nth = first; nth < regions->count; nth++) {
        struct region *region = &call->regions[call->region_count++];
        *region = regions->items[nth];
        region->before = copy_of(region->start, region->size);
    }
}

void dfa_call_start(long long summary)
{
    struct call *call = &calls[depth - 1];
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    memcpy(&call->summary, (const void *)(intptr_t)summary, sizeof call->summary);
    call->clauses =
        copy_of(summary + sizeof call->summary, call->summary.clause_count * sizeof(struct clause));
    call->regions =
        __real_malloc((globals.count + locals.count + BLOCKS_WATCHED) * sizeof(struct region));
    watch(call, &globals, 0);
    watch(call, &locals, 0);
    watch(call, &blocks, blocks.count > BLOCKS_WATCHED ? blocks.count - BLOCKS_WATCHED : 0);
}

static void explain(const struct call *call, long long line)
{
    fprintf(stderr, "false call claim at line %lld: it returned %lld\n", line,
            (long long)call->result);
    for (uint32_t nth = 0; nth < MOST_OUTCOMES; nth++)
        if (call->summary.returning >> nth & 1)
            fprintf(stderr, "  outcome %u: %s\n", nth + 1, misfit(call, nth));
}

void dfa_call_end(long long number, long long line, long long frame, long long result,
                  long long bits, long long bytes)
{
    unwind(frame);
    struct call *call = &calls[depth - 1];
    call->result = result;
    call->result_bits = bits;
    call->result_bytes = bytes;
    count_claim(number, CLAIM_CALL);
    bool fits = false;
    for (uint32_t nth = 0; nth < MOST_OUTCOMES && !fits; nth++)
        fits = (call->summary.returning >> nth & 1) && !misfit(call, nth);
    if (!fits && refute_claim(number))
        explain(call, line);
    unwind(frame + 1);
}
