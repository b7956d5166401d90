/* Checks the model files that it is given, and prints them as the C of `builtin_models`. */
#include <stdio.h>
#include <stdlib.h>

#include "summary/bind/library.h"
#include "support/text.h"

struct packing {
    struct model_entry entry;
    uint32_t number, text;
};

static int compare_packings(const void *first, const void *second)
{
    const struct packing *a = first, *b = second;
    int order = strcmp(a->entry.name, b->entry.name);
    return order ? order : (a->number > b->number) - (a->number < b->number);
}

/* Returns where it starts. */
static uint32_t add_string(struct arena *arena, struct text_builder *strings, struct bytes text)
{
    uint32_t start = strings->size;
    text_append(arena, strings, text.data, text.size);
    text_append(arena, strings, "", 1);
    return start;
}

static void print_strings(const struct text_builder *strings)
{
    printf("static const char strings[] = \"");
    for (size_t at = 0; at < strings->size; at++) {
        unsigned char byte = strings->data[at];
        if (byte < ' ' || byte > '~' || strchr("\"\\?", byte))
            printf(byte ? "\\%03o" : "\\%03o\"\n    \"", byte);
        else
            putchar(byte);
    }
    printf("\";\n\n");
}

static void print_models(struct arena *arena, const struct model_entries *entries)
{
    uint32_t count = entries->list.count;
    struct packing *packings = ARENA_NEW(arena, struct packing, count);
    struct text_builder strings = {0};
    for (uint32_t nth = 0, text = 0; nth < count; nth++) {
        const struct model_entry *entry = &entries->list.items[nth];
        if (!nth || entry->text.data != entry[-1].text.data)
            text = add_string(arena, &strings, entry->text);
        packings[nth] = (struct packing){*entry, nth, text};
    }
    qsort(packings, count, sizeof *packings, compare_packings);
    printf("#include \"summary/bind/library.h\"\n\n"
           "static const struct packed_entry entries[] = {\n");
    for (uint32_t nth = 0, name = 0; nth < count; nth++) {
        const struct model_entry *entry = &packings[nth].entry;
        if (!nth || strcmp(entry->name, packings[nth - 1].entry.name) != 0)
            name = add_string(arena, &strings, (struct bytes){entry->name, strlen(entry->name)});
        printf("    {%u, %u, %zu, %u, %d},\n", name, packings[nth].text, entry->text.size,
               entry->header, entry->is_leaf);
    }
    printf("};\n\n");
    print_strings(&strings);
    printf("const struct packed_models builtin_models = {entries, strings, %u};\n", count);
}

int main(int argc, char **argv)
{
    struct arena arena = {0};
    struct user_models models = {0};
    const char *problem = NULL;
    for (int nth = 1; nth < argc && !problem; nth++)
        problem = user_models_read(&arena, &models, argv[nth]);
    if (problem)
        fprintf(stderr, "%s\n", problem);
    else
        print_models(&arena, &models.entries);
    arena_release(&arena);
    return problem || fflush(stdout) != 0;
}
