#include "summary/bind/library.h"

#include "support/encoding.h"
#include "support/text.h"

uint32_t packed_models_find(const struct packed_models *models, const char *name)
{
    uint32_t low = 0, high = models->count, found = IR_NONE;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        const char *other = models->strings + models->entries[middle].name;
        int order = *other != *name ? (uint8_t)*other - (uint8_t)*name : strcmp(other, name);
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
        found = order ? found : middle;
    }
    return found;
}

bool packed_models_bind(struct arena *arena, const struct packed_models *models, uint32_t first,
                        const struct signature *signature, struct model *model)
{
    for (uint32_t nth = first;
         nth < models->count && models->entries[nth].name == models->entries[first].name; nth++) {
        const struct packed_entry *packed = &models->entries[nth];
        struct model_entry entry = {.name = models->strings + packed->name,
                                    .text = {models->strings + packed->text, packed->size},
                                    .header = packed->header,
                                    .is_leaf = packed->is_leaf};
        struct model_error error;
        if (model_bind(arena, &entry, signature, model, &error) == MODEL_BOUND)
            return true;
    }
    return false;
}

const char *user_models_read(struct arena *arena, struct user_models *models, const char *path)
{
    struct bytes text;
    const char *problem = text_file_read(arena, path, &text);
    if (problem)
        return arena_format(arena, "cannot read the models in %s: %s", path, problem);
    struct model_error error = model_split(arena, text, &models->entries);
    for (const char *at = text.data; (at = strstr(at, "::")); at += strlen("::"))
        if (at > text.data && !is_identifier_byte(at[-1]))
            *ARRAY_PUSH(arena, models->scoped_names) = at + strlen("::");
    path = arena_substring(arena, path, strlen(path));
    while (models->paths.count < models->entries.list.count)
        *ARRAY_PUSH(arena, models->paths) = path;
    return error.message ? arena_format(arena, "%s:%u: %s", path, error.line, error.message) : NULL;
}

bool user_models_have(const struct user_models *models, const char *name)
{
    ARRAY_EACH (entry, models->entries.list)
        if (*entry->name == *name && strcmp(entry->name, name) == 0)
            return true;
    return false;
}

bool user_models_name_global(const struct user_models *models, const char *name)
{
    ARRAY_EACH (text, models->scoped_names)
        if (strncmp(*text, name, strlen(name)) == 0 && !is_identifier_byte((*text)[strlen(name)]))
            return true;
    return false;
}

enum model_status user_models_bind(struct arena *arena, const struct user_models *models,
                                   const char *name, const struct signature *signature,
                                   struct model *model, const char **problem)
{
    const char *const *paths = models->paths.items;
    for (uint32_t end = models->paths.count, start = end; end; end = start) {
        while (start && paths[start - 1] == paths[end - 1])
            start--;
        for (uint32_t nth = start; nth < end; nth++) {
            const struct model_entry *entry = &models->entries.list.items[nth];
            if (strcmp(entry->name, name) != 0)
                continue;
            struct model_error error;
            enum model_status status = model_bind(arena, entry, signature, model, &error);
            if (status != MODEL_BOUND)
                *problem = arena_format(arena, "%s:%u: %s", paths[nth], error.line, error.message);
            if (status != MODEL_OTHER_SIGNATURE)
                return status;
        }
    }
    return MODEL_OTHER_SIGNATURE;
}
