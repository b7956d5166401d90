/* What a callee's own tests show to its callers, and what they do not. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct entry {
    struct entry *next;
    const char *text;
    int key;
};

extern struct entry *entries;
extern const char *render(const struct entry *entry);
extern size_t digest_size, pending(void);
extern int get(void);

static int text_of(const struct entry *entry, const char **text)
{
    if (!entry->key)
        return -1;
    *text = render(entry);
    return 0;
}

static int text_of_next(const struct entry *entry, const char **text)
{
    if (!entry->next)
        return -2;
    return text_of(entry->next, text);
}

int null_kept_by_failure(const struct entry *entry)
{
    const char *text = 0;
    if (text_of(entry, &text) < -1)
        return 0;
    return *text; /* { dg-warning "'text' can be null" } */
}

int null_kept_two_calls_down(const struct entry *entry)
{
    const char *text = 0;
    int status = text_of_next(entry, &text);
    if (status < 0 && status != -2)
        return 0;
    return *text; /* { dg-warning "'text' can be null" } */
}

int every_failure_handled(const struct entry *entry)
{
    const char *text = 0;
    if (text_of_next(entry, &text) < 0)
        return 0;
    return *text;
}

static int read_digest(unsigned char *digest)
{
    for (size_t left = digest_size; left; left--) {
        int byte = get();
        if (byte < 0)
            return -1;
        *digest++ = (unsigned char)byte;
    }
    return 0;
}

static int find_key(const char *text, int *key)
{
    for (struct entry *entry = entries; entry; entry = entry->next)
        if (entry->text == text) {
            *key = entry->key;
            return 0;
        }
    return -1;
}

int filled_by_a_loop_that_succeeds(void)
{
    unsigned char digest[20];
    return read_digest(digest) < 0 ? 0 : digest[0];
}

int found_by_a_loop_that_fails(const char *text)
{
    int key;
    if (find_key(text, &key) < 0)
        puts("no key");
    return key; /* { dg-warning "'key' may be used" } */
}

static void clear_some(char *bytes, size_t size)
{
    if (size > 4096)
        size = 4096;
    memset(bytes, 0, size);
    puts(bytes);
}

static void clear_all(char *bytes)
{
    size_t size = 4096;
    memset(bytes, 0, size);
    puts(bytes);
}

void limit_for_all_callers(void)
{
    char line[80];
    clear_some(line, pending());
}

void size_for_all_callers(void)
{
    char line[80];
    clear_all(line); /* { dg-warning "dfa-array-bounds" } */
}

extern struct entry *(*allocate)(size_t size);

static struct entry *new_entry(void)
{
    struct entry *entry = allocate(sizeof *entry);
    if (!entry)
        puts("no memory");
    return entry;
}

void wrapper_and_caller_test(void)
{
    struct entry *entry = new_entry();
    if (entry)
        entry->key = 1;
    entry->next = 0; /* { dg-warning "'entry' can be null" } */
}

void only_the_wrapper_tests(void)
{
    new_entry()->next = 0;
}

extern struct entry nothing, *look_up(const char *name);

static struct entry *by_name(const char *name)
{
    struct entry *entry = look_up(name);
    return entry == &nothing ? 0 : entry;
}

static struct entry *by_alias(const char *name)
{
    struct entry *entry = look_up(name + 1);
    return entry == &nothing ? 0 : entry;
}

static struct entry *advance(struct entry **cursor)
{
    struct entry *entry = *cursor;
    if (entry)
        *cursor = entry->next;
    return entry;
}

static struct entry *by_text(const char *text)
{
    for (struct entry *cursor = entries, *entry; (entry = advance(&cursor));)
        if (entry->text == text)
            return entry;
    return 0;
}

int is_known(const char *name)
{
    return by_name(name) || by_alias(name) || by_text(name);
}

int is_known_throughout(const char *name)
{
    return by_name(name) && by_alias(name) && by_text(name);
}

int alone_in_trusting(const char *name)
{
    return by_name(name)->key; /* { dg-warning "can be null" } */
}

int not_alone_in_trusting(const char *name)
{
    return by_alias(name)->key + by_alias(name + 1)->key;
}

int may_know_the_list(const char *text)
{
    return by_text(text)->key;
}

long base_is_no_length(int has_text, int base)
{
    char text[8];
    if (has_text)
        strcpy(text, "10");
    return strtol(text, 0, base); /* { dg-warning "'text' may be used" } */
}

int length_may_be_zero(int has_text, int length)
{
    char text[8];
    if (has_text)
        strcpy(text, "10");
    return printf("%.*s", length, text) + strncmp(text, "1", length);
}

struct codec {
    void (*error_exit)(struct codec *codec), (*start)(struct codec *codec);
    int errors;
};

int handler_behind_pointer(struct codec *codec, const int *width)
{
    if (!width)
        codec->error_exit(codec);
    codec->start(codec);
    codec->errors = 0;
    codec->start(codec);
    return *width;
}

int two_tests_share_handler(struct codec *codec, const int *width, const int *height)
{
    if (!width || !height)
        codec->error_exit(codec);
    return *width * *height;
}

int error_is_only_counted(struct codec *codec, const int *width)
{
    if (!width)
        codec->errors++;
    codec->start(codec);
    return *width; /* { dg-warning "'width' can be null" } */
}
