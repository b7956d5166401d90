/* The limit is tested after the store, one element too late. */
int next_score(int *score);
int rank(const int *scores, int n);

int judge(void)
{
    int scores[5], score = 0, n = 0;
    while (next_score(&score)) {
        scores[n++] = score; /* expect: bounds */ /* { dg-warning "dfa-array-bounds" } */
        if (n > 5)
            return -1;
    }
    return n ? rank(scores, n) : 0;
}
