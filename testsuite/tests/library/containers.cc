#include <algorithm>
#include <array>
#include <iterator>
#include <stack>
#include <string>
#include <vector>

void sink(const std::string &);

int added_on_one_branch(bool wanted)
{
    std::vector<int> sizes;
    if (wanted)
        sizes.push_back(1);
    return sizes.back(); // { dg-warning "'sizes' (is|can be) empty" }
}

int tested_for_emptiness(bool wanted)
{
    std::vector<int> sizes;
    if (wanted)
        sizes.push_back(1);
    return sizes.empty() ? 0 : sizes.back();
}

void only_reserved()
{
    std::vector<int> sizes;
    sizes.reserve(4);
    sizes[0] = 1; // { dg-warning "'sizes' (is|can be) empty" }
}

void resized()
{
    std::vector<int> sizes;
    sizes.resize(4);
    sizes[0] = 1;
}

int filled_by_a_method_with_no_model(const int *first, const int *last)
{
    std::vector<int> sizes, copies;
    sizes.insert(sizes.end(), first, last);
    std::copy(first, last, std::back_inserter(copies));
    return sizes.front() + copies.front();
}

int mean_of_none(int total, std::vector<int> &sizes)
{
    sizes.clear();
    return total / sizes.size(); // { dg-warning "dfa-div" }
}

int drained()
{
    std::stack<int> work;
    work.push(1);
    int total = 0;
    while (!work.empty()) {
        total += work.top();
        work.pop();
    }
    return total;
}

void string_from_null(bool named)
{
    const char *name = nullptr;
    if (named)
        name = "x";
    sink(name); // { dg-warning "'name'.*dfa-null-deref" }
}

void string_from_unset_text()
{
    char text[8];
    sink(text); // { dg-warning "'text'.*dfa-uninit" }
}

char string_has_a_terminator()
{
    std::string empty;
    return empty[0];
}

int array_element_is_unset()
{
    std::array<int, 2> sizes;
    sizes[0] = 1;
    return sizes.back(); // { dg-warning "'sizes.*dfa-uninit" }
}

int array_is_set_in_a_loop()
{
    std::array<int, 8> sizes;
    for (int &size : sizes)
        size = 1;
    return sizes.back();
}

int array_past_its_size(const std::array<int, 8> &sizes)
{
    return sizes[sizes.size()]; // { dg-warning "dfa-array-bounds" }
}
