// Classes of the kind found in bug reports and in false-alarm reports.
int get();
void use(int);

class Timer
{
    bool running;
    long started;

  public:
    Timer() : running(false)
    {
    }

    void start()
    {
        started = get();
        running = true;
    }

    long elapsed() const
    {
        return running ? get() - started : 0;
    }

    long origin() const
    {
        return started;
    }
};

long guarded_by_a_member(bool c)
{
    Timer t;
    if (c)
        t.start();
    return t.elapsed();
}

long not_guarded(bool c)
{
    Timer t;
    if (c)
        t.start();
    return t.origin(); /* { dg-warning "'t.started' may be used uninitialized in 'Timer::origin'" } */
}

struct Two {
    int a, b;

    Two() : a(0), b(0)
    {
    }

    explicit Two(int n) : a(n)
    {
    }

    int sum() const
    {
        return a + b;
    }
};

int complete_constructor()
{
    Two t;
    return t.sum();
}

int incomplete_constructor()
{
    Two t(1);
    return t.sum(); /* { dg-warning "'t.b' is used uninitialized in 'Two::sum'" } */
}

struct Copy {
    int a, b;

    Copy() : a(1), b(2)
    {
    }

    Copy(const Copy &o) : a(o.a)
    {
    }
};

int copy_drops_a_member()
{
    Copy x;
    Copy y(x);
    return y.b; /* { dg-warning {'y\.b' is used uninitialized} } */
}

struct Half {
    int a, b;

    Half() : a(1)
    {
    }
};

int generated_copy()
{
    Half x;
    Half y(x);
    y = x;
    return y.a;
}

struct Inner {
    int n;

    Inner()
    {
    }
};

struct Outer {
    Inner in;
    int m;

    Outer() : m(in.n) /* { dg-warning "n' is used uninitialized" } */
    {
    }
};

struct Root {
    int id;

    explicit Root(int n) : id(n)
    {
    }
};

struct Leaf : Root {
    int size;

    Leaf()
        : Root(size), /* { dg-warning "'size' is used uninitialized" } */
          size(1)
    {
    }
};

struct Keeper {
    const int &seen;

    explicit Keeper(const int &r) : seen(r)
    {
    }
};

struct Host {
    Keeper keeper;
    int value;

    Host() : keeper(value), value(1)
    {
    }
};

void construct()
{
    Outer o;
    Leaf l;
    Host h;
}

struct Chosen {
    int mode;

    explicit Chosen(bool fast)
    {
        if (fast)
            mode = 1;
    }
};

int set_on_one_branch(bool c)
{
    Chosen x(c);
    return x.mode; /* { dg-warning {'x\.mode' may be used uninitialized} } */
}

int set_as_asked()
{
    Chosen x(true);
    return x.mode;
}

struct Later {
    int fd;

    Later()
    {
    }

    bool open()
    {
        if (get())
            return false;
        fd = 1;
        return true;
    }
};

int opened()
{
    Later l;
    return l.open() ? l.fd : -1;
}

int open_ignored()
{
    Later l;
    l.open();
    return l.fd; /* { dg-warning {'l\.fd' may be used uninitialized} } */
}

struct Virtual {
    int n;

    Virtual()
    {
    }

    virtual void setup()
    {
        n = 1;
    }
};

int set_by_virtual_call()
{
    Virtual v;
    Virtual *p = &v;
    p->setup();
    return v.n;
}

template <class T> struct Maybe {
    bool has = false;

    union {
        T value;
    };

    Maybe()
    {
    }

    Maybe(T v) : has(true), value(v)
    {
    }

    T get_or(T other) const
    {
        return has ? value : other;
    }
};

int own_optional(bool c)
{
    Maybe<int> m;
    if (c)
        m = Maybe<int>(get());
    return m.get_or(0);
}

struct Small {
    int items[4];
    int count;

    Small() : count(0)
    {
    }

    void push(int v)
    {
        items[count++] = v;
    }

    int total() const
    {
        int t = 0;
        for (int i = 0; i < count; i++)
            t += items[i];
        return t;
    }
};

int small_vector(bool c)
{
    Small s;
    if (c)
        s.push(1);
    return s.total();
}

struct Vector {
    float x, y;

    Vector()
    {
    }

    Vector &operator+=(float d)
    {
        x += d;
        return *this;
    }
};

void accumulated()
{
    Vector v;
    v += 1; /* { dg-warning "'v.x' is used uninitialized" } */
}

int array_of_objects()
{
    Half all[3];
    return all[1].a;
}

template <class F> void twice(F f)
{
    f();
    f();
}

int lambda_through_a_template()
{
    int v;
    twice([&] { v = get(); });
    return v;
}

template <class F> struct Exit {
    F f;

    ~Exit()
    {
        f();
    }
};

void scope_guard()
{
    int fd;
    bool opened = false;
    auto close = [&] {
        if (opened)
            use(fd);
    };
    Exit<decltype(close)> e{close};
    fd = get();
    opened = true;
    use(0);
}

int retried()
{
    int v;
    for (;;)
        try {
            v = get();
            break;
        } catch (int) {
        }
    return v;
}

int flag_after_try()
{
    int v;
    bool ok = false;
    try {
        v = get();
        ok = true;
    } catch (...) {
    }
    return ok ? v : 0;
}
