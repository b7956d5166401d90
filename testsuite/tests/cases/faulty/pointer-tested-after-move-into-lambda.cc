// A shared_ptr is moved into a lambda capture, so the later test of it is always false and its branch never runs.
#include <functional>
#include <memory>
#include <utility>

struct Trace;

extern void schedule(std::function<void()> step);
extern void do_write(Trace *trace);
extern void schedule_trace_flush();

void start_write(std::shared_ptr<Trace> trace)
{
    schedule([kept = std::move(trace)] { do_write(kept.get()); });
    if (trace) /* expect: constant-condition */ /* { dg-warning "dfa-constant-condition" "" { xfail *-*-* } } */
        schedule_trace_flush();
}
