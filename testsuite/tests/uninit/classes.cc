// Constructors, methods, references, lambdas, exceptions and templates.
int get();
void use(int);
void show(const int &);
void set(int &);

struct Meter {
    int total, limit;

    Meter() : limit(5)
    {
    }

    int read() const
    {
        return total;
    }
};

int member_left_out()
{
    Meter m;
    return m.read(); /* { dg-warning "'m.total' is used uninitialized in 'Meter::read'" } */
}

struct Gauge {
    int total, limit = 5;

    Gauge() : total(0)
    {
    }

    int read() const
    {
        return total + limit;
    }
};

int all_members()
{
    Gauge g;
    return g.read();
}

struct Lazy {
    bool ready;
    int value;

    Lazy() : ready(false)
    {
    }

    int read()
    {
        if (!ready) {
            value = get();
            ready = true;
        }
        return value;
    }
};

int guarded_member()
{
    Lazy l;
    return l.read();
}

struct Order {
    int area, side;

    Order(int n)
        : area(side * side), /* { dg-warning "'side' is used uninitialized" } */
          side(n)
    {
    }
};

struct GoodOrder {
    int side, area;

    GoodOrder(int n) : side(n), area(side * side)
    {
    }
};

struct Itself {
    int size;

    Itself(int length) : size(size) /* { dg-warning "'size' is used uninitialized" } */
    {
        use(length);
    }
};

struct Body {
    int count;

    Body()
    {
        count++; /* { dg-warning "'count' is used uninitialized" } */
    }
};

struct Helped {
    int count;
    void reset();

    Helped()
    {
        reset();
        use(count);
    }
};

struct Delegating {
    int count;

    Delegating(int n) : count(n)
    {
    }

    Delegating() : Delegating(1)
    {
        use(count);
    }
};

struct Base {
    int id;
    Base();
};

struct Derived : Base {
    int extra;

    Derived()
    {
        use(id);
        use(extra); /* { dg-warning "'extra' is used uninitialized" } */
    }
};

struct Shadow {
    int width;

    Shadow(int w)
    {
        int width = w;
        use(width);
    }
};

int constructor_sets_a_local()
{
    Shadow s(1);
    return s.width; /* { dg-warning {'s\.width' is used uninitialized} } */
}

void construct()
{
    Order a(1);
    GoodOrder b(1);
    Itself c(1);
    Body d;
    Helped e;
    Delegating f;
    Derived g;
}

struct Owner {
    int *data;

    Owner()
    {
    }

    Owner(int n) : data(new int[n])
    {
    }

    ~Owner()
    {
        delete[] data;
    }
};

void destructor_reads()
{
    Owner o;
} /* { dg-warning "'o.data' is used uninitialized in 'Owner::~Owner'" } */

struct Plain {
    int a, b;
};

int default_initialized()
{
    Plain p;
    return p.a; /* { dg-warning {'p\.a' is used uninitialized} } */
}

int value_initialized()
{
    Plain p{};
    return p.a + Plain().b;
}

int from_new()
{
    int *p = new int;
    return *p; /* { dg-warning {'\*p' is used uninitialized} } */
}

int from_new_with_value()
{
    int *p = new int();
    return *p;
}

int from_array_new()
{
    int *p = new int[4];
    p[0] = 1;
    return p[2]; /* { dg-warning {'p\[2\]' is used uninitialized} } */
}

struct Account {
    int id, balance;

    explicit Account(int n) : id(n)
    {
    }
};

int constructed_on_the_heap()
{
    Account *a = new Account(1);
    return a->balance; /* { dg-warning "'a->balance' is used uninitialized" } */
}

struct Empty {
    int call() const;
};

void take(const Empty &), take_copy(Empty);

int empty_class()
{
    Empty e;
    take(e);
    take_copy(e);
    return e.call();
}

int written_by_reference()
{
    int v;
    int &r = v;
    r = 1;
    return v;
}

int read_by_reference()
{
    int v;
    int &r = v;
    return r; /* { dg-warning "'v' is used uninitialized" } */
}

void const_reference()
{
    int v;
    show(v); /* { dg-warning "'v' is used uninitialized" } */
}

void plain_reference()
{
    int v;
    set(v);
    show(v);
}

static bool lookup(int &out)
{
    if (get())
        return false;
    out = 1;
    return true;
}

int result_checked()
{
    int v;
    return lookup(v) ? v : 0;
}

int result_ignored()
{
    int v;
    lookup(v);
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int lambda_writes()
{
    int v;
    auto f = [&] { v = 1; };
    f();
    return v;
}

int lambda_never_called(int c)
{
    int v;
    auto f = [&] { v = 1; };
    if (c)
        f();
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int lambda_reads()
{
    int v;
    auto f = [&] {
        return v;
    };
    return f(); /* { dg-warning "'v' is used uninitialized in 'f'" } */
}

int lambda_reads_later()
{
    int v;
    auto f = [&] { return v; };
    v = 1;
    return f();
}

int lambda_copies()
{
    int v;
    auto f = [v] { return v; }; /* { dg-warning "'v' is used uninitialized" } */
    return f();
}

int swallowed()
{
    int v;
    try {
        v = get();
    } catch (...) {
    }
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int handled()
{
    int v;
    try {
        v = get();
    } catch (...) {
        v = 0;
    }
    return v;
}

int rethrown()
{
    int v;
    try {
        v = get();
    } catch (...) {
        use(0);
        throw;
    }
    return v;
}

int safe() noexcept;

int cannot_throw()
{
    int v;
    try {
        v = safe();
        use(v);
    } catch (...) {
    }
    return v;
}

void handler_reads()
{
    int *p;
    try {
        use(0);
        p = new int(1);
        set(*p);
    } catch (...) {
        delete p; /* { dg-warning "'p' may be used uninitialized" } */
    }
}

static void raise()
{
    throw 1;
}

int helper_throws(int c)
{
    int v;
    if (c)
        v = 1;
    else
        raise();
    return v;
}

template <class T> T pick(bool c)
{
    T v;
    if (c)
        v = 1;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

long instances(bool c)
{
    return pick<int>(c) + pick<long>(c) + pick<char>(c);
}

template <bool Timed> void run()
{
    int start;
    if (Timed)
        start = get();
    use(0);
    if (Timed)
        use(start);
}

void both_instances()
{
    run<true>();
    run<false>();
}
enum class Colour {
    red,
    green
};

int all_colours(Colour c)
{
    int v;
    switch (c) {
    case Colour::red:
        v = 1;
        break;
    case Colour::green:
        v = 2;
        break;
    }
    return v;
}

struct Guard {
    int &out;

    ~Guard()
    {
        out = 1;
    }
};

int destructor_writes()
{
    int v;
    {
        Guard g{v};
    }
    return v;
}
