#include "command/base/words.h"

#include "support/text.h"

void words_add(struct arena *arena, word_list *list, const char *word)
{
    *ARRAY_PUSH(arena, *list) = word;
}

void words_add_all(struct arena *arena, word_list *list, const word_list *more)
{
    ARRAY_EACH (word, *more)
        words_add(arena, list, *word);
}

bool words_have(const word_list *list, const char *word)
{
    ARRAY_EACH (member, *list)
        if (is_same(*member, word))
            return true;
    return false;
}

const char *words_joined(struct arena *arena, const word_list *list)
{
    struct text_builder text = {0};
    ARRAY_EACH (word, *list) {
        text_append_string(arena, &text, word == list->items ? "" : " ");
        text_append_string(arena, &text, *word);
    }
    return text_string(&text);
}

const char *words_save(struct arena *arena, const char *path, const word_list *list)
{
    struct text_builder text = {0};
    ARRAY_EACH (word, *list)
        text_append(arena, &text, *word, strlen(*word) + 1);
    return file_replace(arena, path, (struct bytes){text_string(&text), text.size});
}

const char *words_load(struct arena *arena, const char *path, word_list *list)
{
    struct bytes text = {"", 0};
    const char *problem = file_read(arena, path, &text);
    *list = (word_list){0};
    for (size_t at = 0; at < text.size; at += strlen(text.data + at) + 1)
        words_add(arena, list, text.data + at);
    return problem;
}

bool is_one_of(const char *word, const char *patterns)
{
    while (*patterns) {
        size_t length = strcspn(patterns, " *");
        if (strncmp(word, patterns, length) == 0 && (patterns[length] == '*' || !word[length]))
            return true;
        patterns += length + strspn(patterns + length, " *");
    }
    return false;
}
