/* The pieces of memory that a function can tell apart. */
#ifndef DFA_DATAFLOW_MEMORY_OBJECTS_H
#define DFA_DATAFLOW_MEMORY_OBJECTS_H

#include "dataflow/context.h"
#include "support/table.h"

enum object_kind {
    OBJECT_LOCAL,
    OBJECT_FRESH, /* the latest that one call has made */
    OBJECT_GLOBAL,
    OBJECT_POINTEE, /* whatever one register or one pointer in memory points to */
};

struct object {
    int64_t size;                 /* in bits */
    struct place pointer;         /* how a caller reaches it; ROOT_NONE if it cannot */
    const struct ir_instr *birth; /* for OBJECT_FRESH */
    const struct amount *bytes;   /* likewise: its size, if the call's summary gives one */
    uint32_t var;                 /* its variable, or the register that points to it; or IR_NONE */
    uint8_t kind;
    bool leaks_pointers; /* some that it holds go where they cannot be followed */
};

/* Zero it and set `context` and `function`. Objects are made on first mention. */
struct objects {
    struct analysis_context *context;
    const struct ir_function *function;
    ARRAY(struct object) list;
    uint32_t *of_var; /* from 1 */
    struct table others;
};

/* An object variable, or what a register points to. */
uint32_t object_of_var(struct objects *objects, uint32_t var);
/* What a pointer parameter points to on entry. */
uint32_t object_of_argument(struct objects *objects, uint32_t nth);
uint32_t object_of_global(struct objects *objects, uint32_t number);
/* What the pointer at an offset of an object points to: on entry, or else at some later time. */
uint32_t object_behind(struct objects *objects, uint32_t holder, int64_t offset, bool is_on_entry);
/* What a call makes, and leaves a pointer to in this place. */
uint32_t object_made_by(struct objects *objects, const struct ir_instr *call, struct place pointer);

/* A bit range as callers know it, or ROOT_NONE. */
struct place object_place(const struct objects *objects, uint32_t number, int64_t offset,
                          int64_t size);

/* Whether it outlives the call, so that other names may reach it. */
static inline bool object_is_external(const struct object *object)
{
    return object->kind == OBJECT_GLOBAL || object->kind == OBJECT_POINTEE;
}

/* Whether it holds values when the function starts. */
static inline bool object_has_entry_value(const struct objects *objects, uint32_t number)
{
    const struct object *object = &objects->list.items[number];
    return object_is_external(object) || object->var < objects->function->parameter_count;
}

#endif
