/* stat writes nothing when it fails. */
#include <sys/stat.h>

int is_large(const char *name)
{
    struct stat info;

    stat(name, &info);
    return info.st_size > 4096; /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
}
