/* Wholly unset memory, handed to something that must read it. */
#include <stdio.h>
#include <string.h>
void show(const int *), set(int *), key(const void *) __attribute__((access(none, 1)));
void inspect(int *) __attribute__((access(read_only, 1)));
void update(int *) __attribute__((access(read_write, 1)));
void produce(int *) __attribute__((access(write_only, 1)));
void send(const char *, size_t);

void const_pointer(void)
{
    int v;
    show(&v); /* { dg-warning "'v' is used uninitialized" } */
}

void plain_pointer(void)
{
    int v;
    set(&v);
    show(&v);
}

void const_pointer_on_a_path(int c)
{
    int v;
    if (c)
        v = 1;
    show(&v); /* { dg-warning "'v' may be used uninitialized" } */
}

void only_the_address(void)
{
    int v;
    key(&v);
}

void read_only(void)
{
    int v;
    inspect(&v); /* { dg-warning "'v' is used uninitialized" } */
}

void read_write(void)
{
    int v;
    update(&v); /* { dg-warning "'v' is used uninitialized" } */
}

int write_only(void)
{
    int v;
    produce(&v);
    return v;
}

void partly_set(void)
{
    int a[4];
    a[0] = 1;
    show(a);
}

size_t length(void)
{
    char s[16];
    return strlen(s); /* { dg-warning "'s' is used uninitialized" } */
}

size_t length_of_copy(const char *t)
{
    char s[16];
    strcpy(s, t);
    return strlen(s);
}

void appended(const char *t)
{
    char s[16];
    strcat(s, t); /* { dg-warning "'s' is used uninitialized" } */
    puts(s);
}

int compared(int c, const char *t)
{
    char s[16];
    if (c)
        snprintf(s, sizeof s, "%d", c);
    return strcmp(s, t); /* { dg-warning "'s' may be used uninitialized" } */
}

void printed(int c)
{
    char s[16];
    if (c)
        strcpy(s, "on");
    printf("mode %s\n", s); /* { dg-warning "'s' may be used uninitialized" } */
    /* { dg-note "'s' is passed here to 'printf'" "" { target *-*-* } .-1 } */
}

void printed_when_set(int c)
{
    char s[16];
    if (c)
        strcpy(s, "on");
    printf("mode %s\n", c ? s : "off");
}

void address_printed(void)
{
    char s[16];
    printf("at %p\n", (void *)s);
}

int scanned(const char *t)
{
    int v;
    if (sscanf(t, "%d", &v) != 1)
        return 0;
    return v;
}

void no_bytes(int c)
{
    char s[16];
    size_t n = 0;
    if (c) {
        s[0] = 'x';
        n = 1;
    }
    send(s, n);
}

void no_bytes_copied(int c, char *to)
{
    char s[16];
    size_t n = 0;
    if (c) {
        s[0] = 'x';
        n = 1;
    }
    memcpy(to, s, n);
}

void range(const char *, const char *);
void parse(char *, const char *);

void end_pointer(void)
{
    char s[16];
    parse(s, s + sizeof s);
}

char *format_backwards(const char *start, char *end, int value);
int count_digits(const char *start, const char *end);

int const_start_of_an_output(int value)
{
    char digits[12];
    return *format_backwards(digits, digits + sizeof digits, value);
}

int const_start_and_end(void)
{
    char digits[12];
    return count_digits(digits, digits + 12); /* { dg-warning "'digits' is used uninitialized" } */
}

void show_range(const int *first, const int *end);

void end_of_range(void)
{
    int a[8];
    a[0] = a[1] = 1;
    show_range(a, a + 2);
}

void start_of_range(void)
{
    int a[8];
    a[0] = a[1] = 1;
    show_range(a + 2, a + 4); /* { dg-warning "is used uninitialized" } */
}
