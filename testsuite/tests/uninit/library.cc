// The standard library stays silent, and does not hide the faults of its users.
// { dg-options "-std=c++17" }
#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <sstream>
#include <string>
#include <tuple>
#include <variant>
#include <vector>
int get();
void use(int);

int optional(bool c)
{
    std::optional<int> o;
    if (c)
        o = get();
    std::optional<int> copy = o;
    return copy ? *copy : o.value_or(0);
}

int variant(bool c)
{
    std::variant<std::monostate, int> v;
    if (c)
        v = 1;
    auto *p = std::get_if<int>(&v);
    return p ? *p : 0;
}

int tied()
{
    int a, b;
    std::tie(a, b) = std::make_pair(get(), get());
    return a + b;
}

int streamed(std::istream &in)
{
    int v;
    in >> v;
    return v; // { dg-warning "'v' may be used uninitialized" }
}

int called_back()
{
    int v;
    std::function<void()> f = [&] { v = 1; };
    f();
    return v;
}

int filled()
{
    std::array<int, 4> a;
    a.fill(1);
    return a[2];
}

int filled_by_algorithm()
{
    int a[4];
    std::fill(a, a + 4, 1);
    return a[2];
}

int copied(const std::vector<int> &from)
{
    std::array<int, 4> a;
    std::copy(from.begin(), from.end(), a.begin());
    return a[0];
}

int filled_by_range_for()
{
    std::array<int, 4> a;
    for (int &x : a)
        x = get();
    return a[3];
}

int array_left_unset()
{
    std::array<int, 4> a;
    a[0] = 1;
    return a[2]; /* { dg-warning {'a\[2\]' is used uninitialized} } */
}

int array_set_by_subscript()
{
    std::array<int, 4> a;
    for (std::size_t i = 0; i < a.size(); i++)
        a[i] = get();
    return a[2];
}

int swapped()
{
    int a = 1, b = 2;
    std::swap(a, b);
    return a;
}

int owned()
{
    std::unique_ptr<int[]> p(new int[4]);
    p[0] = 1;
    return p[0];
}

int last_of_checked(const std::vector<int> &all)
{
    int v;
    if (all.empty())
        return 0;
    for (int x : all)
        v = x;
    return v;
}

int last_by_index(const std::vector<int> &all)
{
    int v;
    if (all.empty())
        return 0;
    for (std::size_t i = 0; i < all.size(); i++)
        v = all[i];
    return v;
}

int last_of_any(const std::vector<int> &all)
{
    int v;
    for (int x : all) /* { dg-note "'all' is empty here" } */
        v = x;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int largest(const std::vector<int> &all)
{
    int best;
    for (int x : all)
        best = std::max(best, x); /* { dg-warning "'best' may be used uninitialized" } */
    return 0;
}

void pushed(std::vector<int> &all, bool c)
{
    int v;
    if (c)
        v = 1;
    all.push_back(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void same_string_test(const std::string &s)
{
    int v;
    if (s == "on")
        v = get();
    use(0);
    if (s == "on")
        use(v);
}

int by_name(const std::string &s)
{
    int v;
    if (s == "on")
        v = 1;
    else if (s == "off")
        v = 0;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

void not_empty_twice(const std::string &s)
{
    int v;
    if (!s.empty())
        v = get();
    use(0);
    if (s.size() > 0)
        use(v);
}

int found(const std::map<int, int> &m)
{
    int v;
    auto it = m.find(1);
    if (it != m.end())
        v = it->second;
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

void found_twice(const std::map<int, int> &m)
{
    int v;
    auto it = m.find(1);
    if (it != m.end())
        v = it->second;
    use(0);
    if (it != m.end())
        use(v);
}

struct Record {
    int id;
    std::string name;
};

int record()
{
    Record r;
    r.name = "x";
    return r.id; /* { dg-warning "'r.id' .* used uninitialized" } */
}

void moved(std::vector<Record> &all)
{
    Record r;
    r.name = "x";
    all.push_back(std::move(r));
}

void printed(std::ostream &out, bool c)
{
    int v;
    if (c)
        v = 1;
    out << v; /* { dg-warning "'v' may be used uninitialized" } */
}
