/* An early goto jumps over the declaration that sets the scratch pointer to NULL. */
#include <stdlib.h>

extern int lock_table(int table);
extern void unlock_table(int table);
extern size_t table_rows(int table);
extern int sort_rows(int table, long *scratch);

int compact_table(int table)
{
    int verdict = -1;

    if (lock_table(table) != 0)
        goto leave;

    size_t rows = table_rows(table);
    long *scratch = NULL;

    if (rows > 1) {
        scratch = calloc(rows, sizeof *scratch);
        if (scratch != NULL)
            verdict = sort_rows(table, scratch);
    } else {
        verdict = 0;
    }
    unlock_table(table);
leave:
    free(scratch); /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
    return verdict;
}
