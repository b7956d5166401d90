// GCC's headers, and every difference between GCC 11 and 16 that the plugin meets.
//
// Include this first: GCC's system.h must precede the C library's headers. Include the core's
// headers after it, inside extern "C".
#ifndef DFA_GCC_COMPAT_H
#define DFA_GCC_COMPAT_H

// GCC's headers do not include what they need, so each group depends on those above it.
#define INCLUDE_VECTOR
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
#include "gimple-walk.h"

#include "attr-fnspec.h"
#include "builtins.h"
#include "calls.h"
#include "cpplib.h"
#include "diagnostic.h"
#include "gimple-fold.h"
#include "langhooks.h"
#include "stor-layout.h"
#include "tree-cfg.h"
#include "tree-dfa.h"
#include "tree-eh.h"
#include "varasm.h"

#if GCCPLUGIN_VERSION_MAJOR >= 16
#include "diagnostics/color.h"
#include "diagnostics/file-cache.h"
#include "diagnostics/metadata.h"
#else
#include "diagnostic-color.h"
#include "diagnostic-metadata.h"
#include "diagnostic-path.h"
#endif
#if GCCPLUGIN_VERSION_MAJOR >= 15
#include "simple-diagnostic-path.h"
#endif
#include "intl.h"
#include "json.h"
#include "opts.h"
#include "spellcheck.h"
#include "toplev.h"

#if GCCPLUGIN_VERSION_MAJOR < 11
#error "dfa.so needs GCC 11 or later"
#endif

extern "C" {
#include "ir/host.h"
}

static_assert(sizeof(host_location) >= sizeof(location_t), "GCC 15 widened locations to 64 bits");

// GCC 16 moved the diagnostics into a namespace.
#if GCCPLUGIN_VERSION_MAJOR >= 16
using diagnostic_context = diagnostics::context;
using diagnostic_metadata = diagnostics::metadata;
using diagnostic_option_classifier = diagnostics::option_classifier;
using diagnostic_t = diagnostics::kind;
using diagnostics::char_span;
using diagnostics::diagnostic_info;
const diagnostic_t DK_UNSPECIFIED = diagnostic_t::unspecified;
const diagnostic_t DK_IGNORED = diagnostic_t::ignored;
const diagnostic_t DK_WARNING = diagnostic_t::warning;
const diagnostic_t DK_ERROR = diagnostic_t::error;
#endif

// The compiler whose headers these are.
static inline const plugin_gcc_version &built_for_gcc()
{
    return gcc_version;
}

// GCC 14 turned the fields of diagnostic_context into methods.
#if GCCPLUGIN_VERSION_MAJOR >= 14

inline bool werror_is_on()
{
    return global_dc->warning_as_error_requested_p();
}

inline void set_werror(bool are_errors)
{
    global_dc->set_warning_as_error_requested(are_errors);
}

inline void set_options_are_shown(bool are_shown)
{
    global_dc->set_show_option_requested(are_shown);
}

inline diagnostic_path_format path_format()
{
    return global_dc->get_path_format();
}

// No method tells what a pragma asks for. An explicit instantiation may name a private member.
inline const diagnostic_option_classifier &option_classifier();
template <diagnostic_option_classifier diagnostic_context::*member> struct classifier_access {
    friend const diagnostic_option_classifier &option_classifier()
    {
        return global_dc->*member;
    }
};
template struct classifier_access<&diagnostic_context::m_option_classifier>;

// Adds the options that a pragma makes errors, anywhere in the unit.
inline void add_errors_by_pragma(bitmap options);
#if GCCPLUGIN_VERSION_MAJOR >= 15
template <auto history> struct history_access {
    friend void add_errors_by_pragma(bitmap options)
    {
        for (const auto &pragma : option_classifier().*history)
            if (pragma.kind == DK_ERROR)
                bitmap_set_bit(options, pragma.option);
    }
};
template struct history_access<&diagnostic_option_classifier::m_classification_history>;
#else
template <auto history, auto count> struct history_access {
    friend void add_errors_by_pragma(bitmap options)
    {
        const auto *pragmas = option_classifier().*history;
        for (int nth = 0; nth < option_classifier().*count; nth++)
            if (pragmas[nth].kind == DK_ERROR)
                bitmap_set_bit(options, pragmas[nth].option);
    }
};
template struct history_access<&diagnostic_option_classifier::m_classification_history,
                               &diagnostic_option_classifier::m_n_classification_history>;
#endif

inline diagnostic_t kind_by_option(int option)
{
    return option_classifier().get_current_override(option);
}

inline diagnostic_t kind_by_pragma(int option, location_t location)
{
    diagnostic_info probe;
#if GCCPLUGIN_VERSION_MAJOR >= 15
    diagnostic_set_option_id(&probe, option);
#else
    probe.option_index = option;
#endif
    probe.m_iinfo.m_ilocs.safe_push(location);
    return option_classifier().update_effective_level_from_pragmas(&probe);
}

inline void print_json(const json::value &value, pretty_printer *printer)
{
    value.print(printer, false);
}

#else

inline bool werror_is_on()
{
    return global_dc->warning_as_error_requested;
}

inline void set_werror(bool are_errors)
{
    global_dc->warning_as_error_requested = are_errors;
}

inline void set_options_are_shown(bool are_shown)
{
    global_dc->show_option_requested = are_shown;
}

inline diagnostic_path_format path_format()
{
    return global_dc->path_format;
}

inline diagnostic_t kind_by_option(int option)
{
    return global_dc->classify_diagnostic[option];
}

inline void add_errors_by_pragma(bitmap options)
{
    for (int nth = 0; nth < global_dc->n_classification_history; nth++)
        if (global_dc->classification_history[nth].kind == DK_ERROR)
            bitmap_set_bit(options, global_dc->classification_history[nth].option);
}

// The latest pragma before a location decides. A pop holds the number of the first that it undoes.
inline diagnostic_t kind_by_pragma(int option, location_t location)
{
    for (int nth = global_dc->n_classification_history - 1; nth >= 0; nth--) {
        const diagnostic_classification_change_t &pragma = global_dc->classification_history[nth];
        if (!linemap_location_before_p(line_table, pragma.location, location))
            continue;
        if (pragma.kind == DK_POP)
            nth = pragma.option;
        else if (pragma.option == option)
            return pragma.kind;
    }
    return DK_UNSPECIFIED;
}

inline void print_json(const json::value &value, pretty_printer *printer)
{
    value.print(printer);
}

#endif

inline bool diagnostics_have_colour()
{
#if GCCPLUGIN_VERSION_MAJOR >= 15
    return pp_show_color(global_dc->get_reference_printer());
#else
    return pp_show_color(global_dc->printer);
#endif
}

// The steps of a diagnostic, with what they need to be built.
struct event_path {
    pretty_printer printer;
#if GCCPLUGIN_VERSION_MAJOR >= 16
    tree_logical_location_manager functions;
    simple_diagnostic_path events{functions, &printer};
#else
    simple_diagnostic_path events{&printer};
#endif
};

#if GCCPLUGIN_VERSION_MAJOR >= 13
const int array_bounds_option = OPT_Warray_bounds_;
#else
const int array_bounds_option = OPT_Warray_bounds;
#endif

// Keeps GCC's own passes from calling a variable uninitialized. GCC 11 has one mark for all.
const bool suppression_hides_every_warning = GCCPLUGIN_VERSION_MAJOR < 12;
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

inline bool initializes_automatic_variables()
{
#if GCCPLUGIN_VERSION_MAJOR >= 12
    return flag_auto_var_init != AUTO_INIT_UNINITIALIZED;
#else
    return false;
#endif
}

// GCC 16 marks an object as indeterminate where it is created, and no longer in its constructor.
const bool constructors_clobber_this = GCCPLUGIN_VERSION_MAJOR < 16;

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

// DECL_NAMESPACE_INLINE_P, whose header belongs to the C++ front end.
inline bool is_inline_namespace(tree scope)
{
    return TREE_LANG_FLAG_0(scope);
}

// These belong to the C and C++ front ends, and not every GCC installs their headers.
extern cpp_reader *parse_in; // NOLINT(bugprone-dynamic-static-initializers): GCC defines it
void deps_add_dep(class mkdeps *, const char *);
// Only the C++ front end has it. A null scope is the global one.
tree get_namespace_binding(tree scope, tree name);

inline const cpp_options &preprocessor_options()
{
    return *cpp_get_options(parse_in);
}

inline void add_dependency(const char *path)
{
    deps_add_dep(cpp_get_deps(parse_in), path);
}

#endif
