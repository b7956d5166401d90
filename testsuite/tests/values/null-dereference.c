#include <assert.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

struct node {
    struct node *next;
    int key;
    char name[8];
};
struct node *find(int);
int get(void);
void use(int), keep(void *), fetch(struct node **);

int is_read(void)
{
    int *p = NULL;
    return *p; /* { dg-warning "null pointer dereference: 'p' is null .*dfa-null-dereference" } */
}

void is_written(int c, int *q)
{
    int *p = NULL;
    if (c)
        p = q;
    *p = 1; /* { dg-warning "possible null pointer dereference: 'p' can be null" } */
}

void guarded(int c, int *q)
{
    int *p = NULL;
    if (c)
        p = q;
    if (c)
        *p = 1;
}

int indexed(int i)
{
    int *p = NULL;
    return p[i]; /* { dg-warning "'p' is null" } */
}

int member_array(int i)
{
    struct node *n = NULL;
    return n->name[i]; /* { dg-warning "'n' is null" } */
}

void is_called(int c)
{
    void (*f)(int) = NULL;
    if (c)
        f = use;
    f(1); /* { dg-warning "possible call through a null pointer: 'f' can be null" } */
}

size_t passed(int c)
{
    const char *s = NULL;
    if (c)
        s = "x";
    return strlen(s); /* { dg-warning "argument 1 of 'strlen' must not be null, but 's' can be null" } */
}

void passed_where_allowed(void)
{
    char *s = NULL;
    free(s);
    keep(s);
}

void no_bytes(char *to, int c)
{
    const char *s = NULL;
    size_t n = 0;
    if (c) {
        s = "x";
        n = 1;
    }
    memcpy(to, s, n);
}

int branch_taken(struct node *n)
{
    if (!n)
        return n->key; /* { dg-warning "'n' is null" } */
    return 0;
}

int wrong_operator(struct node *n)
{
    return n == NULL && n->key == 0; /* { dg-warning "'n' is null" } */
}

int right_operator(struct node *n)
{
    return n == NULL || n->key == 0;
}

int field_just_tested(struct node *n)
{
    if (!n->next)
        return n->next->key; /* { dg-warning "'n->next' is null" } */
    return 0;
}

int field_just_cleared(struct node *n)
{
    n->next = NULL;
    return n->next->key; /* { dg-warning "'n->next' is null" } */
}

int field_refilled(struct node *n)
{
    if (!n->next) {
        keep(n);
        return n->next->key;
    }
    return 0;
}
struct node *current;

int global_just_tested(void)
{
    if (current == NULL)
        return current->key; /* { dg-warning "'current' is null" } */
    return 0;
}

int loop_exit(struct node *n)
{
    while (n)
        n = n->next;
    return n->key; /* { dg-warning "'n' is null" } */
}

int last_node(struct node *n)
{
    while (n->next)
        n = n->next;
    return n->key;
}

int search_runs_out(struct node *n, int key)
{
    for (; n; n = n->next)
        if (n->key == key)
            break;
    return n->name[0]; /* { dg-warning "'n' can be null" "" { xfail *-*-* } } */
}

int search_checked(struct node *n, int key)
{
    for (; n; n = n->next)
        if (n->key == key)
            break;
    return n ? n->name[0] : 0;
}

int error_jump(int key)
{
    struct node *n = find(key);
    if (!n)
        goto out;
    use(n->key);
out:
    n->key = 0; /* { dg-warning "'n' can be null" } */
    return 0;
}

int shared_error_branch(int key)
{
    struct node *n = find(key);
    if (!n || n->key < 0) {
        use(n->key); /* { dg-warning "'n' can be null" } */
        return -1;
    }
    return 0;
}

int separate_error_branch(int key)
{
    struct node *n = find(key);
    if (!n)
        return -1;
    if (n->key < 0)
        use(n->key);
    return 0;
}

void unlink_first(struct node *n, int key)
{
    struct node *prev = NULL;
    for (; n; prev = n, n = n->next)
        if (n->key == key) {
            prev->next = n->next; /* { dg-warning "'prev' can be null" } */
            return;
        }
}

void append(int count)
{
    struct node *head = NULL, *tail = NULL;
    while (count--) {
        struct node *n = find(count);
        if (!n)
            break;
        if (!head)
            head = n;
        else
            tail->next = n;
        tail = n;
    }
    keep(head);
}

void append_unchecked(int count)
{
    struct node *head = NULL, *tail = NULL;
    while (count--) {
        struct node *n = find(count);
        if (!head)
            head = n;
        else
            tail->next = n;
        tail = n;
    }
    keep(head);
}

int filled_elsewhere(void)
{
    struct node *n = NULL;
    fetch(&n);
    return n->key;
}

static void fetch_by_value(struct node *n)
{
    n = find(1);
    keep(n);
}

int never_filled(void)
{
    struct node *n = NULL;
    fetch_by_value(n);
    return n->key; /* { dg-warning "'n' is null" } */
}

static int try_fetch(struct node **out)
{
    if (get())
        return -1;
    *out = find(1);
    return 0;
}

int failure_ignored(void)
{
    struct node *n = NULL;
    try_fetch(&n);
    return n->key; /* { dg-warning "'n' can be null" } */
}

int failure_checked(void)
{
    struct node *n = NULL;
    return try_fetch(&n) ? 0 : n->key;
}

static struct node *lookup(int key)
{
    if (key < 0)
        return NULL;
    return find(key);
}

int result(int key)
{
    return lookup(key)->key; /* { dg-warning "'lookup.*' can be null" } */
}

int result_for_a_good_key(void)
{
    return lookup(3)->key;
}

static int key_of(struct node *n)
{
    return n->key;
}

int argument(void)
{
    return key_of(NULL); /* { dg-warning "argument 1 of 'key_of' must not be null" } */
}

int argument_just_tested(struct node *n)
{
    return n ? 0 : key_of(n); /* { dg-warning "'n' is null" } */
}

static int key_or_zero(struct node *n)
{
    return n ? n->key : 0;
}

int argument_checked(void)
{
    return key_or_zero(NULL);
}

int zeroed_struct(void)
{
    struct node n = {0};
    return n.next->key; /* { dg-warning "'n.next' is null" } */
}

int cleared_struct(void)
{
    struct node n;
    memset(&n, 0, sizeof n);
    return n.next->key; /* { dg-warning "'n.next' is null" } */
}

int asserted(int c)
{
    struct node *n = NULL;
    if (c)
        n = find(c);
    assert(n);
    return n->key;
}

size_t offset(void)
{
    struct node *n = NULL;
    return (size_t)&n->key + (size_t)n->name + sizeof *n;
}

int allocation_unchecked(void)
{
    int *p = malloc(sizeof *p);
    *p = 1;
    return *p;
}

void crash_on_purpose(void)
{
    *(volatile int *)0 = 0;
}

int lazily_made(int n)
{
    struct node *cache = NULL;
    int total = 0;
    while (n--) {
        if (!cache)
            cache = find(n);
        total += cache->key;
    }
    return total;
}

#define ALLOCATE(count) ((count) > 0 ? (int *)malloc((count) * sizeof(int)) : NULL)

void none_for_no_elements(size_t count, size_t used)
{
    keep(ALLOCATE(count));
    int *all = ALLOCATE(count);
    for (size_t i = 0; i < used; i++)
        all[i] = 0;
    keep(all);
}

int matches(const struct node *);

int judged_before_use(int c)
{
    struct node *n = c ? find(c) : NULL;
    while (matches(n))
        n = n->next;
    return n != NULL;
}
