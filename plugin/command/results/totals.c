#include "command/results/totals.h"

#include <stdio.h>
#include <stdlib.h>

#include "command/base/paths.h"
#include "support/text.h"

struct total {
    const char *name;
    uint32_t count;
};

struct tally {
    ARRAY(struct total) totals;
    struct table numbers;
};

static void count(struct arena *arena, struct tally *tally, const char *name)
{
    uint32_t *number = table_slot(arena, &tally->numbers, hash_string(0, name));
    if (!*number) {
        *ARRAY_PUSH(arena, tally->totals) = (struct total){name, 0};
        *number = tally->totals.count;
    }
    tally->totals.items[*number - 1].count++;
}

static int largest_first(const void *first, const void *second)
{
    const struct total *a = first, *b = second;
    return a->count != b->count ? (a->count < b->count) - (a->count > b->count)
                                : strcmp(a->name, b->name);
}

static void print_tally(struct arena *arena, const char *title, const struct tally *tally)
{
    if (!tally->totals.count)
        return;
    qsort(tally->totals.items, tally->totals.count, sizeof(struct total), largest_first);
    printf("\n%s\n", title);
    ARRAY_EACH (total, tally->totals)
        printf("%7u  %s\n", total->count, text_printable(arena, total->name));
}

void print_totals(struct arena *arena, const struct results *results)
{
    struct tally checks = {0}, files = {0};
    ARRAY_EACH (finding, results->findings) {
        const char *rule = json_string_at(finding->sarif, "ruleId");
        count(arena, &checks, starts_with(rule, "dfa-") ? rule + strlen("dfa-") : rule);
        count(arena, &files, path_shown(arena, finding->place.file));
    }
    print_tally(arena, "By check:", &checks);
    print_tally(arena, "By file:", &files);
    if (results->findings.count)
        putchar('\n');
}
