/* A warning is at the use that its path leads to. */
#include <stddef.h>

int get(void);
extern int *cells[];

static int *cell_with(int key)
{
    for (int nth = 0; cells[nth]; nth++)
        if (*cells[nth] == key)
            return cells[nth];
    return NULL;
}

/* The earlier use is tried last, and lacks a witness. That must not move the warning. */
int one_use_of_two(int key, int wants_cell)
{
    int *cell = NULL;
    if (wants_cell) {
        if (get())
            get();
        if (get())
            get();
        cell = cell_with(key);
        return *cell;
    }
    if (get())
        cell = &key;
    return *cell + 1; /* { dg-warning "'cell' can be null" } */
}
