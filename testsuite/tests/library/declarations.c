/* What attributes and formats say of a function that has no model. */
#include <stddef.h>

__attribute__((format(printf, 1, 4))) int render(const char *format, char *out, size_t room, ...);
__attribute__((format(printf, 1, 2))) void say(const char *format, ...);
__attribute__((format_arg(1))) const char *translate(const char *text);
__attribute__((malloc, alloc_size(1, 2))) void *take(size_t count, size_t size);
__attribute__((access(read_only, 1, 2))) void send_bytes(const void *bytes, size_t size);
__attribute__((nonnull)) void join(const char *first, ...);
void pin(const void *address);
void show(const char *text);

void printed(void)
{
    char line[64];
    say("%d %-8s", 1, line); /* { dg-warning "'line'.*uninit" } */
}

void printed_in_translation(void) /* build-differs: c++: a known miss */
{
    char line[64];
    say(translate("%2$s %1$d"), 1, line); /* { dg-warning "'line'.*uninit" } */
}

void not_printed(int length)
{
    char line[64];
    say("%s %16p %.0s %.*s", "at", line, line, length, line);
}

void output_follows_the_format(const char *name)
{
    char line[64];
    render("hello %s", line, sizeof line, name);
    show(line);
}

int counted(void)
{
    int length;
    say("abc%n", &length);
    return length;
}

int not_counted(void)
{
    int length;
    say("abc%p", (void *)&length);
    return length; /* { dg-warning "'length'.*uninit" } */
}

int allocated(void)
{
    int *all = take(4, sizeof *all);
    all[4] = 1; /* { dg-warning "dfa-array-bounds" } */
    return 0;
}

int allocated_with_unknown_contents(void)
{
    int *all = take(4, sizeof *all);
    return all[3];
}

void sent(void)
{
    char byte;
    send_bytes(&byte, 1); /* { dg-warning "'byte'.*uninit" } */
}

void only_addresses(void)
{
    char byte, key[32];
    send_bytes(&byte, 0);
    pin(key);
}

void joined(int named)
{
    const char *name = NULL;
    if (named)
        name = "x";
    join("a", name); /* { dg-warning "'name'.*dfa-null-deref" } */
}
