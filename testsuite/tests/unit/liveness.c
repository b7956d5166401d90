/* Liveness by register and by use, and the removal of dead instructions. */
#include "dataflow/liveness/liveness.h"
#include "dataflow/liveness/live_uses.h"
#include "unit.h"
#include "walk.h"

static bool is_live_at_end(const struct ir_function *function, uint32_t block, uint32_t var)
{
    struct walk walk = walk_until_written(function, var);
    walk_from_end(&walk, block);
    for (uint32_t number = 0; number < function->instr_count; number++)
        if (walk.at_instr[number] && (reads_var(&function->instrs[number], var) ||
                                      function->instrs[number].op == IR_BARRIER))
            return true;
    return false;
}

static bool has_live_use(const struct live_uses *live, uint32_t block, uint32_t var)
{
    for (uint32_t use = live->ranges.first[var]; use < live->ranges.end[var]; use++)
        if (live_uses_at_end(live, block, use))
            return true;
    return false;
}

static void check_liveness(struct workshop *shop, const struct ir_function *function)
{
    const struct genkill *by_register = liveness_solve(&shop->arena, function);
    const struct live_uses *by_use = live_uses_solve(&shop->arena, function);
    EACH_REACHABLE_BLOCK (block, function) {
        for (uint32_t var = 0; var < PROGRAM_REGISTERS; var++) {
            bool is_live = is_live_at_end(function, block, var);
            CHECK_EQUAL(bits_test(genkill_before(by_register, block), function->vars[var].carried),
                        is_live);
            CHECK_EQUAL(has_live_use(by_use, block, var), is_live);
        }
    }
}

TEST(a_register_is_live_where_a_path_reads_it_before_a_write)
{
    for_each_program(check_liveness);
}

static struct ir_function editable_copy(struct workshop *shop, const struct ir_function *function)
{
    struct ir_function copy = *function;
    copy.instrs = arena_copy(&shop->arena, copy.instrs, copy.instr_count * sizeof *copy.instrs);
    return copy;
}

static void erase(struct ir_instr *instr)
{
    *instr = (struct ir_instr){.op = IR_COPY, .dest = IR_NONE};
}

static bool is_erasable(const struct ir_instr *instr)
{
    return (op_is_pure(instr->op) || instr->op == IR_LOAD) && instr->dest != IR_NONE;
}

/* The two number their uses differently, but in the same order. */
static void compare_with_scratch(struct workshop *shop, const struct live_uses *updated,
                                 const struct ir_function *edited)
{
    const struct live_uses *scratch = live_uses_solve(&shop->arena, edited);
    EACH_REACHABLE_BLOCK (block, edited) {
        uint32_t twin = 0;
        for (uint32_t use = 0; use < updated->ranges.carried_bits; use++) {
            bool is_live =
                !bits_test(updated->removed, use) && live_uses_at_end(scratch, block, twin++);
            CHECK_EQUAL(live_uses_at_end(updated, block, use), is_live);
        }
        CHECK_EQUAL(twin, scratch->ranges.carried_bits);
    }
    for (uint32_t number = 0; number < edited->instr_count; number++)
        if (edited->instrs[number].dest != IR_NONE)
            CHECK_EQUAL(live_uses_result_is_used(updated, number),
                        live_uses_result_is_used(scratch, number));
}

static void check_each_removal(struct workshop *shop, const struct ir_function *function)
{
    struct live_uses *live = live_uses_solve(&shop->arena, function);
    struct ir_function edited = editable_copy(shop, function);
    for (uint32_t tries = 0; tries < 2 * edited.instr_count; tries++) {
        uint32_t number = draw(shop, edited.instr_count);
        if (is_erasable(&edited.instrs[number]) && !live_uses_result_is_used(live, number)) {
            live_uses_remove(live, number);
            erase(&edited.instrs[number]);
            compare_with_scratch(shop, live, &edited);
        }
    }
}

TEST(each_removal_gives_what_solving_from_scratch_gives)
{
    for_each_program(check_each_removal);
}

static bool feeds_needed(const struct ir_function *function, const struct ir_instr *instr,
                         const bool *needed)
{
    struct walk walk = walk_until_written(function, instr->dest);
    walk_after(&walk, instr);
    for (uint32_t number = 0; number < function->instr_count; number++) {
        const struct ir_instr *reader = &function->instrs[number];
        if (walk.at_instr[number] && needed[number] &&
            (reads_var(reader, instr->dest) ||
             (reader->op == IR_BARRIER && instr->dest < PROGRAM_REGISTERS)))
            return true;
    }
    return false;
}

static void check_cascades(struct workshop *shop, const struct ir_function *function)
{
    bool needed[MOST_INSTRS] = {0};
    uint64_t *kept = bits_new(&shop->arena, function->instr_count);
    for (uint32_t number = 0; number < function->instr_count; number++) {
        if (!draw(shop, 16))
            bits_set(kept, number);
        needed[number] = bits_test(kept, number) || !is_erasable(&function->instrs[number]);
    }
    for (bool changed = true; changed;) {
        changed = false;
        EACH_REACHABLE_INSTR (instr, function) {
            bool *is_needed = &needed[ir_instr_number(function, instr)];
            if (!*is_needed && feeds_needed(function, instr, needed))
                changed = *is_needed = true;
        }
    }
    struct ir_function edited = editable_copy(shop, function);
    struct live_uses *live = live_uses_solve(&shop->arena, function);
    live_uses_remove_dead(&shop->arena, live, kept);
    for (uint32_t number = 0; number < function->instr_count; number++) {
        if (!needed[number]) {
            CHECK(!live_uses_result_is_used(live, number));
            erase(&edited.instrs[number]);
        }
    }
    compare_with_scratch(shop, live, &edited);
}

TEST(whole_cascades_and_cycles_go_at_once)
{
    for_each_program(check_cascades);
}
