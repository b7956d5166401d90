#include "command/html/extent.h"

#include "support/text.h"

static int number_at(const json_t *place, const char *key)
{
    return (int)json_integer_value(json_object_get(place, key));
}

struct source_position html_place_start(const struct source *source, const json_t *place)
{
    int line = number_at(place, "line");
    size_t start = source_line_start(source, line), end = source_line_end(source, line), at = start;
    for (int column = number_at(place, "column"); column > 1 && at < end; column--) {
        size_t length = utf8_length(source->text.data + at);
        at += length ? length : 1;
    }
    return (struct source_position){source->path, line, (int)(at - start) + 1};
}

json_t *html_extent(const struct source *source, struct token_range range)
{
    struct source_position first =
        source_position_of(source, token_numbered(&source->tokens, range.first)->start);
    struct source_position end =
        source_position_of(source, token_end(&source->tokens, range.end - 1));
    return json_pack("{si si si si}", "line", first.line, "column",
                     source_character_column(source, first.line, first.column), "endLine", end.line,
                     "endColumn", source_character_column(source, end.line, end.column));
}

void html_widen_to_parentheses(const struct source *source, json_t *place)
{
    const char *byte = source_byte_at(source, html_place_start(source, place));
    if (!byte || *byte != '(' || number_at(place, "endLine") != number_at(place, "line") ||
        number_at(place, "endColumn") != number_at(place, "column") + 1)
        return;
    uint32_t open = token_from(&source->tokens, byte);
    uint32_t close = closing_bracket(&source->tokens, open);
    if (close)
        json_object_update_new(place, html_extent(source, (struct token_range){open, close + 1}));
}
