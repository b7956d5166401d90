// An object that is passed by value is the callee's own, though the ABI passes its address.
#include <memory>

struct Shape {
    int sides;
};

void take(std::unique_ptr<Shape> shape);
void refill(std::unique_ptr<Shape> &shape);
void watch(std::unique_ptr<Shape> *shape);
void notify();

int moved(std::unique_ptr<Shape> shape)
{
    take(std::move(shape));
    return shape->sides; // { dg-warning "'shape'.*dfa-null-deref" }
}

int released(std::unique_ptr<Shape> shape, Shape **out)
{
    *out = shape.release();
    return shape->sides; // { dg-warning "'shape'.*dfa-null-deref" }
}

int refilled(std::unique_ptr<Shape> shape)
{
    take(std::move(shape));
    refill(shape);
    return shape->sides;
}

int watched(std::unique_ptr<Shape> shape)
{
    watch(&shape);
    take(std::move(shape));
    notify();
    return shape->sides;
}

int by_reference(std::unique_ptr<Shape> &shape)
{
    take(std::move(shape));
    return shape->sides;
}
