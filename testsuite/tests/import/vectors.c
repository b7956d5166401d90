/* { dg-options "-Wno-psabi" } */
typedef int four __attribute__((vector_size(16)));
typedef float four_floats __attribute__((vector_size(16)));

void whole_never_set(four *out)
{
    four sum;
    *out = sum + 1; /* { dg-warning "'sum' is used uninitialized" } */
}

void built_by_element(four *out, int value)
{
    four lanes;
    lanes[0] = value;
    lanes[1] = value;
    lanes[2] = value;
    lanes[3] = value;
    *out = lanes + 1;
}

void built_by_loop(four *out)
{
    four lanes;
    for (int lane = 0; lane < 4; lane++)
        lanes[lane] = lane;
    *out = lanes * lanes;
}

int other_element(int value)
{
    four lanes;
    lanes[0] = value;
    return lanes[1]; /* { dg-warning "'lanes.1.' is used uninitialized" } */
}

void element_never_set(four *out, int value)
{
    int other;
    *out = (four){value, other, 0, 0}; /* { dg-warning "'other' is used uninitialized" } */
}

void compared_and_shuffled(four *out, const four *a, const four_floats *b)
{
    four mask = *a > 0, order = {3, 2, 1, 0};
    *out = __builtin_shuffle(mask & (four)*b, order) << 2;
}

int element_of_constant(int total)
{
    four lanes = {0, 1, 2, 3};
    return total / lanes[1];
}

void undefined_on_purpose(four *out)
{
    four any = any;
    *out = any;
}
