/* The early return runs the cleanup handler on a pointer that was never assigned. */
#include <stdlib.h>

extern char *join_path(const char *dir, const char *leaf);
extern int touch_file(const char *path);

static inline void drop_string(char **slot)
{
    free(*slot);
}

int create_stamp(const char *dir) /* build-differs: c++: g++ puts the call at the closing brace */
{
    __attribute__((cleanup(drop_string))) char *path; /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */

    if (dir == NULL || dir[0] == '\0')
        return -1;
    path = join_path(dir, "stamp");
    if (path == NULL)
        return -1;
    return touch_file(path);
}
