/*
 * Most paths are solved by a guess: each unknown takes the value nearest 0 that its range allows.
 * Only a group of requirements that the guess fails is turned into a circuit.
 */
#include "symbolic/solver/formula.h"

#include "symbolic/solver/circuit.h"

static bool are_alike(struct ir_scalar a, struct ir_scalar b)
{
    return a.bits == b.bits && scalar_is_signed(a) == scalar_is_signed(b);
}

static bool is_modelled(const struct value *value)
{
    const struct value *a = value->a, *b = value->b;
    if (value->kind != VALUE_OPERATION || value->op == IR_OPAQUE || !scalar_is_exact(a->type) ||
        (b && !scalar_is_exact(b->type)))
        return false;
    if (value->op == IR_COMPARE)
        return b && are_alike(a->type, b->type);
    if (value->op == IR_SHIFT_LEFT || value->op == IR_SHIFT_RIGHT)
        return are_alike(a->type, value->type);
    /* The low bits of a sum are the same however its operands are typed. */
    return op_is_cast(value->op) || (value->op == IR_ADD && !scalar_is_signed(value->type)) ||
           (are_alike(a->type, value->type) && (!b || are_alike(b->type, value->type)));
}

static uint32_t group_of(struct formula *formula, uint32_t term)
{
    struct term *terms = formula->terms.items;
    while (terms[term].group != term)
        term = terms[term].group = terms[terms[term].group].group;
    return term;
}

static void join_groups(struct formula *formula, uint32_t a, uint32_t b)
{
    struct term *terms = formula->terms.items;
    if (terms[a].value->kind != VALUE_CONSTANT && terms[b].value->kind != VALUE_CONSTANT)
        terms[group_of(formula, a)].group = group_of(formula, b);
}

static uint32_t term_for(struct formula *formula, const struct value *value)
{
    uint32_t known = table_find(&formula->term_numbers, value->hash);
    if (known)
        return known - 1;
    struct term term = {.value = value, .is_defined = true};
    bool has_operands = is_modelled(value);
    if (has_operands) {
        term.a = term_for(formula, value->a);
        term.b = value->b ? term_for(formula, value->b) : term.a;
    }
    term.is_unknown = !has_operands && value->kind != VALUE_CONSTANT;
    term.number = value->kind == VALUE_CONSTANT ? value->number : 0;
    term.group = formula->terms.count;
    *ARRAY_PUSH(formula->arena, formula->terms) = term;
    *table_slot(formula->arena, &formula->term_numbers, value->hash) = formula->terms.count;
    if (has_operands) {
        join_groups(formula, term.group, term.a);
        join_groups(formula, term.group, term.b);
    }
    if (value->kind == VALUE_SYMBOL && value->range.count)
        formula_require(formula, (struct fact){.a = value, .range = value->range}, NULL);
    return term.group;
}

bool formula_require(struct formula *formula, struct fact fact, const void *cause)
{
    if (!scalar_is_exact(fact.a->type) ||
        (fact.b && (!scalar_is_exact(fact.b->type) || fact.a->type.bits != fact.b->type.bits)))
        return false;
    if (fact.a->kind == VALUE_CONSTANT && (!fact.b || fact.b->kind == VALUE_CONSTANT))
        return true;
    if (fact.a->kind == VALUE_CONSTANT)
        fact = (struct fact){.a = fact.b, .b = fact.a, .relation = relation_swapped(fact.relation)};
    struct requirement requirement = {.fact = fact, .a = term_for(formula, fact.a), .cause = cause};
    requirement.b = fact.b ? term_for(formula, fact.b) : requirement.a;
    join_groups(formula, requirement.a, requirement.b);
    *ARRAY_PUSH(formula->arena, formula->requirements) = requirement;
    return true;
}

const struct term *formula_term(const struct formula *formula, const struct value *value)
{
    uint32_t known = table_find(&formula->term_numbers, value->hash);
    return known ? &formula->terms.items[known - 1] : NULL;
}

static void evaluate(struct formula *formula)
{
    ARRAY_EACH (term, formula->terms) {
        if (term->is_unknown || term->value->kind == VALUE_CONSTANT)
            continue;
        const struct term *a = &formula->terms.items[term->a], *b = &formula->terms.items[term->b];
        enum fold_status status =
            scalar_fold(value_operator(term->value), a->number, b->number, &term->number);
        term->is_defined =
            a->is_defined && b->is_defined &&
            (status == FOLD_EXACT || (status == FOLD_OVERFLOW && term->value->wraps));
    }
}

static bool is_met(const struct formula *formula, const struct requirement *requirement)
{
    const struct term *a = &formula->terms.items[requirement->a],
                      *b = &formula->terms.items[requirement->b];
    struct ir_scalar type = a->value->type;
    if (!a->is_defined || !b->is_defined)
        return false;
    return requirement->fact.b
               ? scalar_compare(type, a->number, scalar_wrap(type, (uint64_t)b->number)) &
                     requirement->fact.relation
               : range_contains(type, requirement->fact.range, a->number);
}

static int64_t nearest_zero(struct ir_scalar type, struct range_set set)
{
    int64_t lowest = scalar_wrap(type, set.items[0].low);
    bool is_negative = scalar_is_signed(type) && lowest < 0;
    return is_negative ? scalar_wrap(type, set.items[set.count - 1].high) : lowest;
}

/* The facts of a path come last, and have the narrowest ranges. */
static void guess(struct formula *formula)
{
    ARRAY_EACH (requirement, formula->requirements) {
        struct term *term = &formula->terms.items[requirement->a];
        if (term->is_unknown && !requirement->fact.b && requirement->fact.range.count)
            term->number = nearest_zero(term->value->type, requirement->fact.range);
    }
    evaluate(formula);
}

struct encoder {
    struct formula *formula;
    struct circuit circuit;
    struct word *words; /* by term */
    ARRAY(uint32_t) unknowns;
    ARRAY(literal) preferred;
};

/* A signed number is its sign and the bits that differ from that, so -1 is as near 0 as 0 is. */
static struct word unknown_word(struct circuit *circuit, struct ir_scalar type)
{
    struct word word = word_constant(circuit, type, 0);
    for (unsigned bit = word.width; bit-- > 0;) {
        literal sign = word.is_signed ? word.bits[word.width - 1] : LITERAL_FALSE;
        word.bits[bit] = gate_xor(circuit, sat_new_variable(&circuit->sat), sign);
    }
    return word;
}

static struct word word_for(struct encoder *encoder, uint32_t number)
{
    const struct term *term = &encoder->formula->terms.items[number];
    const struct value *value = term->value;
    struct circuit *circuit = &encoder->circuit;
    struct word *word = &encoder->words[number];
    if (word->bits)
        return *word;
    if (value->kind == VALUE_CONSTANT)
        return *word = word_constant(circuit, value->type, value->number);
    if (term->is_unknown) {
        *ARRAY_PUSH(circuit->sat.arena, encoder->unknowns) = number;
        return *word = unknown_word(circuit, value->type);
    }
    struct word a = word_for(encoder, term->a), b = word_for(encoder, term->b);
    return *word = word_operation(circuit, value_operator(value), value->wraps, a, b);
}

static literal is_in_range(struct circuit *circuit, struct word word, struct range_set set)
{
    struct ir_scalar patterns = {SCALAR_UNSIGNED, (uint8_t)word.width, 0};
    literal is_in_any = LITERAL_FALSE;
    word.is_signed = false;
    for (uint32_t nth = 0; nth < set.count && circuit->sat.budget >= 0; nth++) {
        struct word low = word_constant(circuit, patterns, (int64_t)set.items[nth].low);
        struct word high = word_constant(circuit, patterns, (int64_t)set.items[nth].high);
        literal is_above = words_related(circuit, word, REL_GE, low);
        literal is_below = words_related(circuit, word, REL_LE, high);
        is_in_any = gate_or(circuit, is_in_any, gate_and(circuit, is_above, is_below));
    }
    return is_in_any;
}

static void encode(struct encoder *encoder, const struct requirement *requirement)
{
    struct circuit *circuit = &encoder->circuit;
    struct word a = word_for(encoder, requirement->a), b = word_for(encoder, requirement->b);
    circuit_require(circuit, requirement->fact.b
                                 ? words_related(circuit, a, requirement->fact.relation, b)
                                 : is_in_range(circuit, a, requirement->fact.range));
}

/* Signs, then all high bits before any low one: the numbers are small, and proofs are short. */
static void prefer_small_numbers(struct encoder *encoder)
{
    struct circuit *circuit = &encoder->circuit;
    ARRAY_EACH (unknown, encoder->unknowns) {
        struct word word = encoder->words[*unknown];
        if (word.is_signed)
            *ARRAY_PUSH(circuit->sat.arena, encoder->preferred) =
                negated(word.bits[word.width - 1]);
    }
    for (unsigned bit = 64; bit-- > 0;)
        ARRAY_EACH (unknown, encoder->unknowns) {
            struct word word = encoder->words[*unknown];
            literal sign = word.is_signed ? word.bits[word.width - 1] : LITERAL_FALSE;
            if (bit < word.width - word.is_signed)
                *ARRAY_PUSH(circuit->sat.arena, encoder->preferred) =
                    negated(gate_xor(circuit, word.bits[bit], sign));
        }
}

static void read_model(const struct encoder *encoder)
{
    ARRAY_EACH (unknown, encoder->unknowns) {
        struct term *term = &encoder->formula->terms.items[*unknown];
        struct word word = encoder->words[*unknown];
        uint64_t pattern = 0;
        for (unsigned bit = 0; bit < word.width; bit++)
            pattern |= (uint64_t)sat_holds(&encoder->circuit.sat, word.bits[bit]) << bit;
        term->number = scalar_wrap(term->value->type, pattern);
    }
}

static enum solvability solve_group(struct formula *formula, uint32_t group, int64_t *budget)
{
    struct arena arena = {0};
    struct encoder encoder = {.formula = formula,
                              .circuit.sat = sat_new(&arena, *budget - formula->terms.count -
                                                                 formula->requirements.count),
                              .words = ARENA_NEW(&arena, struct word, formula->terms.count)};
    struct sat *sat = &encoder.circuit.sat;
    ARRAY_EACH (requirement, formula->requirements)
        if (group_of(formula, requirement->a) == group && sat->budget >= 0)
            encode(&encoder, requirement);
    prefer_small_numbers(&encoder);
    enum solvability result = sat_solve(sat, encoder.preferred.items, encoder.preferred.count);
    if (result == SOLVABLE)
        read_model(&encoder);
    *budget = sat->budget;
    arena_release(&arena);
    return result;
}

enum solvability formula_solve(struct formula *formula, int64_t *budget)
{
    guess(formula);
    bool *is_tried = ARENA_NEW(formula->arena, bool, formula->terms.count);
    ARRAY_EACH (requirement, formula->requirements) {
        uint32_t group = group_of(formula, requirement->a);
        if (is_tried[group] || *budget < 0 || is_met(formula, requirement))
            continue;
        is_tried[group] = true;
        formula->unsolvable_group = group;
        if (solve_group(formula, group, budget) == UNSOLVABLE)
            return UNSOLVABLE;
    }
    evaluate(formula);
    ARRAY_EACH (requirement, formula->requirements)
        if (!is_met(formula, requirement))
            return SOLVER_GAVE_UP;
    return SOLVABLE;
}

bool formula_blames(struct formula *formula, const struct requirement *requirement)
{
    return group_of(formula, requirement->a) == formula->unsolvable_group;
}
