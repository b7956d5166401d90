#include "symbolic/solver/circuit.h"

enum {
    COST_OF_GATE = 24 /* in the solver's budget, which so bounds the memory too */
};

static void add_clause(struct circuit *circuit, literal a, literal b, literal c)
{
    sat_add_clause(&circuit->sat, (literal[]){a, b, c}, c == LITERAL_FALSE ? 2 : 3);
}

static literal gate(struct circuit *circuit, bool is_xor, literal a, literal b)
{
    if (circuit->sat.budget < 0)
        return LITERAL_TRUE;
    uint64_t key = (uint64_t)a << 32 | (uint64_t)b << 1 | is_xor;
    uint32_t *known = table_slot(circuit->sat.arena, &circuit->gates, key);
    if (*known)
        return *known;
    circuit->sat.budget -= COST_OF_GATE;
    literal out = *known = sat_new_variable(&circuit->sat);
    if (is_xor) {
        add_clause(circuit, negated(out), a, b);
        add_clause(circuit, negated(out), negated(a), negated(b));
        add_clause(circuit, out, negated(a), b);
        add_clause(circuit, out, a, negated(b));
    } else {
        add_clause(circuit, negated(out), a, LITERAL_FALSE);
        add_clause(circuit, negated(out), b, LITERAL_FALSE);
        add_clause(circuit, out, negated(a), negated(b));
    }
    return out;
}

literal gate_and(struct circuit *circuit, literal a, literal b)
{
    if (a > b)
        return gate_and(circuit, b, a);
    if (a == LITERAL_FALSE || a == negated(b))
        return LITERAL_FALSE;
    return a == LITERAL_TRUE || a == b ? b : gate(circuit, false, a, b);
}

literal gate_or(struct circuit *circuit, literal a, literal b)
{
    return negated(gate_and(circuit, negated(a), negated(b)));
}

literal gate_xor(struct circuit *circuit, literal a, literal b)
{
    if (a > b)
        return gate_xor(circuit, b, a);
    literal flip = (a ^ b) & 1;
    a &= ~1U;
    b &= ~1U;
    return flip ^ (a == b              ? LITERAL_FALSE
                   : a == LITERAL_TRUE ? negated(b)
                                       : gate(circuit, true, a, b));
}

static literal gate_choice(struct circuit *circuit, literal test, literal yes, literal no)
{
    if (yes == no)
        return yes;
    literal chosen = gate_and(circuit, test, yes);
    return gate_or(circuit, chosen, gate_and(circuit, negated(test), no));
}

void circuit_require(struct circuit *circuit, literal wanted)
{
    sat_add_clause(&circuit->sat, &wanted, 1);
}

static struct word blank_like(struct circuit *circuit, struct word model)
{
    circuit->sat.budget -= model.width;
    model.bits = ARENA_RAW(circuit->sat.arena, literal, model.width);
    return model;
}

static struct word constant_like(struct circuit *circuit, struct word model, uint64_t pattern)
{
    struct word word = blank_like(circuit, model);
    for (unsigned bit = 0; bit < word.width; bit++, pattern >>= 1)
        word.bits[bit] = pattern & 1 ? LITERAL_TRUE : LITERAL_FALSE;
    return word;
}

struct word word_constant(struct circuit *circuit, struct ir_scalar type, int64_t number)
{
    return constant_like(circuit, (struct word){NULL, type.bits, scalar_is_signed(type)},
                         (uint64_t)number);
}

static literal is_negative(struct word word)
{
    return word.is_signed ? word.bits[word.width - 1] : LITERAL_FALSE;
}

static struct word converted(struct circuit *circuit, struct word from, unsigned width,
                             bool is_signed)
{
    struct word word = blank_like(circuit, (struct word){NULL, width, is_signed});
    for (unsigned bit = 0; bit < width; bit++)
        word.bits[bit] = bit < from.width ? from.bits[bit] : is_negative(from);
    return word;
}

literal words_related(struct circuit *circuit, struct word a, unsigned relation, struct word b)
{
    if (relation == REL_NE || relation == REL_ANY)
        return negated(words_related(circuit, a, relation_negated(relation), b));
    /* Each higher bit that differs overrides the verdict of those below it. */
    literal holds = relation & REL_EQ ? LITERAL_TRUE : LITERAL_FALSE;
    for (unsigned bit = 0; bit < a.width; bit++) {
        bool is_sign = a.is_signed && bit == a.width - 1;
        literal if_different = !(relation & REL_NE)                    ? LITERAL_FALSE
                               : ((relation & REL_GT) != 0) != is_sign ? a.bits[bit]
                                                                       : b.bits[bit];
        holds =
            gate_choice(circuit, gate_xor(circuit, a.bits[bit], b.bits[bit]), if_different, holds);
    }
    return holds;
}

static struct word choice(struct circuit *circuit, literal test, struct word yes, struct word no)
{
    struct word word = blank_like(circuit, no);
    for (unsigned bit = 0; bit < word.width; bit++)
        word.bits[bit] = gate_choice(circuit, test, yes.bits[bit], no.bits[bit]);
    return word;
}

/* `a - b` if `subtracts` holds, and else `a + b`. */
static struct word sum(struct circuit *circuit, struct word a, struct word b, literal subtracts)
{
    struct word word = blank_like(circuit, a);
    literal carry = subtracts;
    for (unsigned bit = 0; bit < word.width; bit++) {
        literal differ = gate_xor(circuit, a.bits[bit], gate_xor(circuit, b.bits[bit], subtracts));
        word.bits[bit] = gate_xor(circuit, differ, carry);
        carry = gate_choice(circuit, differ, carry, a.bits[bit]);
    }
    return word;
}

static struct word negated_if(struct circuit *circuit, literal test, struct word word)
{
    return sum(circuit, constant_like(circuit, word, 0), word, test);
}

static struct word product(struct circuit *circuit, struct word a, struct word b)
{
    struct word total = constant_like(circuit, a, 0), row = blank_like(circuit, a);
    for (unsigned place = 0; place < a.width; place++) {
        if (b.bits[place] == LITERAL_FALSE)
            continue;
        for (unsigned bit = 0; bit < a.width; bit++)
            row.bits[bit] =
                bit < place ? LITERAL_FALSE : gate_and(circuit, a.bits[bit - place], b.bits[place]);
        total = sum(circuit, total, row, LITERAL_FALSE);
    }
    return total;
}

/* Long division of the magnitudes. What is left over needs no more bits than the divisor has. */
static struct word division(struct circuit *circuit, bool wants_rest, struct word a, struct word b)
{
    circuit_require(circuit, words_related(circuit, b, REL_NE, constant_like(circuit, b, 0)));
    struct word dividend = negated_if(circuit, is_negative(a), a);
    struct word divisor = negated_if(circuit, is_negative(b), b), quotient = blank_like(circuit, a);
    divisor.is_signed = false;
    while (divisor.width > 1 && divisor.bits[divisor.width - 1] == LITERAL_FALSE)
        divisor.width--;
    divisor = converted(circuit, divisor, divisor.width + 1, false);
    struct word rest = constant_like(circuit, divisor, 0);
    for (unsigned place = a.width; place-- > 0;) {
        memmove(rest.bits + 1, rest.bits, (rest.width - 1) * sizeof(literal));
        rest.bits[0] = dividend.bits[place];
        quotient.bits[place] = words_related(circuit, rest, REL_GE, divisor);
        rest =
            choice(circuit, quotient.bits[place], sum(circuit, rest, divisor, LITERAL_TRUE), rest);
    }
    if (wants_rest)
        return negated_if(circuit, is_negative(a), converted(circuit, rest, a.width, a.is_signed));
    return negated_if(circuit, gate_xor(circuit, is_negative(a), is_negative(b)), quotient);
}

static struct word shifted(struct circuit *circuit, bool goes_left, struct word word,
                           struct word count)
{
    literal fill = goes_left ? LITERAL_FALSE : is_negative(word);
    struct word moved = blank_like(circuit, word);
    for (unsigned place = 0; place < count.width; place++) {
        uint64_t distance = UINT64_C(1) << place;
        for (unsigned bit = 0; bit < word.width; bit++) {
            uint64_t from = goes_left ? bit - distance : bit + distance;
            moved.bits[bit] = from < word.width ? word.bits[from] : fill;
        }
        word = choice(circuit, count.bits[place], moved, word);
    }
    return word;
}

static struct word bitwise(struct circuit *circuit, unsigned op, struct word a, struct word b)
{
    struct word word = blank_like(circuit, a);
    for (unsigned bit = 0; bit < word.width; bit++)
        word.bits[bit] = op == IR_NOT   ? negated(a.bits[bit])
                         : op == IR_AND ? gate_and(circuit, a.bits[bit], b.bits[bit])
                         : op == IR_OR  ? gate_or(circuit, a.bits[bit], b.bits[bit])
                                        : gate_xor(circuit, a.bits[bit], b.bits[bit]);
    return word;
}

static struct word wrapping_operation(struct circuit *circuit, unsigned op, struct word a,
                                      struct word b)
{
    switch (op) {
    case IR_COPY:
    case IR_CONVERT:
        return a;
    case IR_NEGATE:
    case IR_ABS:
        return negated_if(circuit, op == IR_ABS ? is_negative(a) : LITERAL_TRUE, a);
    case IR_ADD:
    case IR_SUBTRACT:
        return sum(circuit, a, b, op == IR_ADD ? LITERAL_FALSE : LITERAL_TRUE);
    case IR_MULTIPLY:
        return product(circuit, a, b);
    case IR_DIVIDE:
    case IR_REMAINDER:
        return division(circuit, op == IR_REMAINDER, a, b);
    case IR_MIN:
    case IR_MAX:
        return choice(circuit, words_related(circuit, a, op == IR_MIN ? REL_LT : REL_GT, b), a, b);
    default:
        return bitwise(circuit, op, a, b);
    }
}

/* The bits that hold any result, beyond those of the operands. */
static unsigned headroom(unsigned op, struct word b)
{
    while (op == IR_MULTIPLY && b.width > 1 && b.bits[b.width - 1] == b.bits[b.width - 2])
        b.width--;
    return op == IR_MULTIPLY ? b.width
                             : op == IR_NEGATE || op == IR_ABS || op == IR_ADD ||
                                   op == IR_SUBTRACT || op == IR_DIVIDE;
}

struct word word_operation(struct circuit *circuit, struct operation operation, bool wraps,
                           struct word a, struct word b)
{
    struct word result = word_constant(circuit, operation.type, 0);
    if (operation.op == IR_COMPARE) {
        result.bits[0] = words_related(circuit, a, operation.detail, b);
        return result;
    }
    if (operation.op == IR_SHIFT_LEFT || operation.op == IR_SHIFT_RIGHT)
        return shifted(circuit, operation.op == IR_SHIFT_LEFT, a, b);
    b = op_is_unary(operation.op) ? a : b;
    unsigned width = result.width + (result.is_signed && !wraps ? headroom(operation.op, b) : 0);
    a = converted(circuit, a, width, a.is_signed);
    struct word wide =
        wrapping_operation(circuit, operation.op, a, converted(circuit, b, width, b.is_signed));
    for (unsigned bit = result.width; bit < width; bit++)
        circuit_require(circuit, negated(gate_xor(circuit, wide.bits[bit], wide.bits[bit - 1])));
    return converted(circuit, wide, result.width, result.is_signed);
}
