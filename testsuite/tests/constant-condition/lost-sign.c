/* A failure that an unsigned variable turns into a large number. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

void use(const char *bytes, size_t size);

void read_once(int file, char *buffer)
{
    size_t size = read(file, buffer, 8);
    if (size <= 0) /* { dg-warning "'size' is never negative in this test: .* a failure of 'read'" } */
        return;
    use(buffer, size);
}

void read_all(int file, char *buffer)
{
    size_t size;
    while ((size = read(file, buffer, 8)) > 0) /* { dg-warning "'size' is never negative" } */
        use(buffer, size);
}

void expects_rare_failure(char *buffer, int number)
{
    size_t size = snprintf(buffer, 16, "%d", number);
    if (size <= 0) /* { dg-warning "'size' is never negative" } */
        return;
    use(buffer, size);
}

void ignores_rare_failure(char *buffer, int number)
{
    size_t size = snprintf(buffer, 16, "%d", number);
    if (size > 0)
        use(buffer, size);
}

void keeps_sign(int file, char *buffer)
{
    ssize_t size = read(file, buffer, 8);
    if (size <= 0)
        return;
    use(buffer, size);
}

void has_upper_limit(int file, char *buffer)
{
    size_t size = read(file, buffer, 8);
    if (size <= 0)
        return;
    if (size <= 8)
        use(buffer, size);
}

void tests_for_minus_one(int file, char *buffer)
{
    size_t size = read(file, buffer, 8);
    if (size > 0 && size != (size_t)-1)
        use(buffer, size);
}

void cannot_fail(const char *text)
{
    size_t size = strlen(text);
    if (size <= 0)
        return;
    use(text, size);
}
