#include "output/baseline/baseline_file.h"

#include "support/encoding.h"

const char *baseline_read(struct arena *arena, const char *path, struct baseline *baseline)
{
    struct bytes text;
    const char *problem = text_file_read(arena, path, &text);
    if (!problem)
        problem = baseline_parse(arena, text, baseline);
    return problem ? arena_format(arena, "cannot read baseline " QUOTED("%s") ": %s", path, problem)
                   : NULL;
}

struct update {
    baseline_editor *edit;
    void *context;
};

static const char *edit_contents(struct arena *arena, struct bytes *contents, void *context)
{
    const struct update *update = context;
    struct bytes text = *contents;
    struct baseline baseline;
    const char *problem = text_decode(arena, &text);
    if (!problem)
        problem = baseline_parse(arena, text, &baseline);
    if (problem)
        return problem;
    text = update->edit(arena, &baseline, update->context);
    if (text.data == baseline.text.data)
        return NULL;

    const char *charset = text_wide_charset(*contents);
    *contents = text;
    if (charset && !text_convert(arena, contents, "UTF-8", charset))
        return arena_format(arena, "it cannot be encoded as %s again", charset);
    return NULL;
}

const char *baseline_update(struct arena *arena, const char *path, baseline_editor *edit,
                            void *context)
{
    const char *problem = file_update(arena, path, edit_contents, &(struct update){edit, context});
    return problem
               ? arena_format(arena, "cannot write baseline " QUOTED("%s") ": %s", path, problem)
               : NULL;
}
