// The C++ front end lowers conditions in its own way.
int next();
void use(int);
bool check(int);

struct Slot {
    bool valid;
    int value;
    bool positive() const { return valid && value > 0; }
};

void and_in_branch(bool flag)
{
    int x;
    if (flag)
        x = next();
    if (flag && x > 0)
        use(1);
    if (!flag || x > 0)
        use(2);
    if (flag && x > 0 && check(1))
        use(3);
    if (check(2) && flag && x > 0)
        use(4);
    use(flag && x == 3);
}

void and_reversed(bool flag)
{
    int x;
    if (flag)
        x = next();
    if (x > 0 && flag) // { dg-warning "'x' may be used uninitialized" }
        use(1);
}

bool booleans()
{
    bool x, flag = check(0);
    if (flag)
        x = check(1);
    if (flag && x)
        use(1);
    if (!flag || !x)
        use(2);
    if (flag && !x)
        use(3);
    bool either = !flag || x;
    use(either);
    return flag && x;
}

bool booleans_reversed(bool flag)
{
    bool x;
    if (flag)
        x = check(1);
    return x && flag; // { dg-warning "'x' may be used uninitialized" }
}

bool integers(int missing)
{
    int x;
    if (!missing)
        x = next();
    if (missing || x)
        use(1);
    return !missing && !x;
}

bool member(bool flag)
{
    Slot slot;
    slot.valid = flag;
    if (flag)
        slot.value = next();
    return slot.positive() || (slot.valid && slot.value < -9);
}

void declared_in_condition()
{
    int x;
    if (bool flag = check(0) && (x = next()) > 0)
        use(x + flag);
}

bool boolean_members(bool flag)
{
    struct alignas(2) { bool valid, value; } slot;
    slot.valid = flag;
    if (flag)
        slot.value = check(1);
    return slot.valid && slot.value;
}

bool bare_then_compound(bool flag, bool *out)
{
    bool x;
    if (flag)
        x = check(1);
    bool both = flag && !x;
    *out = flag && !x;
    use(both);
    return flag && !x;
}

bool compound_then_bare(int count, bool *out)
{
    bool x;
    if (count > 0)
        x = check(1);
    bool both = (count > 0) && x;
    *out = count <= 0 or x;
    use(both);
    both = count > 0 && count < 9
           && x;
    use(both);
    return count > 0 && x;
}

bool bare_is_read_first(int count)
{
    bool x;
    if (count > 0)
        x = check(1);
    return x && count > 0; // { dg-warning "'x' may be used uninitialized" }
}

bool compound_is_read_first(bool flag)
{
    int x;
    if (flag)
        x = next();
    bool both = x > 0 && flag; // { dg-warning "'x' may be used uninitialized" }
    return both;
}

#define BOTH(a, b) ((a) && (b))

bool in_macro(int count, bool flag)
{
    bool x, y;
    if (count > 0)
        x = check(1);
    if (flag)
        y = check(2);
    if (BOTH(count > 0, x) || BOTH(flag, !y))
        use(1);
    bool first = BOTH(count > 0, x), second = BOTH(flag, !y);
    return first != second;
}

// A condition with a side effect is stored before it is tested.
int read_byte();
void keep_line(char *);

void stored_condition()
{
    char line[64];
    int n = 0, c;
    while (n < 64 && (c = read_byte()) > 0)
        line[n++] = c;
    line[n] = 0; // { dg-warning "'n' can be 64" }
    keep_line(line);
}

void stored_condition_with_room()
{
    char line[64];
    int n = 0, c;
    while (n < 63 && (c = read_byte()) > 0)
        line[n++] = c;
    line[n] = 0;
    keep_line(line);
}
