#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): asks for POSIX */

#include "output/settings.h"

#include <sys/stat.h>
#include <unistd.h>

#include "support/encoding.h"
#include "support/text.h"

enum {
    LARGEST_FILE = 1 << 20,
    LONGEST_LINE = 4096
};

/* Settings can make the compiler write files, and anyone can leave some in /tmp. */
static bool is_planted(const char *folder, const struct stat *file)
{
    struct stat status;
    return file->st_uid != geteuid() && stat(folder, &status) == 0 && status.st_mode & S_IWOTH &&
           file->st_uid != status.st_uid;
}

/* A relative path keeps dependency files, and so ccache's entries, fit for another checkout. */
const char *settings_nearest(struct arena *arena, const char *source)
{
    const char *folder = path_resolved(arena, *source ? source : "-");
    do {
        folder = path_folder(arena, folder);
        const char *path = path_joined(arena, folder[1] ? folder : "", ".dfa.conf");
        struct stat status;
        if (lstat(path, &status) == 0 && !is_planted(folder, &status))
            return *source == '/' ? path : path_from(arena, path_resolved(arena, "."), path);
    } while (folder[1]);
    return NULL;
}

const char *settings_original_source(struct arena *arena, const char *preprocessed)
{
    struct bytes start;
    if (file_read_start(arena, preprocessed, LONGEST_LINE, &start) || *start.data != '#')
        return preprocessed;
    const char *at = start.data + strspn(start.data, "# 01");
    if (*at++ != '"')
        return preprocessed;
    struct text_builder name = {0};
    for (; *at && *at != '"'; at++) {
        at += *at == '\\' && at[1];
        text_append(arena, &name, at, 1);
    }
    return file_exists(text_string(&name)) ? text_string(&name) : preprocessed;
}

static const struct option_error *mistake(struct arena *arena, const char *message)
{
    return arena_copy(arena, &(struct option_error){.message = message},
                      sizeof(struct option_error));
}

/* Text pasted from a web page has no-break spaces, and joined files have byte-order marks. */
static size_t blank_size(const char *text)
{
    if (strncmp(text, "\xc2\xa0", 2) == 0)
        return 2;
    return is_space(*text) ? 1 : byte_order_mark_size(text);
}

static const char *after_blanks(const char *text)
{
    while (blank_size(text))
        text += blank_size(text);
    return text;
}

/* Up to a comment or to one of `stops`, less the blanks at the end. */
static const char *take_words(struct arena *arena, const char **text, const char *stops)
{
    const char *start = *text, *end = start;
    while (**text && !strchr(stops, **text)) {
        if (!blank_size(*text))
            end = ++*text;
        else if (*(*text = after_blanks(*text)) == '#')
            break;
    }
    return arena_substring(arena, start, (size_t)(end - start));
}

/* Null if a quote is not closed, or more than a comment follows it. */
static const char *value_in(struct arena *arena, const char *text)
{
    const char *start = after_blanks(text);
    if (*start == '#' && start != text)
        return "";
    if (*start != '"' && *start != '\'')
        return take_words(arena, &start, "");
    const char *end = strchr(start + 1, *start);
    if (!end || (*after_blanks(end + 1) && *after_blanks(end + 1) != '#'))
        return NULL;
    return arena_substring(arena, start + 1, (size_t)(end - start - 1));
}

static const char *without_prefix(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : text;
}

static bool is_plain_text(const char *text)
{
    for (; *text; text += utf8_length(text))
        if (!utf8_length(text) || ((unsigned char)*text < ' ' && *text != '\t'))
            return false;
    return true;
}

static const struct option_error *apply_line(struct arena *arena, struct options *options,
                                             const char *folder, const char *line)
{
    line = after_blanks(line);
    if (!*line || *line == '#')
        return NULL;
    line = without_prefix(without_prefix(line, "-fplugin-arg-dfa-"), "--");
    const char *name = take_words(arena, &line, "="), *value = NULL;
    if (*line == '=' && !(value = value_in(arena, line + 1)))
        return mistake(arena, "a value that starts with a quote must end with it");
    if (!is_plain_text(name) || (value && !is_plain_text(value)))
        return mistake(arena, "the option has a control character, or is not in UTF-8");
    return options_apply_from(arena, options, folder, name, value);
}

const struct option_error *settings_parse(struct arena *arena, struct options *options,
                                          const char *path, struct bytes text)
{
    size_t name_start = (size_t)(path_name(path) - path);
    const char *folder = name_start ? arena_substring(arena, path, name_start - 1) : ".";
    const char *at = text.data, *end = at + text.size;
    for (int line = 1; at < end; line++) {
        size_t length = strcspn(at, "\r\n");
        const struct option_error *error;
        if (at + length < end && !at[length])
            error = mistake(arena, "the line has a null byte");
        else if (length > LONGEST_LINE)
            error = mistake(arena, arena_format(arena, "the line is over %d bytes", LONGEST_LINE));
        else
            error = apply_line(arena, options, *folder ? folder : "/",
                               arena_substring(arena, at, length));
        if (error) {
            struct option_error *placed = arena_copy(arena, error, sizeof *error);
            placed->message = arena_format(arena, "%s:%d: %s", path, line, error->message);
            return placed;
        }
        at += length + line_ending_size(at + length);
    }
    return NULL;
}

const struct option_error *settings_read(struct arena *arena, struct options *options,
                                         const char *path)
{
    if (strcmp(path, "/dev/null") == 0)
        return NULL;
    struct bytes text;
    const char *problem = file_read_start(arena, path, LARGEST_FILE + 1, &text);
    if (!problem)
        problem = text.size > LARGEST_FILE ? "it is over 1 MiB" : text_decode(arena, &text);
    if (!problem)
        return settings_parse(arena, options, path, text);
    return mistake(arena,
                   arena_format(arena, "cannot read settings " QUOTED("%s") ": %s", path, problem));
}
