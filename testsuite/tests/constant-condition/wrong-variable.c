/* A test copied from above, and left with the old variable. */
#include <stdlib.h>

struct buffer { char *data; int size; };

int first(void), second(void), open_port(int), count_of(void);
struct buffer *get_buffer(void);
void use(void *, void *), show(int);

int second_allocation(size_t size)
{
    char *in = malloc(size);
    if (!in)
        return -1;
    char *out = malloc(size); /* { dg-note "'out' gets the result, and is not tested" } */
    if (!in) { /* { dg-warning "'in' is never NULL in this test: the result of 'malloc' is stored in 'out'" } */
        free(in); /* { dg-note "this code never runs" } */
        return -1;
    }
    use(in, out);
    return 0;
}

int both_tested(size_t size)
{
    char *in = malloc(size);
    if (!in)
        return -1;
    char *out = malloc(size);
    if (!in || !out)
        return -1;
    use(in, out);
    return 0;
}

struct buffer *member(size_t size)
{
    struct buffer *buffer = get_buffer();
    if (buffer == NULL)
        return NULL;
    buffer->data = calloc(size, 1);
    if (buffer == NULL) /* { dg-warning "stored in 'buffer->data'" } */
        return NULL;
    return buffer;
}

struct buffer *member_tested_next(size_t size)
{
    struct buffer *buffer = get_buffer();
    if (buffer == NULL)
        return NULL;
    buffer->data = calloc(size, 1);
    if (buffer == NULL || buffer->data == NULL)
        return NULL;
    return buffer;
}

int descriptor(void)
{
    int in = open_port(0);
    if (in < 0)
        return -1;
    int out = open_port(1);
    if (in < 0) /* { dg-warning "stored in 'out'" } */
        return -1;
    show(in + out);
    return 0;
}

int other_status(void)
{
    int ret = first();
    if (ret)
        return ret;
    int err = second();
    if (ret) /* { dg-warning "stored in 'err'" } */
        return err;
    return 0;
}

int other_is_data(void)
{
    int ret = first();
    if (ret)
        return ret;
    int count = count_of();
    if (ret)
        return ret;
    show(count);
    return 0;
}

int parameter_checked_again(struct buffer *given)
{
    if (!given)
        return -1;
    struct buffer *other = get_buffer();
    if (!given)
        return -1;
    use(given, other);
    return 0;
}

int declared_again(int wanted)
{
    int err = 0;
    if (wanted) {
        int err = first(); /* { dg-note "this sets another 'err', which hides the first" } */
        show(err);
    }
    if (err) /* { dg-warning "'err' is always 0 in this test: an inner variable of that name" } */
        return -1;
    return 0;
}

int declared_once(int wanted)
{
    int err = 0;
    if (wanted) {
        err = first();
        show(err);
    }
    return err ? -1 : 0;
}

int inner_has_its_own_name(int wanted)
{
    int verbose = 0;
    if (wanted) {
        int count = count_of();
        show(count);
    }
    if (verbose)
        show(1);
    return 0;
}
