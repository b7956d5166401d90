/* An asm reads its inputs and writes its outputs. The templates are empty, to suit any target. */
int output(void)
{
    int value;
    __asm__("" : "=r"(value));
    return value;
}

void input(void)
{
    int value;
    __asm__ volatile("" : : "r"(value)); /* { dg-warning "'value' is used uninitialized" } */
}

int read_and_written(void)
{
    int value;
    __asm__("" : "+r"(value)); /* { dg-warning "'value' is used uninitialized" } */
    return value;
}

int output_in_memory(void)
{
    struct { int low, high; } pair;
    __asm__("" : "=m"(pair));
    return pair.low + pair.high;
}

int one_member_written(void)
{
    struct { int low, high; } pair;
    __asm__("" : "=r"(pair.low));
    return pair.high; /* { dg-warning "'pair.high' is used uninitialized" } */
}

int through_address(void)
{
    int words[2];
    __asm__ volatile("" : : "r"(words) : "memory");
    return words[1];
}

int hides_a_constant(int total)
{
    int divisor = 0;
    __asm__("" : "+r"(divisor));
    return total / divisor;
}

int keeps_a_constant(int total)
{
    int divisor = 0;
    __asm__ volatile("" : : "r"(divisor));
    return total / divisor; /* { dg-warning "dfa-div-by-zero" } */
}

int jump_skips_assignment(void)
{
    int value;
    __asm__ goto("" : : : : out);
    value = 1;
out:
    return value; /* { dg-warning "'value' may be used uninitialized" } */
}

int jump_with_output(void)
{
    int value;
    __asm__ goto("" : "=r"(value) : : : out);
    return value;
out:
    return -value;
}

int writes_past_its_output(void)
{
    int pair[2];
    __asm__ volatile("" : "=m"(*pair) : : "memory");
    return pair[1];
}

int writes_only_its_output(void)
{
    int pair[2];
    __asm__ volatile("" : "=m"(*pair));
    return pair[1]; /* { dg-warning "'pair.1.' is used uninitialized" } */
}

int clobber_cannot_reach(void)
{
    struct { int low, high; } pair;
    __asm__ volatile("" : "=r"(pair.low) : : "memory");
    return pair.high; /* { dg-warning "'pair.high' is used uninitialized" } */
}
