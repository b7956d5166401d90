#include <stddef.h>
int get(void);
void keep(const void *);
int table[8];

struct packet {
    int head[2], length;
    char data[1];
};

struct message {
    int length;
    char text[];
};

int past_the_end(void)
{
    int i = 8;
    return table[i]; /* { dg-warning "index is outside 'table', which has 8 elements: 'i' is 8 .*dfa-array-bounds" } */
}

int last(void)
{
    int i = 7;
    return table[i];
}

int literal(void)
{
    return table[8]; /* { dg-warning "outside 'table'" } */
}

int negative(int c)
{
    int i = -1;
    if (c)
        i = 2;
    return table[i]; /* { dg-warning "index may be outside 'table'.*'i' can be -1" } */
}

int negative_checked(int c)
{
    int i = -1;
    if (c)
        i = 2;
    return i < 0 ? 0 : table[i];
}

void one_too_many(void)
{
    for (int i = 0; i <= 8; i++)
        table[i] = 0; /* { dg-warning "'i' can be 8" } */
}

void each(void)
{
    for (int i = 0; i < 8; i++)
        table[i] = 0;
}

void bytes_for_elements(void)
{
    for (size_t i = 0; i < sizeof table; i++)
        table[i] = 0; /* { dg-warning "outside 'table'" } */
}

void downwards(void)
{
    for (int i = 8; i > 0; i--)
        table[i] = 0; /* { dg-warning "'i' can be 8" } */
}

void neighbour(void)
{
    for (int i = 0; i < 8; i++)
        table[i] += table[i + 1]; /* { dg-warning "'i . 1' can be 8" } */
}

void neighbour_before(int n)
{
    for (int i = 0; i < n; i++)
        table[i] = table[i - 1]; /* { dg-warning "'i - 1' can be -1" } */
}

void neighbour_guarded(void)
{
    for (int i = 0; i < 8; i++)
        if (i < 7)
            table[i] = table[i + 1];
}

void by_pairs(void)
{
    for (int i = 0; i < 8; i += 2)
        table[i] = table[i + 1];
}

void by_threes(void)
{
    for (int i = 0; i < 8; i += 3)
        table[i] = table[i + 2]; /* { dg-warning "can be 8" } */
}

int search_runs_out(int key)
{
    int i;
    for (i = 0; i < 8; i++)
        if (table[i] == key)
            break;
    return table[i]; /* { dg-warning "'i' can be 8" } */
}

int search_checked(int key)
{
    int i;
    for (i = 0; i < 8; i++)
        if (table[i] == key)
            break;
    return i < 8 ? table[i] : 0;
}

int tested_too_late(void)
{
    int i = 0;
    while (table[i] && i < 8) /* { dg-warning "'i' can be 8" "" { xfail *-*-* } } */
        i++;
    return i;
}

int up_to_a_terminator(void)
{
    int i = 0;
    while (table[i])
        i++;
    return i;
}

void terminator_after_a_full_buffer(void)
{
    char line[64];
    int n = 0, c;
    while (n < 64 && (c = get()) > 0)
        line[n++] = c;
    line[n] = 0; /* { dg-warning "'n' can be 64" } */
    keep(line);
}

void room_for_the_terminator(void)
{
    char line[64];
    int n = 0, c;
    while (n < 63 && (c = get()) > 0)
        line[n++] = c;
    line[n] = 0;
    keep(line);
}

int clamped(unsigned i)
{
    if (i > 8)
        i = 8;
    return table[i]; /* { dg-warning "'i' can be 8" } */
}

int clamped_within(unsigned i)
{
    if (i > 7)
        i = 7;
    return table[i];
}

int check_off_by_one(unsigned i)
{
    if (i > 8)
        return 0;
    return table[i]; /* { dg-warning "'i' can be 8" } */
}

int check_exact(unsigned i)
{
    if (i >= 8)
        return 0;
    return table[i];
}

int check_reversed(unsigned i)
{
    if (i >= 8)
        return table[i]; /* { dg-warning "outside 'table'" } */
    return 0;
}

int unknown(int i)
{
    return table[i];
}

int *one_past(void)
{
    int i = 8;
    return &table[i];
}

int *two_past(void)
{
    int i = 9;
    return &table[i]; /* { dg-warning "'i' is 9" } */
}

int member(struct packet *p)
{
    int i = 2;
    return p->head[i]; /* { dg-warning "outside 'p->head', which has 2 elements" } */
}

int trailing(struct packet *p, struct message *m)
{
    int i = 20;
    return p->data[i] + m->text[i];
}

int grid[3][5];

void swapped_limits(void)
{
    for (int r = 0; r < 5; r++)
        for (int c = 0; c < 3; c++)
            grid[r][c] = 0; /* { dg-warning "outside 'grid', which has 3" } */
}

void right_limits(void)
{
    for (int r = 0; r < 3; r++)
        for (int c = 0; c < 5; c++)
            grid[r][c] = 0;
}

static int index_of(int key)
{
    for (int i = 0; i < 8; i++)
        if (table[i] == key)
            return i;
    return -1;
}

void result(int key)
{
    table[index_of(key)] = 0; /* { dg-warning "can be -1" } */
}

void result_checked(int key)
{
    int i = index_of(key);
    if (i >= 0)
        table[i] = 0;
}

int through_a_pointer(void)
{
    int a[4] = {0}, *p = a, i = 4;
    return p[i]; /* { dg-warning "outside 'a'" } */
}

int parameter(int a[4])
{
    int i = 6;
    return a[i];
}

int string(void)
{
    int i = 5;
    return "abc"[i]; /* { dg-warning "outside" } */
}

extern int elsewhere[];

int unknown_length(void)
{
    int i = 100;
    return elsewhere[i];
}

void ring(void)
{
    int at = 0;
    while (get()) {
        table[at++] = 1;
        if (at == 8)
            at = 0;
    }
}

void ring_wraps_late(void)
{
    int at = 0;
    while (get()) {
        table[at++] = 1; /* { dg-warning "can be 8" "" { xfail *-*-* } } */
        if (at > 8)
            at = 0;
    }
}

void two_counters(void)
{
    int out[8], n = 0;
    for (int i = 0; i < 16; i++)
        if (i % 2)
            out[n++] = i;
    keep(out);
}

void long_table(void)
{
    static int big[1000];
    for (int i = 0; i <= 1000; i++)
        big[i] = i; /* { dg-warning "'i' can be 1000" } */
}

void loop_left_early(void)
{
    for (int i = 0; i < 100; i++) {
        if (i == 8)
            break;
        table[i] = 0;
    }
}

void sentinel_ends_the_loop(void)
{
    static const int ends[] = {3, 5, 7, 9, 11, 13, 0};
    for (int i = 0; i < 100 && ends[i]; i++)
        keep(ends + i);
}

int numbered_from_one(int n)
{
    if (n < 1 || n > 8)
        return 0;
    return table[n]; /* { dg-warning "'n' can be 8" } */
}

int numbered_from_one_and_lowered(int n)
{
    if (n < 1 || n > 8)
        return 0;
    return table[n - 1];
}

void swaps_with_the_next(void)
{
    for (int i = 0; i < 8; i++)
        if (table[i] > table[i + 1]) /* { dg-warning "'i \\+ 1' can be 8" } */
            table[i] = table[i + 1];
}

int searches_too_far(int key)
{
    for (int i = 0; i <= 8; i++)
        if (table[i] == key) /* { dg-warning "'i' can be 8" } */
            return i;
    return -1;
}

int searches_names_too_far(const char *name)
{
    static const char *names[6];
    keep(names);
    for (int i = 0; i <= 6; i++)
        if (__builtin_strcmp(names[i], name) == 0) /* { dg-warning "'i' can be 6" } */
            return i;
    return -1;
}

int searches_for_what_is_there(int key)
{
    static int pair[2];
    int i = 0;
    keep(pair);
    while (pair[i] != key)
        i++;
    return i;
}

int stops_at_terminator(void)
{
    for (int i = 0; i < 32; i++)
        if (!table[i])
            return i;
    return -1;
}

int scaled_down_after_the_test(unsigned n, int shift)
{
    if (n < 8)
        return 0;
    n >>= shift;
    return table[n];
}

int quotient_past_the_end(unsigned bit)
{
    static const char masks[4] = {1, 2, 4, 8};
    return bit <= 32 ? masks[bit / 8] : 0; /* { dg-warning "outside 'masks'" } */
}

int quotient_inside(unsigned bit)
{
    static const char masks[4] = {1, 2, 4, 8};
    return bit < 32 ? masks[bit / 8] : 0;
}
