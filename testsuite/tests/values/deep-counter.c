/* What is too deeply nested to keep becomes an unknown. It is no counter, though made from one. */
#define FOUR(step) step, step, step, step

static const int table[4] = {1, 2, 3, 4};

int scrambled(void)
{
    int sum = 0;
    for (unsigned nth = 100; nth > 0; nth--) {
        unsigned index = nth;
        FOUR(FOUR(index *= 3));
        if (nth < 50)
            sum += table[index];
    }
    return sum;
}

int plain(void)
{
    int sum = 0;
    for (unsigned nth = 100; nth > 0; nth--)
        sum += table[nth]; /* { dg-warning "dfa-array-bounds" } */
    return sum;
}
