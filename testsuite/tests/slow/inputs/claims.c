/* A well-defined program with the constructs that Csmith does not generate. */
#include <setjmp.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static volatile long long sink;
static jmp_buf back;
static int *kept;

static void select_by_case(int n)
{
    int k = 0;
    switch (n) {
    case -3 ... -1:
        k = n + 1;
        break;
    case 2:
    case 3:
        k = n * 2;
        /* fall through */
    case 4:
        k += n;
        break;
    default:
        k = 7;
    }
    unsigned char small = 200;
    switch (small) {
    case 0 ... 127:
        k++;
        break;
    case 200:
        k--;
    }
    sink = k;
}

static void test_through_casts(int n)
{
    signed char narrow = (signed char)(n * 64);
    unsigned char byte = (unsigned char)n;
    if ((unsigned char)narrow == 192)
        sink = narrow + 1;
    if ((unsigned short)narrow == 65472)
        sink = narrow + 1;
    if ((unsigned char)(n * 256 + 1) == 1)
        sink = n + 1;
    if ((signed char)byte == -1)
        sink = byte + 1;
    if ((bool)n == 1)
        sink = n + 1;
    int before = n;
    if (before++ == 2)
        sink = before + 1;
}

static void overlap(int n)
{
    union {
        uint32_t word;
        int16_t halves[2];
        int8_t bytes[4];
        float real;
    } u = {.word = 0xfffe0180};
    sink = u.bytes[0] + u.halves[1];
    u.bytes[n & 3] = 9;
    sink = u.word + 1;
    u.word = 0;
    u.bytes[1] = -1;
    sink = u.word + u.halves[0] + u.halves[1];
    u.real = -0.0F;
    sink = u.word + 1;

    struct {
        int low : 3;
        unsigned middle : 5;
        bool flag : 1;
        long long wide : 40;
    } bits = {-2, 17, true, -5}, copy = bits;
    copy.middle += 20;
    if (copy.low == -2 && copy.middle == 5)
        sink = copy.low + copy.wide + copy.flag;
}

static void move_blocks(int n)
{
    int row[6] = {1, 2, 3}, other[6];
    memmove(row + 1, row, 4 * sizeof *row);
    sink = row[1] + row[2] + row[3] + row[4] + row[5];
    memset(other, 1, sizeof other);
    sink = other[2] + 1;
    memset(other, 0, 6);
    sink = other[0] + other[1];
    memcpy((char *)other + 1, row, 12);
    sink = other[0] + other[1] + other[2];
    memset(row, 0, (size_t)(n & 15));
    sink = row[0] + row[2];
    int grid[2][3] = {{0}}, column = 2;
    grid[n & 1][column] = 4;
    sink = grid[0][2] + grid[1][2];
    grid[1][column] = 6;
    sink = grid[n & 1][2] + grid[1][column];
}

static void read_tables(int n)
{
    static const struct {
        signed char key;
        unsigned flags : 4;
        short values[2];
    } table[4] = {{-1, 9, {3, -4}}, [2] = {5, 1, {6}}};
    static const char text[] = "a\377";
    int last = 2;
    sink = table[0].key + table[last].values[0] + table[last].values[1] + table[1].flags;
    sink = table[0].flags + table[n & 3].key + text[1] + text[last];
}

static void bump(void)
{
    ++*kept;
}

static void change_behind_the_back(void)
{
    int value = 1, by_asm = 2, by_nested = 3;
    kept = &value;
    value = 4;
    bump();
    sink = value + 1;
    value = 4;
    *kept = 6;
    sink = value + 1;
    __asm__("" : "=r"(by_asm) : "0"(8));
    sink = by_asm + 1;
    void nested(void)
    {
        by_nested++;
    }
    nested();
    sink = by_nested + 1;
    int sum = 0;
    sink = __builtin_add_overflow(INT32_MAX, 2, &sum);
    sink = sum + 1;
}

static void jump_around(int n)
{
    static void *const labels[] = {&&first, &&second};
    volatile int round = 0;
    int k = 1;
    if (setjmp(back) == 0 && round++ == 0)
        longjmp(back, 1);
    sink = round + 1;
    k = 1;
    goto *labels[n & 1];
first:
    k = 2;
second:
    sink = k + 1;
}

static int always_three(void)
{
    return 3;
}

static unsigned char wraps(int n)
{
    return n ? 257 : 1;
}

static int odd(int n);

static int even(int n)
{
    return n <= 0 ? 1 : odd(n - 1);
}

static int odd(int n)
{
    return n <= 0 ? 0 : even(n - 1);
}

static void call(int n)
{
    sink = always_three() + wraps(n);
    sink = even(n) + 1;
    sink = odd(n) + 1;
}

static void compute(void)
{
    int minus = -7, two = 2;
    unsigned long long huge = UINT64_MAX;
    __int128_t wide = huge;
    sink = minus / two + minus % two + (minus >> two) + (minus < two);
    sink = (long long)(huge / 3 + huge % 10 + (huge >> 63) + (huge > 1) + (unsigned)minus);
    sink = (long long)((wide + 1) >> 64);
    sink = (minus < two ? minus : two) + __builtin_abs(minus) + ~minus + !minus;
    sink = (long long)((huge << two) | (huge >> (64 - two)));
}

int main(void)
{
    for (int n = -4; n < 12; n++) {
        select_by_case(n);
        test_through_casts(n);
        overlap(n);
        move_blocks(n);
        read_tables(n);
        change_behind_the_back();
        jump_around(n);
        call(n);
        compute();
    }
    return 0;
}
