// { dg-options "-std=c++17 -fplugin-arg-dfa-enable=dead-store" }
int next();
void use(int);

int read_by_a_handler()
{
    int stage = 1;
    try {
        next();
        stage = 2;
        next();
        stage = 3; // { dg-warning "'stage' is never used" }
    } catch (int code) {
        return stage;
    }
    return 0;
}

int may_throw()
{
    int status = next(); // { dg-warning "result of the call to 'next' stored in 'status'" }
    status = next();
    return status;
}

void bound_without_an_initializer(int (&row)[4])
{
    for (int cell : row)
        next();
    try {
        next();
    } catch (const int &code) {
    } catch (char *text) {
    }
    [[maybe_unused]] int spare = next();
}

int captured(int a)
{
    int by_value = a + 1, by_reference = a;
    auto sum = [by_value, &by_reference] { return by_value + by_reference; };
    by_reference = 2;
    return sum();
}

template <bool Traces> void traced()
{
    int value = next();
    if constexpr (Traces)
        use(value);
}

template void traced<true>();
template void traced<false>();
