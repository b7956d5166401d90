/* A constant that another configuration would change is no accident. */
#include <stdbool.h>
#include <stddef.h>

#define HAVE_CACHE 0
#define EXTRA_SLOTS 0
#define DEFAULT_ERROR 0
#define READ_STATUS(status) ((void)0)
#define TRY(call) call
#define MODE_FAST 1
#define MODE_DEFAULT 1

int first(void), second(void), matches(int);
void use(int);

static inline int stub(void)
{
    return 0;
}

int slip(int count)
{
    int found = 0;
    for (int i = 0; i < count; i++)
        if (matches(i))
            break;
    if (found) /* { dg-warning "dfa-constant-condition" } */
        return 1;
    return 0;
}

int set_under_ifdef(int count)
{
    int found = 0;
    for (int i = 0; i < count; i++) {
        if (matches(i)) {
#ifdef WITH_CACHE
            found = 1;
#endif
            break;
        }
    }
    if (found)
        return 1;
    return 0;
}

int set_under_false_macro(int count)
{
    int found = 0;
    for (int i = 0; i < count; i++) {
        if (matches(i)) {
            if (HAVE_CACHE && !found) found = 1;
            break;
        }
    }
    if (found)
        return 1;
    return 0;
}

int stored_in_other_build(void)
{
    int err = 0;
#ifdef CHECKED
    err =
#endif
        first();
    if (err)
        return err;
    return 0;
}

int stored_in_other_arm(void)
{
    int err = 0;
#if HAVE_CACHE
    err = first();
#else
    second();
#endif
    if (err)
        return err;
    return 0;
}

int initialized_by_build(void)
{
#ifdef BROKEN
    int err = -1;
#else
    int err = 0;
#endif
    first();
    if (err)
        return err;
    return 0;
}

int first_test_in_one_build(void)
{
    int err = first();
#ifndef LENIENT
    if (err)
        return err;
#endif
    second();
    if (err)
        return err;
    return 0;
}

int set_by_empty_macro(void)
{
    int err = 0;
    first();
    READ_STATUS(err);
    if (err)
        return err;
    return 0;
}

int call_in_macro(void)
{
    int err = 0;
    TRY(first());
    if (err)
        return err;
    return 0;
}

int from_macro(void)
{
    int err = DEFAULT_ERROR;
    first();
    if (err)
        return err;
    return 0;
}

int from_sizeof(void)
{
    int too_wide = sizeof(long) > 16;
    first();
    if (too_wide)
        return -1;
    return 0;
}

int from_const(void)
{
    const int broken = 0;
    int err = broken;
    first();
    if (broken)
        return -1;
    second();
    if (err)
        return err;
    return 0;
}

int from_stub(void)
{
    int err = stub();
    first();
    if (err)
        return err;
    return 0;
}

int against_limit(void)
{
    int slots = 1;
    first();
    if (slots < EXTRA_SLOTS)
        return -1;
    return slots;
}

void loops_over_nothing(void)
{
    static const int none = 0;
    const int also_none = 0;
    int extra = EXTRA_SLOTS;
    for (int i = 0; i < EXTRA_SLOTS; i++)
        use(i);
    for (int i = 0; i < none; i++)
        use(i);
    for (int i = 0; i < also_none; i++)
        use(i);
    for (int i = 0; i < extra; i++)
        use(i);
    for (int i = EXTRA_SLOTS - 1; i >= 0; i--)
        use(i);
    for (size_t i = EXTRA_SLOTS - 1; i < 8; i--)
        use((int)i);
    for (size_t i = 4; i < sizeof(int); i++)
        use((int)i);
}

void counted_under_ifdef(void)
{
    int count = 0;
#ifdef WITH_CACHE
    count += first();
#endif
    for (int i = 0; i < count; i++)
        use(i);
}

void equal_by_configuration(int mode)
{
    if (mode == MODE_FAST)
        use(1);
    else if (mode == MODE_DEFAULT)
        use(2);
}

void plain_idioms(void)
{
    do {
        first();
    } while (0);
    while (1)
        if (second())
            break;
}
