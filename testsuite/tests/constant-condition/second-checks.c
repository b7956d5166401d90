/* Tests that are settled, and meant: assertions, switches and harmless second checks. */
#include <assert.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) do { if (!(condition)) abort(); } while (0)
#define RETURN_ON(error) if (error) return error

int first(void), second(void), open_port(void), configure(int port), log_line(const char *, ...);
int lock(void);
void use(int), release(void *);
char *name_of(int), *other_name(void);

int slip(void)
{
    int err = first();
    if (err)
        return err;
    second();
    if (err) /* { dg-warning "dfa-constant-condition" } */
        return err;
    return 0;
}

int nothing_between(void)
{
    int err = first();
    if (err)
        return err;
    if (err)
        return -1;
    return 0;
}

int call_without_result(void)
{
    int err = first();
    if (err)
        return err;
    use(1);
    if (err)
        return err;
    return 0;
}

int logging_between(void)
{
    int err = first();
    if (err)
        return err;
    printf("step %d\n", 1);
    log_line("step %d", 2);
    puts("step");
    if (err)
        return err;
    return 0;
}

int discarded_on_purpose(void)
{
    int err = first();
    if (err)
        return err;
    (void)second();
    if (err)
        return err;
    return 0;
}

int asserted(void)
{
    int err = first();
    if (err)
        return err;
    second();
    assert(err == 0);
    second();
    CHECK(!err);
    first();
    RETURN_ON(err);
    return 0;
}

int parameter(int count)
{
    if (count <= 0)
        return -1;
    second();
    if (count <= 0)
        return -1;
    return count;
}

void closes_if_open(void)
{
    int port = open_port();
    if (port < 0)
        return;
    configure(port);
    second();
    if (port >= 0)
        use(port);
}

int handle_checked_again(void)
{
    int port = open_port();
    if (port < 0)
        return -1;
    lock();
    if (port < 0)
        return -1;
    use(port);
    return 0;
}

void frees_if_set(const char *text)
{
    char *copy = malloc(strlen(text) + 1);
    if (!copy)
        return;
    strcpy(copy, text);
    other_name();
    if (copy)
        release(copy);
}

void debugging_switch(void)
{
    int verbose = 0;
    first();
    if (verbose)
        puts("done");
}

int rehearsal_switch(void)
{
    int dry_run = 0;
    first();
    if (dry_run)
        return 0;
    return second();
}

int choice_of_method(void)
{
    int use_second = 1;
    lock();
    if (use_second)
        return second();
    return first();
}

int one_path_differs(int again)
{
    int err = first();
    if (err && !again)
        return err;
    second();
    if (err)
        return err;
    return 0;
}

int shared_exit(void)
{
    int err = first();
    if (err)
        goto out;
    use(1);
out:
    second();
    if (err)
        use(err);
    return err;
}

int set_later_in_loop(int count)
{
    int err = 0;
    while (count--) {
        second();
        if (err)
            break;
        err = first();
    }
    return err;
}

int set_through_address(void)
{
    extern int fetch(int *error);
    int err = 0;
    fetch(&err);
    if (err)
        return err;
    return 0;
}

int cannot_run(void)
{
    const int enabled = 0;
    int err = first();
    if (err)
        return err;
    if (enabled) {
        second();
        if (err)
            return err;
    }
    return 0;
}

static int has_second_step(void)
{
    return 0;
}

int behind_stub(void)
{
    int err = first();
    if (err || !has_second_step())
        return err;
    second();
    if (err)
        return err;
    return 0;
}

int after_critical_section(int *mutex, int *count)
{
    extern int take(int *), give(int *);
    int err = first();
    if (err)
        return err;
    take(mutex);
    ++*count;
    give(mutex);
    if (err)
        return err;
    return 0;
}

int has_device(void), set_up(void), pause_briefly(void);

void retries(void)
{
    int fixed = has_device();
    do {
        if (set_up() == 0 || fixed)
            break;
        pause_briefly();
    } while (fixed == 0);
}
