/* A value is used, and then tested for null or zero. Each fault is followed by silent twins. */
#include <assert.h>
#include <stdlib.h>
#include <string.h>

#define unlikely(x) __builtin_expect(!!(x), 0)
#define RELEASE(p) do { if (p != NULL) free(p); } while (0)
#define IS_VALID(p) ((p) && (p)->count)

struct node { int count; char name[8]; struct node *next; };
struct node *make(int), *find(int *found);
int valid(struct node *), get(void);
void refill(struct node *);

int initializer(struct node *p)
{
    int n = p->count; /* { dg-warning "'p' is dereferenced before it is tested for null .dfa-late-null-check. .CWE-476." } */
    n += p->name[0];
    if (!p) /* { dg-note "if 'p' can be null, this test comes too late" } */
        return -1;
    if (p == NULL)
        return -2;
    return n;
}

int tested_first(struct node *p)
{
    if (!p)
        return -1;
    int n = p->count;
    return p ? n : 0;
}

int only_addresses(struct node *p)
{
    int *count = &p->count;
    char *name = p->name;
    if (!p)
        return -1;
    return *count + *name;
}

void returns_nothing(int *p, int i)
{
    p[i] = 0; /* { dg-warning "dfa-late-null-check" } */
    if (i < 0 || NULL == p)
        return;
    get();
}

int hinted(struct node *p)
{
    int n = p->count; /* { dg-warning "dfa-late-null-check" } */
    if (unlikely(!p))
        return -1;
    return n;
}

int tests_of_macros(struct node *p, struct node *q)
{
    struct node *r = p->next;
    int n = p->count + q->count + r->count;
    assert(p != NULL);
    RELEASE(q);
    if (!IS_VALID(r))
        return -1;
    return n;
}

int macro_vets_argument(struct node *p)
{
    int n = p->count; /* { dg-warning "'p' is dereferenced before" } */
    if (!IS_VALID(p))
        return -1;
    return n;
}

int guards_another_use(struct node *p)
{
    int n = p->count; /* { dg-warning "dfa-late-null-check" } */
    if (p)
        p->count = 0;
    return n;
}

int defensive(struct node *p)
{
    int n = p->count;
    if (p)
        free(p);
    return n;
}

int relied_on(struct node *p)
{
    p->count = 0;
    p->next = NULL;
    p->name[0] = 0;
    return p ? p->count : get();
}

int address_of_member(struct node *p)
{
    struct node **link = &p->next;
    struct node *next = *link;
    if (link == NULL || next == NULL)
        return -1;
    return next->count;
}

int tested_by_flag(struct node *p)
{
    int ok = p != NULL;
    if (!ok)
        return -1;
    int n = p->count;
    if (p == NULL)
        return -2;
    return n;
}

int member(struct node *p)
{
    int n = p->next->count; /* { dg-warning "'p->next' is dereferenced before" } */
    if (!p->next)
        return -1;
    return n;
}

int member_may_change(struct node *p)
{
    get();
    int n = p->next->count;
    refill(p);
    if (!p->next)
        return -1;
    return n;
}

int member_of_another(struct node *p)
{
    int n = p->next->count;
    p = p->next;
    if (!p->next)
        return -1;
    return n;
}

int walks(struct node *p)
{
    int n = p->count;
    for (; p != NULL; p = p->next)
        n++;
    return n;
}

int assigned_again(struct node *p)
{
    for (;;) {
        int n = p->count;
        if (n)
            p = p->next;
        if (!p)
            return n;
    }
}

int shared_exit(struct node *p, int skip)
{
    if (skip)
        goto out;
    p->count++;
out:
    if (!p)
        return -1;
    return 0;
}

struct node *conditional_use(int flag)
{
    struct node *p = make(1);
    if (flag)
        p->count = 1; /* { dg-warning "dfa-late-null-check" } */
    if (!p)
        return NULL;
    return p;
}

int guarded_by_a_question(void)
{
    struct node *p = make(1);
    if (valid(p))
        p->count = 1;
    return !p ? 5 : get();
}

int guarded_by_a_second_result(void)
{
    int found;
    struct node *p = find(&found);
    if (found)
        p->count = 1;
    return !p ? 5 : get();
}

size_t measured(const char *text)
{
    size_t length = strlen(text); /* { dg-warning "'text' is dereferenced by 'strlen' before" } */
    return text ? length : 0;
}

struct node *cleared(void)
{
    struct node *p = malloc(sizeof *p);
    memset(p, 0, sizeof *p); /* { dg-warning "dfa-late-null-check" } */
    if (!p)
        abort();
    return p;
}

static int count_of(struct node *p) { return p->count; }
static int count_if(struct node *p, int wanted) { return wanted ? p->count : 0; }

int in_callee(struct node *p)
{
    int n = count_of(p); /* { dg-warning "'p' is dereferenced by 'count_of' before" } */
    return p ? n : -1;
}

int perhaps_in_callee(struct node *p, int wanted)
{
    int n = count_if(p, wanted);
    return p ? n : -1;
}

int called(int (*hook)(void))
{
    int n = hook(); /* { dg-warning "'hook' is called before" } */
    return hook == NULL ? -1 : n;
}

int mean(int sum, int count)
{
    int result = sum / count; /* { dg-warning "'count' is used as a divisor before it is tested for zero .dfa-div-by-zero." } */
    if (count == 0)
        return 0;
    return result;
}

int mean_of_some(int sum, int count)
{
    int result = sum / (count + 1);
    if (count == 0)
        return 0;
    return result;
}

int sign_of_divisor(int sum, int count)
{
    int result = sum / count;
    if (count > 0)
        return result;
    return -result;
}
