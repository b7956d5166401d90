/* sscanf returns EOF, which is not zero, for a blank string. */
#include <stdio.h>

int volume_from(const char *text)
{
    int level;

    if (!sscanf(text, "%d", &level))
        return 5;
    return level > 10 ? 10 : level; /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
}
