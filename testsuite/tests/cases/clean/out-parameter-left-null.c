/* The corrected twin of faulty/out-parameter-left-null.c. */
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
    const char *units = "metric";
    int rc = fetch("units", &units);
    if (rc < 0 && rc != -2)
        return rc;
    return strcmp(units, "metric") == 0;
}
