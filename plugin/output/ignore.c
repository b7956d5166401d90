#include "output/ignore.h"

#include "finding/catalog.h"
#include "support/table.h"
#include "support/text.h"

static const char keyword[] = "dfa-ignore";

enum {
    LONGEST_NAME = 40
};

/* A comment that goes on in another line has `//` or `*` there. */
static const char *skip_spaces(const char *at, const char *end)
{
    bool starts_line = false;
    for (; at < end && (is_space(*at) || (starts_line && *at && strchr("/*!", *at))); at++)
        starts_line |= line_ending_size(at) != 0;
    return at;
}

struct name {
    char text[LONGEST_NAME + 1];
};

/* In lower case, and with hyphens for underscores. */
static struct name folded(const char *start, const char *end)
{
    struct name name = {{0}};
    for (size_t at = 0; at < LONGEST_NAME && start + at < end; at++)
        name.text[at] = start[at] == '_' ? '-' : start[at] | (is_letter_or_digit(start[at]) << 5);
    return name;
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
        const char *start = skip_spaces(at + 1, end);
        start += start < end && *start == '[';
        at = skip_name(start, end);
        struct name name = folded(start, at);
        checks |= checks_named(name.text, strlen(name.text));
        at = skip_spaces(at + (at < end && *at == ']'), end);
    }
    return checks;
}

/* Such as "dfa ignore" or "dfa-ignore-next-line": these silence nothing, but earn a note. */
static bool resembles_keyword(const char *at, const char *end)
{
    struct name name = folded(at, end);
    if (strncmp(name.text, "dfa", strlen("dfa")) != 0)
        return false;
    const char *rest = name.text + strlen("dfa");
    return strncmp(rest + strspn(rest, " -:."), "ignore", strlen("ignore")) == 0;
}

struct ignore_request ignore_parse(const char *comment, size_t size)
{
    struct ignore_request request = {0};
    for (const char *at = comment, *end = comment + size; at < end;) {
        const char *word_end = skip_name(at, end);
        if (word_end > at && resembles_keyword(at, end)) {
            request.is_present = true;
            if (strcmp(folded(at, word_end).text, keyword) == 0)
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

static size_t column_of(const struct source *source, const struct source_comment *comment)
{
    return comment->start - source_line_start(source, comment->first_line);
}

/* Whether a `//` comment goes on in the next. After code, the next must stand right below it. */
static bool goes_on(const struct source *source, const struct source_comment *comment)
{
    const struct source_comment *next = comment + 1;
    return next < source->comments.items + source->comments.count &&
           source->text.data[comment->start + 1] == '/' &&
           source->text.data[next->start + 1] == '/' && !next->follows_code &&
           next->first_line == comment->last_line + 1 &&
           (!comment->follows_code || column_of(source, next) == column_of(source, comment));
}

static const struct source_comment *last_of_run(const struct source *source,
                                                const struct source_comment *comment)
{
    while (goes_on(source, comment))
        comment++;
    return comment;
}

static struct ignore_request request_in(const struct source *source,
                                        const struct source_comment *first,
                                        const struct source_comment *last)
{
    return ignore_parse(source->text.data + first->start, last->end - first->start);
}

static void list_comment(struct report *report, const struct source *source,
                         const struct source_comment *comment, enum ignore_state state)
{
    *ARRAY_PUSH(report->arena, report->ignore_comments) = (struct ignore_comment){
        {source->path, comment->first_line, (int)column_of(source, comment) + 1}, state};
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

static void obey_run(struct search *search, struct report_entry *entry, const struct source *source,
                     const struct source_comment *first, enum placement placement)
{
    if (!is_placed(search, first, placement))
        return;
    const struct source_comment *last = last_of_run(source, first);
    struct ignore_request request = request_in(source, first, last);
    if (check_in(request.checks, entry->finding->check) ||
        (entry->finding->seems_conditional &&
         check_in(request.checks, CHECK_MAYBE_UNINITIALIZED))) {
        entry->level = REPORT_HIDDEN;
        for (const struct source_comment *comment = first; comment <= last; comment++)
            if (request_in(source, comment, comment).is_present)
                list_comment(search->report, source, comment, IGNORE_OBEYED);
        if (placement == SAME_LINE)
            *table_slot(search->report->arena, &search->spent, (uintptr_t)first) = 1;
    } else if (request.is_present && (placement == SAME_LINE || !first->follows_code)) {
        entry->has_wrong_ignore = true;
    }
}

/* The lines that go on from a comment after code may also be a comment of their own. */
static void obey_comments(struct search *search, struct report_entry *entry,
                          struct source_position position, enum placement placement)
{
    const struct source *source = source_open(&search->report->sources, position.file);
    int line = position.line - (placement != SAME_LINE);
    for (uint32_t nth = first_comment_from(source, line); nth < source->comments.count; nth++) {
        const struct source_comment *comment = &source->comments.items[nth];
        if (comment->first_line > line)
            break;
        const struct source_comment *first = comment;
        while (first > source->comments.items && goes_on(source, first - 1))
            first--;
        obey_run(search, entry, source, first, placement);
        if (first != comment && first->follows_code)
            obey_run(search, entry, source, first + 1, placement);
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

/* Saves lexing the many files that have no such comment. */
static bool may_have_comment(const char *file)
{
    struct arena scratch = {0};
    struct bytes text = {"", 0};
    (void)file_read(&scratch, file, &text);
    const char *at = text.data, *end = at + text.size;
    while ((at = strpbrk(at, "dD")) && !((at[1] | ' ') == 'f' && resembles_keyword(at, end)))
        at++;
    arena_release(&scratch);
    return at != NULL;
}

void ignore_survey(struct report *report, const char *file, check_set enabled)
{
    if (!may_have_comment(file))
        return;
    const struct source *source = source_open(&report->sources, file);
    ARRAY_EACH (comment, source->comments) {
        if (!request_in(source, comment, comment).is_present)
            continue;
        check_set named = request_in(source, comment, last_of_run(source, comment)).checks;
        if (!named || named & enabled)
            list_comment(report, source, comment, named ? IGNORE_IDLE : IGNORE_MISTYPED);
    }
}
