#include "dataflow/expressions/terms.h"

enum term_class {
    TERM_INSTR,
    TERM_OPERAND,
    TERM_ORIGIN,
};

uint32_t term_number(struct arena *arena, struct term_table *table, struct term term)
{
    uint64_t key = 0;
    for (unsigned word = 0; word < TERM_WORDS; word++)
        key = hash_mix(key, term.words[word]);
    for (;; key++) {
        uint32_t *slot = table_slot(arena, &table->index, key);
        if (!*slot) {
            *ARRAY_PUSH(arena, table->terms) = term;
            *slot = table->terms.count;
        }
        if (memcmp(&table->terms.items[*slot - 1], &term, sizeof term) == 0)
            return *slot - 1;
    }
}

/* Different strings may share a name. */
static bool is_known(const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_LITERAL)
        return operand->type.kind == SCALAR_FLOAT;
    return operand->kind == OPERAND_NONE ||
           (operand->kind != OPERAND_UNKNOWN && operand->type.kind != SCALAR_OPAQUE);
}

bool term_is_possible(const struct ir_instr *instr)
{
    if (instr->op == IR_OPAQUE && (instr->flags & INSTR_SYNTHETIC))
        return false;
    return (op_is_pure(instr->op) || instr->op == IR_LOAD) && instr->dest != IR_NONE &&
           !(instr->flags & INSTR_VOLATILE) && instr->type.kind != SCALAR_OPAQUE &&
           instr->a.kind != OPERAND_NONE && is_known(&instr->a) && is_known(&instr->b);
}

static uint64_t pair(uint32_t high, uint32_t low)
{
    return (uint64_t)high << 32 | low;
}

static uint32_t type_code(struct ir_scalar type)
{
    return (uint32_t)type.kind << 8 | type.bits;
}

struct term term_of_instr(const struct ir_instr *instr, uint32_t a, uint32_t b, uint32_t memory)
{
    uint32_t detail = instr->detail;
    bool is_descending = a > b || (a == b && detail > relation_swapped(detail));
    bool swaps = is_descending && (op_is_commutative(instr->op) || instr->op == IR_COMPARE);
    if (swaps && instr->op == IR_COMPARE)
        detail = relation_swapped(detail);
    struct term term = {{pair(TERM_INSTR, instr->op), pair(type_code(instr->type), detail),
                         swaps ? pair(b, a) : pair(a, b)}};
    if (instr->op == IR_LOAD) {
        const struct ir_place *place = &instr->memory->place;
        term.words[3] = pair(memory, (uint32_t)place->size);
        term.words[4] = (uint64_t)place->offset;
        term.words[5] = (uint64_t)place->stride;
    }
    return term;
}

struct term term_of_operand(const struct ir_operand *operand)
{
    struct term term = {{pair(TERM_OPERAND, operand->kind)}};
    if (operand->kind == OPERAND_VAR || operand->kind == OPERAND_ADDRESS)
        term.words[1] = operand->var;
    if (operand->kind != OPERAND_VAR && operand->kind != OPERAND_NONE) {
        term.words[2] = (uint64_t)operand->value;
        term.words[3] = type_code(operand->type);
    }
    return term;
}

struct term term_of_origin(uint32_t kind, uint32_t site, uint32_t slot)
{
    return (struct term){{pair(TERM_ORIGIN, kind), pair(site, slot)}};
}
