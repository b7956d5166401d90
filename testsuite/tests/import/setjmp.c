/* A second return from setjmp comes after whatever ran since the first. */
#include <setjmp.h>
#include <stddef.h>

extern jmp_buf recovery;
int work(void);
void use(int);

int set_before_the_jump(void)
{
    volatile int step;
    if (setjmp(recovery))
        return step;
    step = 1;
    work();
    return 0;
}

int changed_before_the_jump(int total)
{
    int parts = 0;
    if (setjmp(recovery))
        return total / parts;
    parts = 2;
    work();
    return 0;
}

int pointer_set_before_the_jump(int *given)
{
    int *volatile held = NULL;
    if (setjmp(recovery))
        return *held;
    held = given;
    return work();
}

int read_before_setjmp(void)
{
    int step;
    use(step); /* { dg-warning "'step' is used uninitialized" } */
    if (setjmp(recovery))
        return 1;
    return work();
}

int fault_after_setjmp(int total)
{
    if (setjmp(recovery))
        return -1;
    int parts = 0;
    return total / parts; /* { dg-warning "dfa-div-by-zero" } */
}

int set_on_both_sides_of_a_call(int wanted)
{
    int value;
    if (setjmp(recovery))
        return -1;
    if (wanted)
        value = work();
    work();
    return wanted ? value : 0;
}

int builtin_form(void **buffer)
{
    int step;
    if (__builtin_setjmp(buffer))
        return step;
    step = 1;
    return work();
}
