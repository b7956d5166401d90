// One finding in each kind of function. kinds.baseline holds their fingerprints.
typedef __SIZE_TYPE__ size;
extern int sink;

namespace outer {
namespace {
int hidden(size count) { int x; return x; }
}

template <class T> struct box {
    box(T count) { int x; sink = x; }
    ~box() { int x; sink = x; }
    int later(const T &count) const;
    template <class... U> int each(U... count) { int x; return x; }
    operator T() { int x; return x; }
    struct inner { static int get() { int x; return x; } };
};

template <class T> int box<T>::later(const T &count) const { int x; return x; }
template <class T> struct box<T *> { int get() { int x; return x; } };
}

template <class T> int host(T count)
{
    auto plain = [&](int count) { int x; return x; };
    auto generic = [](auto count) { int x; return x; };
    struct local { int get() { int x; return x; } };
    return plain(1) + generic(count) + local().get();
}

int use(TYPE count)
{
    outer::box<TYPE> box(count);
    return outer::hidden(1) + box.later(count) + box.each() + box.each(count, 1) + TYPE(box) +
           outer::box<TYPE>::inner::get() + outer::box<TYPE *>().get() + host(count);
}
