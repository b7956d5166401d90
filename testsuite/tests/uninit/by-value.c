/* A partly set struct may be passed or returned. Reading the unset part of the copy is the fault. */
int get(void);
void use(int);

struct range {
    int low, high;
};

struct parsed {
    int is_valid, value;
};

void fill(struct range *);

static struct range half_open(int low)
{
    struct range r; /* { dg-note "'r' is declared here" } */
    r.low = low;
    if (low > 0) /* { dg-note "so the assignment on line 20 is skipped" } */
        r.high = low * 2;
    return r;
}

int reads_the_gap(int low)
{
    struct range r = half_open(low); /* { dg-note "returns without setting 'r.high'" } */
    return r.high; /* { dg-warning {'r\.high' may be used uninitialized} } */
}

static struct range from(int low)
{
    struct range r;
    r.low = low;
    if (low > 0)
        r.high = low * 2;
    return r;
}

int reads_the_rest(int low)
{
    struct range r = from(low);
    return r.low;
}

int rules_the_gap_out(int low)
{
    if (low <= 0)
        return 0;
    struct range r = from(low);
    return r.high;
}

int fills_the_gap(int low)
{
    struct range r = from(low);
    r.high = 9;
    return r.high;
}

static struct parsed parse(void)
{
    struct parsed result;
    result.is_valid = 0;
    if (get()) {
        result.value = get();
        result.is_valid = 1;
    }
    return result;
}

int checks_the_flag(void)
{
    struct parsed p = parse();
    return p.is_valid ? p.value : -1;
}

int ignores_the_flag(void)
{
    struct parsed p = parse();
    return p.value; /* { dg-warning {'p\.value' may be used uninitialized} } */
}

static struct range filled_elsewhere(void)
{
    struct range r;
    fill(&r);
    return r;
}

int trusts_the_filler(void)
{
    struct range r = filled_elsewhere();
    return r.high;
}

static int width(struct range r)
{
    return r.high - r.low;
}

int passes_half(void)
{
    struct range half;
    half.low = 1;
    return width(half); /* { dg-warning "'half.high' is used uninitialized in 'width'" } */
}

static int length(struct range r)
{
    return r.high - r.low;
}

int passes_all(void)
{
    struct range all;
    all.low = 1;
    all.high = 2;
    return length(all);
}

static int value_or_zero(struct parsed p)
{
    return p.is_valid ? p.value : 0;
}

int passes_an_invalid_one(void)
{
    struct parsed p;
    p.is_valid = 0;
    return value_or_zero(p);
}

static int completes_its_copy(struct range r)
{
    r.high = r.low + 1;
    return r.high;
}

int callee_sets_only_its_copy(void)
{
    struct range r;
    r.low = 1;
    use(completes_its_copy(r));
    return r.high; /* { dg-warning {'r\.high' is used uninitialized} } */
}
