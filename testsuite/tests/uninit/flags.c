/* Flags, counters, sentinels and error codes that stand for "it is set". */
#include <assert.h>
#include <stdlib.h>
int get(void), step(void);
void use(int), work(void), *find(void);

void flag(void)
{
    int v, have = 0;
    if (get()) {
        v = get();
        have = 1;
    }
    if (have)
        use(v);
}

void flag_starts_true(void)
{
    int v, have = 1;
    if (get()) {
        v = get();
        have = 2;
    }
    if (have > get())
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void flag_set_twice(void)
{
    int v, have = 0;
    if (get()) {
        v = get();
        have = 1;
    } else if (get())
        have = 1;
    if (have)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void counter(int n)
{
    int last, seen = 0;
    for (int i = 0; i < n; i++)
        if (get()) {
            last = i;
            seen++;
        }
    if (seen > 0)
        use(last);
}

void counter_counts_all(int n)
{
    int last, seen = 0;
    for (int i = 0; i < n; i++) {
        if (get())
            last = i;
        seen++;
    }
    if (seen > 0)
        use(last); /* { dg-warning "'last' may be used uninitialized" } */
}

void sentinel(int n)
{
    int cost, best = -1;
    for (int i = 0; i < n; i++) {
        int c = get();
        if (best < 0 || c < cost) {
            best = i;
            cost = c;
        }
    }
    if (best != -1)
        use(cost);
}

void sentinel_ignored(int n)
{
    int cost, best = -1;
    for (int i = 0; i < n; i++) {
        int c = get();
        if (c < cost || best < 0) { /* { dg-warning "'cost' may be used uninitialized" } */
            best = i;
            cost = c;
        }
    }
}

void pointer_sentinel(int c)
{
    int size;
    void *p = 0;
    if (c) {
        p = find();
        size = get();
    }
    if (p)
        use(size);
}

void pointer_from_elsewhere(int c)
{
    int size;
    void *p = find();
    if (c) {
        p = find();
        size = get();
    }
    if (p)
        use(size); /* { dg-warning "'size' may be used uninitialized" } */
}

int error_code(void)
{
    int v, err = step();
    if (!err) {
        v = get();
        err = step();
    }
    if (err)
        return err;
    return v;
}

int error_code_overwritten(void)
{
    int v, err = step();
    if (!err)
        v = get();
    err = step();
    if (err)
        return err;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int error_may_be_positive(void)
{
    int v, err = step();
    if (err == 0)
        v = get();
    if (err < 0)
        return err;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int errors_accumulated(void)
{
    int v, err = step();
    if (!err)
        v = get();
    err |= step();
    return err ? -1 : v;
}

int error_jump(int c)
{
    int ret;
    if (c) {
        ret = -1;
        goto out;
    }
    ret = step();
out:
    work();
    return ret;
}

int error_jump_without_code(int c)
{
    int ret;
    if (c)
        goto out;
    ret = step();
out:
    work();
    return ret; /* { dg-warning "'ret' may be used uninitialized" } */
}

enum state {
    IDLE,
    OPEN,
    DONE
};

void state_machine(void)
{
    enum state s = IDLE;
    int start;
    while (s != DONE)
        switch (s) {
        case IDLE:
            start = get();
            s = OPEN;
            break;
        case OPEN:
            use(start);
            s = get() ? DONE : IDLE;
            break;
        default:
            break;
        }
}

void state_machine_skips(void)
{
    enum state s = IDLE;
    int start;
    while (s != DONE)
        switch (s) {
        case IDLE:
            if (get())
                start = get();
            s = OPEN;
            break;
        case OPEN:
            use(start); /* { dg-warning "'start' may be used uninitialized" } */
            s = get() ? DONE : IDLE;
            break;
        default:
            break;
        }
}

int masked_switch(unsigned x)
{
    int v;
    switch (x & 3) {
    case 0:
        v = 1;
        break;
    case 1:
        v = 5;
        break;
    case 2:
        v = 7;
        break;
    case 3:
        v = 9;
        break;
    }
    return v;
}

int masked_switch_with_gap(unsigned x)
{
    int v;
    switch (x & 7) {
    case 0:
        v = 1;
        break;
    case 1:
        v = 5;
        break;
    case 2:
        v = 7;
        break;
    case 3:
        v = 9;
        break;
    }
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int sparse_mask(unsigned x)
{
    int v;
    switch (x & 0x11) {
    case 0:
        v = 1;
        break;
    case 1:
        v = 5;
        break;
    case 0x10:
        v = 7;
        break;
    case 0x11:
        v = 9;
        break;
    }
    return v;
}

int top_bits(unsigned char x)
{
    int v;
    switch (x >> 6) {
    case 0:
        v = 1;
        break;
    case 1:
        v = 5;
        break;
    case 2:
        v = 7;
        break;
    case 3:
        v = 9;
        break;
    }
    return v;
}

int remainder_switch(unsigned x)
{
    int v;
    switch (x % 3) {
    case 0:
        v = 1;
        break;
    case 1:
        v = 5;
        break;
    case 2:
        v = 7;
        break;
    }
    return v;
}

int checked_before(int x)
{
    int v;
    if (x < 1 || x > 2)
        return 0;
    switch (x) {
    case 1:
        v = 5;
        break;
    case 2:
        v = 7;
        break;
    }
    return v;
}

int checked_loosely(int x)
{
    int v;
    if (x < 0 || x > 2)
        return 0;
    switch (x) {
    case 1:
        v = 5;
        break;
    case 2:
        v = 7;
        break;
    }
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

void two_switches(int op)
{
    int v;
    switch (op) {
    case 1:
    case 2:
        v = get();
        break;
    default:
        work();
    }
    switch (op) {
    case 2:
        use(v);
        break;
    case 3:
        work();
    }
}

void two_switches_disagree(int op)
{
    int v;
    switch (op) {
    case 1:
    case 2:
        v = get();
        break;
    default:
        work();
    }
    switch (op) {
    case 2:
    case 3:
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
    }
}

int all_enumerators(enum state s)
{
    int v;
    switch (s) {
    case IDLE:
        v = 1;
        break;
    case OPEN:
        v = 2;
        break;
    case DONE:
        v = 4;
        break;
    }
    return v;
}

int missing_enumerator(enum state s)
{
    int v;
    switch (s) {
    case IDLE:
        v = 1;
        break;
    case OPEN:
        v = 2;
        break;
    default:
        break;
    }
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

struct options {
    unsigned mode : 2;
    int verbose, level;
    enum state state;
};

int narrow_field(struct options *o)
{
    int v;
    switch (o->mode) {
    case 0:
        v = 1;
        break;
    case 1:
        v = 5;
        break;
    case 2:
        v = 7;
        break;
    case 3:
        v = 9;
        break;
    }
    return v;
}

void field_twice(struct options *o)
{
    int v;
    if (o->verbose)
        v = get();
    work();
    if (o->verbose)
        use(v);
}

void other_field_stored(struct options *o)
{
    int v;
    if (o->verbose)
        v = get();
    o->level = 1;
    if (o->verbose)
        use(v);
}

void field_stored(struct options *o, int c)
{
    int v;
    if (o->verbose)
        v = get();
    o->verbose = c;
    if (o->verbose)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void bit_field_twice(struct options *o)
{
    int v;
    if (o->mode == 1)
        v = get();
    if (o->mode != 1)
        return;
    use(v);
}

int tracing, profiling;

void global_twice(void)
{
    int v;
    if (tracing)
        v = get();
    work();
    if (tracing)
        use(v);
}

void two_globals(void)
{
    int v;
    if (tracing)
        v = get();
    work();
    if (profiling)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void element_twice(const char *s, int i)
{
    int v;
    if (s[i] == '-')
        v = get();
    work();
    if (s[i] == '-')
        use(v);
}

int is_enabled(void) __attribute__((pure));

void getter_twice(void)
{
    int v;
    if (is_enabled())
        v = get();
    work();
    if (is_enabled())
        use(v);
}

void fail(void) __attribute__((noreturn));

int never_returns(int c)
{
    int v;
    if (c)
        v = get();
    else
        fail();
    return v;
}

int returns(int c)
{
    int v;
    if (c)
        v = get();
    else
        work();
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int asserted(int c)
{
    int v;
    if (c == 1)
        v = get();
    else if (c == 2)
        v = 0;
    else
        assert(0);
    return v;
}

int asserted_first(int c)
{
    int v;
    assert(c > 0);
    if (c)
        v = get();
    return v;
}

int unreachable(int c)
{
    int v;
    if (c)
        v = get();
    else
        __builtin_unreachable();
    return v;
}
