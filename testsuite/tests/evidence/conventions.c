/* What callers and callees agree on without saying so. */
struct request {
    int valid, mode, kind, retries;
    unsigned flags;
    unsigned char priority;
    int (*read)(int *value);
};
struct link {
    struct link *next;
};

extern int permit(void), get(void), started;
extern void use(int value);

static int open_checked(int *handle)
{
    int error = permit();
    if (error)
        return error;
    *handle = get();
    return 0;
}

int errors_are_negative(void)
{
    int handle;
    return open_checked(&handle) < 0 ? -1 : handle;
}

int handle_is_used_on_error(void)
{
    int handle;
    return open_checked(&handle) < 0 ? handle : 0; /* { dg-warning "'handle' .* uninitialized" } */
}

int only_one_error_is_tested(void)
{
    int handle;
    return open_checked(&handle) == -4 ? -1 : handle; /* { dg-warning "'handle' may be" } */
}

static int read_with_retries(const struct request *request, int *value)
{
    int status = 0;
    for (int attempt = 0; attempt <= request->retries; attempt++)
        if ((status = request->read(value)) != -11)
            break;
    return status;
}

int first_attempt_always_runs(const struct request *request)
{
    int value;
    return read_with_retries(request, &value) ? -1 : value;
}

static int size_of_kind(const struct request *request, int *size)
{
    if (request->kind == 1)
        *size = 4;
    else if (request->kind == 2)
        *size = 8;
    return 0;
}

int kinds_are_known(const struct request *request)
{
    int size;
    return size_of_kind(request, &size) ? -1 : size;
}

static int size_if_valid(const struct request *request, int *size)
{
    if (request->valid)
        *size = 4;
    return 0;
}

int success_leaves_size_out(const struct request *request)
{
    int size;
    return size_if_valid(request, &size) ? -1 : size; /* { dg-warning "'size' may be" } */
}

#define FOR_EACH(nth, count) for ((nth) = 0; (nth) < (count); (nth)++)

int macro_loop_runs(int count)
{
    int nth, last;
    FOR_EACH(nth, count)
        last = get();
    return last;
}

int written_loop_may_not(int count)
{
    int last;
    for (int nth = 0; nth < count; nth++)
        last = get();
    return last; /* { dg-warning "'last' may be" } */
}

static void apply(struct request *request)
{
    if (request->valid & 2)
        use(request->mode);
}

void tag_says_what_is_set(void)
{
    struct request request;
    request.valid = 1 | get();
    apply(&request);
}

void tag_names_unset_member(void)
{
    struct request request;
    request.valid = 2;
    apply(&request); /* { dg-warning "'request.mode' .* uninitialized" } */
}

static void mark_idle(struct request *request)
{
    request->flags &= ~1U;
}

static void mark_busy(struct request *request)
{
    request->flags |= 1U;
}

void clears_a_bit(void)
{
    struct request request;
    mark_idle(&request);
}

void adds_a_bit(void)
{
    struct request request;
    mark_busy(&request); /* { dg-warning "'request.flags' is used uninitialized" } */
}

static const int weights[4] = {1, 2, 4, 8};

int marks_are_no_limit(const struct request *request)
{
    return request->priority != 255 && request->priority != 254 ? weights[request->priority] : 0;
}

int limit_is_too_high(const struct request *request)
{
    return request->priority <= 4 ? weights[request->priority] : 0; /* { dg-warning "dfa-array-bounds" } */
}

static int count_links(const struct link *link)
{
    int count = 0;
    for (; link; link = link->next)
        count++;
    return count;
}

int caller_knows_there_are_some(const struct link *first, int total)
{
    return total / count_links(first);
}

int counts_them_itself(const struct link *link, int total)
{
    int count = 0;
    for (; link; link = link->next)
        count++;
    return total / count; /* { dg-warning "dfa-div-by-zero" } */
}

static int last_level(const struct request *request)
{
    if (request->kind > 8)
        return 7;
    return 3;
}

int limit_suits_the_device(const struct request *request)
{
    int sum = 0, last = last_level(request);
    for (int level = 0; level <= last; level++)
        sum += weights[level];
    return sum;
}

int limit_is_written(void)
{
    int sum = 0;
    for (int level = 0; level <= 7; level++)
        sum += weights[level]; /* { dg-warning "dfa-array-bounds" } */
    return sum;
}

#define AS_REQUEST(pointer) ((pointer) ? (struct request *)((char *)(pointer) - 8) : (struct request *)0)

int macro_allows_for_null(struct link *link)
{
    return AS_REQUEST(link)->kind;
}

static int read_if_able(const struct request *request, int *value)
{
    if (!request->read)
        return 0;
    return request->read(value);
}

int this_kind_is_able(const struct request *request)
{
    int value;
    return read_if_able(request, &value) ? -1 : value;
}

static struct link *second_of(const struct link *link)
{
    if (!link->next)
        return 0;
    return link->next;
}

int others_test_second(const struct link *a, const struct link *b)
{
    return second_of(a) && second_of(b);
}

struct link *knows_there_is_a_second(const struct link *link)
{
    return second_of(link)->next;
}
