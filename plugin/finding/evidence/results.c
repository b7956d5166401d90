/*
 * A callee that skips a write says so by its result, and its caller knows how to read that. A path
 * on which the caller misreads it must not rest on a guess at what the result is.
 */
#include "finding/evidence/review.h"

/* A way that needs no guess: the result is negative, an error code, or not one certain value. */
static bool needs_no_guess(const struct step *test)
{
    unsigned relation = relation_taken(test);
    if (test->b->kind != VALUE_CONSTANT)
        return relation == REL_NE;
    if (test->a->type.kind == SCALAR_POINTER)
        return test->b->number ? relation & REL_GT : relation == REL_NE;
    return relation == REL_NE ||
           (scalar_is_signed(test->a->type) && (relation & REL_LT) && test->b->number <= 0);
}

/* A model lists the values of an outcome, so each of them does happen. */
static bool is_stated_by_model(const struct review *review, const struct step *test)
{
    EACH_SOURCE (source, review, test)
        if (source->outcome && source->instr->call->callee->is_modelled && source->result &&
            source->result->atom == test->a->atom)
            return true;
    return false;
}

static bool guesses_at(const struct review *review, const struct step *test,
                       const struct step *call)
{
    const struct value *result = call->result;
    if (!is_two_way(test) || test->is_forced || test == review->limiting_test)
        return false;
    /* `read (fd, buffer, n) == n` holds after a failure only for an n that no caller passes. */
    if (result->kind == VALUE_CONSTANT) {
        const struct value *known = test->a->kind == VALUE_CONSTANT ? test->a : test->b;
        return relation_taken(test) == REL_EQ &&
               (test->a->kind == VALUE_CONSTANT) != (test->b->kind == VALUE_CONSTANT) &&
               known->number == result->number &&
               bits_test(slice_of(review, test), number_of(review, call));
    }
    return (test->a->atom == result->atom || test->b->atom == result->atom) &&
           !needs_no_guess(test) &&
           (test->b->kind != VALUE_CONSTANT || !is_stated_by_model(review, test));
}

/* The status that a callee has tested may also leave it through memory. */
static bool guesses_at_tested(const struct review *review, const struct step *test,
                              const struct step *skip)
{
    return is_two_way(skip) && !skip->is_forced && skip->a->kind == VALUE_SYMBOL &&
           (origins_of(skip) & (ORIGIN_CALL | ORIGIN_MEMORY)) && relation_taken(skip) == REL_NE &&
           is_two_way(test) && !test->is_forced && test->frame->depth < skip->frame->depth &&
           test->a->atom == skip->a && !needs_no_guess(test) && !is_stated_by_model(review, test);
}

bool result_is_misread(const struct review *review, const struct step *skip)
{
    uint32_t depth = skip->frame->depth;
    const struct step *call = skip->outcome ? skip : NULL;
    if (!call && depth)
        call = return_to_depth(skip, --depth);
    for (; call; call = depth ? return_to_depth(call, --depth) : NULL)
        for (const struct step *test = call + 1; test < review->fault; test++)
            if ((call->result && guesses_at(review, test, call)) ||
                guesses_at_tested(review, test, skip))
                return true;
    return false;
}
