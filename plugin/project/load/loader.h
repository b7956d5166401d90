/* Adds stored functions, and all that they name, to a unit. */
#ifndef DFA_PROJECT_LOAD_LOADER_H
#define DFA_PROJECT_LOAD_LOADER_H

#include <setjmp.h>

#include "project/store/formats.h"
#include "project/store/ir_format.h"

/* What a handle stands for, unless it is a type's. */
struct stored_declaration {
    const char *name;
    const char *text;                   /* of a string literal */
    const struct stored_global *global; /* of a global */
};

struct stored_function {
    struct ir_function function;
    struct loader *loader;
    uint64_t definition;
    struct stored_declaration declaration;
    stored_positions positions; /* read on first use */
};

struct stored_location {
    struct stored_function *function;
    uint32_t ordinal; /* in its positions */
    uint32_t point;   /* the same for locations that share a caret */
    bool in_macro, in_macro_body;
    host_location adopted; /* the compiler's own for it, once a finding shows it */
};

/* Its owner sets the fields above `on_damage`, and zeroes the rest. */
struct loader {
    struct ir_unit *unit;
    /* Locations in this range are the loader's to give out. */
    host_location first_location, location_limit;
    bool (*find)(struct loader *loader, uint64_t key, struct record *record);
    /* Null if the function is not to be used. */
    const struct ir_function *(*function_of)(struct loader *loader, uint64_t definition);
    jmp_buf on_damage; /* taken where a record is damaged or missing */

    struct arena scratch;
    struct table object_numbers;
    ARRAY(void *) objects;
    struct table global_numbers; /* by symbol, from 1 */
    key_list global_records;     /* by number; 0 for one of the unit's own */
    key_list callee_symbols;     /* by id */
    ARRAY(struct stored_location) locations;
    ARRAY(stored_enumeration) enumerations; /* numbered down from UINT16_MAX */
};

/* Stored handles are odd, and the compiler's are even. */
static inline host_handle stored_handle(const void *object)
{
    return object ? (char *)object + 1 : NULL;
}

static inline void *stored_object(host_handle handle)
{
    return (uintptr_t)handle & 1 ? (char *)handle - 1 : NULL;
}

static inline struct stored_location *stored_location(const struct loader *loader,
                                                      host_location location)
{
    host_location number = location - loader->first_location;
    return number < loader->locations.count ? &loader->locations.items[number] : NULL;
}

/* records.c */

/* Reads a record that has to be there. */
struct codec loader_read(struct loader *loader, uint64_t key);
bool loader_read_optional(struct loader *loader, uint64_t key, struct codec *codec);
/* What was kept under a key, or null. */
void *loader_recall(const struct loader *loader, uint64_t key);
void *loader_keep(struct loader *loader, uint64_t key, void *object);
const struct stored_shape *load_shape(struct loader *loader, uint64_t key);
uint16_t load_enumeration(struct loader *loader, uint64_t key);
struct stored_position load_position(struct loader *loader, const struct stored_location *location);

/* declarations.c */

/* Call it first, with the symbol of each global that the unit has. */
void loader_know_globals(struct loader *loader, const uint64_t *symbols);
uint32_t load_global(struct loader *loader, uint64_t key, host_handle *declaration);
struct ir_codec summary_reader(struct loader *loader, struct codec codec);
const struct summary *load_declared(struct loader *loader, uint64_t key);
const struct ir_callee *load_callee(struct loader *loader, uint64_t key);
/* The one function that a call of a public symbol runs, or null. */
const struct ir_function *load_definition(struct loader *loader, uint64_t symbol,
                                          uint64_t signature);

/* bodies.c */

/* It has no body yet, and no id. */
struct stored_function *stored_function_new(struct loader *loader, uint64_t definition);
void load_body(struct stored_function *stored);
/* Adds one to the functions of the unit, still without its body. */
const struct ir_function *load_own_function(struct loader *loader, uint64_t definition);
/* For such a function, once it has its body. */
void number_dispatches(struct ir_unit *unit, const struct ir_function *function);

#endif
