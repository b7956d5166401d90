// { dg-options "-std=c++17 -fPIC" }
// Inline functions and instances of templates are weak symbols, yet nothing replaces them.
#define FILL_BODY { if (key < 0) return -1; *out = key; return 0; }

inline int inline_fill(int *out, int key) FILL_BODY
template <class T> int template_fill(T *out, T key) FILL_BODY
template int template_fill(long *, long);
__attribute__((weak)) int weak_fill(int *out, int key) FILL_BODY

struct span {
    span(int length);
    int first, last;
};

span::span(int length) : first(length) {}

int through_inline(int key)
{
    int value;
    inline_fill(&value, key);
    return value; // { dg-warning "'value' may be used uninitialized" }
}

int through_template(int key)
{
    int value;
    template_fill(&value, key);
    return value; // { dg-warning "'value' may be used uninitialized" }
}

long through_explicit_instance(long key)
{
    long value;
    template_fill(&value, key);
    return value; // { dg-warning "'value' may be used uninitialized" }
}

int through_constructor()
{
    span whole(3);
    return whole.last; // { dg-warning "'whole.last' is used uninitialized" }
}

int through_weak(int key)
{
    int value;
    weak_fill(&value, key);
    return value;
}

inline constexpr int steps[] = {4, 0};

int by_inline_table(int total)
{
    int first = 0, last = 1;
    total /= steps[first];
    return total / steps[last]; // { dg-warning "dfa-div-by-zero" }
}
