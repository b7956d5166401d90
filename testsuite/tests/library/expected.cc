// { dg-do compile { target gcc12+ } }
// { dg-options "-std=c++23" }
#include <expected>

static std::expected<int, int> half_of(int number)
{
    if (number % 2)
        return std::unexpected(number);
    return number / 2;
}

int ignores_the_error()
{
    auto half = half_of(3);
    return *half; // { dg-warning "'half' (is|can be) empty" }
}

int tests_for_the_error(int number)
{
    auto half = half_of(number);
    return half ? *half : half.error();
}
