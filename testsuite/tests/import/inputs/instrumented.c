/* Eight faults, each beside its twin. */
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

int fill(int *out, int key)
{
    if (key < 0)
        return -1;
    *out = key;
    return 0;
}

int ignores_failure(int key)
{
    int checked, unchecked;
    if (fill(&checked, next()) == 0)
        use(checked);
    fill(&unchecked, key);
    return unchecked;
}

int peek(const int *at)
{
    return *at;
}

int peeks_at_null(int key)
{
    use(peek(&key));
    return peek(0);
}
