// A call that throws assigns nothing.
int may_throw();
int never_throws() noexcept;
void use(int);

struct Guard {
    Guard();
    ~Guard();
};

int handler_falls_through()
{
    int value;
    try {
        value = may_throw();
    } catch (...) {
    }
    return value; // { dg-warning "'value' may be used uninitialized" }
}

int handler_assigns()
{
    int value;
    try {
        value = may_throw();
    } catch (int code) {
        value = code;
    } catch (...) {
        throw;
    }
    return value;
}

int nothing_throws()
{
    int value;
    try {
        value = never_throws();
    } catch (...) {
    }
    return value;
}

void read_in_handler()
{
    int value;
    try {
        value = may_throw();
    } catch (...) {
        use(value); // { dg-warning "'value' is used uninitialized" }
    }
}

int throw_ends_the_path(int which)
{
    int value;
    if (which)
        value = 1;
    else
        throw which;
    return value;
}

int through_destructors(int count)
{
    int value;
    for (;;) {
        Guard guard;
        if (count-- > 9)
            continue;
        if (count < 0)
            return 0;
        Guard other;
        value = may_throw();
        break;
    }
    return value;
}

int flag_tells_of_success()
{
    int value;
    bool ok = false;
    try {
        value = may_throw();
        ok = true;
    } catch (...) {
    }
    return ok ? value : 0;
}

int conditional_temporary(bool wanted)
{
    int value;
    return wanted && (Guard(), value = may_throw()) ? value : 0;
}

Guard *array_new(int count)
{
    return new Guard[count];
}
