/* { dg-options "-fopenmp -fplugin-arg-dfa-enable=all" } */
int sum(const int *row, int n, int a)
{
    int total = 0, last = 1, scale = a + 1;
#pragma omp parallel for reduction(+ : total) lastprivate(last) firstprivate(scale)
    for (int i = 0; i < n; i++) {
        last = row[i];
        total += row[i] * scale;
    }
    a = total; /* { dg-warning "'a' is never used" } */
    return total + last;
}
