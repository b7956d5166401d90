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

#include "gimple-iterator.h"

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

#endif
