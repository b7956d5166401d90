#include "declared.h"

#include <dwarf.h>
#include <elfutils/libdw.h>
#include <fcntl.h>

static struct arena *memory;
static Dwarf_Die unit;

#define CHILDREN_EACH(child, parent)                                                               \
    for (Dwarf_Die child, *more = dwarf_child(parent, &(child)) ? NULL : &(child); more;           \
         more = dwarf_siblingof(&(child), &(child)) ? NULL : &(child))

bool declared_open(struct arena *arena, const char *library)
{
    Dwarf *dwarf = dwarf_begin(open(library, O_RDONLY), DWARF_C_READ);
    Dwarf_CU *first = NULL;
    memory = arena;
    return dwarf && dwarf_get_units(dwarf, NULL, &first, NULL, NULL, &unit, NULL) == 0;
}

static Dwarf_Word number_of(Dwarf_Die *entry, unsigned name)
{
    Dwarf_Attribute attribute;
    Dwarf_Word number = 0;
    dwarf_formudata(dwarf_attr(entry, name, &attribute), &number);
    return number;
}

/* A zeroed entry stands for void. */
static Dwarf_Die *type_of(Dwarf_Die *entry)
{
    Dwarf_Attribute attribute;
    Dwarf_Die *type = ARENA_NEW(memory, Dwarf_Die, 1);
    dwarf_formref_die(dwarf_attr(entry, DW_AT_type, &attribute), type);
    return type;
}

static int tag_of(Dwarf_Die *type)
{
    return type->addr ? dwarf_tag(type) : 0;
}

static Dwarf_Die *bare(host_handle handle, bool *is_const)
{
    Dwarf_Die *type = (Dwarf_Die *)handle;
    for (int tag = tag_of(type); tag == DW_TAG_typedef || tag == DW_TAG_const_type ||
                                 tag == DW_TAG_volatile_type || tag == DW_TAG_restrict_type;
         tag = tag_of(type)) {
        if (is_const)
            *is_const |= tag == DW_TAG_const_type;
        type = type_of(type);
    }
    return type;
}

static void describe_number(Dwarf_Die *type, struct type_facts *facts)
{
    Dwarf_Word encoding = number_of(type, DW_AT_encoding);
    bool is_signed = encoding == DW_ATE_signed || encoding == DW_ATE_signed_char;
    bool is_float = encoding == DW_ATE_float || encoding == DW_ATE_complex_float;
    facts->form = is_float ? FORM_FLOAT : FORM_INTEGER;
    if (!is_float)
        facts->scalar =
            (struct ir_scalar){is_signed ? SCALAR_SIGNED : SCALAR_UNSIGNED, facts->size, 0};
}

static struct type_facts facts_of(host_handle handle)
{
    struct type_facts facts = {.size = IR_UNBOUNDED, .form = FORM_VOID};
    Dwarf_Die *type = bare(handle, &facts.is_const);
    Dwarf_Word size = 0;
    int tag = tag_of(type);
    if (!tag)
        return facts;
    if (dwarf_aggregate_size(type, &size) == 0)
        facts.size = (int64_t)size * 8;
    facts.name = dwarf_diename(type);
    facts.form = tag == DW_TAG_structure_type || tag == DW_TAG_union_type ? FORM_RECORD
                 : tag == DW_TAG_array_type                               ? FORM_ARRAY
                 : tag == DW_TAG_pointer_type                             ? FORM_POINTER
                                                                          : FORM_OTHER;
    if (facts.form == FORM_ARRAY || facts.form == FORM_POINTER)
        facts.target = type_of(type);
    if (facts.form == FORM_POINTER)
        facts.scalar = (struct ir_scalar){SCALAR_POINTER, facts.size, 0};
    if (tag == DW_TAG_base_type || tag == DW_TAG_enumeration_type)
        describe_number(type, &facts);
    return facts;
}

static struct member member_of(Dwarf_Die *field)
{
    Dwarf_Die *type = type_of(field);
    int64_t offset = (int64_t)number_of(field, DW_AT_data_member_location) * 8;
    return (struct member){type, offset, facts_of(type).size};
}

static bool find_member(host_handle record, const char *name, struct member *found)
{
    CHILDREN_EACH(field, bare(record, NULL))
    if (dwarf_diename(&field) && strcmp(dwarf_diename(&field), name) == 0) {
        *found = member_of(&field);
        return true;
    }
    CHILDREN_EACH(field, bare(record, NULL))
    {
        struct member outer = member_of(&field);
        if (facts_of(outer.type).form == FORM_RECORD && find_member(outer.type, name, found)) {
            found->offset += outer.offset;
            return true;
        }
    }
    return false;
}

bool declared_byte_matters(host_handle type, int64_t offset)
{
    const int64_t extended_float_bytes = 10;
    struct type_facts facts = facts_of(type);
    if (facts.form == FORM_ARRAY)
        return offset * 8 < facts_of(facts.target).size &&
               declared_byte_matters(facts.target, offset);
    if (facts.form != FORM_RECORD)
        return facts.form != FORM_FLOAT || offset < extended_float_bytes;
    CHILDREN_EACH(field, bare(type, NULL))
    {
        struct member member = member_of(&field);
        const char *name = dwarf_diename(&field);
        if (offset * 8 >= member.offset && offset * 8 - member.offset < member.size)
            return !(name && *name == '_') &&
                   declared_byte_matters(member.type, offset - member.offset / 8);
    }
    return false;
}

static const struct type_system dwarf_types = {.facts = facts_of, .member = find_member};

/* A transparent union has no members here, so the one that glibc has is known by its name. */
static host_handle as_passed(Dwarf_Die *type)
{
    const char *name = dwarf_diename(type);
    if (!name || !strstr(name, "SOCKADDR_ARG"))
        return type;
    struct signature pointers;
    if (!declared_signature("socket_addresses", &pointers) || pointers.parameter_count != 2)
        return type;
    return pointers.parameters[strstr(name, "CONST") != NULL];
}

static struct signature signature_of(Dwarf_Die *function)
{
    ARRAY(host_handle) parameters = {0};
    struct signature signature = {.types = &dwarf_types, .result = type_of(function)};
    CHILDREN_EACH(parameter, function)
    {
        signature.is_variadic = dwarf_tag(&parameter) == DW_TAG_unspecified_parameters;
        if (!signature.is_variadic) {
            host_handle type = as_passed(type_of(&parameter));
            *ARRAY_PUSH(memory, parameters) = type;
        }
    }
    signature.parameters = parameters.items;
    signature.parameter_count = parameters.count;
    return signature;
}

bool declared_signature(const char *name, struct signature *signature)
{
    static const char prefix[] = "declared_";
    CHILDREN_EACH(entry, &unit)
    {
        const char *own = dwarf_tag(&entry) == DW_TAG_variable ? dwarf_diename(&entry) : NULL;
        if (own && strncmp(own, prefix, strlen(prefix)) == 0 &&
            strcmp(own + strlen(prefix), name) == 0) {
            *signature = signature_of(bare(type_of(type_of(&entry)), NULL));
            return true;
        }
    }
    return false;
}
