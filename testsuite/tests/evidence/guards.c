/* Guards that cannot be what protects a use, each with a twin that may be. */
#include <stdio.h>

struct view {
    int is_hidden, number;
};

extern int screen_is_hidden, is_readable(const char *name);
extern void use(int value);

void asked_on_the_way_for_null(const struct view *view)
{
    int is_hidden = view ? view->is_hidden : screen_is_hidden;
    if (is_hidden)
        use(view->number); /* { dg-warning "'view' can be null" } */
}

void asked_for_either_way(const struct view *view)
{
    use(view ? view->is_hidden : 0);
    if (screen_is_hidden)
        use(view->number);
}

int file_happens_to_open(const char *name)
{
    int size;
    if (name[0] != '@')
        size = 0;
    if (!fopen(name, "r"))
        return 0;
    return size; /* { dg-warning "'size' may be used" } */
}

int call_may_know_better(const char *name)
{
    int size;
    if (name[0] != '@')
        size = 0;
    if (!is_readable(name))
        return 0;
    return size;
}

extern struct view *new_view(void);
extern int show(struct view *view);

struct view *cleaned_up_after_failure(void)
{
    struct view *view = new_view();
    if (view)
        view->is_hidden = 0;
    if (!show(view)) {
        use(view->number); /* { dg-warning "'view' can be null" } */
        return 0;
    }
    return view;
}

struct view *used_after_success(void)
{
    struct view *view = new_view();
    if (view)
        view->is_hidden = 0;
    if (show(view)) {
        use(view->number);
        return view;
    }
    return 0;
}

extern int next_byte(void);

static int read_line(char *line, int size)
{
    int length = 0;
    for (int byte; length < size && (byte = next_byte()) > 0;)
        line[length++] = (char)byte;
    return length;
}

static int is_positive(const int *status)
{
    return *status > 0;
}

int guard_only_fills_a_buffer(int wanted)
{
    char line[8];
    int size;
    if (wanted)
        size = next_byte();
    return read_line(line, 8) ? size : 0; /* { dg-warning "'size' may be used" } */
}

int guard_judges_a_status(int wanted)
{
    int size, status = 0;
    if (wanted) {
        size = next_byte();
        status = 1;
    }
    return is_positive(&status) ? size : 0;
}
