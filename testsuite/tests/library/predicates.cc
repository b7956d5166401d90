// A branch on `operator bool` or `empty ()` tells what the object holds.
// { dg-options "-std=c++17" }
#include <cassert>
#include <memory>
#include <optional>
#include <string>
#include <vector>

struct Shape {
    int sides;
};

void complain(const char *text);
void fill(std::vector<int> &numbers);

int inverted(std::unique_ptr<Shape> &shape)
{
    return !shape ? shape->sides : 0; // { dg-warning "'shape' is null" }
}

int guarded(std::unique_ptr<Shape> &shape)
{
    return !shape ? 0 : shape->sides;
}

int compared(std::shared_ptr<Shape> shape)
{
    if (shape == nullptr)
        return shape->sides; // { dg-warning "'shape' is null" }
    return shape->sides;
}

int front_of_empty(std::vector<int> &numbers)
{
    if (numbers.empty())
        return numbers.front(); // { dg-warning "'numbers' is empty" }
    return numbers.back();
}

int made_on_demand(std::unique_ptr<Shape> &shape)
{
    if (!shape)
        shape = std::make_unique<Shape>();
    return shape->sides;
}

int filled_on_demand(std::vector<int> &numbers)
{
    if (numbers.empty())
        fill(numbers);
    return numbers.front();
}

int given_a_default(std::optional<int> size, std::vector<int> numbers, std::string name)
{
    if (!size)
        size = 1;
    if (numbers.empty())
        numbers.push_back(1);
    if (name.empty())
        name += "x";
    return *size + numbers.back() + name.back();
}

int handled_by_a_call(std::unique_ptr<Shape> shape)
{
    if (!shape)
        complain("no shape");
    return shape->sides;
}

int asserted(std::optional<int> size)
{
    assert(size.has_value());
    return *size;
}

int tested_twice(std::optional<int> size, std::optional<int> limit)
{
    if (!size && !limit)
        return 0;
    return size ? *size : *limit;
}

int through_a_flag(const std::vector<int> &numbers)
{
    bool has_some = false;
    if (!numbers.empty())
        has_some = true;
    return has_some ? numbers.front() : 0;
}

int after_the_branches_join(std::unique_ptr<Shape> shape, std::vector<int> &numbers, int mode)
{
    int sum = 0;
    if (shape)
        sum++;
    if (!numbers.empty())
        sum++;
    return mode == 2 ? shape->sides + numbers.back() : sum;
}

struct Cache {
    std::unique_ptr<Shape> shape;
    void load();

    int sides()
    {
        if (!shape)
            load();
        return shape->sides;
    }
};

int loaded_on_demand(Cache &cache)
{
    return cache.sides();
}
