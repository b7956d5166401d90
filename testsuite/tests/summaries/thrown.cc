// A callee that throws has had only some of its effects, and others that no outcome lists.
static void sets_then_throws(int *p, int bad)
{
    if (bad) {
        *p = 1;
        throw 1;
    }
}

static void throws_or_zeroes(int *p, int bad)
{
    if (bad)
        throw 1;
    *p = 0;
}

int set_on_the_way_to_the_throw(int bad)
{
    int x;
    try {
        sets_then_throws(&x, bad);
    } catch (...) {
        return x;
    }
    return 0;
}

int changed_on_the_way_to_the_throw(int bad)
{
    int x = 0;
    try {
        sets_then_throws(&x, bad);
    } catch (...) {
        return 10 / x;
    }
    return 0;
}

int zeroed_only_on_return(int bad)
{
    int x = 1;
    try {
        throws_or_zeroes(&x, bad);
    } catch (...) {
        return 10 / x;
    }
    return 10 / x; // { dg-warning "dfa-div-by-zero" }
}

struct job {
    int *out;
};

static void runs(job *work, int bad)
{
    sets_then_throws(work->out, bad);
}

int set_through_a_member(int bad)
{
    int x;
    job work = {&x};
    try {
        runs(&work, bad);
    } catch (...) {
        return x;
    }
    return 0;
}

static int failures;

static void counts_then_throws(int bad)
{
    if (bad) {
        failures++;
        throw 1;
    }
}

int global_changed_on_the_way(int bad)
{
    failures = 0;
    try {
        counts_then_throws(bad);
    } catch (...) {
        return 10 / failures;
    }
    return 0;
}

static void swallows(int *p, int bad)
{
    try {
        sets_then_throws(p, bad);
    } catch (...) {
    }
}

int set_below_a_catch()
{
    int x;
    swallows(&x, 1);
    return x;
}

int out_of_the_callees_reach(int bad)
{
    int x = 0, parts[2] = {0, 0};
    try {
        sets_then_throws(&x, bad);
    } catch (...) {
        return 10 / parts[1]; // { dg-warning "dfa-div-by-zero" }
    }
    return 0;
}
