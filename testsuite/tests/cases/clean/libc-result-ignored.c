/* The corrected twin of faulty/libc-result-ignored.c. */
#include <sys/stat.h>

int is_large(const char *name)
{
    struct stat info;

    if (stat(name, &info) != 0)
        return 0;
    return info.st_size > 4096;
}
