/* The packed size is assigned only in a loop that runs zero times when no rounds are requested. */
#include <stddef.h>

extern long pack_image(const unsigned char *pixels, size_t size);
extern long clock_usec(void);
extern void print_timing(long elapsed, long packed);

void time_packer(const unsigned char *pixels, size_t size, int rounds)
{
    long packed;
    long began = clock_usec();

    for (int lap = 0; lap < rounds; lap++)
        packed = pack_image(pixels, size);

    long elapsed = clock_usec() - began;
    print_timing(elapsed, packed); /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
}
