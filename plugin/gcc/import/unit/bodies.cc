// Which function bodies are imported.
#include "gcc/import/importer.h"

static bool is_in_system_header(location_t location)
{
    return in_system_header_at(expansion_point_location(location));
}

// In C, a function that a system header declares keeps that location wherever it is defined. Its
// result is made with the definition.
location_t definition_location(tree function)
{
    location_t declared = DECL_SOURCE_LOCATION(function);
    tree result = DECL_RESULT(function);
    static const bool is_c = lang_GNU_C();
    return is_c && result && is_in_system_header(declared) ? DECL_SOURCE_LOCATION(result)
                                                           : declared;
}

// Nothing is reported in a system header, and which of its functions get lowered depends on -O.
bool is_library_code(tree function)
{
    return !warns_in_system_headers() && is_in_system_header(definition_location(function));
}

// The body of a naked function is assembly, which takes the arguments and returns by itself.
bool is_naked(tree function)
{
    return lookup_attribute("naked", DECL_ATTRIBUTES(function));
}

bool is_generated(tree function)
{
    return DECL_ARTIFICIAL(function) && !DECL_LAMBDA_FUNCTION_P(function);
}

bool is_worth_importing(tree function)
{
    return !is_library_code(function) && !is_naked(function);
}
