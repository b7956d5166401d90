/* Finds the model of a function by its name: among the user's own, or among those built in. */
#ifndef DFA_SUMMARY_BIND_LIBRARY_H
#define DFA_SUMMARY_BIND_LIBRARY_H

#include "summary/text/model.h"

/* A model_entry with offsets for pointers, so that loading the plugin relocates none. */
struct packed_entry {
    uint32_t name, text;
    uint16_t size, header;
    bool is_leaf;
};

/* The entries are sorted by name. Those of one name are in the order of their files. */
struct packed_models {
    const struct packed_entry *entries;
    const char *strings;
    uint32_t count;
};

/* Made from plugin/models/ when the plugin is built. */
extern const struct packed_models builtin_models; /* NOLINT: it is plain data */

/* The number of the first entry of this name, or IR_NONE. */
uint32_t packed_models_find(const struct packed_models *models, const char *name);
/* The first model of that entry's name that fits. One that names a missing member does not. */
bool packed_models_bind(struct arena *arena, const struct packed_models *models, uint32_t first,
                        const struct signature *signature, struct model *model);

/* A zeroed one is empty. */
struct user_models {
    struct model_entries entries;
    ARRAY(const char *) paths;        /* by entry */
    ARRAY(const char *) scoped_names; /* the text after each `::` that has no name before it */
};

/* Null on success, or a message that names the file, the line and the cause. */
const char *user_models_read(struct arena *arena, struct user_models *models, const char *path);
bool user_models_have(const struct user_models *models, const char *name);
/* Whether some model may have `::name` in it. */
bool user_models_name_global(const struct user_models *models, const char *name);
/* A later file overrides an earlier one. Sets `problem`, as above, unless it binds a model. */
enum model_status user_models_bind(struct arena *arena, const struct user_models *models,
                                   const char *name, const struct signature *signature,
                                   struct model *model, const char **problem);

#endif
