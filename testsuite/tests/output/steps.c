/* The steps of a path are true, and are spelled as the source is. */
#define VERBOSE 0x40
#define KIND_LINK 7
#define NO_SLOT (-1)
#define IS_FOLDER(mode) (((mode) & 0170000) == 0040000)

int strcmp(const char *, const char *);
int odd(int);
void use(int), complain(void);

void spelling(int flags, const char *word, int size, unsigned id)
{
    int v;
    if (flags & VERBOSE) /* { dg-note "'flags & VERBOSE' is zero here, so the assignment" } */
        v = 1;
    else if (!strcmp(word, "all")) /* { dg-note {'strcmp\(word, "all"\)' is nonzero} } */
        v = 2;
    else if (size < 8) /* { dg-note "'size' is at least 8 here" } */
        v = 3;
    else if (id != -1) /* { dg-note "'id' is -1 here" } */
        v = 4;
    use(v); /* { dg-warning "'v' .*uninitialized" } */
}

void clauses(int kind, int tag)
{
    int v;
    if (kind == KIND_LINK || /* { dg-note "'kind' is not KIND_LINK" } */
        'x' == tag ||        /* { dg-note "'tag' is not 'x'" } */
        kind == VERBOSE * 3) /* { dg-note {'kind' is not VERBOSE \* 3} } */
        v = 1;
    use(v); /* { dg-warning "'v' .*uninitialized" } */
}

/* GCC turns the first test round, and makes a test of the sign of the second. */
void folded(int flags, unsigned char byte)
{
    int v;
    if ((flags & VERBOSE) == VERBOSE) /* { dg-note "'flags & VERBOSE' is zero" } */
        v = 1;
    if (byte & 0x80) /* { dg-note "the top bit of 'byte' is set|'byte & 0x80' is nonzero" } */
        use(v);      /* { dg-warning "'v' .*uninitialized" } */
}

void in_macro(unsigned mode)
{
    int v;
    if (IS_FOLDER(mode)) /* { dg-note "'mode & 0xf000' is not 0x4000" } */
        v = 1;
    use(v); /* { dg-warning "'v' .*uninitialized" } */
}

struct node {
    unsigned is_red : 2, kind : 3;
};

void bit_field(const struct node *node)
{
    int v;
    if (node->kind != 5) /* { dg-note "'node->kind' is 5 here" } */
        v = 1;
    use(v); /* { dg-warning "'v' .*uninitialized" } */
}

void one_label(int kind)
{
    int v;
    switch (kind) { /* { dg-note "'kind' is KIND_LINK here" } */
    case KIND_LINK:
        complain();
        break;
    default:
        v = 1;
    }
    use(v); /* { dg-warning "'v' .*uninitialized" } */
}

void many_labels(int kind)
{
    int v;
    switch (kind) { /* { dg-note "'kind' is in the range 6 to 7 here" } */
    case 6:
    case KIND_LINK:
        complain();
        break;
    default:
        v = 1;
    }
    use(v); /* { dg-warning "'v' .*uninitialized" } */
}

int named_constant(int wanted)
{
    static const int slots[4] = {1, 2, 3, 4};
    int slot = NO_SLOT; /* { dg-note {'slot' is set to NO_SLOT \(-1\) here} } */
    if (wanted)
        slot = 2;
    return slots[slot]; /* { dg-warning "can be -1" } */
}

int truncated(int total)
{
    unsigned char parts = 256; /* { dg-note {'parts' is set to 256 \(0\) here} } */
    /* { dg-warning "changes value" "" { target *-*-* } .-1 } */
    return total / parts; /* { dg-warning "division by zero" } */
}

static unsigned fetch(int key, int *out)
{
    if (key < 0)
        return -2;
    *out = key;
    return 0;
}

void result_is_tested(int key, int *failures)
{
    int v;
    unsigned status = fetch(key, &v); /* { dg-note {'fetch' returns \(uint32_t\) -2} } */
    if (status)                       /* { dg-note "'status' is nonzero here" } */
        ++*failures;
    use(v); /* { dg-warning "'v' .*uninitialized" } */
}

void nameless(int a, int b, int c)
{
    int v;
    if ((a ? b : odd(a)) > (c ? odd(c) : b)) /* { dg-note "this test leads to line 131" } */
        v = 1;
    /* { dg-bogus "condition is|goes this way" "" { target *-*-* } .-2 } */
    use(v); /* { dg-warning "'v' .*uninitialized" } */
}

void example(int count, int flags)
{
    int v;
    for (int nth = 0; nth < count; nth++)
        v = nth;
    if (flags & 4)
        use(v); /* { dg-warning "'v' .*uninitialized" } */
    /* { dg-note "for example when 'count' is 0 and 'flags' is 4" "" { target *-*-* } .-1 } */
}

void steps_say_it_all(int count, int flags)
{
    int v;
    if (count)
        v = 1;
    if (flags == 4)
        use(v); /* { dg-warning "'v' .*uninitialized" } */
    /* { dg-bogus "for example" "" { target *-*-* } .-1 } */
}

/* Nothing is known of which counts are odd. */
void depends_on_unknown_code(int count, int flags)
{
    int v;
    if (odd(count))
        v = 1;
    if (flags & 4 && count > 2)
        use(v); /* { dg-warning "'v' .*uninitialized" } */
    /* { dg-bogus "for example" "" { target *-*-* } .-1 } */
}

enum state { IDLE, BUSY, DONE };
enum code { FINE, SLOW, BROKEN };

static enum code poll_state(int ready, int *left)
{
    if (!ready)
        return BROKEN;
    *left = 1;
    return FINE;
}

int constants_of_two_enums(enum state state, int ready)
{
    int left;
    if (state != DONE)
        return 0;
    enum code code = poll_state(ready, &left); /* { dg-note "returns BROKEN without" } */
    return left + (int)code;                   /* { dg-warning "'left' may be" } */
}
