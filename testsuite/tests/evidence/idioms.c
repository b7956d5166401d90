/* Idioms that gave false alarms on real code. Each is for `strict` alone; its twin is a slip. */
/* { dg-options "-fplugin-arg-dfa-strict" } */
#include <stddef.h>

struct node {
    struct node *next;
    int key, kind, mode;
};

extern int get(void), fail(int code), has_feature(const struct node *node);
extern void use(int value), fatal(const char *message), *encode_error(long code);
extern int is_error(const void *pointer);
extern struct node *head;

int guard_on_same_object(struct node *n)
{
    int v;
    if (n->kind == 1)
        v = get();
    if (has_feature(n))
        return v; /* { dg-warning "strict: assumes that .*may rule that out" } */
    return 0;
}

int guard_on_another_object(struct node *n, struct node *other)
{
    int v;
    if (n->kind == 1)
        v = get();
    if (has_feature(other))
        return v; /* { dg-warning {uninitialized \[} } */
    return 0;
}

int null_under_opaque_guard(int wanted, struct node *n)
{
    struct node *found = NULL;
    if (wanted)
        found = head;
    return n->mode ? found->key : 0; /* { dg-warning "strict: assumes that 'n->mode' is nonzero.*may rule that out" } */
}

int null_under_plain_guard(int wanted, int mode)
{
    struct node *found = NULL;
    if (wanted)
        found = head;
    return mode ? found->key : 0; /* { dg-warning {can be null \[} } */
}

int error_from_call(int size)
{
    int v, err = 0;
    if (size > 0)
        v = get();
    else
        err = fail(22);
    if (err)
        return err;
    return v; /* { dg-warning "strict: assumes that 'err' is zero.*may rule that out" } */
}

int error_only_logged(int size)
{
    int v, err = 0;
    if (size > 0)
        v = get();
    else
        use(22);
    if (err)
        return err;
    return v; /* { dg-warning {uninitialized \[} } */
}

int error_in_pointer(int size)
{
    int v;
    void *result = &head;
    if (size > 0)
        v = get();
    else
        result = encode_error(-22);
    if (is_error(result))
        return -1;
    return v; /* { dg-warning "strict: assumes that .*may rule that out" } */
}

static struct node *lookup(int key)
{
    for (struct node *n = head; n; n = n->next)
        if (n->key == key)
            return n;
    return NULL;
}

int lookup_known_key(void)
{
    return lookup(7)->kind; /* { dg-warning "strict: assumes that 'n' is null.*nothing shows that this" } */
}

static struct node *slot(int index)
{
    if (index < 0)
        return NULL;
    return head + index;
}

int slot_of_any_index(int index)
{
    return slot(index)->kind; /* { dg-warning {can be null \[} } */
}

#define AS_LEAF(n) ((n)->kind == 3 ? (n) : NULL)

int checked_cast(struct node *n)
{
    struct node *leaf = AS_LEAF(n);
    return leaf->key; /* { dg-warning "strict: assumes that 'n->kind' is not.*nothing shows that this" } */
}

int checked_cast_written_out(struct node *n)
{
    struct node *leaf = n->kind == 3 ? n : NULL;
    return leaf->key; /* { dg-warning {can be null \[} } */
}

int failure_handled(int wanted)
{
    struct node *found = NULL;
    if (wanted)
        found = head;
    if (!found)
        fatal("no node");
    return found->key; /* { dg-warning "strict: assumes that 'found' is null.*may not return" } */
}

int failure_only_counted(int wanted, int *misses)
{
    struct node *found = NULL;
    if (wanted)
        found = head;
    if (!found)
        ++*misses;
    return found->key; /* { dg-warning {can be null \[} } */
}

static int decode(const struct node *n, int *out)
{
    if (n == NULL)
        return -1;
    *out = n->key;
    return 0;
}

int argument_check_ignored(struct node *n)
{
    int v;
    decode(n, &v);
    return v; /* { dg-warning "strict: assumes that 'n' is null.*nothing shows that this" } */
}

static int decode_key(const struct node *n, int *out)
{
    if (n->key < 0)
        return -1;
    *out = n->key;
    return 0;
}

int failure_ignored(struct node *n)
{
    int v;
    decode_key(n, &v);
    return v; /* { dg-warning {uninitialized \[} } */
}

void runs_of_equal_keys(int count)
{
    int last = -1, v;
    while (count--) {
        int key = get();
        if (key != last) {
            v = get();
            last = key;
        }
        use(v); /* { dg-warning "strict: assumes that .*nothing shows that this" } */
    }
}

void runs_after_given_key(int count, int last)
{
    int v;
    while (count--) {
        int key = get();
        if (key != last) {
            v = get();
            last = key;
        }
        use(v); /* { dg-warning {uninitialized \[} } */
    }
}

int filled_by_loop(int count)
{
    int samples[8];
    for (int i = 0; i < count; i++)
        samples[i] = get();
    return samples[0]; /* { dg-warning "strict: assumes that .*only a guess" } */
}

int filled_by_branch(int count)
{
    int samples[8];
    if (count)
        samples[0] = get();
    return samples[0]; /* { dg-warning {uninitialized \[} } */
}

extern int levels[3];

int bound_from_caller(int depth)
{
    int i;
    for (i = 0; i < 4 && i < depth; i++)
        use(i);
    return levels[i]; /* { dg-warning "strict: assumes that .*how often the loop" } */
}

int bound_in_plain_sight(void)
{
    int i;
    for (i = 0; i < 3; i++)
        use(i);
    return levels[i]; /* { dg-warning {is 3 \[} } */
}

int set_in_late_iteration(void)
{
    int v;
    for (int i = 0; i < 100000; i++)
        if (i == 50000)
            v = get();
    return v; /* { dg-warning "strict: assumes that 'i' is not.*how often the loop" } */
}

int set_in_no_iteration(int wanted)
{
    int v;
    for (int i = 0; i < 100; i++)
        if (wanted)
            v = get();
    return v; /* { dg-warning {uninitialized \[} } */
}

int dispatch(int code)
{
    static void *const handlers[] = {&&load, &&store};
    int v;
    goto *handlers[code];
load:
    v = get();
store:
    return v; /* { dg-warning "strict: assumes that .*only a guess" } */
}

int guard_that_chooses_between_reads(struct node *n)
{
    int v;
    if (n->kind == 1)
        v = get();
    if (n->mode)
        return v; /* { dg-warning {uninitialized \[} } */
    return v + 1;
}

extern void put_digit(char *where), show(const char *text);

void filled_by_calls_in_loop(int count)
{
    char digits[9];
    for (int i = 0; i < count; i++)
        put_digit(&digits[i]);
    show(digits); /* { dg-warning "strict: assumes that .*only a guess" } */
}

void filled_by_one_call(int count)
{
    char digits[9];
    if (count)
        put_digit(digits);
    show(digits); /* { dg-warning {uninitialized \[} } */
}

int jump_to_shared_label(struct node *n)
{
    int err;
    if (n->kind) {
        err = get();
        if (err)
            goto fail;
    }
    if (n->mode > 4)
        goto fail;
    return 0;
fail:
    return err; /* { dg-warning {uninitialized \[} } */
}

extern _Bool is_tracing(void), is_timing(void);

void same_predicate_twice(void)
{
    int start;
    if (is_tracing())
        start = get();
    use(0);
    if (is_tracing())
        use(start); /* { dg-warning "strict: assumes that .*may rule that out" } */
}

void two_predicates(void)
{
    int start;
    if (is_timing())
        start = get();
    use(0);
    if (is_tracing())
        use(start); /* { dg-warning {uninitialized \[} } */
}

extern char *reserve(size_t size) __attribute__((returns_nonnull));

void grows_from_nothing(size_t length)
{
    char *text = NULL;
    size_t capacity = 0;
    if (length + 1 > capacity)
        text = reserve(length + 1);
    text[length] = 0; /* { dg-warning "strict: assumes that .*only a guess" } */
}

void forgets_the_terminator(size_t length)
{
    char *text = NULL;
    size_t capacity = 0;
    if (length > capacity)
        text = reserve(length);
    text[length] = 0; /* { dg-warning {can be null \[} } */
}

int walks_a_measured_string(const char *text)
{
    char last;
    if (__builtin_strlen(text) < 2)
        return 0;
    while (*text)
        last = *text++;
    return last; /* { dg-warning "strict: assumes that .*nothing shows that this" } */
}

int measures_another_string(const char *text, const char *other)
{
    char last;
    if (__builtin_strlen(other) < 2)
        return 0;
    while (*text)
        last = *text++;
    return last; /* { dg-warning {uninitialized \[} } */
}

int guard_rejects_input(struct node *n)
{
    int v;
    if (n->kind == 1)
        v = get();
    if (!n->next)
        return -22;
    return v; /* { dg-warning {uninitialized \[} } */
}

int guard_skips_the_use(struct node *n)
{
    int v;
    if (n->kind == 1)
        v = get();
    if (!n->next)
        return 0;
    return v; /* { dg-warning "strict: assumes that 'n->next' is not.*may rule that out" } */
}

void guard_inside_a_loop(struct node *n)
{
    for (; n; n = n->next) {
        struct node *twin = NULL;
        if (n->kind)
            twin = head;
        if (n->mode)
            use(twin->key); /* { dg-warning "strict: assumes that 'n->mode' is nonzero.*may rule that out" } */
    }
}

void no_guard_inside_a_loop(struct node *n)
{
    for (; n; n = n->next) {
        struct node *twin = NULL;
        if (n->kind)
            twin = head;
        use(twin->key); /* { dg-warning {can be null \[} } */
    }
}

int has_origin, has_limit;

int global_flag_set_beside(int argument)
{
    int origin;
    if (argument > 2) {
        has_origin = 1;
        origin = get();
    }
    return has_origin ? origin : 0; /* { dg-warning "strict: assumes that 'has_origin' is nonzero.*may rule that out" } */
}

int another_global_flag(int argument)
{
    int origin;
    if (argument > 2) {
        has_origin = 1;
        origin = get();
    }
    return has_limit ? origin : 0; /* { dg-warning {uninitialized \[} } */
}

void grows_in_a_loop(struct node *n)
{
    char *text = NULL;
    int room = 0;
    for (; n; n = n->next) {
        if (n->key > room)
            text = reserve(room = n->key);
        *text = 0; /* { dg-warning "strict: assumes that .*nothing shows that this" } */
    }
}

void allocates_for_some_nodes(struct node *n)
{
    char *text = NULL;
    for (; n; n = n->next) {
        if (n->key > 0)
            text = reserve(n->key);
        *text = 0; /* { dg-warning {can be null \[} } */
    }
}

extern int widest_character(void);

void same_query_twice(void)
{
    int state;
    if (widest_character() > 1)
        state = get();
    use(0);
    if (widest_character() > 1)
        use(state); /* { dg-warning "strict: assumes that .*may rule that out" } */
}

static void split(const char *text, int *first, int *second)
{
    *first = *text;
    text = __builtin_strchr(text, ',');
    if (text)
        *second = text[1];
}

int null_test_of_a_reassigned_parameter(const char *text)
{
    int first, second;
    split(text, &first, &second);
    return first + second; /* { dg-warning {uninitialized \[} } */
}

static int is_named(const struct node *n)
{
    return n->kind && n->mode;
}

static struct node *named_slot(int index)
{
    if (index < 0)
        return NULL;
    struct node *n = head + index;
    return is_named(n) ? n : NULL;
}

int lookup_through_a_predicate(void)
{
    return named_slot(3)->key; /* { dg-warning "strict: assumes that 'n->kind' is zero.*nothing shows that this" } */
}

extern int last_error;

int error_code_decides_the_default(const char *name)
{
    int id, code = 0;
    if (name)
        id = get();
    else
        code = last_error;
    if (code)
        id = -1;
    return id; /* { dg-warning "strict: assumes that 'code' is zero.*may rule that out" } */
}

static int allocate(struct node *n, int *page)
{
    if (n->key > 9)
        return fail(11);
    *page = get();
    return 0;
}

int error_inside_an_else(struct node *n, int is_cached)
{
    int page;
    if (is_cached) {
        page = 1;
    } else {
        int code = allocate(n, &page);
        if (code)
            return code;
    }
    return page; /* { dg-warning "strict: assumes that 'n->key' is greater than 9 in 'allocate'.*only a guess" } */
}

static void drain(struct node *n, void *buffer, size_t size)
{
    for (char *next = buffer; size && n->key; next += n->key, size -= n->key)
        __builtin_memcpy(next, n->next, n->key);
}

int filled_in_pieces(struct node *n)
{
    int word;
    drain(n, &word, sizeof word);
    return word; /* { dg-warning "strict: assumes that 'n->key' is zero.*only a guess" } */
}

static struct node *copy_all(int count, struct node *from)
{
    struct node *copy = NULL;
    if (count < 0)
        return NULL;
    for (; from->next; from = from->next)
        copy = encode_error(from->key);
    return copy;
}

int result_of_a_walk(struct node *n)
{
    return copy_all(1, n)->key; /* { dg-warning "strict: assumes that 'from->next' is null.*nothing shows that this" } */
}
