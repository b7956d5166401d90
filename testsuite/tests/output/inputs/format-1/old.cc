// Release 21d55d6 recorded old.baseline from this file. Do not record it again.
int take(int);
struct pair { int a, b; };
static int peek(const int *p) { return *p + 1; }

int certain() { int x; return x; }

int possible(int c)
{
    int r;
    if (c)
        r = 1;
    return r;
}

int members() { pair s; return s.a + take(0); }

void twins(int c)
{
    if (c) {
        int t;
        take(t);
    } else {
        int t;
        take(t);
    }
}

int nameless(int n) { int zero = 0; return n / (zero * 1 + zero); }

namespace left { int call() { int mine; return peek(&mine); } }
namespace right { int call() { int yours; return peek(&yours); } }

struct row { int mean(int total) { int count = 0; return total / count; } };
struct column { int mean(int total) { int count = 0; return total / count; } };
int both(int n) { return row().mean(n) + column().mean(n); }

template <class T> struct box { box() { T v; sink = v; } long sink; };
box<int> boxed;
