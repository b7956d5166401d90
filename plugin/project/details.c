#include "project/details.h"

static void code_function(struct codec *codec, struct function_details *function)
{
    code_positions(codec, &function->positions);
    CODE_ARRAY(codec, function->locations);
    ARRAY_EACH (location, function->locations) {
        CODE(codec, location->rank);
        CODE(codec, location->var);
        CODE(codec, location->in_macro);
        CODE(codec, location->in_macro_body);
    }
}

void code_details(struct codec *codec, struct unit_details *details)
{
    CODE(codec, details->needs_compiler);
    CODE_STRING(codec, details->source);
    code_keys(codec, &details->globals);
    code_keys(codec, &details->callees);
    CODE_ARRAY(codec, details->symbols);
    ARRAY_EACH (symbol, details->symbols) {
        CODE_STRING(codec, symbol->name);
        CODE_KEY(codec, symbol->signature);
        CODE(codec, symbol->is_public);
    }
    CODE_ARRAY(codec, details->functions);
    ARRAY_EACH (function, details->functions)
        code_function(codec, function);
}
