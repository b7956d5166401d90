/* Loops that must run, and values carried from one iteration to the next. */
#include <stddef.h>
int get(void);
void use(int);

struct node {
    struct node *next;
    int key;
};

int constant_count(void)
{
    int v;
    for (int i = 0; i < 100; i++)
        v = get();
    return v;
}

int unknown_count(int n)
{
    int v;
    for (int i = 0; i < n; i++)
        v = get();
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int checked_count(int n)
{
    int v;
    if (n <= 0)
        return 0;
    for (int i = 0; i < n; i++)
        v = get();
    return v;
}

int checked_for_zero_only(int n)
{
    int v;
    if (n == 0)
        return 0;
    for (int i = 0; i < n; i++)
        v = get();
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int unsigned_count(size_t n)
{
    int v;
    if (!n)
        return 0;
    while (n--)
        v = get();
    return v;
}

int pointer_walk(const int *p, size_t n)
{
    int v;
    if (!n)
        return 0;
    for (const int *end = p + n; p < end; p++)
        v = *p;
    return v;
}

int pointer_walk_unequal(const int *p, size_t n)
{
    int v;
    if (!n)
        return 0;
    for (const int *end = p + n; p != end; p++)
        v = *p;
    return v;
}

int pointer_walk_unchecked(const int *p, size_t n)
{
    int v;
    for (const int *end = p + n; p < end; p++)
        v = *p;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int body_first(void)
{
    int v;
    do
        v = get();
    while (v < 0);
    return v;
}

int continue_skips_the_write(void)
{
    int v;
    do {
        if (get())
            continue;
        v = get();
    } while (v < 0); /* { dg-warning "'v' may be used uninitialized" } */
    return 0;
}

int until_done(void)
{
    int v, done = 0;
    while (!done) {
        v = get();
        done = v > 0;
    }
    return v;
}

int last_of_list(struct node *n)
{
    int v;
    if (!n)
        return 0;
    for (; n; n = n->next)
        v = n->key;
    return v;
}

int last_of_any_list(struct node *n)
{
    int v;
    for (; n; n = n->next)
        v = n->key;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int nonempty_string(const char *s)
{
    int v;
    if (*s == 0)
        return 0;
    while (*s)
        v = *s++;
    return v;
}

void previous(int n)
{
    int prev;
    for (int i = 0; i < n; i++) {
        int now = get();
        if (i > 0)
            use(now - prev);
        prev = now;
    }
}

void previous_from_one(int n)
{
    int prev;
    for (int i = 1; i < n; i++) {
        int now = get();
        if (i > 0)
            use(now - prev); /* { dg-warning "'prev' may be used uninitialized" } */
        prev = now;
    }
}

void previous_from_anywhere(int from, int n)
{
    int prev;
    for (int i = from; i < n; i++) {
        int now = get();
        if (i != from)
            use(now - prev);
        prev = now;
    }
}

void first_flag(void)
{
    int prev;
    for (int first = 1; get(); first = 0) {
        if (!first)
            use(prev);
        prev = get();
    }
}

void refilled(int n)
{
    unsigned word;
    for (int i = 0; i < n; i++) {
        if (i % 32 == 0)
            word = get();
        use(word & 1);
        word >>= 1;
    }
}

void refilled_late(int n)
{
    unsigned word;
    for (int i = 0; i < n; i++) {
        if (i % 32 == 31)
            word = get();
        use(word & 1); /* { dg-warning "'word' may be used uninitialized" } */
    }
}

void declared_in_the_body(int n)
{
    for (int i = 0; i < n; i++) {
        int v;
        if (i == 0)
            v = get();
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
    }
}

void declared_outside(int n)
{
    int v;
    for (int i = 0; i < n; i++) {
        if (i == 0)
            v = get();
        use(v);
    }
}

int search(const int *a, int n, int key)
{
    int i, at;
    for (i = 0; i < n; i++)
        if (a[i] == key) {
            at = get();
            break;
        }
    return i < n ? at : -1;
}

int search_tests_equality(const int *a, unsigned n, int key)
{
    unsigned i;
    int at;
    for (i = 0; i < n; i++)
        if (a[i] == key) {
            at = get();
            break;
        }
    if (i == n)
        return -1;
    return at;
}

int search_in_table(const int *a, int key)
{
    int i, at;
    for (i = 0; i < 64; i++)
        if (a[i] == key) {
            at = get();
            break;
        }
    if (i == 64)
        return -1;
    return at;
}

int search_off_by_one(const int *a, int key)
{
    int i, at;
    for (i = 0; i < 64; i++)
        if (a[i] == key) {
            at = get();
            break;
        }
    if (i > 64)
        return -1;
    return at; /* { dg-warning "'at' may be used uninitialized" } */
}

int search_unchecked(const int *a, int n, int key)
{
    int at;
    if (n < 1)
        return -1;
    for (int i = 0; i < n; i++)
        if (a[i] == key) {
            at = i;
            break;
        }
    return at; /* { dg-warning "'at' may be used uninitialized" } */
}

int nested(int rows)
{
    int v;
    if (rows < 1)
        return 0;
    for (int r = 0; r < rows; r++)
        for (int c = 0; c < 8; c++)
            v = get();
    return v;
}

int nested_may_be_empty(int rows, int columns)
{
    int v;
    if (rows < 1)
        return 0;
    for (int r = 0; r < rows; r++)
        for (int c = 0; c < columns; c++)
            v = get();
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

void two_loops(int n)
{
    int v;
    for (int i = 0; i < n; i++)
        v = get();
    for (int i = 0; i < n; i++)
        use(v);
}

int set_on_a_late_iteration(void)
{
    int v;
    for (int i = 0; i < 20; i++)
        if (i == 12)
            v = get();
    return v;
}

int set_on_the_last_iteration(int n)
{
    int v;
    if (n < 1)
        return 0;
    for (int i = 0; i < n; i++)
        if (i == n - 1)
            v = get();
    return v;
}

int retries(void)
{
    int v, tries = 3;
    while (tries--) {
        v = get();
        if (v >= 0)
            break;
    }
    return v;
}

int sum(const int *a, int n)
{
    int total;
    for (int i = 0; i < n; i++)
        total += a[i]; /* { dg-warning "'total' may be used uninitialized" } */
    return total;
}

int counter_never_started(int n)
{
    int k = 0;
    for (int i; i < n; i++) /* { dg-warning "'i' may be used uninitialized" } */
        k += get();
    return k;
}
