// Ties each check to GCC's own warnings about the same fault.
//
// A plugin cannot add -W options, and a warning given under one of GCC's is off without -Wall. So
// findings go out under no option, and this file reads what was asked of the matching ones.
#include "gcc/emit/reporter.h"

namespace
{

// Each list ends at the first 0.
struct counterparts {
    int matching[3];  // their pragmas and -Werror= apply to the check
    int repeating[4]; // the optimizers may report the fault again under these
};

counterparts counterparts_of(check_id check)
{
    switch (check) {
    case CHECK_UNINITIALIZED:
        return {{OPT_Wuninitialized}, {OPT_Wuninitialized, OPT_Wmaybe_uninitialized}};
    case CHECK_MAYBE_UNINITIALIZED:
        return {{OPT_Wmaybe_uninitialized}, {OPT_Wuninitialized, OPT_Wmaybe_uninitialized}};
    case CHECK_DIV_BY_ZERO:
        return {{OPT_Wdiv_by_zero}, {}};
    case CHECK_NULL_DEREFERENCE:
        return {{OPT_Wnull_dereference},
                {OPT_Wnull_dereference, OPT_Wnonnull, array_bounds_option}};
    case CHECK_SHIFT_COUNT:
        return {{OPT_Wshift_count_overflow, OPT_Wshift_count_negative}, {}};
    case CHECK_ARRAY_BOUNDS:
        return {{array_bounds_option},
                {array_bounds_option, OPT_Waggressive_loop_optimizations, OPT_Wstringop_overflow_}};
    case CHECK_OVERFLOW:
        return {{OPT_Woverflow}, {OPT_Waggressive_loop_optimizations}};
    default:
        return {};
    }
}

// What was asked for at a location by pragma, or else DK_UNSPECIFIED. "Ignored" wins.
diagnostic_t pragma_request(const counterparts &warnings, location_t location)
{
    diagnostic_t request = DK_UNSPECIFIED;
    for (const int *option = warnings.matching; *option && request != DK_IGNORED; option++) {
        diagnostic_t kind = kind_by_pragma(*option, location);
        if (kind != DK_UNSPECIFIED)
            request = kind;
    }
    return request;
}

// Any pragma makes GCC record a warning's state as if an option had set it. That is harmless
// here: "ignored" is passed over, and the other states only repeat -Werror.
bool is_error_by_option(const counterparts &warnings)
{
    diagnostic_t usual = werror_is_on() ? DK_ERROR : DK_WARNING;
    diagnostic_t unusual = werror_is_on() ? DK_WARNING : DK_ERROR;
    for (const int *option = warnings.matching; *option; option++)
        if (kind_by_option(*option) == unusual)
            return unusual == DK_ERROR;
    return usual == DK_ERROR;
}

location_t outside_macros(location_t location)
{
    return linemap_resolve_location(line_table, location, LRK_MACRO_EXPANSION_POINT, nullptr);
}

// Acts as if pragmas stood around an expression.
void ignore_within(location_t expression, const int *option)
{
    location_t first = get_pure_location(outside_macros(get_start(expression)));
    location_t last = get_finish(outside_macros(get_finish(expression)));
    location_t after = linemap_position_for_loc_and_offset(line_table, last, 1);
    if (!*option || first == UNKNOWN_LOCATION || after <= first)
        return;
    diagnostic_push_diagnostics(global_dc, first);
    for (; *option; option++)
        diagnostic_classify_diagnostic(global_dc, *option, DK_IGNORED, first);
    diagnostic_pop_diagnostics(global_dc, after);
}

} // namespace

report_level level_of(const report_entry &entry, const options &chosen)
{
    check_id check = entry.finding->check;
    counterparts warnings = counterparts_of(check);
    diagnostic_t pragma = pragma_request(warnings, entry.finding->location);
    if (pragma == DK_IGNORED)
        return REPORT_HIDDEN;
    // The build that records a baseline has to reach its end.
    if (chosen.baseline_to_write)
        return REPORT_WARNING;
    if (pragma != DK_UNSPECIFIED)
        return pragma == DK_ERROR ? REPORT_ERROR : REPORT_WARNING;
    if (check_in(chosen.errors | chosen.never_errors, check))
        return check_in(chosen.errors, check) ? REPORT_ERROR : REPORT_WARNING;
    return is_error_by_option(warnings) ? REPORT_ERROR : REPORT_WARNING;
}

void keep_gcc_from_repeating(const report_entry &entry)
{
    const finding *found = entry.finding;
    ignore_within(found->location, counterparts_of(found->check).repeating);
    // GCC may blame another of the variable's reads.
    tree variable = (tree)found->variable;
    bool is_unset =
        found->check == CHECK_UNINITIALIZED || found->check == CHECK_MAYBE_UNINITIALIZED;
    if (is_unset && variable && VAR_P(variable) && (warn_uninitialized || warn_maybe_uninitialized))
        suppress_uninitialized_warnings(variable);
}
