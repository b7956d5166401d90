/* build-differs-everywhere: c++: C++ ignores the attribute */
/* { dg-options "-Wno-scalar-storage-order" } */
/* Members whose bytes are in the other order than the target's. */
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define REVERSED __attribute__((scalar_storage_order("big-endian")))
#else
#define REVERSED __attribute__((scalar_storage_order("little-endian")))
#endif

struct REVERSED word { unsigned short value; };
struct REVERSED words { unsigned short values[2]; };
struct REVERSED header { unsigned char version : 4, length : 4; };

int shift_by_three(int n)
{
    struct word count;
    unsigned short wire = 0x0300;
    __builtin_memcpy(&count, &wire, sizeof wire);
    return n << count.value;
}

int written_reversed(int n)
{
    struct words counts;
    unsigned short wire;
    counts.values[0] = 0x0300;
    __builtin_memcpy(&wire, &counts, sizeof wire);
    return n << wire;
}

int shift_too_far(int n)
{
    struct word count;
    count.value = 0x0300;
    return n << count.value; /* { dg-warning "dfa-shift-count" } */
}

static const struct word three = {3};

int from_constant(int n)
{
    const struct word *count = &three;
    return n << count->value;
}

int same_nibble(int version)
{
    struct header h;
    h.version = version;
    return h.version == 4;
}

int other_nibble(int version)
{
    struct header h;
    h.version = version;
    return h.length == 4; /* { dg-warning "'h.length' is used uninitialized" } */
}
