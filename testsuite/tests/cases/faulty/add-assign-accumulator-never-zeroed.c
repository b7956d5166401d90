/* The running total is added to in the loop without ever having been zeroed. */
#include <stddef.h>

struct parcel {
    unsigned grams;
    struct parcel *next;
};

extern void print_manifest_line(unsigned grams);

unsigned long weigh_shipment(const struct parcel *first)
{
    unsigned long load;
    const struct parcel *p = first;

    if (p == NULL)
        return 0;
    do {
        print_manifest_line(p->grams);
        load += p->grams; /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
        p = p->next;
    } while (p != NULL);
    return load;
}
