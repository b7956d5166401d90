/* An index outside any object of known size, and the address of a member of null. */
#include <stdlib.h>

void show(int *values);

void through_pointer(void)
{
    int values[4];
    int *at = values;
    at[4] = 0; /* { dg-warning "outside 'values', which has 4 elements.*dfa-array-bounds" } */
    show(values);
}

void through_pointer_inside(void)
{
    int values[4];
    int *at = values;
    at[3] = 0;
    show(values);
}

void on_heap(size_t count)
{
    int *values = (int *)malloc(count * sizeof *values);
    if (!values)
        return;
    values[count] = 0; /* { dg-warning "'count' reaches its length.*dfa-array-bounds" } */
    show(values);
}

void on_heap_inside(size_t count)
{
    int *values = (int *)malloc((count + 1) * sizeof *values);
    if (!values)
        return;
    values[count] = 0;
    show(values);
}

void in_vla(int count)
{
    int values[count];
    values[count] = 0; /* { dg-warning "dfa-array-bounds" } */
    show(values);
}

void in_vla_inside(int count)
{
    int values[count + 1];
    values[count] = 0;
    show(values);
}

static void clear_at(int *items, int index)
{
    items[index] = 0; /* { dg-note "index is outside" } */
}

void in_callee(void)
{
    int values[4];
    clear_at(values, 4); /* { dg-warning "in 'clear_at'.*'values'.*dfa-array-bounds" } */
    show(values);
}

void in_callee_inside(void)
{
    int values[4];
    clear_at(values, 3);
    show(values);
}

static int sixth(int *items)
{
    return items[5];
}

int returned_from_callee(void)
{
    int values[4] = {0};
    return sixth(values); /* { dg-warning "dfa-array-bounds" } */
}

int returned_from_callee_inside(void)
{
    int values[6] = {0};
    return sixth(values);
}

struct pair {
    int first, second;
};

static void clear(int *item)
{
    *item = 0;
}

void member_of_null(struct pair *given, int has_pair)
{
    struct pair *pair = 0;
    if (has_pair)
        pair = given;
    clear(&pair->second); /* { dg-warning "dfa-null-dereference" } */
}

void member_of_tested(struct pair *given, int has_pair)
{
    struct pair *pair = 0;
    if (has_pair)
        pair = given;
    if (pair)
        clear(&pair->second);
}

int item_past_the_end(unsigned n)
{
    int items[4] = {1, 2, 3, 4};
    if (n <= 4)
        clear(items + n); /* { dg-warning "dfa-array-bounds" } */
    return items[0];
}

int item_inside(unsigned n)
{
    int items[4] = {1, 2, 3, 4};
    if (n < 4)
        clear(items + n);
    return items[0];
}
