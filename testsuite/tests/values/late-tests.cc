// Tests for null that come too late in C++, and those that only the compiler makes.
struct left { int a; virtual ~left(); };
struct right { int b; };
struct both : left, right { int size() const { return a; } };
void take(right *);

struct view {
    int length;
    explicit view(both *source)
        : length(source->a) // { dg-warning "'source' is dereferenced before it is tested for null" }
    {
        if (source == nullptr)
            length = 0;
    }
    view(both *source, int) : length(source ? source->a : 0)
    {
        if (source == nullptr)
            length = -1;
    }
};

struct owner {
    both *held;
    int late()
    {
        int n = held->size(); // { dg-warning "dfa-late-null-check" }
        if (!held)
            return -1;
        return n;
    }
};

int use(both *p, owner &o) { return view(p).length + view(p, 0).length + o.late(); }

right *converted(both *p)
{
    p->a = 1;
    return p;
}

void passed(both *p, bool wanted)
{
    p->a = 1;
    if (wanted)
        take(p);
}

int deleted(left *p)
{
    int n = p->a;
    delete p;
    return n;
}

int cast(left *p)
{
    int n = p->a;
    if (!dynamic_cast<both *>(p))
        return -1;
    return n;
}
