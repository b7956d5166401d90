#include "summary/text/model.h"

#include "summary/text/parser.h"
#include "support/text.h"

static struct bytes text_from(struct bytes text, size_t offset)
{
    return (struct bytes){text.data + offset, text.size - offset};
}

enum model_status model_bind(struct arena *arena, const struct model_entry *entry,
                             const struct signature *signature, struct model *model,
                             struct model_error *error)
{
    struct header header;
    struct parser parser = {.words = words_open(arena, entry->text, entry->line),
                            .arena = arena,
                            .header = &header,
                            .signature = signature};
    header_read(&parser.words, &header);
    if (entry->header) {
        struct words alias = words_open(arena, text_from(entry->text, entry->header), entry->line);
        header_read(&alias, &header);
    }
    header.name = entry->name;
    if (signature && !header_matches(&header, signature)) {
        *error = (struct model_error){"its declaration has other parameters or another result",
                                      entry->line};
        return MODEL_OTHER_SIGNATURE;
    }
    parser.first_parameter = signature ? signature->is_method : strstr(entry->name, "::") != NULL;
    parse_clauses(&parser, entry->is_leaf, model);
    if (parser.is_for_other_types) {
        *error = (struct model_error){"it is for scalars only", entry->line};
        return MODEL_OTHER_SIGNATURE;
    }
    *error = parser.words.error;
    return error->message ? MODEL_MISTAKEN : MODEL_BOUND;
}

static void skip_line(struct words *words)
{
    while (!words_at_line_end(words))
        words_take(words);
}

/* A bare name takes the parameters of the nearest prototype before it. */
static void read_aliases(struct words *words, struct model_entries *entries)
{
    do {
        struct model_entry entry = entries->list.items[entries->list.count - 1];
        const char *start = words->word.text;
        struct header header;
        header_read(words, &header);
        entry.name = header.name;
        if (header.has_parameters)
            entry.header = start - entry.text.data;
        else if (header.result.is_given)
            words_expect(words, "(");
        *ARRAY_PUSH(words->arena, entries->list) = entry;
    } while (words_accept(words, ","));
    if (!words_at_line_end(words))
        words_fail_expecting(words, "',' or the end of the line of aliases");
}

static void read_model(struct words *words, bool is_leaf, struct model_entries *entries)
{
    struct model_entry entry = {
        .text.data = words->word.text, .line = words->word.line, .is_leaf = is_leaf};
    uint32_t first = entries->list.count;
    if (word_is_among(words->word, " also needs sets keeps when gives returns never throws ") &&
        !word_is(words_after(words), "("))
        words_fail(words, "a line that goes on with a model must be indented");
    struct header header;
    header_read(words, &header);
    if (!header.has_parameters)
        words_fail(words, "a model starts with a function and its parameters, as in 'die(...)'");
    entry.name = header.name;
    *ARRAY_PUSH(words->arena, entries->list) = entry;
    for (skip_line(words); words->word.kind == WORD_LINE_END && words->word.indent;
         skip_line(words)) {
        words_take(words);
        if (words_accept(words, "also"))
            read_aliases(words, entries);
    }
    for (uint32_t nth = first; nth < entries->list.count; nth++)
        entries->list.items[nth].text.size = words->word.text - entry.text.data;
}

static struct model_error check_entries(const struct model_entries *entries, uint32_t first,
                                        struct arena *arena)
{
    struct model_error error = {0};
    for (uint32_t nth = first; nth < entries->list.count && !error.message; nth++) {
        const struct model_entry *entry = &entries->list.items[nth];
        if (nth > first && entry->text.data == entry[-1].text.data &&
            entry->header == entry[-1].header)
            continue;
        struct arena_mark mark = arena_here(arena);
        struct model model;
        if (model_bind(arena, entry, NULL, &model, &error) == MODEL_BOUND)
            arena_rewind(arena, mark);
    }
    return error;
}

struct model_error model_split(struct arena *arena, struct bytes file,
                               struct model_entries *entries)
{
    struct words words = words_open(arena, text_from(file, byte_order_mark_size(file.data)), 1);
    bool is_leaf = false;
    while (words.word.kind != WORD_END) {
        if (words.word.kind == WORD_LINE_END && words_take(&words).indent)
            words_fail(&words, "this line is indented, but there is no function above it");
        if (words_accept(&words, "default leaf")) {
            is_leaf = true;
            if (!words_at_line_end(&words))
                words_fail_expecting(&words, "the end of the line");
            continue;
        }
        uint32_t first = entries->list.count;
        read_model(&words, is_leaf, entries);
        if (!words.error.message)
            words.error = check_entries(entries, first, arena);
        if (words.error.message) {
            entries->list.count = first;
            break;
        }
    }
    return words.error;
}
