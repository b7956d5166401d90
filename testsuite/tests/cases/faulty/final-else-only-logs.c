/* The last else of the keyword chain complains but carries on with the level unset. */
#include <string.h>

struct sink_config {
    int threshold;
    int enabled;
};

extern void complain(const char *what, const char *word);

void apply_level_word(struct sink_config *cfg, const char *word)
{
    int level;

    if (strcmp(word, "quiet") == 0)
        level = 0;
    else if (strcmp(word, "normal") == 0)
        level = 3;
    else if (strcmp(word, "chatty") == 0)
        level = 7;
    else
        complain("unknown level", word);

    cfg->threshold = level; /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
    cfg->enabled = 1;
}
