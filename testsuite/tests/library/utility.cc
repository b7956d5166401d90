// { dg-options "-std=c++17" }
#include <algorithm>
#include <charconv>
#include <tuple>
#include <utility>

std::pair<int, int> two_numbers();

int swaps_an_unset_one(int first)
{
    int second;
    std::swap(first, second); // { dg-warning "'second'.*dfa-uninit" }
    return second;
}

int swapped_away_the_null(int *given)
{
    int *other = nullptr;
    std::swap(given, other);
    return *other;
}

int swapped_in_the_null(int *given)
{
    int *other = nullptr;
    std::swap(given, other);
    return *given; // { dg-warning "dfa-null-deref" }
}

int exchanged_for_null(int *given)
{
    int *old = std::exchange(given, nullptr);
    int value = *old;
    return value + *given; // { dg-warning "dfa-null-deref" }
}

int least_of_an_unset_one(int limit)
{
    int size;
    return std::min(size, limit); // { dg-warning "'size'.*dfa-uninit" }
}

int greatest_is_not_zero(int total)
{
    int parts = 0;
    return total / std::max(parts, 1);
}

int moved_zero(int total)
{
    int parts = 0;
    return total / std::move(parts); // { dg-warning "dfa-div" }
}

int bound_to_zero(int total)
{
    auto [whole, parts] = std::make_pair(total, 0);
    return whole / parts; // { dg-warning "dfa-div" }
}

int bound_the_other_way(int total)
{
    auto [zero, parts, whole] = std::make_tuple(0, 2, total);
    return zero + whole / parts;
}

int element_is_zero(int total)
{
    std::tuple<int, int> both(total, 0);
    return std::get<0>(both) / std::get<1>(both); // { dg-warning "dfa-div" }
}

int tied()
{
    int first, second;
    std::tie(first, second) = two_numbers();
    return first + second;
}

int held_by_reference()
{
    int first, second;
    std::pair<int &, int &> both(first, second);
    both.first = both.second = 1;
    return first + second;
}

int parsed_unchecked(const char *first, const char *last)
{
    int number;
    std::from_chars(first, last, number);
    return number; // { dg-warning "'number'.*uninit" }
}

int parsed_and_checked(const char *first, const char *last)
{
    int number;
    auto [end, error] = std::from_chars(first, last, number);
    return error == std::errc() ? number : 0;
}
