// One fault is one finding, however many copies of it the compiler makes.
void take(long);

template <typename T> void generic()
{
    T value;
    take(value); // { dg-warning "'value'" }
}
template void generic<int>();
template void generic<long>();
template void generic<char>();

struct base {
};

struct cloned : virtual base {
    cloned();
};

cloned::cloned()
{
    int local;
    take(local); // { dg-warning "'local'" }
}

#define DEFINE(name, variable) void name() { int variable; take(variable); }
DEFINE(one, same) // { dg-warning "'same'" }
DEFINE(another, same) // { dg-warning "'same'" }
