/* The other file of `make demo`. */
#include <stdlib.h>

/* Returns 0 on success. */
int parse_port(const char *text, int *port)
{
    char *end;
    long number = strtol(text, &end, 10);

    if (number < 1 || number > 65535 || *end)
        return -1;
    *port = (int)number;
    return 0;
}
