/* { dg-options "-Wno-switch-unreachable" } */
/* Case ranges, wide and narrow selectors, and jumps into the middle of other statements. */
void use(int);

int range_left_out(unsigned char byte)
{
    int kind;
    switch (byte) {
    case 0 ... 127:
        kind = 1;
        break;
    case 129 ... 255:
        kind = 2;
        break;
    }
    return kind; /* { dg-warning "'kind' may be used uninitialized" } */
}

int ranges_cover_type(unsigned char byte)
{
    int kind;
    switch (byte) {
    case 0 ... 127:
        kind = 1;
        break;
    case 128 ... 255:
        kind = 2;
        break;
    }
    return kind;
}

int range_guards_use(int value)
{
    int digit;
    switch (value) {
    case '0' ... '9':
        digit = value - '0';
    }
    return value >= '0' && value <= '9' ? digit : -1;
}

int range_across_the_sign_bit(unsigned long long value)
{
    int high;
    switch (value) {
    case 0x7000000000000000 ... 0x9000000000000000:
        high = 1;
    }
    return value == 0x8000000000000000 ? high : 0;
}

int initializer_never_runs(int choice)
{
    switch (choice) {
        int scale = 4;
    case 1:
        return scale; /* { dg-warning "'scale' is used uninitialized" } */
    }
    return 0;
}

void into_a_loop(int count)
{
    int rounds = (count + 1) / 2;
    switch (count % 2) {
    case 0:
        do {
            use(0);
        case 1:
            use(1);
        } while (--rounds > 0);
    }
}

int zero_in_its_case(int divisor)
{
    switch (divisor) {
    case 0:
        return 100 / divisor; /* { dg-warning "dfa-div-by-zero" } */
    case 1 ... 9:
        return 10 / divisor;
    default:
        return 1 / divisor;
    }
}
