/* Chooses the definition of each public symbol. A build may hold several programs. */
#include "project/link/linker.h"

static struct resolution *resolution_of(struct linker *linker, uint64_t symbol)
{
    uint32_t *number = table_slot(linker->arena, &linker->resolution_numbers, symbol);
    if (!*number) {
        *ARRAY_PUSH(linker->arena, linker->resolutions) = (struct resolution){0};
        *number = linker->resolutions.count;
    }
    return &linker->resolutions.items[*number - 1];
}

static void add_definition(struct resolution *resolution, const struct stored_export *exported)
{
    const struct stored_export *chosen = &resolution->chosen;
    if (!resolution->definition_count++ || exported->strength > chosen->strength) {
        resolution->chosen = *exported;
        resolution->is_in_conflict = false;
    } else if (exported->strength == BINDING_STRONG && exported->outline != chosen->outline) {
        resolution->is_in_conflict = true;
    }
}

static void add_unit(struct linker *linker, const struct manifest *unit)
{
    bool is_in_program = linker->has_program && !unit->is_for_shared_library;
    ARRAY_EACH (exported, unit->exports) {
        struct resolution *resolution = resolution_of(linker, exported->symbol);
        add_definition(resolution, exported);
        resolution->has_unseen_callers |= !is_in_program && !exported->is_hidden;
    }
    ARRAY_EACH (symbol, unit->addressed)
        resolution_of(linker, *symbol)->has_unseen_callers = true;
}

void resolve_symbols(struct linker *linker)
{
    ARRAY_EACH (unit, linker->units)
        linker->has_program |= unit->defines_main;
    ARRAY_EACH (unit, linker->units)
        add_unit(linker, unit);
    struct arena scratch = {0};
    ARRAY_EACH (resolution, linker->resolutions) {
        struct stored_export chosen = resolution->chosen;
        if (resolution->is_in_conflict || !chosen.definition || chosen.strength == BINDING_WEAK ||
            chosen.strength == BINDING_UNKNOWN)
            continue;
        struct codec codec = codec_writing(&scratch);
        chosen.outline = 0; /* or each edit to the body would concern every caller */
        code_export(&codec, &chosen);
        link_record(linker, key_for(KEY_DEFINITION, chosen.symbol), &codec);
        arena_rewind(&scratch, (struct arena_mark){0});
    }
    arena_release(&scratch);
}
