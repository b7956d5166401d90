// A function that is declared `access (write_only, N)` may not rely on what that pointer points to.
#include "gcc/import/importer.h"

void undefine_write_only_parameters(importer &in, tree function)
{
    tree attributes = TYPE_ATTRIBUTES(TREE_TYPE(function));
    if (!lookup_attribute("access", attributes))
        return;
    rdwr_map accesses;
    init_attr_rdwr_indices(&accesses, attributes);
    unsigned nth = 0;
    for (tree parameter = DECL_ARGUMENTS(function); parameter;
         parameter = DECL_CHAIN(parameter), nth++) {
        const attr_access *access = accesses.get((int)nth);
        if (!access || access->ptrarg != nth || access->internal_p ||
            access->mode != access_write_only || !POINTER_TYPE_P(TREE_TYPE(parameter)) ||
            !is_register(in, parameter))
            continue;
        // Only the first element: the others may be outside the size that the caller gives.
        tree pointee = TREE_TYPE(TREE_TYPE(parameter));
        int64_t size = size_in_bits(TYPE_SIZE(pointee));
        if (size == IR_UNBOUNDED || !type_holds_data(pointee))
            continue;
        memory_ref ref = ref_at(import_value(in, parameter), size);
        ref.place.shape = pointee;
        emit_access(in, IR_UNDEFINE, ref)->location = DECL_SOURCE_LOCATION(parameter);
    }
}
