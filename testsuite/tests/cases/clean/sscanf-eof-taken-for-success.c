/* The corrected twin of faulty/sscanf-eof-taken-for-success.c. */
#include <stdio.h>

int volume_from(const char *text)
{
    int level;

    if (sscanf(text, "%d", &level) != 1)
        return 5;
    return level > 10 ? 10 : level;
}
