/* Memory from malloc, alloca and variable-length arrays. */
#include <alloca.h>
#include <stdlib.h>
#include <string.h>

struct node {
    struct node *next;
    int key, count;
};

int get(void);
void enrol(struct node *), work(void);

int allocated(void)
{
    int *p = malloc(sizeof *p);
    if (!p)
        return 0;
    return *p; /* { dg-warning {'\*p' is used uninitialized} } */
}

int zeroed(void)
{
    int *p = calloc(1, sizeof *p);
    if (!p)
        return 0;
    return *p;
}

int grown(int *old)
{
    int *p = realloc(old, 64);
    return p ? p[0] : 0;
}

struct node *field_left_out(int key)
{
    struct node *n = malloc(sizeof *n);
    if (!n)
        return 0;
    n->key = key;
    work();
    n->count++; /* { dg-warning "'n->count' is used uninitialized" } */
    return n;
}

struct node *all_fields(int key)
{
    struct node *n = malloc(sizeof *n);
    if (!n)
        return 0;
    n->key = key;
    n->count = 0;
    n->count++;
    return n;
}

int on_one_branch(int c)
{
    struct node *n = malloc(sizeof *n);
    if (c)
        n->key = 1;
    return n->key; /* { dg-warning "'n->key' may be used uninitialized" } */
}

int escaped(void)
{
    struct node *n = malloc(sizeof *n);
    enrol(n);
    return n->key;
}
struct node *head;

int published(void)
{
    struct node *n = malloc(sizeof *n);
    head = n;
    work();
    return n->key;
}

int written_by_another_name(void)
{
    struct node *n = malloc(sizeof *n);
    head = n;
    head->key = 1;
    return n->key;
}

int any_element(int n, int i)
{
    int *a = malloc(n * sizeof *a);
    return a[i]; /* { dg-warning {'a\[i\]' is used uninitialized} } */
}

int filled(int n, int k)
{
    int *a = malloc(n * sizeof *a);
    for (int i = 0; i < n; i++)
        a[i] = i;
    return a[k] + a[0];
}

void accumulated(int n, int **out)
{
    int *a = malloc(n * sizeof *a);
    for (int i = 0; i < n; i++)
        a[i] += get(); /* { dg-warning {'a\[i\]' may be used uninitialized} } */
    *out = a;
}

char *appended(const char *s)
{
    char *t = malloc(strlen(s) + 1);
    if (t)
        strcat(t, s); /* { dg-warning {'\*t' is used uninitialized} } */
    return t;
}

char *appended_to_empty(const char *s)
{
    char *t = malloc(strlen(s) + 1);
    if (!t)
        return 0;
    t[0] = 0;
    strcat(t, s);
    return t;
}

int on_the_stack(void)
{
    int *p = alloca(8);
    p[0] = 1;
    return p[1]; /* { dg-warning {'p\[1\]' is used uninitialized} } */
}

int on_the_stack_and_set(void)
{
    int *p = alloca(8);
    p[1] = 1;
    return p[1];
}

int variable_length(int n)
{
    int a[n];
    return a[0]; /* { dg-warning {'a\[0\]' is used uninitialized} } */
}

int variable_length_cleared(int n)
{
    int a[n];
    memset(a, 0, sizeof a);
    return a[0];
}

int list(int n)
{
    struct node *first = 0;
    int total = 0;
    while (n--) {
        struct node *fresh = malloc(sizeof *fresh);
        if (first)
            total += first->key;
        fresh->key = n;
        fresh->next = first;
        first = fresh;
    }
    return total;
}

int buffer_or_heap(int n)
{
    int small[8], *a = n > 8 ? malloc(n * sizeof *a) : small;
    a[0] = 1;
    return a[0];
}

void freed_unread(void)
{
    free(malloc(8));
}

struct pair {
    char *a, *b;
};

struct pair *half_built(void)
{
    struct pair *p = malloc(sizeof *p);
    if (!p)
        return 0;
    p->a = malloc(8);
    if (!p->a)
        goto fail;
    p->b = malloc(8);
    if (!p->b)
        goto fail;
    return p;
fail:
    free(p->a);
    free(p->b); /* { dg-warning "'p->b' may be used uninitialized" } */
    free(p);
    return 0;
}
