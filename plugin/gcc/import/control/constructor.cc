// Members start out undefined in a constructor. Where GCC does not say so, this does.
#include "gcc/import/importer.h"

// The object may have been zeroed for such a constructor, as in `T()`.
static bool is_written_by_compiler(tree constructor)
{
    const int defaulted = 0x8b, in_class = 1; // DWARF's codes, whose header plugins lack
    return DECL_ARTIFICIAL(constructor) ||
           lang_hooks.decls.decl_dwarf_attribute(DECL_ORIGIN(constructor), defaulted) == in_class;
}

// The most derived class has constructed such a base already.
static bool has_virtual_base(tree bases)
{
    for (unsigned nth = 0; bases && nth < BINFO_N_BASE_BINFOS(bases); nth++) {
        tree base = BINFO_BASE_BINFO(bases, nth);
        if (BINFO_VIRTUAL_P(base) || has_virtual_base(base))
            return true;
    }
    return false;
}

// Another object may live in the padding after the last member.
static int64_t end_of_members(tree type)
{
    int64_t end = 0;
    for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field))
        if (TREE_CODE(field) == FIELD_DECL && DECL_SIZE(field))
            end = MAX(end, int_bit_position(field) + size_in_bits(DECL_SIZE(field)));
    return end;
}

bool starts_undefined(tree type)
{
    return type_holds_data(type) &&
           !(RECORD_OR_UNION_TYPE_P(type) && has_virtual_base(TYPE_BINFO(type)));
}

void undefine_members(importer &in, tree function)
{
    // -flifetime-dse=1 is for code that sets members before the constructor runs.
    if (constructors_clobber_this || !DECL_CXX_CONSTRUCTOR_P(function) ||
        opt_for_fn(function, flag_lifetime_dse) < 2 || is_written_by_compiler(function))
        return;
    tree self = DECL_ARGUMENTS(function), type = TREE_TYPE(TREE_TYPE(self));
    if (!starts_undefined(type))
        return;
    memory_ref members = import_ref(in, build_simple_mem_ref(self));
    members.place.size = members.place.span_size = end_of_members(type);
    emit_access(in, IR_UNDEFINE, members);
}
