// The state that the parts of the import share.
#ifndef DFA_GCC_IMPORT_IMPORTER_H
#define DFA_GCC_IMPORT_IMPORTER_H

#include "gcc/compat.h"

extern "C" {
#include "ir/builder.h"
#include "support/table.h"
}

// A memory reference: `place`, at the address `base`.
struct memory_ref {
    ir_operand base, index;
    ir_place place;
};

// The edges that enter a scope which other edges to their target are already in.
struct scoped_edge {
    uint32_t block; // added on them, to hold the IR_UNDEFINEs
    uint32_t target;
    tree from, to;
};

struct call_recipe;

struct importer {
    ir_unit unit;
    ir_builder builder;
    table callee_numbers;      // by callee_key, from 1
    table enumeration_numbers; // by TYPE_UID
    ARRAY(tree) enumerations;
    table summary_numbers; // by a hash of what they are made from, from 1
    ARRAY(const summary *) summaries;
    table recipe_numbers; // by ir_callee.id, from 1
    ARRAY(call_recipe *) recipes;
    ARRAY(tree) modelled_globals;
    table global_numbers;   // by DECL_UID
    table function_numbers; // by DECL_UID, from 1, once the unit is linked

    // These last for one function.
    arena scratch;
    table decl_numbers;    // by DECL_UID, from 1
    uint32_t *ssa_numbers; // by SSA version, from 1
    table label_numbers;   // by DECL_UID: the index in `labels`, from 1
    ARRAY(gimple *) labels;
    table passage_numbers; // by two statements: the index in `scopes`, from 1
    ARRAY(tree) scopes;
    table padding_locations, padding_lookalikes; // sets: see padding.cc
    table scoped_numbers; // by target and scope: the block that such an edge leads to, from 1
    ARRAY(scoped_edge) scoped_edges;
    location_t location;
    bool has_logic; // the current block combines conditions without branching
};

// NOLINTBEGIN(bugprone-dynamic-static-initializers): both are plain data
extern importer the_importer;
extern const host gcc_host;

// names.cc
extern const declarations gcc_declarations;
void release_names();
// NOLINTEND(bugprone-dynamic-static-initializers)

inline ir_instr *emit(importer &in, unsigned op)
{
    return builder_emit(&in.builder, op, in.location);
}

inline ir_var &var_at(importer &in, uint32_t number)
{
    return in.builder.vars.items[number];
}

inline ir_operand unknown_value(ir_scalar type)
{
    return ir_operand_of(OPERAND_UNKNOWN, type, 0, 0);
}

inline ir_operand no_operand()
{
    return ir_operand();
}

// operand.cc
ir_scalar import_type(importer &in, tree type);
int64_t size_in_bits(tree size);
bool type_holds_data(tree type);
uint32_t import_var(importer &in, tree decl);
bool is_register(importer &in, tree expression);
// May emit instructions, so call it before `emit`.
ir_operand import_value(importer &in, tree expression);
bool is_local_aggregate(tree expression);
// An OPERAND_OBJECT for a local; any other aggregate is unknown.
ir_operand import_aggregate(importer &in, tree expression);
ir_operand new_temporary(importer &in, ir_scalar type);
ir_operand emit_synthetic(importer &in, unsigned op, ir_scalar type, ir_operand a, ir_operand b);

// memory.cc
memory_ref import_ref(importer &in, tree ref);
memory_ref ref_at(ir_operand address, int64_t size);
ir_operand import_address(importer &in, tree ref);
// The address of an element of the array of this type at `array`, with the index checked.
ir_operand import_subscript(importer &in, tree array, tree type, tree index, bool address_only);
ir_instr *emit_access(importer &in, unsigned op, const memory_ref &ref);
void emit_load(importer &in, ir_operand dest, tree ref);
void emit_store(importer &in, tree ref, ir_operand value);
void emit_copy(importer &in, const memory_ref &to, const memory_ref &from);

// constructor.cc
// Whether a constructor of this class finds members, none of which is set.
bool starts_undefined(tree type);
void undefine_members(importer &in, tree function);

// write_only.cc
void undefine_write_only_parameters(importer &in, tree function);

// assign.cc
void import_assign(importer &in, gassign *statement);
void assign_value(importer &in, tree target, ir_operand value);
// The next statement, if it is an assignment that reads this one's result.
gassign *next_assign_from(gassign *statement);
// 0 if the comparison is not an order or an equality.
unsigned import_relation(tree_code code);

// call.cc
void import_call(importer &in, gcall *statement);

// asm.cc
void import_asm(importer &in, gasm *statement);

// callee.cc
ir_callee *import_callee(importer &in, gcall *statement);
// `statement` is a call of it, or null. `decl` is null for an indirect call.
ir_callee *callee_of(importer &in, tree decl, tree type, gcall *statement);
ir_callee *anonymous_callee(importer &in);
// The type itself, or that of its only member, if that is an array of fixed length; else null.
tree array_inside(tree type);

// link.cc
void link_unit(importer &in);
// Of a function or its alias, once the unit is linked. May be null.
ir_function *imported_body(const importer &in, cgraph_node *node);

// constant_data.cc: see struct host.
bool read_constant(host_handle variable, int64_t offset, ir_scalar type, int64_t *value);
const ir_callee *read_callee(host_handle variable, int64_t offset);
const char *string_text(host_handle literal);

// declared.cc
// Of a function that has no declaration.
const summary *plain_summary(importer &in, bool is_pure);
void declare_callee(importer &in, ir_callee &callee, gcall *statement, tree type);
// Call it once the arguments are imported.
void declare_call(importer &in, gcall *statement, ir_call &call);

// library_calls.cc
// Imports a call as the subscript, copy or test that its model says it is. False for any other.
bool import_as_modelled(importer &in, gcall *statement, const ir_callee &callee);

// bodies.cc
location_t definition_location(tree function);
bool is_library_code(tree function);
bool is_naked(tree function);
bool is_generated(tree function);
bool is_worth_importing(tree function);

// linkage.cc
// Whether the symbol may be missing, or give way to another definition.
bool is_weak(tree decl);
// Whether the body or initializer in this unit may not be the one that the program uses.
bool may_be_replaced(tree decl);

// storage_order.cc
bool is_stored_reversed(tree ref);
// A value of `size` bits as a reversed member holds it, or the other way round.
ir_operand reverse_bytes(importer &in, ir_operand value, int64_t size);

// reciprocal.cc
// Imports what GCC made of `1 / x` as a division. False for any other statement.
bool import_reciprocal(importer &in, gassign *statement);

// stored_conditions.cc
// The edge that control goes on to take, if this one only leads to the store of an outcome.
edge past_stored_conditions(edge link);
bool is_bypassed(basic_block block);

// padding.cc
void note_padding_clears(importer &in, gimple_seq body);
bool only_clears_padding(importer &in, gimple *statement);
bool repeats_padding_loop(importer &in, edge link);

// passages.cc
void note_passages(importer &in, gimple_seq body);
// The innermost scope that stays open on a jump to a statement. Null if there was no jump.
tree scope_kept_between(importer &in, basic_block from, gimple *to);

// scope.cc
tree outer_scope(tree scope);
bool is_within(tree scope, tree outer);
tree common_scope(tree a, tree b);
// Null for a statement that says nothing about where control is.
tree scope_of_statement(gimple *statement);
void enter_scopes(importer &in, tree from, tree to);
// Enters the scopes that every edge into a block enters. Returns the innermost, or null.
tree enter_block_scopes(importer &in, basic_block block);
// The IR block that an edge leads to: its own target, or a scoped_edge.
uint32_t scoped_target(importer &in, edge link);

#endif
