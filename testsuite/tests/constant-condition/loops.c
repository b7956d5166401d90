/* A loop that cannot be entered. */
#include <stdbool.h>
#include <stddef.h>

#define SLOTS 16
#define PAIRS 16

struct node { struct node *next; };

int step(void);
size_t length(void);
void use(int);

void wrong_comparison(void)
{
    for (int i = 0; i > 10; i++) /* { dg-warning "this loop is never entered: 'i' is always 0 at its start" } */
        use(i); /* { dg-note "this code never runs" } */
    for (int i = 0; i < 10; i++)
        use(i);
}

void counts_down(void)
{
    for (int i = SLOTS - 1; i < 0; i--) /* { dg-warning "'i' is always 15" } */
        use(i);
    for (int i = SLOTS - 1; i >= 0; i--)
        use(i);
}

void named_bound(void)
{
    const int slots = 4;
    for (int i = 0; i >= SLOTS; i++) /* { dg-warning "never entered" } */
        use(i);
    for (int i = 0; i == SLOTS; i++) /* { dg-warning "never entered" } */
        use(i);
    for (int i = 0; i > slots; i++) /* { dg-warning "never entered" } */
        use(i);
}

void unsigned_bound(size_t count)
{
    for (size_t i = 0; i > count; i++) /* { dg-warning "never entered" } */
        use((int)i);
    for (size_t i = 0; i > length(); i++) /* { dg-warning "never entered" } */
        use((int)i);
    for (size_t i = 0; i < count; i++)
        use((int)i);
}

void count_never_read(void)
{
    int count = 0; /* { dg-note "'count' is set to 0, and never changed" } */
    step();
    for (int i = 0; i < count; i++) /* { dg-warning "never entered" } */
        use(i);
}

void inverted_flag(void)
{
    bool done = false;
    while (done) /* { dg-warning "'done' is always false" } */
        done = step();
}

void needs_do_while(int tries)
{
    int result = 0;
    while (result != 0 && tries-- > 0) /* { dg-warning "'result' is always 0" } */
        result = step();
}

void has_do_while(void)
{
    int again = 0;
    do
        use(1);
    while (again);
}

void counter_not_reset(int count)
{
    int i = 0;
    while (i < count) /* { dg-note "past this test, 'i' is at least 'count'" } */
        use(i++);
    while (i < count) /* { dg-warning "'i' is never less than 'count'" } */
        use(-i++);
}

void named_counter_not_reset(void)
{
    int i;
    for (i = 0; i < SLOTS; i++)
        use(i);
    for (; i < SLOTS; i++) /* { dg-warning "never entered" } */
        use(-i);
}

void cursor_not_reset(struct node *node)
{
    for (; node; node = node->next)
        use(1);
    for (; node; node = node->next) /* { dg-warning "'node' is always NULL" } */
        use(2);
}

void goes_on_after_break(int count)
{
    int i;
    for (i = 0; i < count; i++)
        if (step())
            break;
    for (; i < count; i++)
        use(i);
}

void pads_the_rest(void)
{
    int i;
    for (i = 0; i < PAIRS; i++)
        use(i);
    for (; i < SLOTS; i++)
        use(0);
}

void bound_grows(int count)
{
    int i = 0;
    while (i < count)
        use(i++);
    count += step();
    while (i < count)
        use(i++);
}

void entered_in_the_middle(void)
{
    int more = 0;
    goto start;
    while (more) {
        use(0);
    start:
        more = step();
    }
}

void entered_next_time(int rounds)
{
    int pending = 0;
    while (rounds--) {
        while (pending > 0)
            use(pending--);
        pending = step();
    }
}
