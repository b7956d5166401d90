/* The parser accepts prefix lengths from 0 to 32, and length 0 makes the shift count 32. */
#include <stdint.h>
#include <stdlib.h>

struct route {
    uint32_t network;
    uint32_t mask;
};

int route_set_prefix(struct route *r, const char *digits)
{
    char *end;
    unsigned long length = strtoul(digits, &end, 10);

    if (end == digits || length > 32)
        return -1;
    r->mask = UINT32_MAX << (32 - length); /* expect: shift */ /* { dg-warning "dfa-shift-count" } */
    r->network &= r->mask;
    return 0;
}
