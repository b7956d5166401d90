/* The error path hands a queue that was never made to its destructor, whose own helper reads through it. */
#include <stdlib.h>

struct queue {
    unsigned pending;
};

extern struct queue *queue_create(void);
extern void queue_drop_one(struct queue *q);
extern int run_jobs(struct queue *q);

static int queue_idle(const struct queue *q)
{
    return q->pending == 0;
}

static void queue_destroy(struct queue *q)
{
    while (!queue_idle(q))
        queue_drop_one(q);
    free(q);
}

int run_batch(void)
{
    int status = -1;
    struct queue *q = queue_create();

    if (q == NULL)
        goto done;
    status = run_jobs(q);
done:
    queue_destroy(q); /* expect: null-deref */ /* { dg-warning "dfa-null-dereference" } */
    return status;
}
