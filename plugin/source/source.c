#include "source/source.h"

#include "support/encoding.h"
#include "support/text.h"

enum {
    LONGEST_RAW_DELIMITER = 16
};

/* The skip functions take the start of a token in null-terminated text, and return its end. */

static const char *skip_escape(const char *at, const char *end)
{
    size_t ending = line_ending_size(at + 1);
    return ending ? at + 1 + ending : at + 1 + (at + 1 < end);
}

static const char *skip_line_comment(const char *at, const char *end)
{
    while (at < end && !line_ending_size(at))
        at += 1 + (*at == '\\' ? line_ending_size(at + 1) : 0);
    return at;
}

static const char *skip_block_comment(const char *at, const char *end)
{
    for (at += 2; at < end; at++)
        if (at[0] == '*' && at[1] == '/')
            return at + 2;
    return end;
}

/* A quote that is never closed, as in the text of an #error, ends with its line. */
static const char *skip_literal(const char *at, const char *end)
{
    char quote = *at++;
    while (at < end && *at != quote && !line_ending_size(at))
        at = *at == '\\' ? skip_escape(at, end) : at + 1;
    return at + (*at == quote);
}

static const char *skip_raw_string(const char *quote, const char *end)
{
    const char *delimiter = quote + 1;
    size_t length = strcspn(delimiter, "()\\\" \r\n");
    if (length > LONGEST_RAW_DELIMITER || delimiter[length] != '(')
        return skip_literal(quote, end);
    for (const char *at = delimiter + length; at < end; at++)
        if (*at == ')' && strncmp(at + 1, delimiter, length) == 0 && at[length + 1] == '"')
            return at + length + 2;
    return end;
}

/* A number may hold digit separators. */
static const char *skip_word(const char *at)
{
    bool is_number = is_digit(*at);
    while (is_identifier_byte(*at) || (is_number && *at == '\'' && is_letter_or_digit(at[1])))
        at++;
    return at;
}

static bool is_raw_prefix(const char *word, const char *end)
{
    return *end == '"' && end[-1] == 'R' && strspn(word, "uUL8") == (size_t)(end - 1 - word);
}

struct scanner {
    struct arena *arena;
    struct source *source;
    char *code;
    size_t code_end; /* just past the latest byte that is neither space nor comment */
};

static void blank(struct scanner *scanner, const char *start, const char *end)
{
    memset(scanner->code + (start - scanner->source->text.data), ' ', (size_t)(end - start));
}

static const char *take_comment(struct scanner *scanner, const char *start, const char *end)
{
    struct source *source = scanner->source;
    struct source_comment *comment = ARRAY_PUSH(scanner->arena, source->comments);
    comment->start = (size_t)(start - source->text.data);
    comment->end = (size_t)(end - source->text.data);
    comment->first_line = source_line_at(source, comment->start);
    comment->last_line = source_line_at(source, comment->end - 1);
    comment->follows_code = scanner->code_end > source_line_start(source, comment->first_line);
    blank(scanner, start, end);
    return end;
}

static const char *take_code(struct scanner *scanner, const char *at, const char *end)
{
    const char *next = at + 1;
    if (is_identifier_byte(*at)) {
        next = skip_word(at);
        if (is_raw_prefix(at, next)) {
            const char *quote = next;
            next = skip_raw_string(quote, end);
            blank(scanner, quote + 1, next);
        }
    } else if (*at == '"' || *at == '\'') {
        next = skip_literal(at, end);
        blank(scanner, at + 1, next);
    }
    scanner->code_end = (size_t)(next - scanner->source->text.data);
    return next;
}

static void find_lines(struct arena *arena, struct source *source)
{
    const char *text = source->text.data;
    *ARRAY_PUSH(arena, source->line_starts) = 0;
    for (size_t at = 0; at < source->text.size;) {
        at += strcspn(text + at, "\r\n");
        size_t ending = line_ending_size(text + at);
        at += ending ? ending : 1;
        if (ending)
            *ARRAY_PUSH(arena, source->line_starts) = at;
    }
}

struct source *source_scan(struct arena *arena, struct bytes text)
{
    size_t mark = byte_order_mark_size(text.data);
    struct source *source = ARENA_NEW(arena, struct source, 1);
    source->text = (struct bytes){text.data + mark, text.size - mark};
    find_lines(arena, source);

    struct scanner scanner = {arena, source,
                              arena_substring(arena, source->text.data, source->text.size), 0};
    source->code = scanner.code;
    for (const char *at = source->text.data, *end = at + source->text.size; at < end;) {
        if (is_space(*at))
            at++;
        else if (at[0] == '/' && at[1] == '/')
            at = take_comment(&scanner, at, skip_line_comment(at, end));
        else if (at[0] == '/' && at[1] == '*')
            at = take_comment(&scanner, at, skip_block_comment(at, end));
        else
            at = take_code(&scanner, at, end);
    }
    return source;
}

const struct source *source_open(struct source_cache *cache, const char *path)
{
    if (!path)
        path = "";
    for (uint32_t nth = 0; nth < cache->sources.count; nth++)
        if (strcmp(cache->sources.items[nth]->path, path) == 0)
            return cache->sources.items[nth];
    struct bytes text = {"", 0};
    (void)file_read(cache->arena, path, &text);
    struct source *source = source_scan(cache->arena, text);
    if (cache->charset && text_convert(cache->arena, &text, cache->charset, "UTF-8")) {
        const struct source *unconverted = source;
        source = source_scan(cache->arena, text);
        source->unconverted = unconverted;
    }
    source->path = path;
    *ARRAY_PUSH(cache->arena, cache->sources) = source;
    return source;
}

size_t source_line_start(const struct source *source, int line)
{
    bool exists = line >= 1 && (uint32_t)line <= source->line_starts.count;
    return exists ? source->line_starts.items[line - 1] : source->text.size;
}

size_t source_line_end(const struct source *source, int line)
{
    bool has_next = line >= 1 && (uint32_t)line < source->line_starts.count;
    return has_next ? source->line_starts.items[line] : source->text.size;
}

size_t source_offset(const struct source *source, int line, int column)
{
    size_t offset = source_line_start(source, line) + (size_t)column - 1;
    return column > 0 && offset < source_line_end(source, line) ? offset : source->text.size;
}

int source_line_at(const struct source *source, size_t offset)
{
    uint32_t low = 1;
    for (uint32_t high = source->line_starts.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (source->line_starts.items[middle] <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return (int)low;
}

int source_character_column(const struct source *source, int line, int column)
{
    size_t start = source_line_start(source, line);
    size_t end = source_line_end(source, line);
    int characters = column;
    for (size_t at = start; at < end && (int64_t)(at - start) + 1 < column; at++) {
        size_t length = utf8_length(source->text.data + at);
        size_t extra = length ? length - 1 : 0;
        characters -= (int)extra;
        at += extra;
    }
    return characters;
}
