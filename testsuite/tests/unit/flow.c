/* What the value flow says must always hold, against runs of random programs. */
#include "dataflow/dataflow.h"
#include "programs.h"
#include "unit.h"

enum {
    RUNS = 20
};

static struct {
    uint64_t sure, narrow, fixed, loaded;
} seen;

static void check_arrival(const struct arrival *value, int64_t actual)
{
    CHECK(value->flags & ARRIVES);
    if (!arrival_is_sure(value))
        return;
    CHECK(limits_have(value->range, actual));
    CHECK(span_has(arrival_span(value), actual));
    CHECK(actual || !(value->flags & ARRIVAL_NEVER_ZERO));
    seen.sure++;
    seen.narrow += value->range.low > INT32_MIN || value->range.high < INT32_MAX;
    seen.fixed += arrival_is_fixed(value);
}

static void compare_with_run(void *observer, const struct machine *machine)
{
    const struct value_flow *flow = observer;
    const struct ir_instr *instr = machine->instr;
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        if (operand->kind != OPERAND_VAR)
            continue;
        struct arrival value = flow_operand(flow, instr, operand);
        check_arrival(&value, machine->values[operand->var]);
        const struct ir_instr *source = ir_temporary_source(machine->function, operand);
        seen.loaded +=
            source && source->op == IR_LOAD && arrival_is_sure(&value) && arrival_is_fixed(&value);
    }
}

static void check_by_running(struct workshop *shop, const struct ir_function *function)
{
    struct analysis_context context = {.unit = &shop->unit};
    const struct dataflow *dataflow = dataflow_solve(&context, function, draw(shop, 2));
    for (unsigned run = 0; run < RUNS; run++)
        program_run(shop, function, compare_with_run, (void *)dataflow->flow);
    context_release(&context);
}

TEST(a_sure_range_covers_every_value_of_a_run)
{
    for_each_program(check_by_running);
    /* An analysis that knew nothing would pass the rest. */
    CHECK(seen.narrow > seen.sure / 20 && seen.fixed > seen.sure / 50 && seen.loaded > 0);
}
