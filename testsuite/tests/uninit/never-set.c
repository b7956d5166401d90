/* A member of a heap object that is read, although nothing sets it. Each struct is one case. */
#include <stdlib.h>
#include <string.h>

#define KIND(name)                                                                                 \
    struct name {                                                                                  \
        int id, count, last;                                                                       \
    };                                                                                             \
    static struct name *the_##name;                                                                \
    void make_##name(int id)                                                                       \
    {                                                                                              \
        struct name *made = malloc(sizeof *made);                                                  \
        if (made)                                                                                  \
            made->id = id, the_##name = made;                                                      \
    }

void hand_out(void *object);

KIND(forgotten)
int read_forgotten(void) /* build-differs: isystem: its #line takes the struct out of the main file */
{
    return the_forgotten->count > 0; /* { dg-warning "count' may be used uninitialized" } */
}

KIND(counted)
void count_up(struct counted *counted) /* build-differs: isystem: its #line takes the struct out of the main file */
{
    counted->count++; /* { dg-warning "'counted->count' may be used uninitialized" } */
}

KIND(stored)
int read_stored(struct stored *stored, int resets)
{
    if (resets)
        stored->count = 0;
    return stored->count > 0;
}

KIND(addressed)
int read_addressed(struct addressed *addressed)
{
    hand_out(&addressed->count);
    return addressed->count > 0;
}

KIND(cleared)
int read_cleared(struct cleared *cleared, int clears)
{
    if (clears)
        memset(cleared, 0, sizeof *cleared);
    return cleared->count > 0;
}

KIND(tail)
int read_tail(struct tail *tail, int clears)
{
    if (clears)
        memset(&tail->count, 0, 2 * sizeof(int));
    return tail->last > 0;
}

KIND(handed)
int read_handed(struct handed *handed)
{
    hand_out(handed);
    return handed->count > 0;
}

KIND(copied)
int read_copied(struct copied *to, const struct copied *from)
{
    *to = *from;
    return to->count > 0;
}

KIND(zeroed)
void make_zeroed_too(void)
{
    struct zeroed *made = calloc(1, sizeof *made);
    if (made)
        the_zeroed = made;
}

int read_zeroed(const struct zeroed *zeroed)
{
    return zeroed->count > 0;
}

KIND(listed)
int read_listed(int wants_default)
{
    static struct listed fallback = {1, 2, 3};
    const struct listed *listed = wants_default ? &fallback : the_listed;
    return listed->count > 0;
}

KIND(viewed)
int read_viewed(struct viewed *viewed, int fills)
{
    char *bytes = (char *)viewed;
    for (size_t nth = 0; fills && nth < sizeof *viewed; nth++)
        bytes[nth] = 0;
    return viewed->count > 0;
}

KIND(passed_on)
void copy_member(struct passed_on *to, const struct passed_on *from)
{
    to->count = from->count;
}
