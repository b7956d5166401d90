/* build-differs-everywhere: pattern: GCC cannot clear the padding of a struct of variable size */
/* Arrays and structs of variable size. */
void fill(int *, int), use(int);

int never_written(int count)
{
    int values[count];
    return values[0]; /* { dg-warning "'values.0.' is used uninitialized" } */
}

int written(int count)
{
    int values[count];
    values[0] = 1;
    return values[0];
}

int filled_by_call(int count)
{
    int values[count];
    fill(values, count);
    return values[count - 1];
}

int filled_by_loop(int rows, int columns)
{
    int grid[rows][columns];
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++)
            grid[row][column] = row;
    return grid[rows - 1][columns - 1];
}

void size_never_set(void)
{
    int count;
    int values[count]; /* { dg-warning "'count' is used uninitialized" } */
    fill(values, 1);
}

unsigned long only_measured(int count)
{
    int values[count];
    return sizeof values;
}

int in_a_struct(int count)
{
    struct { int values[count]; int last; } one, other;
    fill(one.values, count);
    one.last = 1;
    other = one;
    return other.last;
}

void in_a_loop(int count)
{
    for (int size = 1; size < count; size++) {
        int values[size];
        fill(values, size);
        use(values[0]);
    }
}

int parameter(int columns, int grid[][columns])
{
    return grid[2][columns - 1];
}
