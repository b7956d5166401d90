#include "command/database/quoting.h"

#include "command/base/messages.h"
#include "support/encoding.h"
#include "support/text.h"

/* For one command. */
enum {
    DEEPEST_NESTING = 16,
    MOST_FILES = 1000,
    MOST_MEBIBYTES = 16
};

static bool escapes(const char *at, char quote, enum quoting quoting)
{
    if (*at != '\\' || !at[1])
        return false;
    return quoting == QUOTING_RESPONSE_FILE || !quote ||
           (quote == '"' && strchr("\"\\$`\n", at[1]));
}

static const char *skip_gap(const char *at)
{
    while (is_space(*at) || (*at == '\\' && at[1] == '\n'))
        at++;
    return at;
}

const char *split_words(struct arena *arena, const char *text, enum quoting quoting,
                        word_list *words)
{
    char *out = arena_take(arena, strlen(text) + 1);
    for (const char *at = skip_gap(text); *at; at = skip_gap(at)) {
        char quote = 0;
        words_add(arena, words, out);
        for (; *at && (quote || !is_space(*at)); at++) {
            if (escapes(at, quote, quoting)) {
                if (*++at != '\n')
                    *out++ = *at;
            } else if (quote ? *at == quote : *at == '"' || *at == '\'') {
                quote = quote ? 0 : *at;
            } else {
                *out++ = *at;
            }
        }
        *out++ = '\0';
        if (quote)
            return "a quotation mark is not closed";
    }
    return NULL;
}

struct expansion {
    struct arena *arena;
    const char *directory;
    word_list words;
    size_t files, room;
};

static const char *read_response_file(struct expansion *expansion, const char *path, int depth,
                                      word_list *words)
{
    struct arena *arena = expansion->arena;
    if (depth == DEEPEST_NESTING)
        return arena_format(arena, "response files nest more than %d deep", DEEPEST_NESTING);
    if (++expansion->files > MOST_FILES)
        return arena_format(arena, "the command has more than %d response files", MOST_FILES);
    struct bytes text;
    const char *problem = file_read_start(arena, path, expansion->room + 1, &text);
    if (problem)
        return problem;
    if (text.size > expansion->room)
        return arena_format(arena, "the command's response files exceed %d MiB", MOST_MEBIBYTES);
    expansion->room -= text.size;
    problem = text_decode(arena, &text);
    if (problem)
        return problem;
    if (strlen(text.data) < text.size)
        return "it holds a null byte";
    return split_words(arena, text.data + byte_order_mark_size(text.data), QUOTING_RESPONSE_FILE,
                       words);
}

static const char *expand(struct expansion *expansion, const word_list *words, int depth)
{
    struct arena *arena = expansion->arena;
    ARRAY_EACH (word, *words) {
        if (**word != '@') {
            words_add(arena, &expansion->words, *word);
            continue;
        }
        const char *path = path_joined(arena, expansion->directory, *word + 1);
        word_list inner = {0};
        const char *problem = cannot(arena, "read response file", path,
                                     read_response_file(expansion, path, depth, &inner));
        if (!problem)
            problem = expand(expansion, &inner, depth + 1);
        if (problem)
            return problem;
    }
    return NULL;
}

const char *expand_response_files(struct arena *arena, const char *directory, word_list *words)
{
    struct expansion expansion = {arena, directory, .room = (size_t)MOST_MEBIBYTES << 20};
    const char *problem = expand(&expansion, words, 0);
    if (!problem)
        *words = expansion.words;
    return problem;
}
