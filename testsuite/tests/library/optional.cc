// { dg-options "-std=c++17" }
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <system_error>

std::optional<int> fetch();
void sink(int);
void fill(std::optional<int> &);
void attempt(std::error_code &);

int set_on_one_branch(bool wanted)
{
    std::optional<int> size;
    if (wanted)
        size = 3;
    return *size; // { dg-warning "'size' (is|can be) empty" }
}

int set_on_both_branches(bool wanted)
{
    std::optional<int> size;
    if (wanted)
        size = 3;
    else
        size.emplace(4);
    return *size;
}

std::size_t used_after_reset()
{
    std::optional<std::string> name("x");
    name.reset();
    return name->size(); // { dg-warning "'name' (is|can be) empty" }
}

std::size_t moved_from_but_engaged()
{
    std::optional<std::string> name("x");
    std::optional<std::string> other(std::move(name));
    return name->size() + other->size();
}

int test_is_backwards()
{
    std::optional<int> size = fetch();
    if (!size)
        return *size; // { dg-warning "'size' (is|can be) empty" }
    return 0;
}

int tested_then_thrown()
{
    std::optional<int> size = fetch();
    if (size == std::nullopt)
        throw std::runtime_error("no size");
    return *size;
}

int tested_in_a_loop()
{
    std::optional<int> size;
    while (!size.has_value())
        size = fetch();
    return *size;
}

int checked_accessors(bool wanted)
{
    std::optional<int> size;
    if (wanted)
        size = 3;
    sink(size.value_or(0));
    if (size > 2)
        sink(*size);
    sink(size.value());
    return *size;
}

int filled_by_unknown_code()
{
    std::optional<int> size;
    fill(size);
    return *size;
}

static std::optional<int> half_of(int number)
{
    if (number % 2)
        return std::nullopt;
    return number / 2;
}

int result_of_a_helper()
{
    return *half_of(3); // { dg-warning "is empty" }
}

int result_of_a_helper_that_succeeds()
{
    return *half_of(4);
}

int payload_is_zero(int total)
{
    std::optional<int> parts = 0;
    return total / *parts; // { dg-warning "dfa-div" }
}

int holds_an_empty_optional()
{
    std::optional<std::optional<int>> outer(std::optional<int>{});
    return outer->value_or(1);
}

int only_refers_to_its_value()
{
    int later;
    std::optional<std::reference_wrapper<int>> target(later);
    target->get() = 1;
    return later;
}

int error_was_never_set(int total)
{
    std::error_code error;
    return total / error.value(); // { dg-warning "dfa-div" }
}

int error_decides_the_same_twice()
{
    std::error_code error;
    attempt(error);
    int size;
    if (!error)
        size = 1;
    if (error)
        throw std::system_error(error);
    return size;
}
