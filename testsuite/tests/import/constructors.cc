// Members start out undefined in a constructor, and only there.
void use(int);

struct Counter {
    int count, limit;
    Counter();
    explicit Counter(int);
    explicit Counter(char);
    explicit Counter(long);
    ~Counter();
    void reset();
};

Counter::Counter() : count(0)
{
    use(limit); // { dg-warning "'limit' is used uninitialized" }
}

Counter::Counter(int given) : count(0), limit(given)
{
    use(limit);
}

Counter::Counter(char) : Counter(1)
{
    use(limit);
}

Counter::Counter(long)
{
    reset();
    use(limit);
}

Counter::~Counter()
{
    use(limit);
}

struct Base {
    int id;
    Base();
    virtual ~Base();
};

struct Derived : virtual Base {
    int extra = 1;
    Derived();
};

Derived::Derived()
{
    use(id + extra);
}

struct Empty {};

int empty_and_member_pointers(void (Counter::*action)(), int Counter::*member)
{
    Empty empty, copy = empty;
    (void)copy;
    Counter counter(1);
    (counter.*action)();
    return counter.*member;
}

// `T()` zeroes the object before a constructor that the compiler wrote.
struct Named {
    Named();
    char tag;
};

struct Implicit {
    Named name;
    int size;
};

struct Defaulted {
    Named name;
    int size;
    Defaulted() = default;
};

int zeroed_first()
{
    Implicit implicit = Implicit();
    Defaulted defaulted = Defaulted();
    return implicit.size + defaulted.size;
}

struct Copier {
    int size, copy = size;
    Copier() = default;
};

int zeroed_before_its_initializers()
{
    return Copier().copy;
}

struct Settings {
    int depth;
};

struct Shared : virtual Settings {
    Shared();
};

Shared::Shared()
{
    use(depth);
}
