#include "dataflow/expressions/expressions.h"

#include "dataflow/expressions/terms.h"

/* Each write visits the expressions that read its target. */
#define MOST_KILLS (UINT64_C(1) << 26)

struct collector {
    struct arena *arena;
    struct expressions *expressions;
    struct term_table terms;
    ARRAY(uint32_t) expression_of_term; /* IR_NONE for a leaf */
    uint32_t *term_at;                  /* by instruction: 1 + its term, or 0 */
    uint32_t *written_at;               /* by input: 1 + the last instruction that changed it */
    uint32_t fence;                     /* no tree spans this start of a block, or barrier */
};

static bool add_input(struct expression *expression, uint32_t input)
{
    for (uint32_t nth = 0; nth < expression->input_count; nth++)
        if (expression->inputs[nth] == input)
            return true;
    if (expression->input_count == MOST_EXPRESSION_INPUTS)
        return false;
    expression->inputs[expression->input_count++] = input;
    return true;
}

static uint32_t intern(struct collector *collector, struct term term)
{
    uint32_t number = term_number(collector->arena, &collector->terms, term);
    if (number == collector->expression_of_term.count)
        *ARRAY_PUSH(collector->arena, collector->expression_of_term) = IR_NONE;
    return number;
}

/* The term of a temporary, unless an input has changed since, as `i` has in `a[i++]`. */
static uint32_t add_subtree(struct collector *collector, struct expression *whole, uint32_t var)
{
    uint32_t after = collector->written_at[var];
    if (after <= collector->fence || !collector->term_at[after - 1])
        return IR_NONE;
    const struct expression *part =
        &collector->expressions->all.items[collector->expressions->computed_by[after - 1]];
    for (uint32_t nth = 0; nth < part->input_count; nth++)
        if (collector->written_at[part->inputs[nth]] >= after ||
            !add_input(whole, part->inputs[nth]))
            return IR_NONE;
    whole->may_trap |= part->may_trap;
    return collector->term_at[after - 1] - 1;
}

static uint32_t add_operand(struct collector *collector, struct expression *whole,
                            const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_VAR) {
        if (collector->expressions->function->vars[operand->var].flags & VAR_TEMPORARY)
            return add_subtree(collector, whole, operand->var);
        if (!add_input(whole, operand->var))
            return IR_NONE;
    }
    return intern(collector, term_of_operand(operand));
}

static bool may_trap(const struct ir_function *function, const struct ir_instr *instr)
{
    if (instr->op == IR_LOAD)
        return instr->a.kind != OPERAND_ADDRESS || instr->b.kind != OPERAND_NONE ||
               (function->vars[instr->a.var].flags & VAR_WEAK);
    if (instr->op == IR_OPAQUE || !scalar_is_exact(instr->type) || !scalar_is_exact(instr->a.type))
        return true;
    if (instr->op == IR_DIVIDE || instr->op == IR_REMAINDER)
        return instr->b.kind != OPERAND_CONSTANT || instr->b.value == 0 || instr->b.value == -1;
    return (instr->flags & INSTR_TRAPS) && instr->op >= IR_NEGATE && instr->op <= IR_MULTIPLY;
}

static void collect_instr(struct collector *collector, const struct ir_instr *instr)
{
    struct expressions *expressions = collector->expressions;
    const struct ir_function *function = expressions->function;
    if (!term_is_possible(instr))
        return;
    struct expression expression = {.instr = instr, .may_trap = may_trap(function, instr)};
    if (instr->op == IR_LOAD)
        add_input(&expression, function->var_count);
    uint32_t a = add_operand(collector, &expression, &instr->a);
    uint32_t b = add_operand(collector, &expression, &instr->b);
    if (a == IR_NONE || b == IR_NONE)
        return;
    uint32_t term = intern(collector, term_of_instr(instr, a, b, 0));
    uint32_t *index = &collector->expression_of_term.items[term];
    if (*index == IR_NONE) {
        *index = expressions->all.count;
        *ARRAY_PUSH(collector->arena, expressions->all) = expression;
    }
    collector->term_at[ir_instr_number(function, instr)] = term + 1;
    expressions->computed_by[ir_instr_number(function, instr)] = *index;
}

static void collect_block(struct collector *collector, uint32_t block)
{
    const struct ir_function *function = collector->expressions->function;
    collector->fence = function->blocks[block].first_instr;
    IR_EACH_INSTR (instr, function, block) {
        uint32_t after = ir_instr_number(function, instr) + 1;
        collect_instr(collector, instr);
        if (instr->op == IR_BARRIER)
            collector->fence = after;
        if (instr->dest != IR_NONE)
            collector->written_at[instr->dest] = after;
        if (term_memory_changes(instr))
            collector->written_at[function->var_count] = after;
    }
    /* Blocks are not numbered in the order of their instructions. */
    IR_EACH_INSTR (instr, function, block)
        if (instr->dest != IR_NONE)
            collector->written_at[instr->dest] = 0;
    collector->written_at[function->var_count] = 0;
}

static bool index_readers(struct arena *arena, struct expressions *expressions)
{
    const struct ir_function *function = expressions->function;
    link_list reads = {0};
    for (uint32_t index = 0; index < expressions->all.count; index++)
        for (uint32_t nth = 0; nth < expressions->all.items[index].input_count; nth++)
            link_add(arena, &reads, expressions->all.items[index].inputs[nth], index);
    expressions->readers = links_forward(arena, &reads, function->var_count + 1);

    uint64_t kills = 0;
    for (uint32_t number = 0; number < function->instr_count; number++) {
        const struct ir_instr *instr = &function->instrs[number];
        if (instr->dest != IR_NONE)
            kills += links_count(&expressions->readers, instr->dest);
        if (term_memory_changes(instr))
            kills += links_count(&expressions->readers, function->var_count);
    }
    return kills <= MOST_KILLS;
}

struct expressions *expressions_collect(struct arena *arena, const struct ir_function *function)
{
    struct expressions *expressions = ARENA_NEW(arena, struct expressions, 1);
    expressions->function = function;
    expressions->computed_by = ARENA_RAW(arena, uint32_t, function->instr_count);
    for (uint32_t number = 0; number < function->instr_count; number++)
        expressions->computed_by[number] = IR_NONE;
    struct collector collector = {
        .arena = arena,
        .expressions = expressions,
        .term_at = ARENA_NEW(arena, uint32_t, function->instr_count),
        .written_at = ARENA_NEW(arena, uint32_t, function->var_count + 1),
    };
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        collect_block(&collector, function->order[rank]);
    bool fits = genkill_fits(function, expressions->all.count) && index_readers(arena, expressions);
    return fits ? expressions : NULL;
}

void expressions_kill(const struct expressions *expressions, const struct ir_instr *instr,
                      struct genkill *sets)
{
    if (instr->op == IR_BARRIER)
        genkill_kill_range(sets, 0, expressions->all.count);
    if (instr->dest != IR_NONE)
        LINKS_EACH (reader, &expressions->readers, instr->dest)
            genkill_kill(sets, *reader);
    if (term_memory_changes(instr))
        LINKS_EACH (reader, &expressions->readers, expressions->function->var_count)
            genkill_kill(sets, *reader);
}

void expressions_clear(const struct expressions *expressions, const struct ir_instr *instr,
                       uint64_t *fact)
{
    if (instr->op == IR_BARRIER)
        memset(fact, 0, bits_words(expressions->all.count) * sizeof *fact);
    if (instr->dest != IR_NONE)
        LINKS_EACH (reader, &expressions->readers, instr->dest)
            bits_clear(fact, *reader);
    if (term_memory_changes(instr))
        LINKS_EACH (reader, &expressions->readers, expressions->function->var_count)
            bits_clear(fact, *reader);
}
