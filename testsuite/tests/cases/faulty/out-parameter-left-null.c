/* On an error that the caller accepts, the helper leaves the null default in place. */
#include <string.h>
const char *setting(const char *key);

static int fetch(const char *key, const char **text)
{
    const char *found = setting(key);
    if (!found)
        return -2;
    *text = found;
    return 0;
}

int wants_metric(void)
{
    const char *units = NULL;
    int rc = fetch("units", &units);
    if (rc < 0 && rc != -2)
        return rc;
    return strcmp(units, "metric") == 0; /* expect: null-deref */ /* { dg-warning "dfa-null-dereference" } */
}
