/* A callee is written for all its callers, so not each of its ways is open to this one. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct digest {
    unsigned char bytes[20];
    int kind;
};

struct note {
    const char *text;
};

extern size_t digest_size;
int get(void);

static int read_bytes(unsigned char *bytes)
{
    for (size_t nth = 0; nth < digest_size; nth++) {
        int byte = get();
        if (byte < 0)
            return -1;
        *bytes++ = (unsigned char)byte;
    }
    return 0;
}

static int read_digest(struct digest *digest)
{
    int status = read_bytes(digest->bytes);
    if (!status)
        digest->kind = 1;
    return status;
}

unsigned first_word_of_digest(void)
{
    struct digest digest;
    unsigned word;
    if (read_digest(&digest))
        return 0;
    memcpy(&word, digest.bytes, sizeof word);
    return word;
}

int kind_after_failure(void)
{
    struct digest digest;
    if (read_digest(&digest) > 0)
        return 0;
    return digest.kind; /* { dg-warning "'digest.kind' may be" } */
}

static const char *resolve(const char *name, int *error)
{
    if (get())
        return name;
    *error = 1;
    return NULL;
}

int error_after_null(const char *name)
{
    int error;
    const char *resolved = resolve(name, &error);
    if (!resolved)
        return error;
    return 0;
}

int error_after_success(const char *name)
{
    int error;
    const char *resolved = resolve(name, &error);
    if (resolved)
        return error; /* { dg-warning "'error' is used" } */
    return 0;
}

static int read_word(int *word)
{
    if (get())
        return -1;
    *word = 1;
    return 4;
}

int after_full_read(int size)
{
    int word;
    int count = read_word(&word);
    if (count == size)
        return word;
    return 0;
}

int after_any_read(void)
{
    int word;
    if (read_word(&word) != 0)
        return word; /* { dg-warning "'word' may be" } */
    return 0;
}

static char pool[4096];

static char *room_unless_huge(size_t size)
{
    if (size >= SIZE_MAX / 2)
        return NULL;
    return pool;
}

static char *room_unless_large(size_t size)
{
    if (size > sizeof pool)
        return NULL;
    return pool;
}

void guard_against_overflow(size_t size)
{
    *room_unless_huge(size) = 0;
}

void limit_that_callers_meet(size_t size)
{
    *room_unless_large(size) = 0; /* { dg-warning "can be null" } */
}

static void *resized(void *old, size_t size)
{
    void *fresh;
    if (!old)
        fresh = malloc(size);
    else
        fresh = realloc(old, size);
    if (!fresh)
        abort();
    return fresh;
}

int resized_keeps_contents(int *old)
{
    int *cells = resized(old, 64);
    return *cells;
}

int resized_from_nothing(void)
{
    int *cells = resized(NULL, 64);
    return *cells; /* { dg-warning "uninitialized" } */
}

int compared_with_last(const struct note *note)
{
    const struct note *last = NULL;
    int repeats = note == last ? get() : 0;
    return repeats + (note->text != NULL);
}

int compared_with_null(const struct note *note)
{
    int repeats = note == NULL ? get() : 0;
    return repeats + (note->text != NULL); /* { dg-warning "'note' can be null" } */
}

struct message {
    unsigned char kind;
    const char *content;
};

static int is_long(const struct message *message)
{
    return (message->kind & 3) == 1;
}

static int first_byte(const struct message *message)
{
    if (message->kind > 7)
        return -1;
    if (is_long(message))
        return *message->content;
    return 0;
}

int short_message(void)
{
    struct message message;
    message.kind = 0;
    return first_byte(&message);
}

int long_message(void)
{
    struct message message;
    message.kind = 1;
    return first_byte(&message); /* { dg-warning "'message.content' .* uninitialized" } */
}

static int length_of(const char *text)
{
    size_t length = 0;
    while (*text++)
        length++;
    return length > INT32_MAX ? 0 : (int)length;
}

static int length_or_most(const char *text)
{
    return text ? length_of(text) : INT32_MAX;
}

int with_terminator(const char *text)
{
    return length_of(text) + 1;
}

int past_the_most(void)
{
    return length_or_most(NULL) + 1; /* { dg-warning "overflow" } */
}

static void put_digest(const struct digest *digest, unsigned char *out)
{
    if (digest->kind == 2)
        out[31] = 0;
    else
        out[15] = 0;
}

static void put_by_kind(int kind, unsigned char *out)
{
    if (kind == 2)
        out[31] = 0;
}

int room_for_own_kind(const struct digest *digest)
{
    unsigned char out[16] = {0};
    put_digest(digest, out);
    return out[0];
}

int room_for_other_kind(void)
{
    unsigned char out[16] = {0};
    put_by_kind(2, out); /* { dg-warning "dfa-array-bounds" } */
    return out[0];
}

extern int is_threaded, *own_log, *last_log;

static int *log_of_thread(void)
{
    return is_threaded ? own_log : NULL;
}

static void note(int *context, int is_local)
{
    int *log = log_of_thread();
    if (is_local)
        log = context;
    *log = 1;
}

void null_is_not_used(void)
{
    note(NULL, 0);
}

void null_is_used(void)
{
    note(NULL, 1); /* { dg-warning "'note'.* null" } */
}
