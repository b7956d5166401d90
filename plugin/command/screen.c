#include "command/screen.h"

#include <stdlib.h>

#include "finding/catalog.h"
#include "project/use/stored_unit.h"

enum {
    WORD_ACTION,
    WORD_UNIT,
    WORD_INDEX,
    WORD_RECEIPT,
    WORD_CHECKS,
    WORD_COUNT
};

static const char action[] = "screen-unit";

bool can_screen(const struct options *options)
{
    return !(options->checks.enabled & ~default_checks()) && !options->checks.strict &&
           !options->shows_stats && !options->dump.topics && !options->baseline_to_write;
}

word_list screen_command(struct arena *arena, const char *self, const char *unit_file,
                         const char *index_file, const char *receipt, check_set checks)
{
    const char *words[] = {self,       action,  unit_file,
                           index_file, receipt, arena_format(arena, "%u", (unsigned)checks)};
    return (word_list){arena_copy(arena, words, sizeof words), COUNT_OF(words), COUNT_OF(words)};
}

bool is_screen_command(const word_list *arguments)
{
    return arguments->count == WORD_COUNT && is_same(arguments->items[WORD_ACTION], action);
}

static bool is_silent(const struct ir_unit *unit, void *settings)
{
    struct check_results results = {0};
    run_checks(unit, *(struct check_settings *)settings, &results);
    arena_release(&results.list.arena);
    return !results.list.findings.count && !results.limits.count;
}

bool screen_passes(struct arena *arena, const word_list *arguments)
{
    const char *const *words = arguments->items;
    struct check_settings settings = {.enabled = (check_set)strtoul(words[WORD_CHECKS], NULL, 10),
                                      .stops_at_first = true};
    struct index *index = NULL;
    if (index_open(arena, words[WORD_INDEX], &index))
        return false;
    bool passes =
        stored_unit_passes(words[WORD_UNIT], index, words[WORD_RECEIPT], is_silent, &settings);
    index_close(index);
    return passes;
}
