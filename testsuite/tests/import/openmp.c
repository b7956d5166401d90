/* { dg-options "-fopenmp" } */
int work(int);
void use(int);

int reduced(int count, int total)
{
    int sum = 0, i;
#pragma omp parallel for reduction(+ : sum)
    for (i = 0; i < count; i++)
        sum += work(i);
    return total / sum;
}

int set_in_region(void)
{
    int value;
#pragma omp parallel
    {
#pragma omp single
        value = work(0);
    }
    return value;
}

int last_private(int count)
{
    int last, scratch;
#pragma omp parallel for private(scratch) lastprivate(last)
    for (int i = 0; i < count; i++) {
        scratch = work(i);
        last = scratch;
    }
    return last;
}

int in_sections(void)
{
    int a, b;
#pragma omp parallel sections
    {
#pragma omp section
        a = work(1);
#pragma omp section
        b = work(2);
    }
    return a + b;
}

int in_tasks(int depth)
{
    int left, right;
#pragma omp task shared(left)
    left = work(depth);
#pragma omp task shared(right)
    right = work(-depth);
#pragma omp taskwait
    return left + right;
}

int vectorized(const int *values, int count)
{
    int sum = 0;
#pragma omp simd reduction(+ : sum)
    for (int i = 0; i < count; i++)
        sum += values[i];
#pragma omp atomic
    sum++;
#pragma omp critical
    use(sum);
    return sum;
}

void before_region(void)
{
    int value;
    use(value); /* { dg-warning "'value' is used uninitialized" } */
#pragma omp parallel
    work(0);
}

void inside_region(void)
{
#pragma omp parallel
    {
        int value;
        use(value); /* { dg-warning "'value' is used uninitialized" } */
    }
}

int after_region(int total)
{
#pragma omp parallel
    work(0);
    int parts = 0;
    return total / parts; /* { dg-warning "dfa-div-by-zero" } */
}
