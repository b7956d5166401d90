/* Fields, elements, copies, and pointers to locals. */
#include <complex.h>
#include <string.h>
int get(void);
void use(int);

struct point {
    int x, y;
};

struct config {
    int depth;
    struct point origin;
    unsigned wide : 1, tall : 3;
    char name[8];
};

void draw(struct point), fill(struct point *);

int field(void)
{
    struct config cfg;
    cfg.depth = 1;
    return cfg.depth;
}

int other_field(void)
{
    struct config cfg;
    cfg.origin.x = 1;
    return cfg.depth; /* { dg-warning {'cfg\.depth' is used uninitialized} } */
}

int nested(int c)
{
    struct config cfg;
    cfg.origin.x = 1;
    if (c)
        cfg.origin.y = 2;
    return cfg.origin.x + cfg.origin.y; /* { dg-warning {'cfg\.origin\.y' may be used uninitialized} } */
}

int bit_field(void)
{
    struct config cfg;
    cfg.tall = get();
    return cfg.tall == 1;
}

int other_bit_field(void)
{
    struct config cfg;
    cfg.tall = get();
    return cfg.wide == 1; /* { dg-warning {'cfg\.wide' is used uninitialized} } */
}

int two_bit_fields(void)
{
    struct config cfg;
    cfg.tall = get();
    cfg.wide = get();
    return cfg.wide && cfg.tall == 2;
}

void bits_added(void)
{
    struct point p;
    p.x = 0;
    p.y |= 4; /* { dg-warning {'p\.y' is used uninitialized} } */
    fill(&p);
}

union word {
    unsigned all;
    unsigned char bytes[4];

    struct {
        unsigned short low, high;
    } half;
};

int overlap(void)
{
    union word w;
    w.all = get();
    return w.bytes[2] + w.half.high;
}

int no_overlap(void)
{
    union word w;
    w.half.low = get();
    return w.bytes[2]; /* { dg-warning {'w\.bytes\[2\]' is used uninitialized} } */
}

int assembled(void)
{
    union word w;
    w.half.low = get();
    w.half.high = get();
    return w.all;
}

int element(void)
{
    int margin[4];
    margin[0] = margin[1] = margin[2] = 1;
    return margin[2];
}

int other_element(void)
{
    int margin[4];
    margin[0] = margin[1] = margin[2] = 1;
    return margin[3]; /* { dg-warning {'margin\[3\]' is used uninitialized} } */
}

int matrix(void)
{
    int m[2][3];
    m[0][1] = 1;
    return m[1][0]; /* { dg-warning {'m\[1\]\[0\]' is used uninitialized} } */
}

int array_of_structs(void)
{
    struct point p[2];
    p[0].y = p[1].x = 1;
    return p[1].y; /* { dg-warning {'p\[1\]\.y' is used uninitialized} } */
}

int any_element(int i)
{
    int a[8];
    return a[i]; /* { dg-warning {'a\[i\]' is used uninitialized} } */
}

int filled(int k)
{
    int a[8];
    for (int i = 0; i < 8; i++)
        a[i] = get();
    return a[k] + a[7];
}

int filled_through_pointer(int k)
{
    int a[8];
    for (int *p = a; p < a + 8; p++)
        *p = get();
    return a[k] + a[7];
}

int filled_in_part(int n, int k)
{
    int a[8];
    for (int i = 0; i < n; i++)
        a[i] = get();
    return a[k];
}

int filled_from_one(void)
{
    int a[8];
    for (int i = 1; i < 8; i++)
        a[i] = get();
    return a[0]; /* { dg-warning {'a\[0\]' is used uninitialized} } */
}

int filled_short(void)
{
    int a[4];
    for (int i = 0; i < 3; i++)
        a[i] = get();
    return a[3]; /* { dg-warning {'a\[3\]' is used uninitialized} } */
}

int filled_in_two_halves(void)
{
    int a[8];
    for (int i = 0; i < 4; i++)
        a[i] = get();
    for (int i = 4; i < 8; i++)
        a[i] = 0;
    return a[0] + a[7];
}

int counted_up_before_the_store(void)
{
    int a[4];
    for (int i = 0; i < 3;) {
        i++;
        a[i] = get();
    }
    return a[3];
}

int last_set_after_the_loop(void)
{
    int a[4], i;
    for (i = 0; i < 3; i++)
        a[i] = get();
    a[i] = 0;
    return a[3];
}

int recurrence_with_no_start(void)
{
    int a[8];
    for (int i = 1; i < 8; i++)
        a[i] = a[i - 1] + 1; /* { dg-warning "used uninitialized" } */
    return a[7];
}

int recurrence_with_a_start(void)
{
    int a[8];
    a[0] = get();
    for (int i = 1; i < 8; i++)
        a[i] = a[i - 1] + 1;
    return a[7];
}

int histogram(const unsigned char *s)
{
    int count[256];
    for (; *s; s++)
        count[*s]++; /* { dg-warning {'count\[\*s\]' may be used uninitialized} } */
    return 0;
}

int zeroed_histogram(const unsigned char *s)
{
    int count[256] = {0};
    for (; *s; s++)
        count[*s]++;
    return count[1];
}

int summed_past_the_filled_part(void)
{
    int a[4], total = 0;
    a[0] = 1;
    a[1] = 2;
    a[2] = 3;
    for (int i = 0; i < 4; i++)
        total += a[i]; /* { dg-warning {'a\[i\]' may be used uninitialized} "" { xfail *-*-* } } */
    return total;
}

int summed(void)
{
    int a[4], total = 0;
    a[0] = 1;
    a[1] = 2;
    a[2] = 3;
    for (int i = 0; i < 3; i++)
        total += a[i];
    return total;
}

int stack(void)
{
    int items[16], top = 0, total = 0;
    while (get())
        if (get())
            items[top++] = get();
        else if (top > 0)
            total += items[--top];
    return total;
}

int written_through_pointer(void)
{
    int v, *p = &v;
    *p = 1;
    return v;
}

int address_only(void)
{
    int v, *p = &v;
    return *p; /* { dg-warning "'v' is used uninitialized" } */
}

int pointer_to_either(int c)
{
    int a, b, *p = c ? &a : &b;
    *p = 1;
    return c ? a : b;
}

int pointer_to_the_other(int c)
{
    int a, b = 0, *p = c ? &a : &b;
    *p = 1;
    return a; /* { dg-warning "'a' may be used uninitialized" } */
}

int pointer_to_struct(void)
{
    struct point s, *p = &s;
    p->x = 1;
    return p->y; /* { dg-warning {'s\.y' is used uninitialized} } */
}

int *kept;
void refresh(void);

int escaped(void)
{
    int v;
    kept = &v;
    refresh();
    return v;
}

int escapes_later(void)
{
    int v;
    use(v); /* { dg-warning "'v' is used uninitialized" } */
    kept = &v;
    refresh();
    return v;
}

struct request {
    int *result;
};

void submit(struct request *), submit_const(const struct request *);

int escaped_in_a_struct(void)
{
    int v;
    struct request r = {&v};
    submit_const(&r);
    return v;
}

int copy(void)
{
    struct point a, b;
    a.x = 1;
    b = a;
    return b.x;
}

int unset_part_of_copy(void)
{
    struct point a, b;
    a.x = 1;
    b = a;
    return b.y; /* { dg-warning "'b.y' .* used uninitialized" } */
}

int copy_completed(void)
{
    struct point a, b;
    a.x = 1;
    b = a;
    b.y = 2;
    return b.y;
}

void passed_in_part(void)
{
    struct point a;
    a.x = 1;
    draw(a);
}

void passed_unset(void)
{
    struct point a;
    draw(a); /* { dg-warning "'a' is used uninitialized" } */
}

struct point returned_unset(int c)
{
    struct point a;
    if (c)
        a.x = a.y = 0;
    return a; /* { dg-warning "'a' may be used uninitialized" } */
}

double both_parts(void)
{
    double complex z;
    __real__ z = 1;
    __imag__ z = 2;
    return cimag(z);
}

double one_part(void)
{
    double complex z;
    __real__ z = 1;
    return __imag__ z; /* { dg-warning "'z.*' is used uninitialized" } */
}

int cleared(void)
{
    struct point p;
    memset(&p, 0, sizeof p);
    return p.y;
}

int cleared_in_part(void)
{
    int a[8];
    memset(a, 0, 8);
    return a[1] + a[5]; /* { dg-warning {'a\[5\]' is used uninitialized} } */
}

int cleared_by_pointer_size(void)
{
    struct config cfg, *p = &cfg;
    memset(p, 0, 8);
    return p->origin.y; /* { dg-warning {'cfg\.origin\.y' is used uninitialized} } */
}

int cleared_some(unsigned n)
{
    int a[8];
    memset(a, 0, n);
    return a[5];
}

int copied_in(const void *from)
{
    struct point p;
    memcpy(&p, from, sizeof p);
    return p.y;
}

int copied_in_part(const void *from)
{
    struct point p;
    memcpy(&p, from, sizeof p.x);
    return p.y; /* { dg-warning {'p\.y' is used uninitialized} } */
}

void copied_the_wrong_way(void *from)
{
    struct point p;
    memcpy(from, &p, sizeof p); /* { dg-warning "'p' is used uninitialized" } */
}

int filled_by_call(void)
{
    struct point p;
    fill(&p);
    return p.y;
}

int filled_on_one_branch(int c)
{
    struct point p;
    if (c)
        fill(&p);
    return p.y; /* { dg-warning {'p\.y' may be used uninitialized} } */
}

void set(int *);

int one_field_handed_over(void)
{
    struct point p;
    set(&p.x);
    return p.x;
}

/* The callee may find the whole object from the address of a member. */
int other_field_handed_over(void)
{
    struct config cfg;
    set(&cfg.origin.x);
    return cfg.depth;
}

int argument_is_never_a_local(int *shared, int is_private)
{
    int own, *counter = shared;
    if (is_private) {
        own = 0;
        counter = &own;
    }
    return counter == &own ? own : 0;
}

int points_to_the_unset_local(int *shared, int is_private)
{
    int own, *counter = shared;
    if (is_private)
        counter = &own;
    return counter == &own ? own : 0; /* { dg-warning "'own' .* used uninitialized" } */
}

int one_branch_skips_two_members(int is_known)
{
    struct point p;
    if (is_known) {
        p.x = 1;
        p.y = 2;
    }
    int x = p.x; /* { dg-warning {'p\.x' may be used uninitialized} } */
    return x + p.y;
}

int two_branches_skip_two_members(int has_x, int has_y)
{
    struct point p;
    if (has_x)
        p.x = 1;
    if (has_y)
        p.y = 2;
    int x = p.x;    /* { dg-warning {'p\.x' may be used uninitialized} } */
    return x + p.y; /* { dg-warning {'p\.y' may be used uninitialized} } */
}
