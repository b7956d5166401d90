/* The records that are neither a body nor a summary. */
#ifndef DFA_PROJECT_STORE_FORMATS_H
#define DFA_PROJECT_STORE_FORMATS_H

#include "ir/habits.h"
#include "project/store/codec.h"
#include "project/store/keys.h"

enum binding_strength {
    BINDING_WEAK,   /* gives way to any other, perhaps one that the index has not seen */
    BINDING_SHARED, /* all definitions are alike: an inline function or a template */
    BINDING_STRONG,
    BINDING_UNKNOWN, /* chosen at run time, or not imported */
};

struct stored_export {
    uint64_t symbol, definition;
    uint64_t signature; /* 0 matches any */
    uint64_t outline;   /* equal for compiles of one source that left the function alike */
    uint8_t strength;
    bool is_hidden; /* from all but its own program or library */
};

struct manifest {
    uint64_t unit, source;
    uint8_t address_bits;
    bool is_for_shared_library, defines_main;
    key_list definitions;
    key_list origins;   /* by definition: the same for each unit's copy of a header's function */
    key_list addressed; /* the symbols of functions whose address is taken */
    ARRAY(struct stored_export) exports;
};

struct stored_file {
    const char *path;
    uint64_t size, digest;
};

struct stored_callee {
    uint64_t symbol;
    uint64_t definition; /* 0 unless its own unit has the body */
    uint64_t signature, declared;
    const char *name; /* null for an indirect call */
    struct ir_scalar result;
    uint32_t flags;
    bool returns_value, is_modelled;
};

struct stored_datum {
    int64_t offset, size, value;
};

struct stored_global {
    uint64_t symbol, shape;
    const char *name;
    int64_t size;
    struct ir_scalar type;
    uint32_t flags;
    ARRAY(struct stored_datum) data; /* of a constant, by offset */
    bool is_partial;                 /* `data` may lack some of its numbers */
};

struct stored_member {
    const char *name;
    uint64_t shape;
    int64_t offset, size;
    bool is_private;
};

struct stored_shape {
    const char *name;
    uint64_t target;
    int64_t size;
    uint8_t kind;
    bool is_in_main_file;
    ARRAY(struct stored_member) members;
};

struct stored_enumerator {
    const char *name;
    int64_t value;
};

typedef ARRAY(struct stored_enumerator) stored_enumeration;

/* As the user sees it. The file is that of the caret. */
struct stored_position {
    struct source_position caret;
    struct source_extent extent;
};

typedef ARRAY(struct stored_position) stored_positions;

/* The unit that has the read finds it again, since its own instructions may be numbered otherwise.
 */
struct stored_unset_member {
    const char *reader;
    uint64_t member; /* as member_loaded gives it */
    uint32_t earlier_loads;
    uint32_t allocation;
    uint64_t allocator;
};

typedef ARRAY(struct stored_unset_member) stored_unset_members;

void code_export(struct codec *codec, struct stored_export *exported);
void code_manifest(struct codec *codec, struct manifest *manifest);
void code_file(struct codec *codec, struct stored_file *file);
void code_callee(struct codec *codec, struct stored_callee *callee);
void code_global(struct codec *codec, struct stored_global *global);
void code_shape(struct codec *codec, struct stored_shape *shape);
void code_enumeration(struct codec *codec, stored_enumeration *enumeration);
void code_positions(struct codec *codec, stored_positions *positions);
void code_habit(struct codec *codec, struct habit *habit);
void code_unset_members(struct codec *codec, stored_unset_members *members);
/* Only what view_of_callers looks at: the constants, and which arguments are addresses. */
void code_calls(struct codec *codec, call_list *calls);

/* Adds what a codec has written, and yields its key. A key of 0 asks for one from the contents. */
uint64_t store_add_coded(struct arena *arena, struct store_writer *writer, uint64_t key,
                         const struct codec *codec);

#endif
