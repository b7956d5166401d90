// { dg-options "-std=c++20" }
#include <functional>
#include <iostream>
#include <span>
#include <string_view>

void fill(char *, std::size_t);

std::size_t view_of_null(bool named)
{
    const char *name = named ? "x" : nullptr;
    return std::string_view(name).size(); // { dg-warning "'name'.*dfa-null-deref" }
}

char view_before_the_text()
{
    char text[8];
    std::string_view view(text, sizeof text);
    fill(text, sizeof text);
    return view[0];
}

char front_of_no_text()
{
    std::string_view view;
    return view.front(); // { dg-warning "'view' (is|can be) empty" }
}

int span_past_its_array()
{
    int sizes[4] = {};
    std::span<int> all(sizes);
    return all[4]; // { dg-warning "dfa-array-bounds" }
}

int span_sets_its_array()
{
    int sizes[4];
    std::span<int> all(sizes);
    all[3] = 1;
    return sizes[3];
}

bool only_addresses(const int *other)
{
    int marker;
    std::cout << &marker;
    auto reference = std::cref(marker);
    bool is_less = std::less<const int *>()(&marker, other);
    marker = 1;
    return is_less && reference.get();
}

struct Window {
    Window(const char *first, int length);
    const char *first;
};

struct Digest {
    Digest(const char *first, int length);
    unsigned sum;
};

void kept_or_read()
{
    char kept[8], read[8];
    Window window(kept, 8);
    Digest digest(read, 8); // { dg-warning "'read'.*uninit" }
}
