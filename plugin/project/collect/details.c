#include <stdlib.h>

#include "project/collect/collector.h"

struct ranked {
    const struct host *host;
    host_location location;
    uint32_t ordinal;
};

static int compare_locations(const void *left, const void *right)
{
    const struct ranked *a = left, *b = right;
    return a->host->precedes(a->location, b->location)
               ? -1
               : a->host->precedes(b->location, a->location);
}

void collect_locations(struct collector *collector, const struct ir_function *function,
                       const location_list *of_body)
{
    const struct host *host = collector->unit->host;
    struct function_details *details = ARRAY_PUSH(collector->arena, collector->details.functions);
    *details = (struct function_details){0};
    uint32_t most = of_body->count + function->var_count, count = 0;
    struct ranked *order = ARENA_RAW(&collector->scratch, struct ranked, most);
    for (uint32_t nth = 0; nth < most; nth++) {
        uint32_t var = nth < of_body->count ? 0 : nth - of_body->count + 1;
        if (var && (function->vars[var - 1].flags & VAR_TEMPORARY))
            continue;
        host_location location = var ? function->vars[var - 1].location : of_body->items[nth];
        if (!location)
            continue;
        *ARRAY_PUSH(collector->arena, details->positions) =
            (struct stored_position){.caret = host->position(location)};
        *ARRAY_PUSH(collector->arena, details->locations) = (struct location_details){
            0, var, host->in_macro(location), host->in_macro_body(location)};
        order[count] = (struct ranked){host, location, count};
        count++;
    }
    qsort(order, count, sizeof *order, compare_locations);
    for (uint32_t nth = 1, rank = 0; nth < count; nth++) {
        rank += host->precedes(order[nth - 1].location, order[nth].location);
        details->locations.items[order[nth].ordinal].rank = rank;
    }
}

static void add_symbol(struct collector *collector, host_handle declaration)
{
    struct symbol symbol = collector->linkage->symbol(collector->arena, declaration);
    *ARRAY_PUSH(collector->arena, collector->details.symbols) = symbol;
}

void collect_details(struct collector *collector)
{
    const struct ir_unit *unit = collector->unit;
    struct unit_details *details = &collector->details;
    details->needs_compiler |= collector->linkage->needs_compiler || unit->host->input_charset();
    details->source = collector->linkage->source;
    for (uint32_t nth = 0; nth < unit->globals.count; nth++) {
        *ARRAY_PUSH(collector->arena, details->globals) = collect_global(collector, nth);
        add_symbol(collector, unit->globals.items[nth].declaration);
    }
    ARRAY_EACH (callee, unit->callees) {
        *ARRAY_PUSH(collector->arena, details->callees) = collect_callee(collector, *callee);
        add_symbol(collector, (*callee)->declaration);
    }
    ARRAY_EACH (function, unit->functions)
        add_symbol(collector, (*function)->declaration);
    struct codec codec = codec_writing(&collector->scratch);
    code_details(&codec, details);
    collect_record(collector, key_for(KEY_DETAILS, 0), &codec);
}
