/* When optimizing, GCC evaluates both sides of a cheap && or ||. The guard must still count. */
#include <stdbool.h>

int next(void);
void use(int);

#define SET_IF(flag, value) \
    int value;              \
    if (flag)               \
    value = next()

void and_in_branch(int flag)
{
    SET_IF(flag, x);
    if (flag && x > 0)
        use(1);
}

void and_reversed(int flag)
{
    SET_IF(flag, x);
    if (x > 0 && flag) /* { dg-warning "'x' may be used uninitialized" } */
        use(1);
}

void or_in_branch(int flag)
{
    SET_IF(flag, x);
    if (!flag || x > 0)
        use(1);
}

void or_wrong_sense(int flag)
{
    SET_IF(flag, x);
    if (flag || x > 0) /* { dg-warning "'x' .* used uninitialized" } */
        use(1);
}

int as_value(int flag)
{
    SET_IF(flag, x);
    return flag && x > 0;
}

int as_value_reversed(int flag)
{
    SET_IF(flag, x);
    return x > 0 && flag; /* { dg-warning "'x' may be used uninitialized" } */
}

void as_argument_and_stored(int flag, bool *out)
{
    SET_IF(flag, x);
    use(flag && x == 3);
    *out = !flag || x != 3;
    bool both = flag && x < 3;
    use(both);
}

void both_zero(int missing)
{
    SET_IF(!missing, x);
    if (missing == 0 && x == 0)
        use(1);
    if (missing || x)
        use(2);
}

int both_zero_as_value(int missing)
{
    SET_IF(!missing, x);
    use(missing || x);
    return !missing && !x;
}

void both_zero_reversed(int missing)
{
    SET_IF(!missing, x);
    if (x || missing) /* { dg-warning "'x' may be used uninitialized" } */
        use(1);
}

void booleans(bool flag)
{
    bool x;
    if (flag)
        x = next();
    if (flag && x)
        use(1);
    if (flag && !x)
        use(2);
    if (!flag || x)
        use(3);
    use(flag && x);
    use(!flag || !x);
}

void booleans_declared_the_other_way(void)
{
    bool x, flag = next();
    if (flag)
        x = next();
    if (flag && x)
        use(1);
    use(flag && x);
}

void booleans_reversed(bool flag)
{
    bool x;
    if (flag)
        x = next();
    if (x && flag) /* { dg-warning "'x' may be used uninitialized" } */
        use(1);
}

void three_terms(int a, int b)
{
    SET_IF(a && b, x);
    if (a && b && x > 0)
        use(1);
    if (!a || !b || x > 0)
        use(2);
    if (a > 9 || (a && (!b || x > 0)))
        use(3);
}

void range_test(int flag)
{
    SET_IF(flag, x);
    if (flag && x >= 1 && x <= 9)
        use(1);
    if (flag && (x == 1 || x == 7))
        use(2);
}

int in_selection_and_loop(int flag)
{
    SET_IF(flag, x);
    while (flag && x > 9)
        x--;
    return flag && x > 0 ? 5 : 7;
}

int selection_of_constants(int flag)
{
    SET_IF(flag, x);
    return flag ? x > 0 : 0;
}

void members(int flag)
{
    struct { int valid, value; } slot;
    slot.valid = flag;
    if (flag)
        slot.value = next();
    if (slot.valid && slot.value > 0)
        use(1);
}

void narrow_members(int flag)
{
    struct { char valid, value; } __attribute__((aligned(2))) slot;
    slot.valid = flag != 0;
    if (flag)
        slot.value = (char)next();
    if (slot.valid == 1 && slot.value == 2)
        use(1);
}

void floats(int flag)
{
    double x;
    if (flag)
        x = next();
    if (flag && x == 1.0)
        use(1);
}

void pointers(const int *p, const int *q)
{
    SET_IF(p && q, x);
    if (!p || !q)
        return;
    use(x);
}

void bitwise_reads_both(int flag)
{
    SET_IF(flag, x);
    if ((flag != 0) & (x > 0)) /* { dg-warning "'x' may be used uninitialized" "" { xfail *-*-* } } */
        use(1);
}

void shared_operand(int i, int count)
{
    SET_IF(i < count, x);
    if (i < count && i < x)
        use(1);
    use(i >= count || i >= x);
}

void signs(int a)
{
    SET_IF(a >= 0, x);
    if (a < 0 || x < 0)
        use(1);
    use(a >= 0 && x >= 0);
}

void all_ones(int a)
{
    SET_IF(a == -1, x);
    if (a == -1 && x == -1)
        use(1);
}

void null_pointers(const int *p, const int *other)
{
    const int *q;
    if (!p)
        q = other;
    if (p || q)
        use(1);
    use(!p && !q);
}

bool bare_and_compound(bool flag, int count)
{
    bool x, y;
    if (flag)
        x = next();
    if (count > 0)
        y = next();
    use(flag && !x);
    use(count > 0 && y);
    bool both = count > 0 && y, other = flag && !x;
    use(both + other);
    return flag && !x;
}
