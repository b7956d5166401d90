/* Six faults, each beside its twin. */
#include <string.h>

struct pair { int low, high; };

int next(void);
void fetch(int *), use(int);

int unset(int wanted)
{
    int value, other;
    if (wanted)
        value = other = next();
    use(wanted ? other : 0);
    return value;
}

int member(void)
{
    struct pair pair, zeroed;
    int fetched;
    memset(&zeroed, 0, sizeof zeroed);
    pair.low = 1;
    fetch(&fetched);
    use(pair.low + fetched + zeroed.high);
    return pair.high;
}

int divided(int total)
{
    int zero = 0, one = 1;
    use(total / one);
    return total / zero;
}

int null(const struct pair *given)
{
    if (given)
        return given->low;
    return given->high;
}

int shifted(int bits)
{
    int wide = 40, narrow = 4;
    use(bits << narrow);
    return bits << wide;
}

int indexed(void)
{
    int table[4] = {1, 2, 3, 4}, past = 4, last = 3;
    use(table[last]);
    return table[past];
}
