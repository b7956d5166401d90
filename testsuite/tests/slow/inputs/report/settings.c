#include <stdlib.h>

int first_letter(const char *name)
{
    if (!name)
        return *name;
    return 0;
}

int read_port(int *port)
{
    const char *text = getenv("PORT");
    if (!text)
        return -1;
    *port = atoi(text);
    return 0;
}
