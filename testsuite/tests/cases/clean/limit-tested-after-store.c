/* The corrected twin of faulty/limit-tested-after-store.c. */
int next_score(int *score);
int rank(const int *scores, int n);

int judge(void)
{
    int scores[5], score = 0, n = 0;
    while (next_score(&score)) {
        if (n >= 5)
            return -1;
        scores[n++] = score;
    }
    return n ? rank(scores, n) : 0;
}
