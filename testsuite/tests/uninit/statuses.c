/* A status that a function judges, rather than the caller itself. */
#include <stddef.h>
int get(void), failed(int status);

static size_t read_header(int *out, size_t size)
{
    if (size < 3)
        return (size_t)-5;
    *out = get();
    return 3;
}

static int is_in_error_range(size_t code)
{
    return code > (size_t)-100;
}

static int is_error(size_t code)
{
    return is_in_error_range(code);
}

static int is_seven(size_t code)
{
    return code == 7;
}

int judged_in_this_file(size_t size)
{
    int v;
    size_t result = read_header(&v, size);
    return is_error(result) ? -1 : v;
}

int misjudged_in_this_file(size_t size)
{
    int v;
    size_t result = read_header(&v, size);
    return is_seven(result) ? -1 : v; /* { dg-warning "'v' may be used uninitialized" } */
}

int judged_elsewhere(size_t size)
{
    int v;
    return failed(read_header(&v, size)) ? -1 : v;
}

int flag_judged_elsewhere(int c)
{
    int v, status = -1;
    if (c) {
        v = get();
        status = 0;
    }
    return failed(status) ? -1 : v;
}

int other_value_judged(int c, int status)
{
    int v;
    if (c)
        v = get();
    return failed(status) ? -1 : v; /* { dg-warning "'v' may be used uninitialized" } */
}

struct outcome {
    int code;
};

int succeeded(const struct outcome *);

static struct outcome read_count(int *out, int size)
{
    struct outcome result = {size < 3};
    if (size >= 3)
        *out = get();
    return result;
}

static int is_ok(struct outcome result)
{
    return result.code == 0;
}

int struct_judged_in_this_file(int size)
{
    int v;
    return is_ok(read_count(&v, size)) ? v : 0;
}

int struct_judged_elsewhere(int size)
{
    int v;
    struct outcome result = read_count(&v, size);
    return succeeded(&result) ? v : 0;
}

struct node;
int is_leaf(const struct node *), is_pair(const struct node *), take(struct node *);

int asked_twice(const struct node *n)
{
    int v;
    if (!is_leaf(n) && !is_pair(n))
        return 0;
    if (is_leaf(n))
        v = 1;
    else if (is_pair(n))
        v = 2;
    return v;
}

int asked_about_another(const struct node *n, const struct node *other)
{
    int v;
    if (!is_leaf(other))
        return 0;
    if (is_leaf(n))
        v = 1;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int acted_twice(struct node *n)
{
    int v;
    if (!take(n))
        return 0;
    if (take(n))
        v = 1;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

void check(size_t status);
int printf(const char *format, ...);

static void require(size_t status)
{
    if (is_error(status))
        __builtin_abort();
}

int required_in_this_file(size_t size)
{
    int v;
    require(read_header(&v, size));
    return v;
}

int checked_elsewhere(size_t size) /* build-differs: c++: a known false alarm */
{
    int v;
    check(read_header(&v, size));
    return v;
}

int only_printed(size_t size)
{
    int v;
    printf("%zu", read_header(&v, size));
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

struct parser {
    int error, has_value;
};

void set_error(struct parser *), set_message(char **);

int error_kept_in_context(struct parser *p, int n)
{
    int v;
    if (n < 1)
        set_error(p);
    else
        v = n;
    return p->error ? 0 : v;
}

int error_kept_in_another(struct parser *p, struct parser *other, int n)
{
    int v;
    if (n < 1)
        set_error(other);
    else
        v = n;
    return p->error ? 0 : v; /* { dg-warning "'v' may be used uninitialized" } */
}

int error_kept_in_local(int n)
{
    int v;
    char *message = NULL;
    if (n < 1)
        set_message(&message);
    else
        v = n;
    return message ? 0 : v;
}

int flag_kept_in_context(struct parser *p, int n)
{
    int v;
    if (n > 0) {
        v = n;
        p->has_value = 1;
    }
    return p->has_value ? v : 0;
}
