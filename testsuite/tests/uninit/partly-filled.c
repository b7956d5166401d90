/* A buffer that is all unset and one that is unset from some byte on are two states of a search. */
#include <stdlib.h>
#include <string.h>

int digits_1_in_12(int has_text)
{
    char buffer[12];
    if (has_text)
        memcpy(buffer, "1", 2);
    return atoi(buffer); /* { dg-warning "'buffer' may be" } */
}

int digits_3_in_12(int has_text)
{
    char buffer[12];
    if (has_text)
        memcpy(buffer, "123", 4);
    return atoi(buffer); /* { dg-warning "'buffer' may be" } */
}

int filled_either_way(int has_text)
{
    char buffer[8];
    if (has_text)
        memcpy(buffer, "12", 3);
    else
        memcpy(buffer, "123456", 7);
    return atoi(buffer);
}
