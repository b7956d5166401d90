// Bad constants in C++.
int get();

struct Shape {
    virtual int area();
    int sides;

    int count() const
    {
        return sides;
    }
};

struct Square : Shape {
    int side;
};

Shape *make();

int virtual_call(bool c)
{
    Shape *s = nullptr;
    if (c)
        s = make();
    return s->area(); /* { dg-warning "'s' can be null" } */
}

int method_call(bool c)
{
    Shape *s = nullptr;
    if (c)
        s = make();
    return s->count(); /* { dg-warning "'s' can be null" } */
}

int guarded_call(bool c)
{
    Shape *s = nullptr;
    if (c)
        s = make();
    return s ? s->count() : 0;
}

void deleted()
{
    Shape *s = nullptr;
    delete s;
}

Shape *converted()
{
    Square *s = nullptr;
    return s;
}

int failed_cast(Shape *s)
{
    Square *q = dynamic_cast<Square *>(s);
    if (!q)
        return q->side; /* { dg-warning "'q' is null" } */
    return 0;
}

int unchecked_cast(Shape *s)
{
    return dynamic_cast<Square *>(s)->side;
}

struct Other {
    int tag;
};

struct Both : Shape, Other {
};

int second_base(Both *b)
{
    Other *o = b;
    return o->tag;
}

int after_a_throw()
{
    Shape *s = nullptr;
    try {
        s = make();
    } catch (...) {
        return s->sides; /* { dg-warning "'s' (is|can be) null" } */
    }
    return 0;
}

struct Ratio {
    int parts = 0;

    int share(int n) const
    {
        return n / parts;
    }
};

int default_member(int n)
{
    Ratio r;
    return r.share(n); /* { dg-warning "division by zero in 'Ratio::share': 'r.parts' is 0" } */
}

template <int N> int split(int a)
{
    int n = N;
    return N ? a / n : 0;
}

int instances(int a)
{
    return split<0>(a) + split<2>(a);
}

template <class T> T high_half(T x)
{
    int n = 32;
    return sizeof(T) > 4 ? x >> n : 0;
}

long long widths(long long x)
{
    return high_half<int>(x) + high_half<long long>(x);
}

void bump(int &n);

int by_reference(int a)
{
    int d = 0;
    bump(d);
    return a / d;
}

int by_lambda(int a)
{
    int d = 0;
    auto f = [&] { d++; };
    f();
    return a / d;
}

int captured_by_value(int a)
{
    int d = 0;
    auto f = [d]() mutable { d++; };
    f();
    return a / d; /* { dg-warning "'d' is 0" } */
}

struct Frame {
    virtual ~Frame();
    int kind() const;
};

struct Blank : Frame {};

struct Text : Frame {
    int length() const;
};

int cast_twice(const Frame *frame, bool is_text)
{
    if (dynamic_cast<const Blank *>(frame))
        return 0;
    return is_text ? dynamic_cast<const Text *>(frame)->length() : 1;
}
