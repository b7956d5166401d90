/* A bad argument that fails in a callee, behind a branch or a loop, is reported at the call. */
struct node {
    int weight;
};

static int weight_of(const struct node *node, int wanted)
{
    if (wanted)
        return node->weight; /* { dg-note "'node' is null" } */
    return 0;
}

int null_behind_branch(void)
{
    struct node *none = 0;     /* { dg-note "'none' is set to NULL" } */
    return weight_of(none, 1); /* { dg-warning "'weight_of'.*'none' is null.*dfa-null-dereference" } */
}

int null_but_branch_not_taken(void)
{
    struct node *none = 0;
    return weight_of(none, 0);
}

static void scale(int *values, int count, int divisor)
{
    for (int i = 0; i < count; i++)
        values[i] /= divisor; /* { dg-note "'divisor' is 0" } */
}

void zero_in_loop(int *values)
{
    int step = 0;
    scale(values, 3, step); /* { dg-warning "in 'scale': 'step' is 0.*dfa-div-by-zero" } */
}

void zero_but_loop_not_run(int *values)
{
    int step = 0;
    scale(values, 0, step);
}

static unsigned bit(int position) { return 1u << position; }
static unsigned bit_2(int position) { return bit(position); }
static unsigned bit_3(int position) { return bit_2(position); }
static unsigned bit_4(int position) { return bit_3(position); }
static unsigned bit_5(int position) { return bit_4(position); }
static unsigned bit_6(int position) { return bit_5(position); }
static unsigned bit_7(int position) { return bit_6(position); }
static unsigned bit_8(int position) { return bit_7(position); }
static unsigned bit_9(int position) { return bit_8(position); }
static unsigned bit_10(int position) { return bit_9(position); }

unsigned count_ten_calls_down(void)
{
    int top = 32;
    return bit_10(top); /* { dg-warning "in 'bit_10': 'top' is 32.*dfa-shift-count" } */
}

unsigned good_count_ten_calls_down(void)
{
    int top = 31;
    return bit_10(top);
}

int slots[8];

static int slot_at(int index)
{
    return index < 0 ? 0 : slots[index];
}

int index_past_end(void)
{
    int last = 8;
    return slot_at(last); /* { dg-warning "in 'slot_at': 'last' is 8.*dfa-array-bounds" } */
}

int index_that_callee_refuses(void)
{
    int last = -1;
    return slot_at(last);
}

static void add_to(int *total, int amount)
{
    if (amount > 0)
        *total += amount; /* { dg-note "'sum' is read here" } */
    else
        *total = 0;
}

int unset_memory(void)
{
    int sum;
    add_to(&sum, 2); /* { dg-warning "'sum' is used uninitialized in 'add_to'" } */
    return sum;
}

int unset_memory_is_only_written(void)
{
    int sum;
    add_to(&sum, 0);
    return sum;
}
