/* Small programs of the kind found in bug reports and in false-alarm reports. */
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define COUNT(a) (sizeof(a) / sizeof *(a))
int get(void);
void use(long), keep(const void *), warn(const char *);

struct item {
    struct item *next;
    int id, size;
    const char *name;
    void (*done)(struct item *);
};
struct item *make(void);

int allocation_failed(void)
{
    struct item *it = malloc(sizeof *it);
    if (!it) {
        warn(it->name); /* { dg-warning "'it' is null" } */
        return -1;
    }
    it->id = 0;
    keep(it);
    return 0;
}

int wrong_pointer_checked(struct item *a)
{
    struct item *b = NULL;
    if (a->id) /* { dg-warning "dfa-late-null-check" } */
        b = make();
    if (!a)
        return -1;
    return b->id; /* { dg-warning "'b' can be null" } */
}

int assigned_in_test(struct item *it)
{
    if ((it = NULL))
        return 0;
    return it->id; /* { dg-warning "'it' is null" } */
}

int closed_on_error(const char *path)
{
    FILE *f = NULL;
    char *text = NULL;
    if (!path)
        goto out;
    text = strdup(path);
    f = fopen(path, "r");
out:
    use(strlen(text)); /* { dg-warning "'text' can be null" } */
    return f != NULL;
}

void cleanup_checks(int c)
{
    struct item *it = NULL;
    if (c < 0)
        goto out;
    it = make();
    use(1);
out:
    if (it)
        use(it->id);
}

int not_found(struct item *list, int id)
{
    struct item *hit = NULL;
    for (; list; list = list->next)
        if (list->id == id)
            hit = list;
    return hit->size; /* { dg-warning "'hit' can be null" } */
}

int found_flag(struct item *list, int id)
{
    struct item *hit = NULL;
    bool found = false;
    for (; list; list = list->next)
        if (list->id == id) {
            hit = list;
            found = true;
        }
    return found ? hit->size : 0;
}

int counted_list(int n)
{
    struct item *first = NULL;
    int count = 0;
    while (n--) {
        struct item *it = make();
        if (!it)
            break;
        it->next = first;
        first = it;
        count++;
    }
    return count > 0 ? first->id : 0;
}

int by_kind(int kind, struct item *a, struct item *b)
{
    struct item *it = NULL;
    switch (kind) {
    case 1:
        it = a;
        break;
    case 2:
        it = b;
        break;
    }
    return it->id; /* { dg-warning "'it' can be null" } */
}

int by_kind_or_logged(int kind, struct item *a)
{
    struct item *it = NULL;
    switch (kind) {
    case 1:
        it = a;
        break;
    default:
        warn("kind");
    }
    return it->id; /* { dg-warning "'it' can be null" } */
}

void grows(int n)
{
    int *a = NULL, used = 0, room = 0;
    while (n--) {
        if (used == room) {
            room = room ? 2 * room : 4;
            a = realloc(a, room * sizeof *a);
        }
        a[used++] = n;
    }
    keep(a);
}

void sized(size_t n)
{
    char *p = NULL;
    if (n)
        p = malloc(n);
    for (size_t i = 0; i < n; i++)
        p[i] = 0;
    keep(p);
}

void optional_buffer(size_t n, const char *s)
{
    char *p = NULL;
    if (n > 0)
        p = malloc(n);
    memcpy(p, s, n);
    keep(p);
}

void callback(struct item *it)
{
    if (!it->done)
        it->done(it); /* { dg-warning "call through a null pointer" } */
}

size_t name_length(struct item *it)
{
    return it->name == NULL ? strlen(it->name) : 0; /* { dg-warning "must not be null" } */
}

void freed_then_used(struct item *it)
{
    free(it->next);
    it->next = NULL;
    it->size -= it->next->size; /* { dg-warning "'it->next' is null" } */
}

void cleared_then_logged(struct item *it)
{
    it->next = NULL;
    it->size = 0;
    use(it->next->id); /* { dg-warning "'it->next' is null" } */
}

void logged_then_used(struct item *it)
{
    if (!it->next) {
        warn("none");
        use(it->next->id); /* { dg-warning "'it->next' is null" "" { xfail *-*-* } } */
    }
}

void shadowed(int c)
{
    struct item *it = NULL;
    if (c) {
        struct item *it = make();
        keep(it);
    }
    use(it->id); /* { dg-warning "'it' is null" } */
}

int unit_size(int format, int bytes)
{
    int size = 0;
    switch (format) {
    case 1:
        size = 2;
        break;
    case 2:
        size = 4;
        break;
    }
    return bytes / size; /* { dg-warning "'size' can be 0" } */
}

int unit_size_by_operator(int format, int bytes)
{
    return bytes / (format ? 4 : 0); /* { dg-warning "division by zero" } */
}

int at_least_one(int total, int n)
{
    if (n < 1)
        n = 1;
    return total / n;
}

int at_least_zero(int total, int n)
{
    if (n < 0)
        n = 0;
    return total / n; /* { dg-warning "'n' can be 0" } */
}

int gcd(int a, int b)
{
    while (b) {
        int t = a % b;
        a = b;
        b = t;
    }
    return a;
}

int gcd_then_divide(int a, int b)
{
    while (b) {
        int t = a % b;
        a = b;
        b = t;
    }
    return a / b; /* { dg-warning "'b' is 0" } */
}

int digits(int n)
{
    int scale = 1000, sum = 0;
    while (scale) {
        sum += n / scale;
        scale /= 10;
    }
    return sum;
}

int digits_too_far(int n)
{
    int scale = 100, sum = 0;
    for (int i = 0; i < 4; i++) {
        sum += n / scale; /* { dg-warning "'scale' can be 0" } */
        scale /= 10;
    }
    return sum;
}

int interpolate(int span, int steps)
{
    int sum = 0;
    for (int i = 0; i < steps; i++)
        sum += i ? span / i : 0;
    return sum;
}

int running_mean(int n)
{
    int mean = 0, count = 0;
    while (n--) {
        count++;
        mean += (get() - mean) / count;
    }
    return mean;
}

int running_mean_too_early(int n)
{
    int mean = 0, count = 0;
    while (n--) {
        mean += (get() - mean) / count; /* { dg-warning "'count' can be 0" } */
        count++;
    }
    return mean;
}

int weights(const int *w, int n)
{
    int total = 0;
    if (n <= 0)
        return 0;
    for (int i = 0; i < n; i++)
        total += w[i];
    return 100 / total;
}

int wraps_to_zero(int a)
{
    uint8_t n = 255;
    n++;
    return a / n; /* { dg-warning "'n' is 0" } */
}

int shifted_out(int a)
{
    unsigned bits = 4, bytes = bits >> 3;
    return a % bytes; /* { dg-warning "'bytes' is 0" } */
}

enum level {
    LOW,
    HIGH,
    LEVELS
};

static const char *const names[LEVELS] = {"low", "high"};

const char *level_name(const char *s)
{
    enum level l = LEVELS;
    if (*s == 'l')
        l = LOW;
    else if (*s == 'h')
        l = HIGH;
    return names[l]; /* { dg-warning "outside 'names'" } */
}

const char *signed_check(int l)
{
    if (l < 0 || l > (int)COUNT(names))
        return "?";
    return names[l]; /* { dg-warning "'l' can be 2" } */
}

const char *signed_check_exact(int l)
{
    if (l < 0 || l >= (int)COUNT(names))
        return "?";
    return names[l];
}

static const int days[12] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

int months_from_one(void)
{
    int sum = 0;
    for (int m = 1; m <= 12; m++)
        sum += days[m]; /* { dg-warning "'m' can be 12" } */
    return sum;
}

int month(int m)
{
    return m >= 1 && m <= 12 ? days[m - 1] : 0;
}

void terminated(const char *s)
{
    char name[16];
    strncpy(name, s, sizeof name);
    name[sizeof name] = 0; /* { dg-warning "outside 'name'" } */
    keep(name);
}

void truncated(const char *s)
{
    char name[16];
    size_t n = strlen(s);
    if (n > sizeof name)
        n = sizeof name;
    memcpy(name, s, n);
    name[n] = 0; /* { dg-warning "'n' can be 16" } */
    keep(name);
}

void last_character(int c)
{
    char text[8] = "";
    int n = 0;
    if (c)
        text[n++] = 'x';
    use(text[n - 1]); /* { dg-warning "can be -1" } */
}

void reversed(void)
{
    int a[8] = {0};
    for (int i = 0; i < 4; i++)
        a[i] = a[7 - i] + i;
    keep(a);
}

void reversed_too_far(void)
{
    int a[8] = {0};
    for (int i = 0; i < 4; i++)
        a[i] = a[8 - i] + i; /* { dg-warning "can be 8" } */
    keep(a);
}

void insertion(int key)
{
    int a[8] = {0}, i = 7;
    keep(a);
    while (i > 0 && a[i - 1] > key) {
        a[i] = a[i - 1];
        i--;
    }
    a[i] = key;
    keep(a);
}

void bubble(void)
{
    int a[8] = {0};
    keep(a);
    for (int i = 0; i < 8; i++)
        for (int j = 0; j < 7 - i; j++)
            if (a[j] > a[j + 1])
                a[j] = a[j + 1];
    keep(a);
}

void decimal(unsigned n)
{
    char text[12];
    int at = 11;
    text[at] = 0;
    do
        text[--at] = '0' + n % 10;
    while (n /= 10);
    keep(text + at);
}

void short_decimal(unsigned char n)
{
    char text[3];
    int at = 0;
    do
        text[at++] = '0' + n % 10;
    while (n /= 10);
    keep(text);
}

void flushed(void)
{
    char block[16];
    int n = 0, c;
    while ((c = get()) >= 0) {
        block[n++] = c;
        if (n >= 16) {
            keep(block);
            n = 0;
        }
    }
    block[n] = 0;
    keep(block);
}

void full_test(void)
{
    int slots[4], n = 0;
    while (get()) {
        if (n == 4)
            return;
        slots[n++] = 1;
    }
    keep(slots);
}

void unsigned_countdown(void)
{
    int a[8];
    for (unsigned i = 8; i-- > 0;)
        a[i] = i;
    keep(a);
}

void halved_index(void)
{
    int a[8];
    for (int i = 0; i < 16; i++)
        a[i / 2] = i;
    keep(a);
}

void two_cursors(void)
{
    int a[8], j = 7;
    for (int i = 0; i < 8; i++, j--)
        a[j] = i;
    keep(a);
}

void second_half(void)
{
    int a[8], b[8];
    for (int i = 0; i < 16; i++)
        if (i < 8)
            a[i] = i;
        else
            b[i - 8] = i;
    keep(a);
    keep(b);
}

uint32_t rotate(uint32_t x, unsigned n)
{
    n &= 31;
    return n ? x << n | x >> (32 - n) : x;
}

uint32_t all_rotations(uint32_t x)
{
    uint32_t r = 0;
    for (int n = 0; n < 32; n++)
        r ^= x >> (32 - n); /* { dg-warning "can be 32" } */
    return r;
}

uint32_t prefix_mask(int bits)
{
    if (bits == 0)
        return ~0u << (32 - bits); /* { dg-warning "too large" } */
    return 0;
}

int highest_bit(uint32_t x)
{
    int n = 31;
    while (n >= 0 && !(x >> n & 1))
        n--;
    return n;
}

uint32_t highest_mask(uint32_t x)
{
    int n = 31;
    while (n >= 0 && !(x >> n & 1))
        n--;
    return 1u << n; /* { dg-warning "'n' can be -1" } */
}

uint64_t either_width(uint64_t x)
{
    int n = sizeof(long) * 8;
    return n < 64 ? x >> n : 0;
}

int no_timeout(int c)
{
    int seconds = INT_MAX;
    if (c)
        seconds = 5;
    return seconds * 1000; /* { dg-warning "signed overflow" } */
}

int spread(const int *a, int n)
{
    int low = INT_MAX, high = INT_MIN;
    if (n < 1)
        return 0;
    for (int i = 0; i < n; i++) {
        if (a[i] < low)
            low = a[i];
        if (a[i] > high)
            high = a[i];
    }
    return high - low;
}

int middle(void)
{
    int low = 1500000000, high = 2000000000;
    return (low + high) / 2; /* { dg-warning "signed overflow" } */
}

long gigabytes(void)
{
    int n = 4;
    return n * 1024 * 1024 * 1024; /* { dg-warning "signed overflow" } */
}
