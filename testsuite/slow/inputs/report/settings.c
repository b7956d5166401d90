#include "settings.h"

int first_letter(const char *name)
{
    if (!name)
        return *name;
    return 0;
}
