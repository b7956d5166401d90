/* The result of the second step is not stored, so the check after it can never be true. */
#include <stddef.h>

extern int erase_page(unsigned page);
extern int program_page(unsigned page, const void *data, size_t size);
extern void mark_page_valid(unsigned page);

int rewrite_page(unsigned page, const void *data, size_t size)
{
    int err;

    err = erase_page(page);
    if (err)
        return err;

    program_page(page, data, size);
    if (err) /* expect: constant-condition */ /* { dg-warning "dfa-constant-condition" } */
        return err;

    mark_page_valid(page);
    return 0;
}
