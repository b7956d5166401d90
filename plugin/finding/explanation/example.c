/*
 * The solver takes the result of an unknown function for one more free number. For `if (odd(n))`
 * it may well choose n = 0, so an example is worded only if nothing like that depends on its
 * values.
 */
#include "finding/explanation/example.h"

#include "finding/explanation/inputs.h"
#include "ir/describe.h"
#include "support/text.h"

enum {
    MOST_VALUES_WORDED = 6
};

/* What is known of an unknown of the formula. */
struct unknown {
    const struct term *term;
    struct example_value given; /* the name is null if it has none */
    uint32_t depth;
    unsigned shown_tests, shown_limits; /* a test that rules out just one value is no limit */
    bool is_stated;                     /* a step says just what it is */
    bool is_indirect; /* a shown step has it in a sum or the like, or compares it with another */
    bool is_masked;
};

struct examiner {
    struct arena *arena, *scratch;
    const struct host *host;
    const struct trace *trace;
    const struct formula *formula;
    struct unknown *unknowns; /* by term */
    ARRAY(struct unknown *) named;
};

static struct describer describer_at(const struct examiner *examiner, const struct step *step)
{
    return (struct describer){examiner->arena, examiner->host, step->frame->function};
}

static struct unknown *unknown_for(const struct examiner *examiner, const struct value *value)
{
    const struct term *term = value ? formula_term(examiner->formula, value) : NULL;
    return term && term->is_unknown ? &examiner->unknowns[term - examiner->formula->terms.items]
                                    : NULL;
}

static void name_unknowns(struct examiner *examiner, const struct path_inputs *inputs)
{
    ARRAY_EACH (input, inputs->list) {
        if (!input->term || !input->written)
            continue;
        struct unknown *unknown = unknown_for(examiner, input->term->value);
        unknown->given = input->given;
        unknown->given.name = input->written;
        unknown->depth = input->depth;
        *ARRAY_PUSH(examiner->scratch, examiner->named) = unknown;
    }
}

struct use {
    bool is_shown, is_limit, is_indirect, is_masked;
};

static void note_use(struct examiner *examiner, uint32_t number, struct use use, uint64_t *seen)
{
    const struct term *term = &examiner->formula->terms.items[number];
    if (term->value->kind == VALUE_CONSTANT || !bits_add(seen, number))
        return;
    if (term->is_unknown) {
        struct unknown *unknown = &examiner->unknowns[number];
        unknown->shown_tests += use.is_shown;
        unknown->shown_limits += use.is_shown && use.is_limit;
        unknown->is_indirect |= use.is_shown && use.is_indirect;
        unknown->is_masked |= use.is_masked;
        return;
    }
    use.is_indirect |= term->value->op != IR_CONVERT && term->value->op != IR_COMPARE;
    use.is_masked |= term->value->op == IR_AND;
    note_use(examiner, term->a, use, seen);
    note_use(examiner, term->b, use, seen);
}

static const struct value *without_conversions(const struct value *value)
{
    while (value_is(value, IR_CONVERT))
        value = value->a;
    return value;
}

/* "is 3", "is zero" and "is nonzero" leave nothing for an example to add. */
static bool states_value(const struct fact *fact)
{
    if (!fact->b)
        return range_is_single(fact->range);
    return fact->b->kind == VALUE_CONSTANT &&
           (fact->relation == REL_EQ || (fact->relation == REL_NE && !fact->b->number));
}

static void note_uses(struct examiner *examiner, const uint64_t *is_shown)
{
    const struct trace *trace = examiner->trace;
    const struct formula *formula = examiner->formula;
    uint64_t *seen = bits_new(examiner->scratch, formula->terms.count);
    ARRAY_EACH (requirement, formula->requirements) {
        const struct step *step = requirement->cause;
        const struct fact *fact = &requirement->fact;
        bool is_reported = false;
        ARRAY_EACH (reported, trace->reported_values)
            is_reported |= !step && reported->a == fact->a && reported->b == fact->b;
        struct use use = {.is_shown = is_reported ||
                                      (step && !step->is_forced &&
                                       bits_test(is_shown, (uint32_t)(step - trace->steps.items))),
                          .is_limit = !fact->b || fact->relation != REL_NE,
                          .is_indirect = fact->b && fact->b->kind != VALUE_CONSTANT};
        /* A counter that is at its first value is a constant here, but a name in the step. */
        bool has_two_names =
            step && step->instr->op == IR_BRANCH && step->instr->b.kind != OPERAND_CONSTANT;
        use.is_indirect |= has_two_names;
        struct unknown *direct = unknown_for(examiner, without_conversions(fact->a));
        if (direct && use.is_shown && !has_two_names && states_value(fact))
            direct->is_stated = true;
        memset(seen, 0, bits_words(formula->terms.count) * sizeof *seen);
        note_use(examiner, requirement->a, use, seen);
        note_use(examiner, requirement->b, use, seen);
    }
}

/* Whether whoever runs the function can choose it, or need not. */
static bool is_free(const struct unknown *unknown)
{
    const struct value *value = unknown->term->value;
    if (!term_needs_choice(unknown->term))
        return true;
    return unknown->given.name &&
           (unknown->given.source != EXAMPLE_RESULT || !(value->provenance.origins & ORIGIN_CALL));
}

static bool is_worded(const struct unknown *unknown)
{
    if (unknown->depth || !scalar_is_integer(unknown->term->value->type))
        return false;
    return unknown->given.source == EXAMPLE_PARAMETER ||
           (unknown->shown_tests &&
            (unknown->given.source == EXAMPLE_MEMORY || unknown->is_indirect));
}

static bool is_in_doubt(const struct examiner *examiner, const struct unknown *worded)
{
    for (uint32_t nth = 0; nth < examiner->formula->terms.count; nth++) {
        const struct unknown *other = &examiner->unknowns[nth];
        if (!other->term->is_unknown || other == worded)
            continue;
        const struct provenance *provenance = &other->term->value->provenance;
        if ((provenance->origins & (ORIGIN_LOOP | ORIGIN_COUNTER)) ||
            (other->given.name && !other->depth &&
             strcmp(other->given.name, worded->given.name) == 0) ||
            (!is_free(other) &&
             roots_meet(provenance->roots, worded->term->value->provenance.roots)))
            return true;
    }
    return false;
}

static bool tells_more_than_steps(const struct examiner *examiner)
{
    unsigned count = 0;
    bool helps = false;
    ARRAY_EACH (entry, examiner->named) {
        const struct unknown *unknown = *entry;
        if (!is_worded(unknown))
            continue;
        if (++count > MOST_VALUES_WORDED || is_in_doubt(examiner, unknown))
            return false;
        bool has_no_flag = unknown->is_masked && !unknown->term->number;
        helps |= !unknown->is_stated && !has_no_flag &&
                 (unknown->is_indirect || (unknown->shown_tests > 1 && unknown->shown_limits));
    }
    return helps;
}

static const char *clause_for(const struct examiner *examiner, const struct unknown *unknown)
{
    struct describer words = describer_at(examiner, examiner->trace->steps.items);
    struct ir_scalar type = unknown->term->value->type;
    int64_t number = unknown->term->number;
    return arena_format(words.arena, QUOTED("%s") " %s %s", unknown->given.name,
                        unknown->given.source == EXAMPLE_RESULT ? "returns" : "is",
                        unknown->is_masked && number > 0 && !type.enumeration
                            ? describe_mask(words.arena, type, number)
                            : describe_value(&words, type, number));
}

static const char *sentence(const struct examiner *examiner)
{
    const char *text = NULL, *last = NULL;
    ARRAY_EACH (unknown, examiner->named) {
        if (!is_worded(*unknown))
            continue;
        if (last)
            text = text ? arena_format(examiner->arena, "%s, %s", text, last) : last;
        last = clause_for(examiner, *unknown);
    }
    return arena_format(examiner->arena, "for example when %s%s%s", text ? text : "",
                        text ? " and " : "", last);
}

static const char *wording(struct arena *arena, struct path_engine *engine,
                           const struct solved_proof *solved, const struct path_inputs *inputs,
                           const uint64_t *is_shown)
{
    const struct formula *formula = &solved->solution.formula;
    struct examiner examiner = {.arena = arena,
                                .scratch = &engine->context->scratch,
                                .host = engine->context->unit->host,
                                .trace = &solved->proof.trace,
                                .formula = formula};
    examiner.unknowns = ARENA_NEW(examiner.scratch, struct unknown, formula->terms.count);
    for (uint32_t nth = 0; nth < formula->terms.count; nth++)
        examiner.unknowns[nth].term = &formula->terms.items[nth];
    name_unknowns(&examiner, inputs);
    note_uses(&examiner, is_shown);
    return tells_more_than_steps(&examiner) ? sentence(&examiner) : NULL;
}

struct finding_example example_of(struct arena *arena, struct path_engine *engine,
                                  const struct solved_proof *solved, const uint64_t *is_shown)
{
    struct finding_example example = {0};
    struct path_inputs inputs = {0};
    if (solved->solution.status == SOLVABLE) {
        inputs = inputs_of(arena, engine, &solved->proof.trace, &solved->solution);
        example.text =
            solved->solution.is_partial ? NULL : wording(arena, engine, solved, &inputs, is_shown);
        example.is_solved = true;
    }
    const struct rehearsal *rehearsal = &solved->rehearsal;
    if (rehearsal->solution.status == SOLVABLE) {
        inputs = inputs_of(arena, engine, &rehearsal->trace, &rehearsal->solution);
        example.is_solved = true;
    }
    example.is_complete = inputs.is_complete;
    ARRAY_EACH (input, inputs.list)
        *ARRAY_PUSH(arena, example.values) = input->given;
    return example;
}
