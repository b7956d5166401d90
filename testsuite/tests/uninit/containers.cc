// A loop over a container runs if the function shows that it has elements.
// { dg-options "-std=c++17" }
#include <array>
#include <iterator>
#include <vector>
std::vector<int> load();

int last_of_list()
{
    int last;
    for (int x : {1, 2, 3})
        last = x;
    return last;
}

int last_of_array(const std::array<int, 4> &all)
{
    int last;
    for (int x : all)
        last = x;
    return last;
}

int last_by_index(const std::array<int, 4> &all)
{
    int last;
    for (std::size_t i = 0; i < all.size(); i++)
        last = all[i];
    return last;
}

int last_of_plain_array()
{
    int all[3] = {1, 2, 3}, last;
    for (int *p = std::begin(all); p != std::end(all); ++p)
        last = *p;
    return last;
}

int last_of_built_vector()
{
    std::vector<int> all{1, 2};
    int last;
    for (int x : all)
        last = x;
    return last;
}

int last_after_append(std::vector<int> &all)
{
    int last;
    all.push_back(1);
    for (int x : all)
        last = x;
    return last;
}

static const std::vector<int> table{1, 2};

int last_of_table()
{
    int last;
    for (int x : table)
        last = x;
    return last;
}

int last_of_argument(const std::vector<int> &all)
{
    int last;
    for (int x : all)
        last = x;
    return last; // { dg-warning "'last' may be used uninitialized" }
}

int last_of_result()
{
    std::vector<int> all = load();
    int last;
    for (int x : all)
        last = x;
    return last;
}
