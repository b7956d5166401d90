/* What a write_only parameter points to is unset at entry, but only for the function itself. */
#define WRITE_ONLY(...) __attribute__((access(write_only, __VA_ARGS__)))
struct pair { int low, high; };
void use(int);

WRITE_ONLY(1) void reads_first(int *out)
{
    use(*out); /* { dg-warning "'.out' is used uninitialized" } */
}

WRITE_ONLY(1) void writes_first(int *out)
{
    *out = 1;
    use(*out);
}

WRITE_ONLY(2) void other_member(const int *in, struct pair *out)
{
    out->low = *in;
    use(out->high); /* { dg-warning "'out->high' is used uninitialized" } */
}

WRITE_ONLY(1, 2) void terminates(char *out, int size)
{
    for (int i = 0; i < size; i++)
        out[i] = 0;
    if (size > 0)
        use(out[0]);
}

WRITE_ONLY(1) void may_write(int *out, int wanted)
{
    if (!out)
        return;
    if (wanted)
        *out = 1;
}

int keeps_its_default(int wanted)
{
    int value = 0;
    may_write(&value, wanted);
    may_write(0, wanted);
    return value;
}
