#include "output/ignore.h"

#include "finding/catalog.h"
#include "support/table.h"
#include "support/text.h"

static const char keyword[] = "dfa-ignore";

static const char *skip_spaces(const char *at, const char *end)
{
    while (at < end && is_space(*at))
        at++;
    return at;
}

/* Hyphens join words; "overflow-- why" and "overflow- why" end before them. */
static const char *skip_name(const char *at, const char *end)
{
    while (at < end && (is_letter_or_digit(*at) || *at == '_' ||
                        (*at == '-' && at + 1 < end && is_letter_or_digit(at[1]))))
        at++;
    return at;
}

/* The list ends at the first name that no comma follows; the rest is the author's reason. */
static check_set parse_list(const char *at, const char *end)
{
    check_set checks = 0;
    for (char separator = ':'; at < end && *at == separator; separator = ',') {
        const char *name = skip_spaces(at + 1, end);
        at = skip_name(name, end);
        checks |= checks_named(name, (size_t)(at - name));
        at = skip_spaces(at, end);
    }
    return checks;
}

struct ignore_request ignore_parse(const char *comment, size_t size)
{
    struct ignore_request request = {0};
    for (const char *at = comment, *end = comment + size; at < end;) {
        const char *word_end = skip_name(at, end);
        if (word_end - at == sizeof keyword - 1 && memcmp(at, keyword, sizeof keyword - 1) == 0) {
            request.is_present = true;
            request.checks |= parse_list(skip_spaces(word_end, end), end);
        }
        at = word_end > at ? word_end : at + 1;
    }
    return request;
}

/* The first comment that ends on or after a line. */
static uint32_t first_comment_from(const struct source *source, int line)
{
    uint32_t low = 0;
    for (uint32_t high = source->comments.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (source->comments.items[middle].last_line < line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

enum placement {
    SAME_LINE,
    LINE_ABOVE,
    ALONE_ON_LINE_ABOVE
};

struct search {
    struct report *report;
    /* A comment that silences something on its own line is not meant for the next one too. */
    struct table spent;
};

static bool is_placed(const struct search *search, const struct source_comment *comment,
                      enum placement placement)
{
    if (placement == SAME_LINE || !comment->follows_code)
        return true;
    return placement == LINE_ABOVE && !table_find(&search->spent, (uintptr_t)comment);
}

static void obey_comments(struct search *search, struct report_entry *entry,
                          struct source_position position, enum placement placement)
{
    const struct source *source = source_open(&search->report->sources, position.file);
    int line = position.line - (placement != SAME_LINE);
    for (uint32_t nth = first_comment_from(source, line); nth < source->comments.count; nth++) {
        const struct source_comment *comment = &source->comments.items[nth];
        if (comment->first_line > line)
            break;
        if (!is_placed(search, comment, placement))
            continue;
        struct ignore_request request =
            ignore_parse(source->text.data + comment->start, comment->end - comment->start);
        if (check_in(request.checks, entry->finding->check)) {
            entry->level = REPORT_HIDDEN;
            if (placement == SAME_LINE)
                *table_slot(search->report->arena, &search->spent, (uintptr_t)comment) = 1;
        } else if (request.is_present && (placement == SAME_LINE || !comment->follows_code)) {
            entry->has_wrong_ignore = true;
        }
    }
}

static void obey_comments_near_use(struct search *search, struct report_entry *entry,
                                   enum placement placement)
{
    obey_comments(search, entry, entry->caret, placement);
    obey_comments(search, entry, entry->statement, placement);
    obey_comments(search, entry, entry->spelling, placement);
}

void ignore_apply(struct report *report)
{
    struct search search = {.report = report};
    ARRAY_EACH (entry, report->entries) {
        obey_comments_near_use(&search, entry, SAME_LINE);
        obey_comments(&search, entry, entry->declaration, SAME_LINE);
    }
    ARRAY_EACH (entry, report->entries) {
        obey_comments_near_use(&search, entry, LINE_ABOVE);
        obey_comments(&search, entry, entry->declaration, ALONE_ON_LINE_ABOVE);
    }
}
