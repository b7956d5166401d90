// What the files that give each callee its summary share.
#ifndef DFA_GCC_IMPORT_BINDING_H
#define DFA_GCC_IMPORT_BINDING_H

#include "gcc/import/importer.h"

extern "C" {
#include "summary/bind/attributes.h"
#include "summary/bind/formats.h"
#include "summary/bind/library.h"
}

// For a callee whose calls differ by more than their arguments' values.
struct call_recipe {
    model base;
    bool rejects_null, needs_every_pointer;
};

// declared.cc. Null for most callees.
const call_recipe *recipe_of(importer &in, const ir_callee &callee);

// library_calls.cc
void pass_derived_object(importer &in, gcall *statement, ir_call &call);

// attributes.cc. `decl` is null for an indirect call.
attributes read_attributes(gcall *statement, tree decl, tree type);
bool needs_every_pointer(tree type);
format_use read_format_attribute(tree type);

// signature.cc
signature signature_of(arena *memory, tree decl);

// models.cc
enum model_origin {
    NO_MODEL,
    BUILTIN_MODEL,
    USERS_MODEL
};
void find_global(const char *name, uint32_t *number, host_handle *type);
model_origin find_model(importer &in, tree decl, model *found);
// The user's model of a macro that a location is in, if it says that it never returns; else null.
const summary *summary_of_macro(importer &in, location_t location);

#endif
