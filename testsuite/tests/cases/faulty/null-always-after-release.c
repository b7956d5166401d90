/* The archive pointer is released and reset to NULL before its entry count is read. */
#include <stddef.h>

struct archive {
    int fd;
    unsigned entries;
};

extern struct archive *archive_open(const char *path);
extern void archive_extract(struct archive *a, const char *target);
extern void archive_close(struct archive *a);

long unpack(const char *path, const char *target)
{
    struct archive *a = archive_open(path);

    if (a == NULL)
        return -1;
    archive_extract(a, target);
    archive_close(a);
    a = NULL;

    return a->entries; /* expect: null-deref */ /* { dg-warning "dfa-null-dereference" } */
}
