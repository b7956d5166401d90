#include <stdlib.h>

/* Returns 0, or -1 if the environment has no port. */
static inline int read_port(int *port)
{
    const char *text = getenv("PORT");
    if (!text)
        return -1;
    *port = atoi(text);
    return 0;
}
