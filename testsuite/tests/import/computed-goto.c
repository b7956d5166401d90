/* Most of the edges of a computed goto are never taken. */
int interpret(const unsigned char *code)
{
    static const void *const steps[] = {&&load, &&add, &&stop};
    int value;
    goto *steps[0];
load:
    value = *code++;
    goto *steps[*code++];
add:
    value += *code++;
    goto *steps[*code++];
stop:
    return value;
}

int target_never_set(void)
{
    static void *const labels[] = {&&one, &&two};
    int which;
    goto *labels[which]; /* { dg-warning "'which' is used uninitialized" } */
one:
    return 1;
two:
    return 2;
}

int never_set(int which)
{
    void *target = which ? &&one : &&two;
    int value;
    goto *target;
one:
    return 1;
two:
    return value; /* { dg-warning "'value' is used uninitialized" } */
}

int fault_after_the_jump(int which)
{
    void *target = which ? &&one : &&two;
    goto *target;
one:
    return 1;
two:;
    int divisor = 0;
    return which / divisor; /* { dg-warning "dfa-div-by-zero" } */
}
