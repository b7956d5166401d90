/* What the compiler knows of a unit's ties to the rest of the project. */
#ifndef DFA_PROJECT_LINKAGE_H
#define DFA_PROJECT_LINKAGE_H

#include "project/store/formats.h"

struct symbol {
    const char *name;   /* for the linker if it is public; else any that edits elsewhere keep */
    uint64_t signature; /* of a function: the classes of its parameters and result, or 0 */
    bool is_public;
};

struct exported_function {
    struct symbol symbol;
    const struct ir_function *body; /* may be null */
    enum binding_strength strength;
    bool is_hidden;
};

struct linkage {
    const char *source; /* the main file, resolved */
    /* Of a function or a global. Any other handle gets a null name. */
    struct symbol (*symbol)(struct arena *arena, host_handle declaration);

    /* Only collecting needs the rest. */
    struct stored_position (*position)(host_location location);
    uint64_t configuration; /* tells apart the compiles of one source */
    bool is_for_shared_library;
    bool needs_compiler;       /* it may have a finding that its stored code cannot show */
    ARRAY(const char *) files; /* that were read, system headers aside */
    ARRAY(struct exported_function) exports;
    ARRAY(const char *) addressed; /* the public functions whose address is taken */
};

/* The key of what the linker calls by a name. Code for another word size cannot be linked to. */
static inline uint64_t public_symbol(const struct ir_unit *unit, const char *name)
{
    return hash_string(unit->address_type.bits, name);
}

static inline uint64_t source_symbol(const struct linkage *linkage)
{
    return hash_string(0, linkage->source);
}

enum {
    ERRNO_SYMBOL = 1
};

/* By number in ir_unit.globals. */
uint64_t *global_symbols(struct arena *arena, const struct ir_unit *unit,
                         const struct linkage *linkage);

/* `key`, or the next one that `taken` lacks. */
uint64_t unique_key(struct arena *arena, struct table *taken, uint64_t key);

#endif
