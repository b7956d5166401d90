/* A callee stores or leaves a bad value, in only some of its outcomes. */
int probe(int key);

static int rate_for(int key, int *rate)
{
    if (key < 0) {
        *rate = 0; /* { dg-note "is set to 0" } */
        return -1;
    }
    *rate = 100;
    return 0;
}

int stored_on_failure(int key)
{
    int per_second;
    rate_for(key, &per_second);
    return 1000 / per_second; /* { dg-warning "'per_second' can be 0.*dfa-div-by-zero" } */
}

int stored_on_failure_checked(int key)
{
    int per_second;
    if (rate_for(key, &per_second) != 0)
        return 0;
    return 1000 / per_second;
}

struct reader {
    const char *text;
};

static int attach(struct reader *reader, int key)
{
    if (key < 0)
        return 0;
    reader->text = "ready";
    return 1;
}

char left_in_member(int key)
{
    struct reader input = {0};
    attach(&input, key);
    return *input.text; /* { dg-warning "'input.text' can be null.*dfa-null-dereference" } */
}

char left_in_member_checked(int key)
{
    struct reader input = {0};
    return attach(&input, key) ? *input.text : 0;
}

int widths[4];

static int column_of(int key)
{
    if (key < 0)
        return -1;
    return key & 3;
}

int in_result(int key)
{
    int column = column_of(key);
    return widths[column]; /* { dg-warning "'column' can be -1.*dfa-array-bounds" } */
}

int in_result_checked(int key)
{
    int column = column_of(key);
    return column < 0 ? 0 : widths[column];
}

static int measure(int key, int *width, int *height)
{
    if (probe(key) < 0) /* { dg-note "skipped" } */
        return -1;
    *width = 80;
    *height = 24;
    return 0;
}

int two_left_unset_are_one_warning(int key)
{
    int columns, rows;
    measure(key, &columns, &rows);
    probe(columns);     /* { dg-warning "'columns' may be used uninitialized" } */
    return probe(rows); /* { dg-note "'rows'" } */
}

int two_left_unset_checked(int key)
{
    int columns, rows;
    if (measure(key, &columns, &rows) < 0)
        return 0;
    probe(columns);
    return probe(rows);
}
