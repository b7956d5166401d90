#include <memory>
#include <utility>

struct Shape {
    int sides;
    virtual ~Shape();
};
struct Square : Shape {};

void take(std::unique_ptr<Shape>);
void fill(std::shared_ptr<Shape> &);
bool more();

int made_on_one_branch(bool wanted)
{
    std::unique_ptr<Shape> shape;
    if (wanted)
        shape.reset(new Square);
    return shape->sides; // { dg-warning "'shape'.*dfa-null-deref" }
}

int made_on_both_branches(bool wanted)
{
    std::unique_ptr<Shape> shape;
    if (wanted)
        shape.reset(new Square());
    else
        shape = std::unique_ptr<Square>(new Square());
    return shape->sides;
}

int used_after_move(std::unique_ptr<Shape> shape)
{
    take(std::move(shape));
    return shape->sides; // { dg-warning "'shape'.*dfa-null-deref" }
}

int used_before_move(std::unique_ptr<Shape> shape)
{
    int sides = shape->sides;
    take(std::move(shape));
    return sides;
}

int used_after_release(std::unique_ptr<Shape> shape, Shape **out)
{
    *out = shape.release();
    return (*shape).sides; // { dg-warning "'shape'.*dfa-null-deref" }
}

int released_pointer_is_used(std::unique_ptr<Shape> shape)
{
    return shape.release()->sides;
}

int shared_after_reset()
{
    auto shape = std::make_shared<Shape>();
    shape.reset();
    return shape->sides; // { dg-warning "'shape'.*dfa-null-deref" }
}

int copy_outlives_reset()
{
    auto shape = std::make_shared<Shape>();
    std::shared_ptr<Shape> copy = shape;
    shape.reset();
    return copy->sides;
}

int swapped_with_an_empty_one()
{
    std::shared_ptr<Shape> full = std::make_shared<Shape>(), empty;
    std::swap(full, empty);
    int sides = empty->sides;
    return sides + full->sides; // { dg-warning "'full'.*dfa-null-deref" }
}

int filled_until_it_is_there()
{
    std::shared_ptr<Shape> shape;
    while (shape == nullptr)
        fill(shape);
    return shape->sides;
}

int tested_then_thrown(bool wanted)
{
    std::shared_ptr<Shape> shape;
    if (wanted)
        shape = std::make_shared<Square>();
    if (!shape)
        throw 1;
    int sides = 0;
    while (more())
        sides += shape->sides;
    return sides;
}

struct Setter {
    void operator()(int *target) const;
};

int deleter_writes_through_it()
{
    int done;
    {
        std::unique_ptr<int, Setter> guard(&done);
    }
    return done;
}
