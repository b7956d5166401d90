// Which definitions are the ones that run.
#include "gcc/import/importer.h"

// C++ makes inline functions, inline variables and instances of templates weak symbols too, but
// all their definitions are alike.
bool is_weak(tree decl)
{
    return DECL_WEAK(decl) && ((!DECL_COMDAT(decl) && !DECL_ONE_ONLY(decl)) ||
                               lookup_attribute("weak", DECL_ATTRIBUTES(decl)));
}

// The loader may also interpose any exported symbol of a shared library. A replacement that
// behaves otherwise would break the library's own callers, so -fPIC changes nothing here.
bool may_be_replaced(tree decl)
{
    tree attributes = DECL_ATTRIBUTES(decl);
    return is_weak(decl) || lookup_attribute("alias", attributes) ||
           lookup_attribute("weakref", attributes) || lookup_attribute("ifunc", attributes);
}
