// { dg-options "-std=c++20" }
// A coroutine's variables live in its frame, across suspensions.
#include <coroutine>

struct Task {
    struct promise_type {
        Task get_return_object() { return {}; }
        std::suspend_never initial_suspend() { return {}; }
        std::suspend_always final_suspend() noexcept { return {}; }
        std::suspend_always yield_value(int) { return {}; }
        void return_void() {}
        void unhandled_exception() {}
    };
};

struct Number {
    bool await_ready();
    void await_suspend(std::coroutine_handle<>);
    int await_resume();
};

Task counts(int limit)
{
    for (int i = 0; i < limit; i++)
        co_yield i;
}

Task set_across_suspension(bool wanted)
{
    int value, parts = 0;
    if (wanted)
        value = co_await Number{};
    parts += co_await Number{};
    if (wanted)
        co_yield value / parts;
}

int ordinary_function()
{
    int value;
    counts(1);
    return value; // { dg-warning "'value' is used uninitialized" }
}
