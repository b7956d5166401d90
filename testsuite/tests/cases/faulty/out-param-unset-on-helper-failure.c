/* The static lookup leaves its output alone on failure and the caller only warns before using it. */
#include <stdbool.h>
#include <string.h>

extern void warn_unknown(const char *word);

static bool permission_bit(const char *word, unsigned *bit)
{
    if (strcmp(word, "view") == 0) {
        *bit = 1u;
        return true;
    }
    if (strcmp(word, "edit") == 0) {
        *bit = 2u;
        return true;
    }
    return false;
}

unsigned collect_permissions(const char *const *words, int n)
{
    unsigned granted = 0;

    for (int k = 0; k < n; k++) {
        unsigned bit;

        if (!permission_bit(words[k], &bit))
            warn_unknown(words[k]);
        granted |= bit; /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
    }
    return granted;
}
