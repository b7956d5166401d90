/* A look-up does not fail where the author can know its answer. */
/* { dg-options "-fplugin-arg-dfa-strict" } */
#include <stdlib.h>
#include <string.h>

int in_a_literal(void)
{
    const char *path = "/usr/bin";
    return strrchr(path, '/')[1];
}

int in_a_constant_array(void)
{
    static const char setting[] = "size=10";
    const char *text = setting;
    return strstr(text, "=")[1];
}

int in_any_text(const char *path)
{
    return strrchr(path, '/')[1]; /* { dg-warning "null-dereference" } */
}

int for_any_byte(int byte)
{
    const char *path = "/usr/bin";
    return strrchr(path, byte)[1]; /* { dg-warning "null-dereference" } */
}

size_t set_if_missing(void)
{
    if (!getenv("MODE"))
        setenv("MODE", "1", 1);
    return strlen(getenv("MODE"));
}

size_t set_by_its_name(const char *name)
{
    setenv(name, "1", 0);
    return strlen(getenv(name));
}

size_t put_before(void)
{
    putenv("MODE=1");
    return strlen(getenv("MODE"));
}

size_t another_is_set(void)
{
    setenv("LEVEL", "1", 1);
    return strlen(getenv("MODE")); /* { dg-warning "null-dereference" } */
}

size_t set_too_late(void)
{
    size_t length = strlen(getenv("MODE")); /* { dg-warning "null-dereference" } */
    setenv("MODE", "1", 1);
    return length;
}
