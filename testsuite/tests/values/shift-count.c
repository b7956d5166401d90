#include <stdint.h>
int get(void);

uint32_t full_width(uint32_t x)
{
    int n = 32;
    return x << n; /* { dg-warning "shift count is too large for a 32-bit value: 'n' is 32 .*dfa-shift-count" } */
}

uint32_t last_bit(uint32_t x)
{
    int n = 31;
    return x << n;
}

uint64_t wide(uint64_t x)
{
    int n = 32;
    return x >> n;
}

uint64_t wide_result_only(void)
{
    int n = 40;
    return 1 << n; /* { dg-warning "32-bit value: 'n' is 40" } */
}

uint8_t promoted(uint8_t x)
{
    int n = 12;
    return x << n;
}

uint16_t promoted_short(uint16_t x)
{
    int n = 20;
    return x >> n;
}

int negative(int x, int c)
{
    int n = -1;
    if (c)
        n = 3;
    return x >> n; /* { dg-warning "shift count may be negative: 'n' can be -1" } */
}

int negative_checked(int x, int c)
{
    int n = -1;
    if (c)
        n = 3;
    return n < 0 ? x : x >> n;
}

uint32_t rest_of_word(uint32_t x, int c)
{
    int n = 0;
    if (c)
        n = 8;
    return x >> (32 - n); /* { dg-warning "'32 - n' can be 32" } */
}

uint32_t masked(uint32_t x, int c)
{
    int n = 0;
    if (c)
        n = 8;
    return x >> ((32 - n) & 31);
}

uint32_t clamped(unsigned bits)
{
    if (bits > 32)
        bits = 32;
    return (1u << bits) - 1; /* { dg-warning "'bits' can be 32" } */
}

uint32_t clamped_and_tested(unsigned bits)
{
    if (bits > 32)
        bits = 32;
    return bits == 32 ? ~0u : (1u << bits) - 1;
}

uint32_t just_tested(unsigned bits)
{
    if (bits >= 32)
        return 1u << bits; /* { dg-warning "too large" } */
    return 0;
}

int one_too_many(uint32_t x)
{
    int ones = 0;
    for (int i = 0; i <= 32; i++)
        ones += x >> i & 1; /* { dg-warning "'i' can be 32" } */
    return ones;
}

int every_bit(uint32_t x)
{
    int ones = 0;
    for (int i = 0; i < 32; i++)
        ones += x >> i & 1;
    return ones;
}

uint64_t bytes(const uint8_t *p)
{
    uint64_t v = 0;
    for (int i = 0; i < 8; i++)
        v |= p[i] << (8 * i); /* { dg-warning "32-bit value" } */
    return v;
}

uint64_t widened_bytes(const uint8_t *p)
{
    uint64_t v = 0;
    for (int i = 0; i < 8; i++)
        v |= (uint64_t)p[i] << (8 * i);
    return v;
}

uint32_t by_steps(uint32_t x)
{
    uint32_t v = 0;
    for (int n = 0; n < 64; n += 8)
        v ^= x >> n; /* { dg-warning "32-bit value" } */
    return v;
}

uint32_t by_steps_within(uint32_t x)
{
    uint32_t v = 0;
    for (int n = 24; n >= 0; n -= 8)
        v ^= x >> n;
    return v;
}

uint32_t until_the_data_ends(void)
{
    uint32_t v = 0;
    int n = 0, b;
    do {
        b = get();
        v |= (uint32_t)(b & 127) << n;
        n += 7;
    } while (b & 128);
    return v;
}

static int bit_of(int kind)
{
    return kind == 1 ? 4 : kind == 2 ? 9 : -1;
}

int result(int kind)
{
    return 1 << bit_of(kind); /* { dg-warning "can be -1" } */
}

int literal(int x)
{
    return x << 32; /* { dg-warning "Wshift-count-overflow" } */
}
