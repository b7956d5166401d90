/* The files that exclude= names. */
#ifndef DFA_OUTPUT_EXCLUSIONS_H
#define DFA_OUTPUT_EXCLUSIONS_H

#include <stdbool.h>

#include "support/array.h"

struct exclusion {
    const char *folder; /* where a relative glob starts */
    const char *glob;
};

typedef ARRAY(struct exclusion) exclusion_list;

/* Looks at the disk only when it is first asked, which in most units is never. */
struct exclusion_filter {
    struct arena *arena;
    const exclusion_list *given;
    struct anchored_glob *globs;
    const char *last_file;
    bool last_answer;
};

struct exclusion_filter exclusion_filter_for(struct arena *arena, const exclusion_list *given);

/* `file` starts from the current folder, and may be null. */
bool is_excluded(struct exclusion_filter *filter, const char *file);

#endif
