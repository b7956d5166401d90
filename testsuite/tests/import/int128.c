/* build-differs-everywhere: m32: there is no __int128 */
/* { dg-do compile { target int128 } } */
/* Integers wider than 64 bits are followed as set or unset, and never cut down to 64. */
__int128 never_set(void)
{
    __int128 wide;
    return wide + 1; /* { dg-warning "'wide' is used uninitialized" } */
}

__int128 low_half_is_zero(__int128 total)
{
    __int128 divisor = (__int128)1 << 64;
    return total / divisor;
}

unsigned __int128 shifted_past_64(unsigned __int128 wide)
{
    int count = 100;
    return wide << count;
}

__int128 no_overflow(void)
{
    long long largest = 0x7fffffffffffffff;
    return (__int128)largest * largest;
}

int guarded(__int128 wide)
{
    int value;
    if (wide > 5)
        value = 1;
    return wide > 5 ? value : 0;
}

int selected(__int128 wide)
{
    int value;
    switch (wide) {
    case 0:
        value = 1;
        break;
    case (__int128)1 << 64:
        value = 2;
        break;
    default:
        value = 3;
    }
    return value;
}
