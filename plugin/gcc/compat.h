// GCC's headers, and every difference between GCC 11 and 14 that the plugin meets.
//
// Include this first: GCC's system.h must precede the C library's headers. Include the core's
// headers after it, inside extern "C".
#ifndef DFA_GCC_COMPAT_H
#define DFA_GCC_COMPAT_H

// GCC's headers do not include what they need, so each group depends on those above it.
#include "gcc-plugin.h"

#include "plugin-version.h"
#include "tree.h"

#include "basic-block.h"
#include "context.h"
#include "function.h"
#include "stringpool.h"
#include "tree-pass.h"

#include "attribs.h"
#include "cgraph.h"
#include "fold-const.h"
#include "gimple-expr.h"
#include "internal-fn.h"
#include "tree-ssa-alias.h"

#include "gimple.h"

#include "tree-ssa-operands.h"

#include "gimple-iterator.h"
#include "gimple-ssa.h"

#include "attr-fnspec.h"
#include "builtins.h"
#include "calls.h"
#include "diagnostic.h"
#include "gimple-fold.h"
#include "langhooks.h"
#include "stor-layout.h"
#include "tree-cfg.h"
#include "tree-dfa.h"
#include "tree-eh.h"
#include "varasm.h"

#include "diagnostic-metadata.h"
#include "diagnostic-path.h"
#include "intl.h"
#include "opts.h"
#include "spellcheck.h"
#include "toplev.h"

#if GCCPLUGIN_VERSION_MAJOR < 11
#error "dfa.so needs GCC 11 or later"
#endif

// The compiler whose headers these are.
static inline const plugin_gcc_version &built_for_gcc()
{
    return gcc_version;
}

// Keeps GCC's own passes from calling a variable uninitialized.
inline void suppress_uninitialized_warnings(tree variable)
{
#if GCCPLUGIN_VERSION_MAJOR >= 12
    suppress_warning(variable, OPT_Wuninitialized);
#else
    TREE_NO_WARNING(variable) = 1;
#endif
}

// `int x = x;` is the idiom for "do not warn about x".
inline bool is_initialized_with_itself(tree variable)
{
#if GCCPLUGIN_VERSION_MAJOR >= 12
    return warning_suppressed_p(variable, OPT_Winit_self);
#else
    return TREE_NO_WARNING(variable);
#endif
}

inline bool is_deferred_init(gimple *statement ATTRIBUTE_UNUSED)
{
#if GCCPLUGIN_VERSION_MAJOR >= 12
    return gimple_call_internal_p(statement, IFN_DEFERRED_INIT);
#else
    return false;
#endif
}

// Whether the array that an ARRAY_REF indexes may be longer than it is declared.
inline bool array_may_be_flexible(tree element)
{
#if GCCPLUGIN_VERSION_MAJOR >= 13
    return array_ref_flexible_size_p(element);
#else
    return array_at_struct_end_p(element);
#endif
}

// Whether the linker or the loader may put another definition in this one's place.
inline bool may_be_interposed(tree decl)
{
#if GCCPLUGIN_VERSION_MAJOR >= 12
    return decl_replaceable_p(decl, flag_semantic_interposition);
#else
    return decl_replaceable_p(decl);
#endif
}

inline bool warns_in_system_headers()
{
#if GCCPLUGIN_VERSION_MAJOR >= 14
    return global_dc->m_warn_system_headers;
#else
    return global_dc->dc_warn_system_headers;
#endif
}

inline char_span source_line(const char *file, int line)
{
#if GCCPLUGIN_VERSION_MAJOR >= 14
    return global_dc->get_file_cache().get_source_line(file, line);
#else
    return location_get_source_line(file, line);
#endif
}

#endif
