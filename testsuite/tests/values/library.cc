// The subscript of std::array is checked like that of a plain array.
#include <array>
void fill(int *first, int *end);

void one_too_many(std::array<int, 4> &all)
{
    for (int i = 0; i <= 4; i++)
        all[i] = 0; // { dg-warning "which has 4 elements: .* can be 4 .*dfa-array-bounds" }
}

void just_enough(std::array<int, 4> &all)
{
    for (int i = 0; i < 4; i++)
        all[i] = 0;
}

int past_the_end(const std::array<int, 4> &all)
{
    return all[4]; // { dg-warning "which has 4 elements: the index is 4" }
}

void address_of_the_end(std::array<int, 4> &all)
{
    fill(&all[0], &all[4]);
}
