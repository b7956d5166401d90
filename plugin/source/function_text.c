#include "source/function_text.h"

static bool includes_other_text(const struct token_list *tokens)
{
    for (uint32_t token = 1; token < tokens->all.count; token++)
        if (*tokens->all.items[token].start == '#' && token_is(tokens, token + 1, "include line"))
            return true;
    return false;
}

const struct function_text *function_text_read(struct arena *arena, struct source_cache *sources,
                                               const struct host *host,
                                               const struct ir_function *function)
{
    struct source_position start = host->position(function->location);
    struct source_position end = host->position(function->end_location);
    if (!start.file || !end.file || strcmp(start.file, end.file) != 0)
        return NULL;
    const struct source *source = source_read(sources, start.file);
    const char *first = source_byte_at(source, start), *last = source_byte_at(source, end);
    if (!first || !last || last < first)
        return NULL;
    struct lexer lexer = {.at = first, .end = source->text.data + source->text.size};
    struct function_text *text = ARENA_RAW(arena, struct function_text, 1);
    *text = (struct function_text){host, function, source, tokens_read(arena, lexer, last), false};
    text->is_whole =
        !memchr(first, '#', (size_t)(last - first)) || !includes_other_text(&text->tokens);
    return text;
}

const struct function_text *function_text_kept(struct function_texts *texts,
                                               const struct host *host,
                                               const struct ir_function *function)
{
    struct arena *arena = texts->sources->arena;
    uint32_t *number = table_slot(arena, &texts->numbers, (uintptr_t)function);
    if (!*number) {
        const struct function_text *text =
            function_text_read(arena, texts->sources, host, function);
        *ARRAY_PUSH(arena, texts->read) = text;
        *number = texts->read.count;
    }
    return texts->read.items[*number - 1];
}

uint32_t token_at(const struct function_text *text, host_location location)
{
    struct source_position position = text->host->position(location);
    if (!position.file || strcmp(position.file, text->source->path) != 0)
        return 0;
    const char *byte = source_byte_at(text->source, position);
    uint32_t token = byte ? token_from(&text->tokens, byte) : 0;
    bool is_inside =
        token && token < text->tokens.all.count && byte >= text->tokens.all.items[1].start;
    return is_inside ? token : 0;
}

host_location token_location(const struct function_text *text, uint32_t token)
{
    const struct token *info = token_numbered(&text->tokens, token);
    if (!info->length)
        return 0;
    return text->host->locate(text->function->location,
                              source_position_of(text->source, info->start), (int)info->length);
}
