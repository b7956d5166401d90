/* What functions of the same file write, read and return. */
#include <stdarg.h>
#include <stdlib.h>
int get(void);
void use(int), say(const char *), set(int *);

struct point {
    int x, y;
};

static void always(int *out)
{
    *out = get();
}

static int on_success(int *out)
{
    if (get())
        return -1;
    *out = get();
    return 0;
}

static _Bool when_true(int *out)
{
    if (get()) {
        *out = 1;
        return 1;
    }
    return 0;
}

static int wrapped(int *out)
{
    int err = on_success(out);
    if (err)
        return err;
    say("ok");
    return 0;
}

static void only_x(struct point *p)
{
    p->x = 1;
}

static void optional(int *out)
{
    if (out)
        *out = 1;
}

static void on_request(int *out, int wanted)
{
    if (wanted)
        *out = 1;
}

int written(void)
{
    int v;
    always(&v);
    return v;
}

int checked(void)
{
    int v;
    if (on_success(&v) < 0)
        return 0;
    return v;
}

int ignored(void)
{
    int v;
    on_success(&v);
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int checked_wrongly(void)
{
    int v;
    if (on_success(&v) > 0)
        return 0;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int checked_boolean(void)
{
    int v;
    return when_true(&v) ? v : 0;
}

int checked_backwards(void)
{
    int v;
    return when_true(&v) ? 0 : v; /* { dg-warning "'v' is used uninitialized" } */
}

int two_levels(void)
{
    int v;
    return wrapped(&v) ? 0 : v;
}

int two_levels_ignored(void)
{
    int v;
    wrapped(&v);
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int written_part(void)
{
    struct point p;
    only_x(&p);
    return p.x;
}

int unwritten_part(void)
{
    struct point p;
    only_x(&p);
    return p.y; /* { dg-warning {'p\.y' is used uninitialized} } */
}

int null_test_in_callee(void)
{
    int v;
    optional(&v);
    return v;
}

int requested(void)
{
    int v;
    on_request(&v, 1);
    return v;
}

int not_requested(int c)
{
    int v;
    on_request(&v, c);
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int requested_and_tested(int c)
{
    int v;
    on_request(&v, c);
    return c ? v : 0;
}

static void add(int *total, int n)
{
    *total += n;
}

int read_by_callee(void)
{
    int total;
    add(&total, 1); /* { dg-warning "'total' is used uninitialized in 'add'" } */
    return total;
}

static void add_again(int *total, int n)
{
    *total += n;
}

int set_for_callee(void)
{
    int total = 0;
    add_again(&total, 1);
    return total;
}

static int peek(const int *in, int valid)
{
    return valid ? *in : 0;
}

int callee_told_not_to_read(void)
{
    int v;
    return peek(&v, 0);
}

static int choose(int valid, int value)
{
    return valid ? value : 0;
}

int passed_by_value(int c)
{
    int v;
    if (c)
        v = get();
    return choose(c, v); /* { dg-warning "'v' may be used uninitialized" } */
}

static void die(const char *why)
{
    say(why);
    exit(1);
}

static void die_loudly(void)
{
    say("!");
    die("bad");
}

static void complain(int fatal)
{
    say("bad");
    if (fatal)
        exit(1);
}

int callee_exits(int c)
{
    int v;
    if (c)
        v = get();
    else
        die_loudly();
    return v;
}

int callee_exits_when_told(int c)
{
    int v;
    if (c)
        v = get();
    else
        complain(1);
    return v;
}

int callee_told_to_go_on(int c)
{
    int v;
    if (c)
        v = get();
    else
        complain(0);
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

static void require(int ok)
{
    if (!ok)
        abort();
}

int callee_asserts(int n)
{
    int v;
    require(n > 0);
    for (int i = 0; i < n; i++)
        v = get();
    return v;
}

static int sign(int n)
{
    return n < 0 ? -1 : n > 0;
}

int all_results(int n)
{
    int v;
    switch (sign(n)) {
    case -1:
        v = 1;
        break;
    case 0:
        v = 2;
        break;
    case 1:
        v = 3;
        break;
    }
    return v;
}

int one_result_left_out(int n)
{
    int v;
    switch (sign(n)) {
    case -1:
        v = 1;
        break;
    case 1:
        v = 3;
        break;
    }
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

static int failure(const char *why)
{
    say(why);
    return -1;
}

static int parse(int *out)
{
    if (get())
        return failure("bad");
    *out = 1;
    return 0;
}

int error_from_a_helper(void)
{
    int v;
    return parse(&v) ? 0 : v;
}

int log_error(const char *);

static int parse_logged(int *out)
{
    if (get())
        return log_error("bad");
    *out = 1;
    return 0;
}

int error_from_outside(void)
{
    int v;
    return parse_logged(&v) ? 0 : v;
}

#include <errno.h>

static int read_value(int *out)
{
    if (get() < 0)
        return -errno;
    *out = 1;
    return 0;
}

int error_from_errno(void)
{
    int v;
    return read_value(&v) < 0 ? 0 : v;
}

static int is_wide(int kind)
{
    return kind == 3 || kind == 4;
}

void predicate(int kind)
{
    int v;
    if (is_wide(kind))
        v = get();
    if (kind == 4)
        use(v);
}

void predicate_too_narrow(int kind)
{
    int v;
    if (is_wide(kind))
        v = get();
    if (kind == 5)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void predicate_second(int kind)
{
    int v;
    if (kind > 2)
        v = get();
    if (is_wide(kind))
        use(v);
}

static void descend(int n, int *out)
{
    if (n)
        descend(n - 1, out);
    else
        *out = 0;
}

int recursive(int n)
{
    int v;
    descend(n, &v);
    return v;
}

__attribute__((weak)) void hook(int *out)
{
    (void)out;
}

int replaceable(void)
{
    int v;
    hook(&v);
    return v;
}

static void ignore(int *out)
{
    (void)out;
}

int irreplaceable(void)
{
    int v;
    ignore(&v);
    return v; /* { dg-warning "'v' is used uninitialized" } */
}

static void forward(int *out)
{
    set(out);
}

int forwarded(void)
{
    int v;
    forward(&v);
    return v;
}

static void scan(int n, ...)
{
    va_list list;
    va_start(list, n);
    *va_arg(list, int *) = n;
    va_end(list);
}

int variadic(void)
{
    int v;
    scan(1, &v);
    return v;
}

static void release(char **p)
{
    free(*p);
}

int cleanup_before_the_write(int c)
{
    __attribute__((cleanup(release))) char *text; /* { dg-warning "'text' may be used uninitialized in 'release'" } */
    if (c)
        return 1;
    text = malloc(4);
    return 0;
}

static void release_again(char **p)
{
    free(*p);
}

int cleanup_of_null(int c)
{
    __attribute__((cleanup(release_again))) char *text = 0;
    if (c)
        return 1;
    text = malloc(4);
    return 0;
}

void release_elsewhere(char **);

int cleanup_elsewhere(int c)
{
    __attribute__((cleanup(release_elsewhere))) char *text; /* { dg-warning "'text' may be used uninitialized" } */
    if (c)
        return 1;
    text = malloc(4);
    return 0;
}

static void fill(int *a, int n)
{
    for (int i = 0; i < n; i++)
        a[i] = get();
}

int filled_by_callee(int n)
{
    int a[8];
    fill(a, n);
    return a[0];
}

static void smallest(const int *a, int n, int *out)
{
    for (int i = 0; i < n; i++)
        if (a[i] < *out)
            *out = a[i];
}

int seed_forgotten(const int *a, int n)
{
    int least;
    smallest(a, n, &least); /* { dg-warning "'least' may be used uninitialized in 'smallest'" } */
    return 0;
}

struct batch {
    int count;
};

void note_entry(struct batch *batch), reset(struct batch *batch);
int has_entry(void);

static void collect(struct batch *batch, int *indices)
{
    while (has_entry()) {
        indices[batch->count] = 1;
        note_entry(batch);
    }
}

static int add_up(const struct batch *batch, const int *indices)
{
    int total = 0;
    for (int i = 0; i < batch->count; i++)
        total += indices[i];
    return total;
}

int callee_indexes_what_another_filled(void)
{
    struct batch batch;
    int indices[8];
    reset(&batch);
    collect(&batch, indices);
    return add_up(&batch, indices);
}

static int last_of(const int *indices, int count)
{
    return indices[count];
}

int callee_indexes_what_nothing_filled(int count)
{
    int indices[8];
    return last_of(indices, count); /* { dg-warning "'indices' is used uninitialized in 'last_of'" } */
}

struct cipher;
int next_key(struct cipher *);

static void decrypt(struct cipher *state, unsigned char *out, unsigned count)
{
    for (unsigned i = 0; i < count; i++)
        out[i] = next_key(state);
}

int filled_beside_a_call(struct cipher *state)
{
    unsigned char header[12];
    decrypt(state, header, 12);
    return header[11];
}
