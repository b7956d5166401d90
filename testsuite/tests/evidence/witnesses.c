/* Each kind of witness, and a twin that lacks it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node {
    struct node *next;
    int key;
};

extern struct node *head;
extern int get(void), debugging, next_length(const char *name);
extern void use(int value), give_up(const char *why);

int loop_over_input(FILE *in)
{
    int last;
    for (int c; (c = getc(in)) != EOF;)
        last = c;
    return last; /* { dg-warning "'last' may be used" } */
}

int loop_over_memory(void)
{
    int last;
    for (struct node *n = head; n; n = n->next)
        last = n->key;
    return last;
}

int loop_counts_a_divisor(void)
{
    int sum = 0, count = 0;
    for (struct node *n = head; n; n = n->next) {
        sum += n->key;
        count++;
    }
    return sum / count; /* { dg-warning "'count' can be 0" } */
}

static int last_of_none(int count)
{
    int last;
    if (count > 0)
        last = get();
    return last; /* { dg-warning "'last' may be used" } */
}

static int last_of_some(int count)
{
    int last;
    if (count > 0)
        last = get();
    return last;
}

int callers_pass_literals(void)
{
    return last_of_none(0) + last_of_none(2) + last_of_some(1) + last_of_some(2);
}

int logged_and_used(struct node *n)
{
    if (!n)
        fputs("no node\n", stderr);
    return n->key; /* { dg-warning "'n' can be null" } */
}

int handled_by_unknown_call(struct node *n)
{
    if (!n)
        give_up("no node");
    return n->key;
}

#define TRACE(value) (debugging ? use(value) : (void)0)

void used_under_macro_test(int *out)
{
    if (out)
        *out = get();
    TRACE(*out); /* { dg-warning "'out' can be null" } */
}

void used_under_own_test(int *out)
{
    if (out)
        *out = get();
    if (debugging)
        use(*out);
}

char *tested_once(void)
{
    char *text = (char *)malloc(4);
    return text ? strcpy(text, "one") : NULL;
}

char *tested_twice(void)
{
    char *text = (char *)malloc(4);
    return text ? strcpy(text, "two") : NULL;
}

char *against_the_habit(void)
{
    char *text = (char *)malloc(6);
    *text = 0; /* { dg-warning "'text' can be null" } */
    return text;
}

char *with_no_habit(void)
{
    char *text = (char *)calloc(5, 1);
    return strcpy(text, "four");
}

void count_with_a_wrong_limit(const char *name)
{
    int lengths[3], count = 0;
    for (int length; (length = next_length(name)) != 0;) {
        lengths[count++] = length; /* { dg-warning "outside 'lengths'" } */
        if (count > 3)
            return;
    }
}

void count_that_the_data_limits(const char *name)
{
    int lengths[3], count = 0;
    for (int length; (length = next_length(name)) != 0;)
        lengths[count++] = length;
}
