#include "command/results/place.h"

#include <stdlib.h>

#include "command/base/words.h"
#include "support/text.h"

json_t *json_at(const json_t *value, const char *way)
{
    json_t *part;
    do {
        size_t length = strcspn(way, "/");
        part = is_digit(*way) ? json_array_get(value, strtoul(way, NULL, 10))
                              : json_object_getn(value, way, length);
        value = part;
        way += length;
    } while (*way++);
    return part;
}

const char *json_string_at(const json_t *value, const char *way)
{
    const char *string = json_string_value(json_at(value, way));
    return string ? string : "";
}

static int number_at(const json_t *value, const char *way)
{
    return (int)json_integer_value(json_at(value, way));
}

const char *path_of_uri(struct arena *arena, const char *uri)
{
    static const char scheme[] = "file://";
    struct text_builder path = {0};
    for (const char *at = starts_with(uri, scheme) ? uri + strlen(scheme) : uri; *at; at++) {
        char byte = *at;
        if (byte == '%' && at[1] && at[2]) {
            byte = (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16);
            at += 2;
        }
        text_append(arena, &path, &byte, 1);
    }
    return text_string(&path);
}

struct place place_of(struct arena *arena, const json_t *location)
{
    const json_t *region = json_at(location, "physicalLocation/region");
    int line = number_at(region, "startLine");
    return (struct place){
        path_of_uri(arena, json_string_at(location, "physicalLocation/artifactLocation/uri")), line,
        number_at(region, "startColumn"),
        number_at(region, "endLine") == line ? number_at(region, "endColumn") : 0};
}

int compare_places(const struct place *a, const struct place *b)
{
    int order = strcmp(a->file, b->file);
    if (!order)
        order = (a->line > b->line) - (a->line < b->line);
    return order ? order : (a->column > b->column) - (a->column < b->column);
}

const char *message_of(struct arena *arena, const json_t *holder)
{
    struct text_builder text = {0};
    for (const char *at = json_string_at(holder, "message/text"); *at; at++) {
        text_append(arena, &text, at, 1);
        at += (*at == '{' || *at == '}') && at[1] == *at;
    }
    return text_string(&text);
}
