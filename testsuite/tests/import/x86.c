/* { dg-do compile { target x86_64-*-* } } */
/* Functions that are written in assembly, and named address spaces. */
__attribute__((naked)) static void put_one(int *out)
{
    __asm__("movl $1, (%rdi)\n\tret");
}

__attribute__((naked)) static int get_one(void)
{
    __asm__("movl $1, %eax\n\tret");
}

__attribute__((noipa)) static void put_two(int *out)
{
    __asm__("movl $2, (%rdi)");
}

static void only_a_barrier(int *out)
{
    __asm__ volatile("" : : : "memory");
}

int through_assembly(void)
{
    int one, two;
    put_one(&one);
    put_two(&two);
    return (one + two) / get_one();
}

int through_barrier(void)
{
    int value;
    only_a_barrier(&value);
    return value; /* { dg-warning "'value' is used uninitialized" } */
}

int plain_null(void)
{
    int *at = 0;
    return *at; /* { dg-warning "dfa-null-dereference" } */
}

#ifndef __cplusplus
struct thread { void *self; int id; };

void *thread_block(void)
{
    return *(void *__seg_fs *)0;
}

static int id_of(struct thread __seg_gs *thread)
{
    return thread->id;
}

int thread_id(struct thread *copy)
{
    struct thread __seg_gs *thread = 0;
    thread->id = 1;
    *copy = *thread;
    return id_of(thread) + id_of(0);
}

int unset_offset(void) /* build-differs: c++: only C has address spaces */
{
    int __seg_fs *at;
    return *at; /* { dg-warning "'at' is used uninitialized" } */
}
#endif
