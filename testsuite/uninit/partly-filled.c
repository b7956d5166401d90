/* A buffer that is all unset and one that is unset from some byte on are two states of a search. */
#include <stdlib.h>
#include <string.h>

#define CASE(name, size, text)                                                                     \
    int name(int has_text)                                                                         \
    {                                                                                              \
        char buffer[size];                                                                         \
        if (has_text)                                                                              \
            memcpy(buffer, text, sizeof text);                                                     \
        return atoi(buffer);                                                                       \
    }

CASE(digits_1_in_8, 8, "1") /* { dg-warning "'buffer' may be" } */
CASE(digits_2_in_8, 8, "12") /* { dg-warning "'buffer' may be" } */
CASE(digits_3_in_8, 8, "123") /* { dg-warning "'buffer' may be" } */
CASE(digits_6_in_8, 8, "123456") /* { dg-warning "'buffer' may be" } */
CASE(digits_1_in_12, 12, "1") /* { dg-warning "'buffer' may be" } */
CASE(digits_2_in_12, 12, "12") /* { dg-warning "'buffer' may be" } */
CASE(digits_3_in_12, 12, "123") /* { dg-warning "'buffer' may be" } */
CASE(digits_6_in_12, 12, "123456") /* { dg-warning "'buffer' may be" } */
CASE(digits_1_in_16, 16, "1") /* { dg-warning "'buffer' may be" } */
CASE(digits_2_in_16, 16, "12") /* { dg-warning "'buffer' may be" } */
CASE(digits_3_in_16, 16, "123") /* { dg-warning "'buffer' may be" } */
CASE(digits_6_in_16, 16, "123456") /* { dg-warning "'buffer' may be" } */
CASE(digits_1_in_24, 24, "1") /* { dg-warning "'buffer' may be" } */
CASE(digits_2_in_24, 24, "12") /* { dg-warning "'buffer' may be" } */
CASE(digits_3_in_24, 24, "123") /* { dg-warning "'buffer' may be" } */
CASE(digits_6_in_24, 24, "123456") /* { dg-warning "'buffer' may be" } */

int filled_either_way(int has_text)
{
    char buffer[8];
    if (has_text)
        memcpy(buffer, "12", 3);
    else
        memcpy(buffer, "123456", 7);
    return atoi(buffer);
}
