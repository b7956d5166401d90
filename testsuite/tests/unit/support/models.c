#include "models.h"

#include "summary/text/print.h"

static const char *letter(void *arena, uint32_t number)
{
    return number < 26 ? arena_format(arena, "%c", 'a' + number) : NULL;
}

const char *printed_summary(struct arena *arena, const struct summary *summary,
                            uint32_t parameter_count)
{
    struct summary_names names = {
        .function = "f", .parameter_count = parameter_count, .context = arena, .argument = letter};
    struct text_builder text = {0};
    summary_print(arena, &text, summary, &names);
    return text_string(&text);
}

const char *reprinted_model(struct arena *arena, const char *file,
                            const struct signature *signature, uint32_t parameter_count)
{
    struct model_entries entries = {0};
    struct model model;
    struct model_error error = model_split(arena, (struct bytes){file, strlen(file)}, &entries);
    if (!error.message && !entries.list.count)
        return "";
    if (error.message ||
        model_bind(arena, entries.list.items, signature, &model, &error) != MODEL_BOUND)
        return arena_format(arena, "%u: %s", error.line, error.message);
    return printed_summary(arena, &model.summary, parameter_count);
}
