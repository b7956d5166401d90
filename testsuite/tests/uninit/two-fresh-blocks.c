/* A store to one fresh block cannot change another. */
#include <stdlib.h>
struct link { struct link *next; };
struct queue { struct link *first; };

struct queue *queue_of_one(void)
{
    struct link *last;
    struct queue *queue = (struct queue *)malloc(sizeof *queue);
    queue->first = 0;

    struct link *fresh = (struct link *)malloc(sizeof *fresh);
    fresh->next = fresh;
    if (queue->first)
        last->next = fresh;
    else
        queue->first = fresh;
    return queue;
}

struct queue *queue_that_was_not_empty(struct link *first)
{
    struct link *last;
    struct queue *queue = (struct queue *)malloc(sizeof *queue);
    queue->first = first;

    struct link *fresh = (struct link *)malloc(sizeof *fresh);
    fresh->next = fresh;
    if (queue->first)
        last->next = fresh; /* { dg-warning "'last' .* used uninitialized" } */
    else
        queue->first = fresh;
    return queue;
}
