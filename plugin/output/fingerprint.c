/* The hash is 64-bit FNV-1a. */
#include "output/fingerprint.h"

#include <inttypes.h>

#include "finding/catalog.h"
#include "support/table.h"
#include "support/text.h"

static uint64_t with_byte(uint64_t hash, char byte)
{
    return (hash ^ (unsigned char)byte) * UINT64_C(0x100000001b3);
}

uint64_t fingerprint_with(uint64_t fingerprint, const char *string)
{
    uint64_t hash = fingerprint ? fingerprint : UINT64_C(0xcbf29ce484222325);
    for (; *string; string++)
        hash = with_byte(hash, *string);
    return with_byte(hash, '\0');
}

/* Spacing, comments and the insides of literals vary with editors and encodings. */
static uint64_t with_code(uint64_t hash, const struct source *source, int line)
{
    for (size_t at = source_line_start(source, line); at < source_line_end(source, line); at++)
        if (!is_space(source->code[at]))
            hash = with_byte(hash, source->code[at]);
    return hash;
}

static const char *without_spaces(struct arena *arena, const char *string)
{
    struct text_builder text = {0};
    for (; *string; string++)
        if (!is_space(*string))
            text_append(arena, &text, string, 1);
    return text_string(&text);
}

void fingerprint_entries(struct report *report)
{
    struct arena *arena = report->arena;
    struct table lookalikes = {0};
    ARRAY_EACH (entry, report->entries) {
        const struct source *source = source_open(&report->sources, entry->caret.file);
        uint64_t hash = fingerprint_with(0, check_info(entry->finding->check)->name);
        hash = fingerprint_with(hash, entry->origin_name);
        hash = fingerprint_with(hash, without_spaces(arena, entry->finding->subject));
        hash = with_code(hash, source, entry->caret.line);
        uint32_t nth = ++*table_slot(arena, &lookalikes, fingerprint_with(hash, source->path));
        entry->fingerprint = fingerprint_with(hash, arena_format(arena, "%" PRIu32, nth));
    }
}

const char *fingerprint_text(struct arena *arena, uint64_t fingerprint)
{
    return arena_format(arena, "%016" PRIx64, fingerprint);
}

const char *unit_file_stem(struct arena *arena, const char *source, const char *output_base)
{
    uint64_t hash = fingerprint_with(0, path_resolved(arena, source));
    hash = fingerprint_with(hash, path_resolved(arena, output_base));
    const char *name = text_percent_encoded(arena, path_name(source), "._-+");
    return arena_format(arena, "%.100s-%s", name + strspn(name, "."),
                        fingerprint_text(arena, hash));
}
