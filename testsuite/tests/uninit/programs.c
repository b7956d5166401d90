/* Small programs of the kind found in bug reports and in false-alarm reports. */
#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int get(void), reg_read(int, uint32_t *);
void use(long), lock(unsigned long *), unlock(unsigned long);

struct device {
    int irq, ports, mode;
    bool locked;
    struct device *next;
    char *name;
};

int remove_ports(struct device *d)
{
    int ret;
    for (int i = 0; i < d->ports; i++) {
        ret = get();
        if (ret)
            break;
    }
    return ret; /* { dg-warning "'ret' may be used uninitialized" } */
}

void conditional_lock(struct device *d, bool need)
{
    unsigned long flags;
    if (need)
        lock(&flags);
    d->mode++;
    if (need)
        unlock(flags);
}

void unlock_on_error(struct device *d)
{
    unsigned long flags;
    if (d->irq < 0)
        goto out;
    lock(&flags);
    d->mode++;
out:
    unlock(flags); /* { dg-warning "'flags' may be used uninitialized" } */
}

int options(int argc, char **argv)
{
    const char *output;
    for (int i = 1; i < argc; i++)
        if (!strcmp(argv[i], "-o") && i + 1 < argc)
            output = argv[++i];
    return puts(output); /* { dg-warning "'output' may be used uninitialized" } */
}

int read_line(FILE *f)
{
    char *line;
    size_t size = 0;
    if (!f)
        goto done;
    if (getline(&line, &size, f) < 0) /* { dg-warning "'line' is used uninitialized" } */
        return -1;
done:
    free(line);
    return 0;
}

int closes(const char *path)
{
    FILE *in, *out;
    in = fopen(path, "r");
    if (!in)
        goto fail;
    out = fopen("x", "w");
    if (!out)
        goto fail;
    use(0);
fail:
    if (out) /* { dg-warning "'out' may be used uninitialized" } */
        fclose(out);
    return 0;
}

int closes_in_order(const char *path)
{
    FILE *in, *out;
    int ret = -1;
    in = fopen(path, "r");
    if (!in)
        goto none;
    out = fopen("x", "w");
    if (!out)
        goto one;
    ret = get();
    fclose(out);
one:
    fclose(in);
none:
    return ret;
}

int utf8(const unsigned char *s)
{
    int code, more;
    if (*s < 0x80)
        return *s;
    if ((*s & 0xe0) == 0xc0) {
        code = *s & 31;
        more = 1;
    } else if ((*s & 0xf0) == 0xe0) {
        code = *s & 15;
        more = 2;
    } else
        more = 0;
    if (!more)
        return -1;
    while (more--)
        code = code << 6 | (*++s & 63);
    return code;
}

void base64(const unsigned char *s, int n)
{
    unsigned carry;
    for (int i = 0; i < n; i++)
        switch (i % 3) {
        case 0:
            use(s[i] >> 2);
            carry = s[i] & 3;
            break;
        case 1:
            use(carry << 4 | s[i] >> 4);
            carry = s[i] & 15;
            break;
        case 2:
            use(carry << 2);
            break;
        }
}

void hex_pairs(const char *s)
{
    int high;
    bool odd = false;
    for (; *s; s++) {
        if (odd)
            use(high << 4 | *s);
        else
            high = *s;
        odd = !odd;
    }
}

void hex_pairs_by_xor(const char *s)
{
    int high, odd = 0;
    for (; *s; s++, odd ^= 1)
        if (odd)
            use(high << 4 | *s);
        else
            high = *s;
}

void runs(const char *s)
{
    int count = 0;
    char last;
    for (; *s; s++) {
        if (count && *s != last) {
            use(last);
            count = 0;
        }
        last = *s;
        count++;
    }
    if (count)
        use(last);
}

void colour(double hue)
{
    int r, sector = (int)(hue * 6);
    switch (sector % 6) {
    case 0:
    case 5:
        r = 255;
        break;
    case 1:
    case 4:
        r = 128;
        break;
    case 2:
    case 3:
        r = 0;
        break;
    }
    use(r); /* { dg-warning "'r' may be used uninitialized" } */
}

int clamp_then_switch(int n)
{
    int v;
    n = n < 0 ? 0 : n > 2 ? 2 : n;
    switch (n) {
    case 0:
        v = 3;
        break;
    case 1:
        v = 7;
        break;
    case 2:
        v = 8;
        break;
    }
    return v;
}

int smaller(int a, int b)
{
    int v, n = a < b ? a : b;
    if (a > 0)
        v = get();
    if (n > 0)
        return v;
    return 0;
}

int tail_bytes(const uint8_t *p, size_t n)
{
    int k;
    if (n % 4 == 0)
        return 0;
    switch (n & 3) {
    case 1:
        k = p[0];
        break;
    case 2:
        k = p[1];
        break;
    case 3:
        k = p[2];
        break;
    }
    return k;
}

int saved_errno(void)
{
    int saved, r = get();
    if (r < 0)
        saved = errno;
    use(0);
    if (r == -1)
        errno = saved;
    return r;
}

int two_flags(bool a, bool b)
{
    int v;
    if (a && b)
        v = 1;
    else if (a != b)
        v = 2;
    else if (!a && !b)
        v = 3;
    return v;
}

int exclusive(bool a, bool b)
{
    int v;
    if (!(a ^ b))
        return 0;
    if (a)
        v = 1;
    if (b)
        v = 2;
    return v;
}

int flags_merged(int a, int b)
{
    int v, any = a | b;
    if (any)
        v = get();
    return a ? v : 0;
}

int lengths_summed(unsigned char a, unsigned char b)
{
    int v;
    if (a + b > 0)
        v = get();
    return a ? v : 0;
}

int string_choice(const char *s)
{
    int v;
    if (strcmp(s, "a") && strcmp(s, "b"))
        return -1;
    if (!strcmp(s, "a"))
        v = 1;
    else if (!strcmp(s, "b"))
        v = 2;
    return v;
}

int string_choice_gap(const char *s)
{
    int v;
    if (!strcmp(s, "a"))
        v = 1;
    else if (!strcmp(s, "b"))
        v = 2;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int status_bits(void)
{
    uint32_t value;
    int err = reg_read(1, &value);
    return err ? err : (int)value;
}

struct range {
    int low, high;
};

static struct range make_range(int n)
{
    struct range r;
    r.low = 0;
    if (n > 0)
        r.high = n;
    return r;
}

int width(int n)
{
    struct range r = make_range(n);
    return r.high - r.low; /* { dg-warning {'r\.high' may be used uninitialized} } */
}

static void next_token(const char **s, int *kind, int *value)
{
    if (**s >= '0' && **s <= '9') {
        *kind = 1;
        *value = **s - '0';
    } else
        *kind = 2;
    ++*s;
}

int tagged(const char *s)
{
    int kind, value;
    next_token(&s, &kind, &value);
    return kind == 1 ? value : 0;
}

int tag_ignored(const char *s)
{
    int kind, value;
    next_token(&s, &kind, &value);
    return kind ? value : 0; /* { dg-warning "'value' may be used uninitialized" } */
}

struct maybe {
    bool has;
    int value;
};

int tagged_struct(int c)
{
    struct maybe m;
    m.has = c > 0;
    if (m.has)
        m.value = get();
    struct maybe copy = m;
    return copy.has ? copy.value : 0;
}

int largest(const int *a, int n)
{
    int best;
    for (int i = 0; i < n; i++)
        if (a[i] > best) /* { dg-warning "'best' may be used uninitialized" } */
            best = a[i];
    return 0;
}

void unlink_device(struct device **head, int irq)
{
    struct device *prev, *d;
    for (d = *head; d; prev = d, d = d->next)
        if (d->irq == irq) {
            if (d == *head)
                *head = d->next;
            else
                prev->next = d->next;
            return;
        }
}

int timeout_loop(unsigned tries)
{
    int status;
    if (tries == 0)
        tries = 1;
    while (tries-- > 0)
        if ((status = get()) == 0)
            break;
    return status;
}

int found_flag(struct device *d)
{
    bool found;
    for (; d; d = d->next)
        if (d->irq) {
            found = true;
            break;
        }
    return found; /* { dg-warning "'found' may be used uninitialized" } */
}

int remaining(size_t n)
{
    int r;
    size_t done = 0;
    if (n == 0)
        return 0;
    while (done < n) {
        r = get();
        if (r <= 0)
            break;
        done += r;
    }
    return r;
}

int halves(unsigned n)
{
    int v;
    if (n < 2)
        return 0;
    for (unsigned i = 0; i < n / 2; i++)
        v = get();
    return v;
}

int inclusive(int low, int high)
{
    int v;
    if (low > high)
        return 0;
    for (int i = low; i <= high; i++)
        v = get();
    return v;
}

int bit_scan(unsigned mask)
{
    int last;
    if (!mask)
        return -1;
    for (int i = 0; mask; i++, mask >>= 1)
        last = i;
    return last;
}

int lowest_bit(unsigned char mask)
{
    int at;
    if (!mask)
        return -1;
    for (int i = 0; i < 8; i++)
        if (mask & 1 << i) {
            at = i;
            break;
        }
    return at;
}

int aligned(unsigned n)
{
    int v;
    if (n & 7)
        v = get();
    return n % 8 ? v : 0;
}

int product(int w, int h)
{
    int v;
    if (w <= 0 || h <= 0)
        return 0;
    for (int i = 0; i < w * h; i++)
        v = get();
    return v;
}

int string_length(const char *s)
{
    int v;
    size_t n = strlen(s);
    if (!*s)
        return 0;
    for (size_t i = 0; i < n; i++)
        v = s[i];
    return v;
}
