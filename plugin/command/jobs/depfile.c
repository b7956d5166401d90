#include "command/jobs/depfile.h"

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static const char *skip_gap(const char *at)
{
    while (is_blank(*at) || starts_with(at, "\\\n"))
        at += is_blank(*at) ? 1 : 2;
    return at;
}

/* GCC puts a backslash before a blank or `#`, and doubles those that stood before a blank. */
static const char *copy_backslashes(const char *at, char **out)
{
    size_t count = strspn(at, "\\");
    bool escapes = is_blank(at[count]) ? count % 2 : at[count] == '#';
    size_t kept = is_blank(at[count]) && escapes ? count / 2 : count - escapes;
    memset(*out, '\\', kept);
    *out += kept;
    if (escapes)
        *(*out)++ = at[count];
    return at + count + escapes;
}

word_list depfile_parse(struct arena *arena, const char *text)
{
    word_list paths = {0};
    char *out = arena_take(arena, strlen(text) + 1);
    const char *at = strchr(text, ':');
    for (at = at ? skip_gap(at + 1) : ""; *at && *at != '\n'; at = skip_gap(at)) {
        words_add(arena, &paths, out);
        while (*at && *at != '\n' && !is_blank(*at)) {
            if (*at == '\\') {
                at = copy_backslashes(at, &out);
            } else {
                at += starts_with(at, "$$");
                *out++ = *at++;
            }
        }
        *out++ = '\0';
    }
    return paths;
}
