/* A test that was meant for the result of the call before it. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define unlikely(condition) __builtin_expect(!!(condition), 0)
#define FAILED(result) ((long)(result) < 0)
#define SUCCESS 0

enum status { STATUS_OK, STATUS_BUSY, STATUS_BROKEN };
struct node { struct node *next; int key; };
struct driver { int (*start)(int unit); };

int first(void), second(void), third(int);
long query(void), commit(void);
bool parse_head(void), parse_body(void);
enum status connect_to(int), send_to(int);
struct node *find(int key), *find_again(int key);
void unlock(void), complain(const char *), use(int);

int after_earlier_test(void)
{
    int err = first();
    if (err) /* { dg-note "past this test, 'err' is 0" } */
        return err;
    second(); /* { dg-note "the result of 'second' is dropped" } */
    if (err) /* { dg-warning "'err' is always 0 in this test: the result of 'second' is not stored .*dfa-constant-condition" } */
        return err; /* { dg-note "this code never runs" } */
    return 0;
}

int stored(void)
{
    int err = first();
    if (err)
        return err;
    err = second();
    if (err)
        return err;
    return 0;
}

int sign_test(void)
{
    int ret = first();
    if (ret < 0)
        goto out;
    second();
    if (ret < 0) /* { dg-warning "'ret' is never less than 0" } */
        goto out; /* { dg-note "this code never runs" } */
    ret = third(1);
out:
    unlock();
    return ret;
}

int only_initialized(void)
{
    int ret = 0; /* { dg-note "'ret' is set to 0" } */
    first();
    if (ret) { /* { dg-warning "'ret' is always 0" } */
        complain("first");
        return ret;
    }
    return 0;
}

int only_initialized_with_own_code(void)
{
    int rc = 0;
    first();
    if (rc != 0) /* { dg-warning "'rc' is always 0" } */
        return -1;
    return 0;
}

void only_initialized_then_exit(void)
{
    int rc = 0;
    first();
    if (rc == -1) { /* { dg-warning "'rc' is always 0" } */
        perror("first");
        exit(1);
    }
}

int initialized_to_failure(void)
{
    int rc = -1;
    first();
    if (rc < 0) /* { dg-warning "'rc' is always -1" } */
        return rc;
    use(1);
    return 0;
}

int named_success(void)
{
    int rc = SUCCESS;
    first();
    if (rc != SUCCESS) /* { dg-warning "'rc' is always 0" } */
        return rc;
    return second();
}

int unlocked_between(void)
{
    int err = first();
    if (unlikely(err))
        return err;
    second();
    unlock();
    if (unlikely(err)) /* { dg-warning "result of 'second'" } */
        return err;
    return 0;
}

int in_one_arm_each(int fast)
{
    int err = 0;
    if (fast)
        first();
    else
        first();
    if (err) /* { dg-warning "result of 'first'" } */
        return err;
    return 1;
}

int in_loop(int count)
{
    int err = 0;
    for (int unit = 0; unit < count; unit++) {
        third(unit);
        if (err) /* { dg-warning "result of 'third'" } */
            break; /* { dg-note "this code never runs" } */
    }
    return err;
}

int through_pointer(const struct driver *driver)
{
    int err = first();
    if (err)
        return err;
    driver->start(0);
    if (err) /* { dg-warning "result of 'driver->start'" } */
        return err;
    return 0;
}

long wrapped_in_macro(void)
{
    long result = query();
    if (FAILED(result))
        return result;
    commit();
    if (FAILED(result)) /* { dg-warning "result of 'commit'" } */
        return result;
    return 0;
}

bool boolean(void)
{
    bool ok = parse_head();
    if (!ok)
        return false;
    parse_body();
    if (!ok) /* { dg-warning "'ok' is always true" } */
        return false;
    return true;
}

enum status enumeration(int port)
{
    enum status status = connect_to(port);
    if (status != STATUS_OK)
        return status;
    send_to(port);
    if (status == STATUS_BUSY) /* { dg-warning "'status' is always 0" } */
        complain("busy");
    return status;
}

int chained_on_success(void)
{
    int rc = first();
    if (rc == 0) {
        second();
        if (rc == 0) /* { dg-warning "result of 'second'" } */
            use(2);
    }
    return rc;
}

int retried(int key)
{
    struct node *node = find(key);
    if (!node) {
        find(key + 1);
        if (!node) /* { dg-warning "'node' is always NULL" } */
            return -1;
    }
    return node->key;
}

int pointer_never_set(int key)
{
    struct node *node = NULL;
    find_again(key);
    if (node == NULL) /* { dg-warning "result of 'find_again'" } */
        return -1;
    return 1;
}

int same_library_function(FILE *file, char *head, char *body)
{
    size_t count = fwrite(head, 8, 1, file);
    if (count != 1)
        return -1;
    fwrite(body, 8, 1, file);
    if (count != 1) /* { dg-warning "result of 'fwrite'" } */
        return -1;
    return 0;
}

int in_selection(void)
{
    int err = first();
    if (err)
        return err;
    second();
    return err ? -5 : 1; /* { dg-warning "result of 'second'" } */
}

int over_two_lines(int quiet)
{
    int err = first();
    if (err)
        return err;
    second();
    if (err /* { dg-warning "result of 'second'" } */
        && !quiet)
        complain("second");
    return 0;
}

#define TRACE(...) do { } while (0)

int traced(void)
{
    int err = first();
    TRACE("first gave %d", err);
    if (err)
        return err;
#ifdef VERBOSE
    complain("going on");
#endif
    second();
    if (err) /* { dg-warning "result of 'second'" } */
        return err;
    return 0;
}

int flush_at(int line);
#define flush() flush_at(__LINE__)
#define BEST_EFFORT() ((void)second())

int through_macros(void)
{
    int err = first();
    if (err)
        return err;
    BEST_EFFORT();
    if (err)
        return err;
    flush();
    if (err) /* { dg-warning "result of 'flush_at'" } */
        return err;
    return 0;
}

int after_long_comment(void)
{
    int err = first();
    /*
     * Neither this err = 1, nor the lines that it takes,
     * may hide what follows.
     */
    if (err)
        return err;
    second();
    if (err) /* { dg-warning "result of 'second'" } */
        return err;
    return 0;
}
