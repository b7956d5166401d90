#include "dataflow/reaching/slots.h"

#include "support/bits.h"

enum {
    COPIES_FOLLOWED = 2,
    MOST_BOUNDARIES_COPIED = 32,
};

/* One end of an access. Sorted, the distinct ends of an object's accesses bound its slots. */
struct boundary {
    uint32_t owner; /* the object, plus their count if it is external, to put those last */
    int64_t offset;
    uint32_t *slot; /* may be null */
};

struct divider {
    struct arena *arena;
    struct accesses *accesses;
    uint32_t object_count;
    ARRAY(struct boundary) boundaries;
};

static inline bool precedes(const struct boundary *a, const struct boundary *b)
{
    return a->owner != b->owner ? a->owner < b->owner : a->offset < b->offset;
}

static uint32_t owner_of(const struct divider *divider, const struct access *access)
{
    bool is_external = object_is_external(accessed_object(divider->accesses, access));
    return access->object + (is_external ? divider->object_count : 0);
}

static bool is_visible(const struct objects *objects, uint32_t number, uint32_t returned)
{
    const struct object *object = &objects->list.items[number];
    return object->pointer.root != ROOT_NONE || object->kind == OBJECT_FRESH ||
           (object->kind == OBJECT_LOCAL && object->var == returned);
}

static const uint64_t *choose_objects(const struct divider *divider, enum slot_scope scope)
{
    const struct objects *objects = &divider->accesses->pointers.objects;
    uint64_t *is_chosen = bits_new(divider->arena, objects->list.count);
    uint64_t *is_undefined = bits_new(divider->arena, objects->list.count);
    uint32_t returned = scope == SLOTS_VISIBLE ? ir_returned_object(objects->function) : IR_NONE;
    ARRAY_EACH (access, divider->accesses->list) {
        access->first_slot = access->end_slot = 0;
        if (access_reads(access->kind) ||
            (scope == SLOTS_VISIBLE && is_visible(objects, access->object, returned)))
            bits_set(is_chosen, access->object);
        if (access->kind == ACCESS_UNDEFINE || access->kind == ACCESS_MAYBE_UNDEFINE)
            bits_set(is_undefined, access->object);
    }
    if (scope == SLOTS_UNDEFINED)
        bits_intersect(is_chosen, is_undefined, bits_words(objects->list.count));
    return is_chosen;
}

static inline void add_boundary(struct divider *divider, const struct access *access,
                                int64_t offset, uint32_t *slot)
{
    *ARRAY_PUSH(divider->arena, divider->boundaries) =
        (struct boundary){owner_of(divider, access), offset, slot};
}

/* Shellsort. Every function comes here, and qsort's calls cost more than all the rest. */
static void sort_by_offset(struct boundary *items, uint32_t count)
{
    static const uint32_t gaps[] = {1, 13, 57, 301, 1750, 8858, 44842};
    uint32_t rounds = 1;
    while (rounds < COUNT_OF(gaps) && 2 * gaps[rounds] < count)
        rounds++;
    while (rounds--)
        for (uint32_t gap = gaps[rounds], nth = gap; nth < count; nth++) {
            struct boundary moved = items[nth];
            uint32_t place = nth;
            for (; place >= gap && moved.offset < items[place - gap].offset; place -= gap)
                items[place] = items[place - gap];
            items[place] = moved;
        }
}

/* Counts them into a run for each owner, and then sorts each run. */
static void sort_boundaries(struct divider *divider)
{
    uint32_t count = divider->boundaries.count, owners = 2 * divider->object_count;
    uint32_t *ends = ARENA_NEW(divider->arena, uint32_t, owners + 1);
    const struct boundary *unsorted = divider->boundaries.items;
    for (uint32_t nth = 0; nth < count; nth++)
        ends[unsorted[nth].owner + 1]++;
    for (uint32_t owner = 1; owner < owners; owner++)
        ends[owner] += ends[owner - 1];
    struct boundary *sorted = ARRAY_RESERVE(divider->arena, divider->boundaries, count);
    for (uint32_t nth = 0; nth < count; nth++)
        sorted[ends[unsorted[nth].owner]++] = unsorted[nth];
    for (uint32_t first = 0; first < count; first = ends[sorted[first].owner])
        sort_by_offset(sorted + first, ends[sorted[first].owner] - first);
}

/* Only the first `sorted` boundaries are looked at. */
static void copy_boundaries(struct divider *divider, uint32_t sorted, const struct access *from,
                            const struct access *to)
{
    struct boundary start = {owner_of(divider, from), from->offset, NULL};
    uint32_t low = 0;
    for (uint32_t high = sorted; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (!precedes(&start, &divider->boundaries.items[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    for (uint32_t nth = low; nth < sorted && nth - low < 4 * MOST_BOUNDARIES_COPIED; nth++) {
        struct boundary boundary = divider->boundaries.items[nth];
        if (boundary.owner != start.owner || boundary.offset >= from->end)
            break;
        if (boundary.offset != start.offset)
            add_boundary(divider, to, boundary.offset - from->offset + to->offset, NULL);
        start.offset = boundary.offset;
    }
}

/* A member keeps its value through a copy only if both sides have a slot for it. */
static bool align_copies(struct divider *divider, const uint64_t *is_chosen)
{
    uint32_t sorted = divider->boundaries.count;
    for (uint32_t nth = 0; nth + 1 < divider->accesses->list.count; nth++) {
        const struct access *from = &divider->accesses->list.items[nth], *to = from + 1;
        if (from->kind != ACCESS_COPY || to->instr != from->instr || !from->is_exact ||
            !to->is_exact || !bits_test(is_chosen, to->object) ||
            divider->boundaries.count > 2 * sorted + MOST_BOUNDARIES_COPIED)
            continue;
        copy_boundaries(divider, sorted, from, to);
        copy_boundaries(divider, sorted, to, from);
    }
    return divider->boundaries.count > sorted;
}

static void divide(const struct divider *divider, struct slots *slots)
{
    const struct boundary *end = divider->boundaries.items + divider->boundaries.count;
    ARRAY_EACH (here, divider->boundaries) {
        uint32_t number = slots->list.count;
        if (here->slot)
            *here->slot = number;
        if (here + 1 == end || here[1].owner != here->owner || here[1].offset == here->offset)
            continue;
        uint32_t object = here->owner % divider->object_count;
        *ARRAY_PUSH(divider->arena, slots->list) =
            (struct slot){here->offset, here[1].offset, IR_NONE, object};
        struct index_run *run = &slots->of_object[object];
        *run = (struct index_run){run->end ? run->first : number, number + 1};
        if (here->owner == object)
            slots->first_external = number + 1;
    }
}

struct slots find_slots(struct accesses *accesses, enum slot_scope scope)
{
    const struct objects *objects = &accesses->pointers.objects;
    const struct ir_function *function = objects->function;
    struct divider divider = {.arena = &objects->context->scratch,
                              .accesses = accesses,
                              .object_count = objects->list.count};
    struct slots slots = {.of_object =
                              ARENA_NEW(divider.arena, struct index_run, objects->list.count),
                          .first_external = function->carried_count};
    for (uint32_t var = 0; var < function->var_count; var++)
        if (function->vars[var].carried != IR_NONE)
            *ARRAY_PUSH(divider.arena, slots.list) = (struct slot){0, 0, var, IR_NONE};
    const uint64_t *is_chosen = choose_objects(&divider, scope);
    ARRAY_RESERVE(divider.arena, divider.boundaries, 2 * accesses->list.count);
    ARRAY_EACH (access, accesses->list) {
        if (bits_test(is_chosen, access->object)) {
            add_boundary(&divider, access, access->offset, &access->first_slot);
            add_boundary(&divider, access, access->end, &access->end_slot);
        }
    }
    if (!divider.boundaries.count)
        return slots;
    sort_boundaries(&divider);
    for (unsigned round = 0;
         scope != SLOTS_UNDEFINED && round < COPIES_FOLLOWED &&
         ir_has_op(function, IR_COPY_MEMORY) && align_copies(&divider, is_chosen);
         round++)
        sort_boundaries(&divider);
    divide(&divider, &slots);
    return slots;
}

uint32_t slot_at(const struct slots *slots, uint32_t object, int64_t offset)
{
    struct index_run run = slots->of_object[object];
    while (run.first < run.end) {
        uint32_t middle = run.first + (run.end - run.first) / 2;
        if (offset < slots->list.items[middle].offset)
            run.end = middle;
        else if (offset >= slots->list.items[middle].end)
            run.first = middle + 1;
        else
            return middle;
    }
    return IR_NONE;
}
