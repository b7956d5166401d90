#include "command/database/precompiled.h"

/* The flag that includes the header from which a file is made, or null. */
static const char *flag_for(struct arena *arena, const struct unit_list *units,
                            const struct unit *unit, const char *made)
{
    made = path_resolved(arena, path_joined(arena, unit->directory, made));
    ARRAY_EACH (header, units->precompiled_headers)
        if (is_same(header->output, made))
            return arena_format(arena, "-include%s", header->source);
    return NULL;
}

/* For `-include NAME`, GCC takes a NAME.gch from the include path. */
static const char *flag_for_name(struct arena *arena, const struct unit_list *units,
                                 const struct unit *unit, const char *name)
{
    const char *found = NULL;
    ARRAY_EACH (flag, unit->flags)
        if (!found && starts_with(*flag, "-I"))
            found = flag_for(arena, units, unit,
                             arena_format(arena, "%s/%s.gch", *flag + strlen("-I"), name));
    return found;
}

void include_original_headers(struct arena *arena, struct unit_list *units)
{
    if (!units->precompiled_headers.count)
        return;
    ARRAY_EACH (unit, units->list) {
        const char *original;
        ARRAY_EACH (flag, unit->flags)
            if (starts_with(*flag, "-include") &&
                (original = flag_for_name(arena, units, unit, *flag + strlen("-include"))))
                *flag = original;
        if (unit->precompiled && (original = flag_for(arena, units, unit, unit->precompiled)))
            words_add(arena, &unit->flags, original);
    }
}
