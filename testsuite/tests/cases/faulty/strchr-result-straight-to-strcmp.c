/* A directory entry with no dot makes strchr return null, and the result goes straight to strcmp. */
#include <dirent.h>
#include <string.h>

extern void load_rule_file(const char *name);

int load_rules(DIR *dir)
{
    struct dirent *entry;
    int loaded = 0;

    while ((entry = readdir(dir)) != NULL) {
        const char *dot = strchr(entry->d_name, '.');

        if (strcmp(dot, ".rules") == 0) { /* expect: null-deref */ /* { dg-warning "dfa-null-dereference" } */
            load_rule_file(entry->d_name);
            loaded++;
        }
    }
    return loaded;
}
