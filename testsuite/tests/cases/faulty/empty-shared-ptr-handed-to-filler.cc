// A shared_ptr is default-constructed where make_shared was meant, and a helper writes through it.
#include <memory>

struct Canvas {
    int width;
    int height;
};

extern void publish(std::shared_ptr<Canvas> canvas);

static void apply_size(const std::shared_ptr<Canvas> &canvas, int side)
{
    *canvas = Canvas{side, side};
}

void create_canvas(int side)
{
    auto canvas = std::shared_ptr<Canvas>();

    apply_size(canvas, side); /* expect: null-deref */ /* { dg-warning "dfa-null-dereference" } */
    publish(canvas);
}
