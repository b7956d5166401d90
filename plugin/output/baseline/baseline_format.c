#include "output/baseline/baseline_format.h"

#include <stdlib.h>

#include "finding/catalog.h"
#include "output/fingerprint.h"
#include "support/table.h"
#include "support/text.h"

#define FORMAT_NAME "dfa-baseline"
#define NEWEST_HEADER FORMAT_NAME " 2"

enum field {
    FIELD_PATH,
    FIELD_FUNCTION,
    FIELD_CHECK,
    FIELD_SUBJECT,
    FIELD_FINGERPRINT,
    FIELD_COUNT
};

enum {
    NEWEST_FORMAT = 2,
    FINGERPRINT_DIGITS = 16
};

static const char hex_digits[] = "0123456789abcdefABCDEF";

struct line {
    const char *text;
    char *fields[FIELD_COUNT];
    size_t field_count;
    bool has_comment;
};

static struct line split(char *at)
{
    struct line line = {0};
    for (at += strspn(at, " \t"); *at && *at != '#'; at += strspn(at, " \t")) {
        if (line.field_count < FIELD_COUNT)
            line.fields[line.field_count] = at;
        line.field_count++;
        at += strcspn(at, " \t");
        if (*at)
            *at++ = '\0';
    }
    line.has_comment = *at == '#';
    return line;
}

/* Undoes %XX in place. */
static bool decode(char *field)
{
    char *out = field += strcspn(field, "%");
    while (*field) {
        if (*field != '%') {
            *out++ = *field++;
            continue;
        }
        if (strspn(field + 1, hex_digits) < 2)
            return false;
        char digits[] = {field[1], field[2], '\0'};
        *out = (char)strtoul(digits, NULL, 16);
        if (!*out++)
            return false;
        field += 3;
    }
    *out = '\0';
    return true;
}

static const char *or_nothing(const char *field)
{
    return strcmp(field, "-") == 0 ? "" : field;
}

static const char *parse_record(struct arena *arena, const struct line *line,
                                struct baseline_record *record)
{
    if (line->field_count != FIELD_COUNT)
        return arena_format(arena,
                            "expected 5 fields (path, function, check, subject, fingerprint) but "
                            "found %zu",
                            line->field_count);
    for (enum field field = 0; field < FIELD_COUNT; field++)
        if (!decode(line->fields[field]))
            return QUOTED("%") " must be followed by two hexadecimal digits, not both zero";

    const char *check = line->fields[FIELD_CHECK];
    const char *fingerprint = line->fields[FIELD_FINGERPRINT];
    record->path = line->fields[FIELD_PATH];
    record->function = or_nothing(line->fields[FIELD_FUNCTION]);
    record->check = check_named(check, strlen(check));
    record->subject = or_nothing(line->fields[FIELD_SUBJECT]);
    record->fingerprint = strtoull(fingerprint, NULL, 16);
    if (record->check == CHECK_COUNT)
        return arena_format(arena, "unknown check " QUOTED("%s"), check);
    if (strspn(fingerprint, hex_digits) != FINGERPRINT_DIGITS || fingerprint[FINGERPRINT_DIGITS])
        return arena_format(arena, "fingerprint " QUOTED("%s") " is not 16 hexadecimal digits",
                            fingerprint);
    return NULL;
}

/* The header may recur, so that baselines can be concatenated. */
static const char *parse_line(struct arena *arena, struct baseline *baseline,
                              const struct line *line, size_t offset)
{
    if (line->field_count == 2 && strcmp(line->fields[0], FORMAT_NAME) == 0) {
        const char *version = line->fields[1];
        baseline->last_format = version[1] ? 0 : *version - '0';
        if (baseline->last_format >= 1 && baseline->last_format <= NEWEST_FORMAT)
            return NULL;
        return arena_format(
            arena, "the format is version %s, but this plugin reads versions 1 and 2", version);
    }
    if (!baseline->last_format)
        return "not a baseline: expected " QUOTED(NEWEST_HEADER);
    struct baseline_record record = {
        .format = baseline->last_format, .line = line->text, .offset = offset};
    const char *problem = parse_record(arena, line, &record);
    if (!problem)
        *ARRAY_PUSH(arena, baseline->records) = record;
    return problem;
}

const char *baseline_parse(struct arena *arena, struct bytes text, struct baseline *baseline)
{
    *baseline = (struct baseline){.text = text};
    char *scratch = arena_substring(arena, text.data, text.size);
    size_t at = byte_order_mark_size(text.data);
    size_t comments_start = at;
    for (size_t number = 1; at < text.size; number++) {
        size_t end = at + strcspn(text.data + at, "\r\n");
        if (end < text.size && !text.data[end])
            return arena_format(arena, "line %zu: a null byte; is a part of the file in UTF-16?",
                                number);
        scratch[end] = '\0';
        at += byte_order_mark_size(text.data + at);
        struct line line = split(scratch + at);
        line.text = text.data + at;
        const char *problem =
            line.field_count ? parse_line(arena, baseline, &line, comments_start) : NULL;
        if (problem)
            return arena_format(arena, "line %zu: %s", number, problem);
        at = end + line_ending_size(text.data + end);
        if (line.field_count || !line.has_comment)
            comments_start = at;
    }
    return NULL;
}

uint64_t baseline_record_id(const struct baseline_record *record)
{
    return hash_mix(fingerprint_with(fingerprint_with(0, record->path), record->subject),
                    record->fingerprint);
}

/* Pure ASCII, so that no editor's choice of encoding can change it. */
static const char *encoded(struct arena *arena, const char *field)
{
    return *field ? text_percent_encoded(arena, field, "!\"$&'()*+,-./:;<=>?@[\\]^_`{|}~") : "-";
}

static const char *record_line(struct arena *arena, const struct baseline_record *record)
{
    return arena_format(arena, "%s %s %s %s %s", encoded(arena, record->path),
                        encoded(arena, record->function), check_info(record->check)->name,
                        encoded(arena, record->subject),
                        fingerprint_text(arena, record->fingerprint));
}

static int by_text(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

struct writer {
    struct arena *arena;
    struct bytes original;
    size_t copied;
    const char *line_ending;
    struct text_builder text;
};

static void copy_up_to(struct writer *writer, size_t offset)
{
    text_append(writer->arena, &writer->text, writer->original.data + writer->copied,
                offset - writer->copied);
    writer->copied = offset;
}

static void insert_line(struct writer *writer, size_t offset, const char *line)
{
    struct text_builder *text = &writer->text;
    copy_up_to(writer, offset);
    if (text->size > byte_order_mark_size(text_string(text)) &&
        !line_ending_size(text->data + text->size - 1))
        text_append_string(writer->arena, text, writer->line_ending);
    text_append_string(writer->arena, text, line);
    text_append_string(writer->arena, text, writer->line_ending);
}

struct bytes baseline_extended(struct arena *arena, const struct baseline *baseline,
                               const struct baseline_record *additions, uint32_t count)
{
    const char **lines = ARENA_RAW(arena, const char *, count);
    for (uint32_t nth = 0; nth < count; nth++)
        lines[nth] = record_line(arena, &additions[nth]);
    qsort(lines, count, sizeof *lines, by_text);

    size_t end = baseline->text.size;
    struct writer writer = {
        arena, baseline->text, 0, strstr(baseline->text.data, "\r\n") ? "\r\n" : "\n", {0}};
    uint32_t next = 0;
    ARRAY_EACH (record, baseline->records)
        while (next < count && record->format == NEWEST_FORMAT &&
               strcmp(lines[next], record->line) < 0)
            insert_line(&writer, record->offset, lines[next++]);
    if (!baseline->last_format || (next < count && baseline->last_format != NEWEST_FORMAT))
        insert_line(&writer, end, NEWEST_HEADER);
    while (next < count)
        insert_line(&writer, end, lines[next++]);
    copy_up_to(&writer, end);
    return (struct bytes){writer.text.data, writer.text.size};
}
