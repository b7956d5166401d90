#include "symbolic/machine/trace.h"

void trace_add_sources(const struct trace *trace, uint64_t *steps)
{
    uint32_t end = trace->sources.count;
    for (uint32_t nth = trace->steps.count; nth-- > 0;) {
        uint32_t first = trace->steps.items[nth].first_source;
        for (uint32_t source = first; bits_test(steps, nth) && source < end; source++)
            bits_set(steps, trace->sources.items[source]);
        end = first;
    }
}

uint64_t *trace_slice(struct arena *arena, const struct trace *trace, uint32_t step)
{
    uint64_t *steps = bits_new(arena, trace->steps.count);
    bits_set(steps, step);
    trace_add_sources(trace, steps);
    return steps;
}

bool trace_skips_body(const struct trace *trace)
{
    ARRAY_EACH (step, trace->steps)
        if (step_passes_over_call(step) && step->instr->call->callee->body)
            return true;
    return false;
}
