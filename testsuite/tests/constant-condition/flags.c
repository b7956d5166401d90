/* A flag that a loop never sets. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define NOT_FOUND (-1)

struct node { struct node *next; int key; };

int matches(int), next_command(void);
void use(int), unlock(void);

int never_set(const struct node *list, int key)
{
    bool found = false; /* { dg-note "'found' is set to false" } */
    for (; list; list = list->next) /* { dg-note "nothing in this loop changes 'found'" } */
        if (list->key == key)
            break;
    if (!found) /* { dg-warning "'found' is always false in this test: the loop before it never changes it" } */
        return -1;
    return list->key; /* { dg-note "this code never runs" } */
}

int set(const struct node *list, int key)
{
    bool found = false;
    for (; list; list = list->next) {
        if (list->key == key) {
            found = true;
            break;
        }
    }
    if (!found)
        return -1;
    return list->key;
}

void set_to_the_same(int count)
{
    int found = 0;
    for (int i = 0; i < count; i++)
        if (matches(i))
            found = 0;
    if (found) /* { dg-warning "'found' is always 0" } */
        use(1);
}

void compared_instead(int count)
{
    int found = 0;
    for (int i = 0; i < count; i++) {
        if (matches(i)) {
            found == 1;
            break;
        }
    }
    if (found) /* { dg-warning "'found' is always 0" } */
        use(1);
}

void set_after_the_break(int count)
{
    int found = 0;
    for (int i = 0; i < count; i++) {
        if (matches(i)) {
            break;
            found = 1;
        }
    }
    if (found) /* { dg-warning "'found' is always 0" } */
        use(1);
}

void shadowed(int count)
{
    int found = 0;
    for (int i = 0; i < count; i++) {
        if (matches(i)) {
            int found = 1;
            use(found);
            break;
        }
    }
    unlock();
    if (found) /* { dg-warning "'found' is always 0" } */
        use(1);
}

void in_the_loop_condition(int count)
{
    int found = 0, i;
    for (i = 0; i < count && !found; i++)
        if (matches(i))
            use(i);
    if (found) /* { dg-warning "'found' is always 0" } */
        use(i);
}

void says_none(const char *const *names, int count, const char *wanted)
{
    int found = 0;
    for (int i = 0; i < count; i++)
        if (strcmp(names[i], wanted) == 0)
            printf("at %d\n", i);
    if (!found) /* { dg-warning "'found' is always 0" } */
        puts("none");
}

int never_counted(int count)
{
    int failures = 0;
    for (int i = 0; i < count; i++)
        if (!matches(i))
            printf("%d fails\n", i);
    if (failures > 0) /* { dg-warning "'failures' is always 0" } */
        return -1;
    return 0;
}

int index_never_kept(int count)
{
    int where = NOT_FOUND;
    for (int i = 0; i < count; i++)
        if (matches(i))
            break;
    if (where == NOT_FOUND) /* { dg-warning "'where' is always -1" } */
        return 0;
    use(where);
    return 1;
}

int pointer_never_kept(struct node *list, int key)
{
    struct node *match = NULL;
    for (struct node *node = list; node; node = node->next)
        if (node->key == key)
            break;
    return match ? match->key : -1; /* { dg-warning "'match' is always NULL" } */
}

int in_nested_loops(int rows, int columns)
{
    int hits = 0;
    for (int row = 0; row < rows; row++) {
        int seen = 0;
        for (int column = 0; column < columns; column++)
            if (matches(row * column))
                break;
        if (seen) /* { dg-warning "'seen' is always 0" } */
            hits++;
    }
    return hits;
}

void never_ends(void)
{
    bool done = false;
    while (!done) /* { dg-warning "this loop never ends: 'done' is always false" } */
        if (next_command() == 'q')
            puts("bye");
    unlock(); /* { dg-note "this code never runs" } */
}

void ends_by_break(void)
{
    bool done = false;
    while (!done)
        if (next_command() == 'q')
            break;
    unlock();
}

int serves_for_ever(void)
{
    bool running = true;
    while (running)
        if (next_command())
            use(1);
    return 0;
}

int set_only_on_the_way_out(int count)
{
    int found = 0;
    for (int i = 0; i < count; i++) {
        if (matches(i)) {
            found = 1;
            return i;
        }
    }
    if (!found)
        return -1;
    return 0;
}

int switch_after_sum(int count)
{
    int verbose = 0, quiet = 0, sum = 0;
    for (int i = 0; i < count; i++)
        if (matches(i))
            sum++;
    if (verbose)
        printf("%d\n", sum);
    for (int i = 0; i < count; i++)
        if (matches(-i))
            sum++;
    if (!quiet)
        printf("%d\n", sum);
    return sum;
}

void switch_used_throughout(int count)
{
    int debug = 0;
    for (int i = 0; i < count; i++) {
        if (debug)
            use(i);
        if (matches(i))
            break;
    }
    if (debug)
        puts("searched");
}

void sorts_once(int *values, int count) /* build-differs: c++: missed, as g++ locates the test at `do` */
{
    bool swapped;
    do {
        swapped = false;
        for (int i = 1; i < count; i++)
            if (values[i - 1] > values[i])
                use(i);
    } while (swapped); /* { dg-warning "'swapped' is always false" } */
}

int status_dropped_in_loop(int count)
{
    int err = 0;
    for (int i = 0; i < count; i++)
        matches(i);
    if (err) /* { dg-warning "'err' is always 0" } */
        return err;
    return 1;
}

void switch_after_plain_loop(int count)
{
    int quiet = 0;
    for (int i = 0; i < count; i++)
        matches(i);
    if (!quiet)
        puts("done");
}

int tries_never_counted(void)
{
    int tries = 3;
    while (tries > 0) /* { dg-warning "'tries' is always 3 in this test: the loop never changes it" } */
        if (next_command() == 0)
            return 0;
    return -1;
}

int tries_counted(void)
{
    int tries = 3;
    while (tries > 0) {
        if (next_command() == 0)
            return 0;
        tries--;
    }
    return -1;
}

int runs_until_break(void)
{
    int running = 1;
    while (running)
        if (next_command() == 0)
            break;
    return 0;
}
