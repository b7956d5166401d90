#include "dataflow/expressions/arithmetic.h"

static bool is_operator(const struct ir_instr *instr)
{
    bool is_listed = instr->op == IR_NEGATE || instr->op == IR_NOT ||
                     (instr->op >= IR_ADD && instr->op <= IR_XOR);
    return is_listed && !(instr->flags & INSTR_SYNTHETIC) && instr->type.kind != SCALAR_POINTER &&
           !scalar_is_boolean(instr->type);
}

/* A test of a bit-field masks the word that the import has put together. */
static bool masks_bit_field(const struct ir_function *function, const struct ir_instr *instr)
{
    const struct ir_instr *word = ir_temporary_source(function, &instr->a);
    while (word && word->op <= IR_CONVERT && !(word->flags & INSTR_SYNTHETIC))
        word = ir_temporary_source(function, &word->a);
    return instr->op == IR_AND && word && (word->flags & INSTR_SYNTHETIC) &&
           (word->op == IR_CONVERT || word->op == IR_SHIFT_LEFT);
}

/* Folding spreads the element's size over an index, as in `p + (i * 4 + 4)` for `p[i + 1]`. */
static void drop_offset(const struct ir_function *function, const struct ir_operand *offset,
                        uint64_t *is_arithmetic, unsigned depth)
{
    const struct ir_instr *source = ir_temporary_source(function, offset);
    if (!depth || !source || !is_operator(source) || source->type.kind != SCALAR_UNSIGNED)
        return;
    bits_clear(is_arithmetic, ir_instr_number(function, source));
    drop_offset(function, &source->a, is_arithmetic, depth - 1);
    drop_offset(function, &source->b, is_arithmetic, depth - 1);
}

uint64_t *find_arithmetic(struct arena *arena, const struct ir_function *function)
{
    enum {
        DEEPEST_OFFSET = 6
    };
    uint64_t *is_arithmetic = bits_new(arena, function->instr_count);
    for (uint32_t number = 0; number < function->instr_count; number++) {
        const struct ir_instr *instr = &function->instrs[number];
        if (is_operator(instr) && !masks_bit_field(function, instr))
            bits_set(is_arithmetic, number);
        if (instr->op == IR_ADD && instr->type.kind == SCALAR_POINTER)
            drop_offset(function, &instr->b, is_arithmetic, DEEPEST_OFFSET);
    }
    return is_arithmetic;
}
