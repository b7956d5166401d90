#include "source/source.h"

#include "support/encoding.h"
#include "support/text.h"

enum {
    USUAL_LINE_LENGTH = 24
};

static void add_comment(struct arena *arena, struct source *source, struct token token,
                        const char *code_end)
{
    struct source_comment *comment = ARRAY_PUSH(arena, source->comments);
    comment->start = (size_t)(token.start - source->text.data);
    comment->end = comment->start + token.length;
    comment->first_line = source_line_at(source, comment->start);
    comment->last_line = source_line_at(source, comment->end - 1);
    comment->follows_code =
        code_end > source->text.data + source_line_start(source, comment->first_line);
}

static void lex_whole(struct arena *arena, struct source *source)
{
    const char *text = source->text.data, *code_end = text;
    char *code = arena_substring(arena, text, source->text.size);
    source->code = code;
    source->tokens = tokens_empty(arena);
    struct lexer lexer = {.at = text, .end = text + source->text.size};
    for (struct token token = lexer_next(&lexer); token.kind != TOKEN_NONE;
         token = lexer_next(&lexer)) {
        if (token.kind == TOKEN_COMMENT) {
            add_comment(arena, source, token, code_end);
            memset(code + (token.start - text), ' ', token.length);
            continue;
        }
        if (token.kind == TOKEN_STRING || token.kind == TOKEN_CHARACTER)
            memset(code + (token.start - text) + 1, ' ', token.length - 1);
        *ARRAY_PUSH(arena, source->tokens.all) = token;
        code_end = lexer.at;
    }
}

static void find_lines(struct arena *arena, struct source *source)
{
    const char *text = source->text.data;
    size_t size = source->text.size;
    bool has_returns = memchr(text, '\r', size) != NULL;
    ARRAY_RESERVE(arena, source->line_starts, (uint32_t)(size / USUAL_LINE_LENGTH));
    *ARRAY_PUSH(arena, source->line_starts) = 0;
    /* This is three times as fast as the general way. */
    for (const char *at = text;
         !has_returns && (at = memchr(at, '\n', size - (size_t)(at - text)));)
        *ARRAY_PUSH(arena, source->line_starts) = (size_t)(++at - text);
    for (size_t at = 0; has_returns && at < size;) {
        at += strcspn(text + at, "\r\n");
        size_t ending = line_ending_size(text + at);
        at += ending ? ending : 1;
        if (ending)
            *ARRAY_PUSH(arena, source->line_starts) = at;
    }
}

static struct source *source_of_text(struct arena *arena, struct bytes text)
{
    size_t mark = byte_order_mark_size(text.data);
    struct source *source = ARENA_NEW(arena, struct source, 1);
    source->text = (struct bytes){text.data + mark, text.size - mark};
    find_lines(arena, source);
    return source;
}

struct source *source_scan(struct arena *arena, struct bytes text)
{
    struct source *source = source_of_text(arena, text);
    lex_whole(arena, source);
    return source;
}

static struct source *find_or_read(struct source_cache *cache, const char *path)
{
    if (!path)
        path = "";
    for (uint32_t nth = 0; nth < cache->sources.count; nth++)
        if (strcmp(cache->sources.items[nth]->path, path) == 0)
            return cache->sources.items[nth];
    struct bytes text = {"", 0};
    (void)file_read(cache->arena, path, &text);
    struct bytes raw = text;
    bool is_converted =
        cache->charset && text_convert(cache->arena, &text, cache->charset, "UTF-8");
    struct source *source = source_of_text(cache->arena, is_converted ? text : raw);
    source->unconverted = is_converted ? source_scan(cache->arena, raw) : NULL;
    source->path = path;
    *ARRAY_PUSH(cache->arena, cache->sources) = source;
    return source;
}

const struct source *source_read(struct source_cache *cache, const char *path)
{
    return find_or_read(cache, path);
}

const struct source *source_open(struct source_cache *cache, const char *path)
{
    struct source *source = find_or_read(cache, path);
    if (!source->code)
        lex_whole(cache->arena, source);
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

struct source_position source_position_of(const struct source *source, const char *byte)
{
    size_t offset = (size_t)(byte - source->text.data);
    int line = source_line_at(source, offset);
    return (struct source_position){source->path, line,
                                    (int)(offset - source_line_start(source, line)) + 1};
}

const char *source_byte_at(const struct source *source, struct source_position position)
{
    size_t offset = source_offset(source, position.line, position.column);
    return offset < source->text.size ? source->text.data + offset : NULL;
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
