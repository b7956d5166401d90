/* Correct code from real projects that the engine must see through, each with a faulty twin. */
#include <string.h>

extern int get(void);
extern void use(int value), work(void), send(const void *bytes, size_t size);

struct saved {
    void *marker;
    int state;
};

static void save(struct saved *saved)
{
    saved->marker = saved;
    saved->state = get();
}

int field_as_flag_across_calls(int wanted)
{
    struct saved saved;
    saved.marker = 0;
    work();
    if (wanted)
        save(&saved);
    work();
    return saved.marker ? saved.state : 0;
}

int field_as_flag_reversed(int wanted)
{
    struct saved saved;
    saved.marker = 0;
    work();
    if (wanted)
        save(&saved);
    return saved.marker ? 0 : saved.state; /* { dg-warning "'saved.state' is used" } */
}

int volatile_flag(int wanted)
{
    volatile struct {
        int failed, code;
    } status;
    status.failed = 0;
    if (wanted) {
        status.failed = 1;
        status.code = get();
    }
    return status.failed ? status.code : 0;
}

void volatile_cast_to_void(int wanted)
{
    volatile char probe;
    if (wanted)
        probe = 1;
    (void)probe;
}

int volatile_read(int wanted)
{
    volatile char probe;
    if (wanted)
        probe = 1;
    return probe; /* { dg-warning "'probe' may be used" } */
}

static int take(const char *stack, unsigned *count)
{
    return *count ? stack[--*count] : get();
}

static int take_first(const char *stack, unsigned count)
{
    return take(stack, &count);
}

int count_in_addressable_parameter(void)
{
    char stack[4];
    return take_first(stack, 0);
}

struct link {
    struct link *next;
};
extern struct link *new_link(void);

static struct link **skip_links(struct link **end)
{
    while (get()) {
        *end = new_link();
        end = &(*end)->next;
    }
    return end;
}

struct link *written_through_returned_pointer(void)
{
    struct link *first;
    *skip_links(&first) = 0;
    return first;
}

void empty_buffer_with_its_length(int wanted)
{
    char buffer[16];
    size_t size = 0;
    if (wanted) {
        memset(buffer, 1, sizeof buffer);
        size = sizeof buffer;
    }
    send(buffer, size);
}

void empty_buffer_in_full(int wanted)
{
    char buffer[16];
    if (wanted)
        memset(buffer, 1, sizeof buffer);
    send(buffer, sizeof buffer); /* { dg-warning "'buffer' may be used" } */
}

int loop_bound_implied_later(int a, int b)
{
    int v;
    for (int i = 0; i < b; i++)
        if (a != b)
            v = get();
    return b > 3 ? v : 0; /* { dg-warning "'v' may be used" } */
}

int words_of_one_length(const char *word)
{
    int v;
    if (strcmp(word, "north") == 0)
        v = 1;
    else if (strcmp(word, "south") != 0)
        return 0;
    return v; /* { dg-warning "'v' may be used" } */
}

int same_word_twice(const char *word)
{
    int v;
    if (strcmp(word, "north") == 0)
        v = 1;
    work();
    return strcmp(word, "north") == 0 ? v : 0;
}

extern int keys[100];

int search_that_may_fail(int key)
{
    int i;
    for (i = 0; i < 100; i++)
        if (keys[i] == key)
            break;
    return keys[i]; /* { dg-warning "'i' can be 100" } */
}

int search_that_is_checked(int key)
{
    int i;
    for (i = 0; i < 100; i++)
        if (keys[i] == key)
            break;
    return i < 100 ? keys[i] : 0;
}

extern int *rows[];

extern int row_of(int position);

static int *row_or_null(int position)
{
    int index = row_of(position);
    return index < 0 ? 0 : rows[index];
}

static int *row_unless_negative(int position)
{
    return position < 0 ? 0 : rows[position];
}

int row_that_the_caller_knows(int position)
{
    return *row_or_null(position);
}

int row_at_any_position(int position)
{
    return *row_unless_negative(position); /* { dg-warning "can be null" } */
}
