// Correct because the policy objects have no data members, so passing or copying them reads nothing.
// { dg-options "-std=gnu++17" }
struct Ascending {
    bool operator()(int a, int b) const { return a < b; }
};

struct QuietMode {};

extern void store_bounds(int low, int high, const QuietMode &mode);

template <typename Order>
static int earlier_of(int a, int b, Order order)
{
    return order(b, a) ? b : a;
}

void record_bounds(int a, int b)
{
    Ascending order;
    QuietMode mode;

    int low = earlier_of(a, b, order);
    int high = low == a ? b : a;
    store_bounds(low, high, mode);
}
