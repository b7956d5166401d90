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
    int repeating[4]; // the optimizers may report a bad value again under these
};

counterparts counterparts_of(check_id check)
{
    switch (check) {
    case CHECK_UNINITIALIZED:
        return {{OPT_Wuninitialized}, {}};
    case CHECK_MAYBE_UNINITIALIZED:
        return {{OPT_Wmaybe_uninitialized}, {}};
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

bool is_error_on_command_line(int option)
{
    diagnostic_t kind = kind_by_option(option);
    bool is_promoted = werror_is_on() && kind != DK_WARNING && kind != DK_IGNORED;
    return (kind == DK_ERROR || is_promoted) &&
           option_enabled(option, lang_hooks.option_lang_mask(), &global_options);
}

// The warnings of GCC's that can fail this compile. A pragma counts wherever it stands, since
// inlining can bring any code under it.
const_bitmap possible_errors()
{
    static bitmap options;
    if (options)
        return options;
    static bitmap_obstack memory;
    bitmap_obstack_initialize(&memory);
    options = BITMAP_ALLOC(&memory);
    add_errors_by_pragma(options);
    for (int option = 1; option < (int)cl_options_count; option++)
        if (cl_options[option].flags & CL_WARNING && is_error_on_command_line(option))
            bitmap_set_bit(options, option);
    // This is an error by default, and says nothing of the code.
    bitmap_clear_bit(options, OPT_Wcoverage_mismatch);
    return options;
}

// GCC gives only the first of these that applies, so to suppress one could uncover another.
void suppress_all_or_none(location_t expression, const int *options, const_bitmap kept)
{
    for (const int *option = options; *option; option++)
        if (bitmap_bit_p(kept, *option))
            return;
    ignore_within(expression, options);
}

void suppress_uninitialized(const finding *found, const_bitmap kept)
{
    const int certain[] = {OPT_Wuninitialized, 0}, possible[] = {OPT_Wmaybe_uninitialized, 0};
    suppress_all_or_none(found->location, certain, kept);
    suppress_all_or_none(found->location, possible, kept);

    // GCC may blame another of the variable's reads. A mark on the variable covers those, but it
    // would last into an -flto link, whose options are unknown.
    bool would_hide_kept = suppression_hides_every_warning
                               ? !bitmap_empty_p(kept)
                               : bitmap_bit_p(kept, *certain) || bitmap_bit_p(kept, *possible);
    tree variable = (tree)found->variable;
    if (variable && VAR_P(variable) && (warn_uninitialized || warn_maybe_uninitialized) &&
        !would_hide_kept && !flag_generate_lto)
        suppress_uninitialized_warnings(variable);
}

void suppress_repeats(const finding *found, const_bitmap kept)
{
    if (found->check == CHECK_UNINITIALIZED || found->check == CHECK_MAYBE_UNINITIALIZED)
        suppress_uninitialized(found, kept);
    else
        suppress_all_or_none(found->location, counterparts_of(found->check).repeating, kept);
}

} // namespace

static report_level level_as(check_id check, const report_entry &entry, const options &chosen)
{
    counterparts warnings = counterparts_of(check);
    // The pragmas of another unit are not known.
    diagnostic_t pragma = entry.function->is_foreign
                              ? DK_UNSPECIFIED
                              : pragma_request(warnings, entry.finding->location);
    if (pragma == DK_UNSPECIFIED && entry.at_read && !entry.at_read->function->is_foreign)
        pragma = pragma_request(warnings, entry.finding->at_read->location);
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

// What spares a possible read, such as -Wno-error=maybe-uninitialized, spares one that seems so.
report_level level_of(const report_entry &entry, const options &chosen)
{
    report_level level = level_as(entry.finding->check, entry, chosen);
    if (!entry.finding->seems_conditional)
        return level;
    report_level possible = level_as(CHECK_MAYBE_UNINITIALIZED, entry, chosen);
    if (level == REPORT_HIDDEN || possible == REPORT_HIDDEN)
        return REPORT_HIDDEN;
    return check_in(chosen.errors, entry.finding->check) ? level : possible;
}

void keep_gcc_from_repeating(const report_entry &entry)
{
    suppress_repeats(entry.finding, possible_errors());
}

void keep_gcc_from_repeating_error(const report_entry &entry)
{
    auto_bitmap none;
    suppress_repeats(entry.finding, none);
}
