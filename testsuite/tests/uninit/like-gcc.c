/* Whatever GCC's own -Wuninitialized reports, and the ways to say "I know". */
#include <setjmp.h>
#include <stdarg.h>
int get(void);
void use(int);
typedef int four __attribute__((vector_size(16)));

int returned(void)
{
    int v;
    return v; /* { dg-warning "'v' is used uninitialized" } */
}

int incremented(void)
{
    int v;
    v++; /* { dg-warning "'v' is used uninitialized" } */
    return v;
}

int own_initializer(void)
{
    int v = v + 1; /* { dg-warning "'v' is used uninitialized" } */
    return v;
}

int self_initialized(void)
{
    int v = v;
    return v;
}

void cast_to_void(void)
{
    int v;
    (void)v;
}

int unevaluated(void)
{
    int *p;
    return sizeof *p;
}

int is_static(void)
{
    static int v;
    return v;
}

void stored_through(void)
{
    int *p;
    *p = 1; /* { dg-warning "'p' is used uninitialized" } */
}

void called(void)
{
    void (*f)(void);
    f(); /* { dg-warning "'f' is used uninitialized" } */
}

int as_index(const int *a)
{
    int i;
    return a[i]; /* { dg-warning "'i' is used uninitialized" } */
}

void as_switch(void)
{
    int v;
    switch (v) { /* { dg-warning "'v' is used uninitialized" } */
    case 1:
        use(1);
        break;
    case 5:
        use(2);
    }
}

void as_length(void)
{
    int n;
    char a[n]; /* { dg-warning "'n' is used uninitialized" } */
    use(sizeof a);
}

double floating(int c)
{
    double v;
    if (c)
        v = 1;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int is_volatile(void)
{
    volatile int v;
    return v; /* { dg-warning "'v' is used uninitialized" } */
}

four vector(void)
{
    four v;
    return v + 1; /* { dg-warning "'v' is used uninitialized" } */
}

four vector_by_lanes(void)
{
    four v;
    v[0] = v[1] = v[2] = v[3] = 1;
    return v;
}

int shadowed(int c)
{
    int v;
    if (c) {
        int v = 1;
        use(v);
    } else
        v = 2;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int jump_past_initializer(int c)
{
    if (c)
        goto out;
    int v = 1;
out:
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int switch_past_initializer(int c)
{
    switch (c) {
    case 0:;
        int v = 1;
        use(v);
        break;
    case 1:
        return v; /* { dg-warning "'v' is used uninitialized" } */
    }
    return 0;
}

int asm_input(void)
{
    int v;
    __asm__("" : : "r"(v)); /* { dg-warning "'v' is used uninitialized" } */
    return 0;
}

int asm_in_and_out(void)
{
    int v;
    __asm__("" : "+r"(v)); /* { dg-warning "'v' is used uninitialized" } */
    return v;
}

int asm_output(void)
{
    int v;
    __asm__("" : "=r"(v));
    return v;
}

int asm_memory(void)
{
    int v;
    __asm__("" : : "r"(&v) : "memory");
    return v;
}

int statement_expression(int c)
{
    return ({
        int v;
        if (c)
            v = 1;
        v; /* { dg-warning "'v' may be used uninitialized" } */
    });
}

int started_list(int n, ...)
{
    va_list list;
    va_start(list, n);
    n = va_arg(list, int);
    va_end(list);
    return n;
}

int checked_arithmetic(int a, int b)
{
    int v;
    return __builtin_add_overflow(a, b, &v) ? 0 : v;
}

int atomic_load_into(int *p)
{
    int v;
    __atomic_load(p, &v, __ATOMIC_RELAXED);
    return v;
}

jmp_buf buffer;

int after_longjmp(void)
{
    volatile int v;
    if (setjmp(buffer))
        return v;
    v = 1;
    return get();
}

int nested_function(void)
{
    int v;
    void set(void)
    {
        v = 1;
    }
    set();
    return v;
}

int computed_goto(int c)
{
    static void *const targets[] = {&&first, &&second};
    int v;
    goto *targets[0];
first:
    v = get();
    goto *targets[c];
second:
    return v;
}

void swapped(int *a)
{
    int t;
    *a = t; /* { dg-warning "'t' is used uninitialized" } */
    t = a[1];
}
