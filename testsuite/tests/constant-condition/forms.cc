// Names in classes and namespaces, and what only looks like a decided test. The collector runs as
// often as it can, since the macros must outlast it.
// { dg-options "--param ggc-min-expand=0 --param ggc-min-heapsize=0" }
#define FLAG 4

int next();
void use(int);
template <int N> int pick(int);

namespace store {
enum state { idle, busy };
struct base { unsigned count; };
struct shelf : base {
    state now;
    unsigned size() const;
    void fill(int flags);
};

void shelf::fill(int flags)
{
    count = next();
    if (count < 0) // { dg-warning "'count' is unsigned" }
        use(1);
    if (size() < 0) // { dg-warning "'size..' is unsigned" }
        use(2);
    if (now != idle || now != busy) // { dg-warning "every value of 'now'" }
        use(3);
    if (flags | FLAG) // { dg-warning "sets the bits of 'FLAG'" }
        use(4);
    if (pick<0>(5) || static_cast<int>(-1) == next())
        use(5);
    auto inner = [](int count) { return count < 0; };
    use(inner(flags));
}
} // namespace store

template <class T> bool fails()
{
    T result = next();
    return result < 0;
}

template <class T> struct reader {
    bool fails() { T result = next(); return result < 0; }
};

bool instances()
{
    return fails<unsigned>() || reader<unsigned>().fails();
}
