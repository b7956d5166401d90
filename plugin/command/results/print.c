#include "command/results/print.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <wchar.h>

#include "command/base/messages.h"
#include "command/base/paths.h"
#include "finding/catalog.h"
#include "source/source.h"
#include "support/text.h"

enum {
    TAB_STOP = 8,
    WIDEST_LINE = 400 /* that is quoted */
};

struct printer {
    struct arena arena;
    struct source_cache sources;
    bool has_colour;
};

static const char *coloured(struct printer *printer, const char *kind, const char *text)
{
    const char *code = is_same(kind, "error")     ? "01;31"
                       : is_same(kind, "warning") ? "01;35"
                       : is_same(kind, "note")    ? "01;36"
                                                  : "01";
    return printer->has_colour ? arena_format(&printer->arena, "\033[%sm%s\033[m", code, text)
                               : text;
}

/* A line as a terminal shows it, and the columns there, from 0, that a place covers. */
struct shown_line {
    struct text_builder text;
    int width, start, end;
};

static int width_of(const char *character)
{
    wchar_t wide;
    int width = mbtowc(&wide, character, strlen(character)) > 0 ? wcwidth(wide) : 1;
    return width < 0 ? 1 : width;
}

static struct shown_line show_line(struct printer *printer, const struct place *place)
{
    struct arena *arena = &printer->arena;
    const struct source *source = source_read(&printer->sources, place->file);
    const char *at = source->text.data + source_line_start(source, place->line);
    const char *end = source->text.data + source_line_end(source, place->line);
    struct shown_line line = {.start = place->column - 1};
    for (int column = 1; at < end && !line_ending_size(at) && line.width <= WIDEST_LINE; column++) {
        size_t length = utf8_length(at) ? utf8_length(at) : 1;
        const char *character =
            *at == '\t' ? arena_format(arena, "%*s", TAB_STOP - line.width % TAB_STOP, "")
                        : text_printable(arena, arena_substring(arena, at, length));
        if (column == place->column)
            line.start = line.width;
        text_append_string(arena, &line.text, character);
        line.width += *at == '\t' ? (int)strlen(character) : width_of(character);
        if (column < place->end_column)
            line.end = line.width;
        at += length;
    }
    return line;
}

static void quote_line(struct printer *printer, const char *kind, int number,
                       const struct shown_line *line)
{
    if (line->start < 0 || line->start >= line->width || line->width > WIDEST_LINE)
        return;
    size_t length = line->end > line->start ? (size_t)(line->end - line->start) : 1;
    char *marks = memset(ARENA_NEW(&printer->arena, char, length + 1), '~', length);
    *marks = '^';
    int margin = printf("%5d |", number);
    printf(" %s\n%*s %*s%s\n", text_string(&line->text), margin, "|", line->start, "",
           coloured(printer, kind, marks));
}

static void print_message(struct printer *printer, const struct place *place, const char *kind,
                          const char *text)
{
    struct arena *arena = &printer->arena;
    struct shown_line line = show_line(printer, place);
    const char *where =
        *place->file ? text_printable(arena, path_shown(arena, place->file)) : "dfa";
    if (place->line)
        where = arena_format(arena, "%s:%d", where, place->line);
    if (place->column)
        where = arena_format(arena, "%s:%d", where, line.start + 1);
    printf("%s %s %s\n", coloured(printer, "", arena_format(arena, "%s:", where)),
           coloured(printer, kind, arena_format(arena, "%s:", kind)), text);
    if (!is_same(kind, "note"))
        quote_line(printer, kind, place->line, &line);
}

static void print_note(struct printer *printer, const char *prefix, const json_t *location)
{
    struct arena *arena = &printer->arena;
    struct place place = place_of(arena, location);
    print_message(printer, &place, "note",
                  arena_format(arena, "%s%s", prefix, message_of(arena, location)));
}

/* Such as the declaration, where the path starts from it. */
static bool path_shows(const json_t *steps, const json_t *location)
{
    for (size_t nth = 0; nth < json_array_size(steps); nth++) {
        const json_t *step = json_at(json_array_get(steps, nth), "location");
        if (json_equal(json_at(step, "physicalLocation"), json_at(location, "physicalLocation")) &&
            json_equal(json_at(step, "message"), json_at(location, "message")))
            return true;
    }
    return false;
}

static void print_finding(struct printer *printer, const struct result *finding)
{
    struct arena *arena = &printer->arena;
    const json_t *sarif = finding->sarif;
    const char *rule = json_string_at(sarif, "ruleId");
    const char *text = arena_format(arena, "%s [%s]", message_of(arena, sarif), rule);
    json_int_t check = json_integer_value(json_at(sarif, "ruleIndex"));
    if (check >= 0 && check < CHECK_COUNT && check_info(check)->cwe)
        text = arena_format(arena, "%s [CWE-%d]", text, check_info(check)->cwe);
    print_message(printer, &finding->place, json_string_at(sarif, "level"), text);

    const json_t *steps = json_at(sarif, "codeFlows/0/threadFlows/0/locations");
    for (size_t nth = 0; nth < json_array_size(steps); nth++)
        print_note(printer, arena_format(arena, "(%zu) ", nth + 1),
                   json_at(json_array_get(steps, nth), "location"));
    const json_t *notes = json_at(sarif, "relatedLocations");
    for (size_t nth = 0; nth < json_array_size(notes); nth++)
        if (!path_shows(steps, json_array_get(notes, nth)))
            print_note(printer, "", json_array_get(notes, nth));
}

static bool wants_colour(void)
{
    const char *refusal = getenv("NO_COLOR"), *gcc_colours = getenv("GCC_COLORS");
    return is_terminal(STDOUT_FILENO) && !(refusal && *refusal) && !(gcc_colours && !*gcc_colours);
}

/* Keeps the sources in memory for the findings of one file at a time. */
static void start_afresh(struct printer *printer)
{
    arena_release(&printer->arena);
    *printer = (struct printer){.sources.arena = &printer->arena, .has_colour = wants_colour()};
}

void print_findings(const struct results *results)
{
    struct printer printer = {0};
    ARRAY_EACH (finding, results->findings) {
        if (finding == results->findings.items ||
            !is_same(finding->place.file, finding[-1].place.file))
            start_afresh(&printer);
        print_finding(&printer, finding);
    }
    arena_release(&printer.arena);
}

void print_unused_comments(const struct results *results)
{
    struct printer printer = {0};
    ARRAY_EACH (comment, results->unused_comments) {
        start_afresh(&printer);
        print_message(&printer, &comment->place, "warning",
                      comment->is_mistyped
                          ? "this comment is mistyped: it must say 'dfa-ignore: ' and name a check"
                          : "this dfa-ignore comment silences nothing");
    }
    arena_release(&printer.arena);
}
