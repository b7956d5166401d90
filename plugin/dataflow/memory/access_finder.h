/* What accesses.c and call_accesses.c share. */
#ifndef DFA_DATAFLOW_MEMORY_ACCESS_FINDER_H
#define DFA_DATAFLOW_MEMORY_ACCESS_FINDER_H

#include "dataflow/memory/accesses.h"

struct access_finder {
    struct accesses *found;
    struct pointers *pointers;
    struct analysis_context *context;
    const struct ir_instr *instr;
    uint32_t block;
    struct access discarded; /* stands in for an access that touches nothing known */
};

/* With no known offset, or no size, it is somewhere in the object. Valid until the next one. */
static inline struct access *add_access(struct access_finder *finder, unsigned kind,
                                        struct target target, int64_t size)
{
    if (target.object == IR_NONE) {
        finder->found->writes_elsewhere |=
            target.is_assigned && access_writes(kind) && kind != ACCESS_ESCAPE;
        return &finder->discarded;
    }
    const struct object *object = &finder->pointers->objects.list.items[target.object];
    /* A pointer that comes from outside may point into the middle of something. */
    int64_t least = object->kind == OBJECT_POINTEE ? -IR_UNBOUNDED : 0;
    int64_t offset = target.offset_is_known && target.offset > least ? target.offset : least;
    int64_t end = target.offset_is_known ? target.offset + size : IR_UNBOUNDED;
    end = end < object->size && size < IR_UNBOUNDED ? end : object->size;
    if (offset >= end)
        return &finder->discarded;
    struct access *access = ARRAY_PUSH(&finder->context->scratch, finder->found->list);
    *access = (struct access){
        .offset = offset,
        .end = end,
        .instr = finder->instr,
        .block = finder->block,
        .object = target.object,
        .copy_target = IR_NONE,
        .kind = kind == ACCESS_READ && !target.offset_is_known ? ACCESS_READ_SOMEWHERE : kind,
        .is_exact = target.offset_is_known && end - offset == size};
    return access;
}

static inline struct access *add_whole_access(struct access_finder *finder, unsigned kind,
                                              struct target target)
{
    target.offset_is_known = false;
    return add_access(finder, kind, target, IR_UNBOUNDED);
}

void add_call_accesses(struct access_finder *finder);

#endif
