void print(int);

static inline void show(const int *p)
{
    print(*p);
}
