/* The failure label reads the answer, which is still NULL when the request could not be sent. */
#include <stddef.h>

struct answer {
    int code;
    int value;
};

extern int post_request(int conn, const char *what);
extern struct answer *await_answer(int conn) __attribute__((returns_nonnull));
extern void log_refusal(int conn, int code);

int query_counter(int conn, const char *what)
{
    struct answer *got = NULL;

    if (post_request(conn, what) != 0)
        goto refused;
    got = await_answer(conn);
    if (got->code != 0)
        goto refused;
    return got->value;

refused:
    log_refusal(conn, got->code); /* expect: null-deref */ /* { dg-warning "dfa-null-dereference" } */
    return -1;
}
