/* Applying a call's summary: what a domain is told, in which order, and how surely. */
#include "programs.h"
#include "summary/apply.h"
#include "unit.h"

enum {
    SEEDS = 4000,
    CELLS = 3,
    MOST_DRAWN_OUTCOMES = 4
};

static const struct ir_scalar pointer_type = {SCALAR_POINTER, 64, 0};

static struct place cell(uint32_t nth)
{
    return place_within(place_value(ROOT_ARGUMENT, 0), (int64_t)nth * 32, 32);
}

/* For each cell, a bit for every effect whose value it may hold, and bit 0 for the old value. */
struct contents {
    const struct summary *summary;
    uint32_t cells[CELLS];
};

static void affect_cell(void *state, const struct effect *effect, enum effect_kind kind)
{
    struct contents *contents = state;
    uint32_t *held = &contents->cells[effect->place.offset / 32];
    *held = (kind == EFFECT_SETS ? 0 : *held) | 2U << (effect - contents->summary->effects.items);
}

static struct contents by_applying(const struct summary *summary, outcome_set outcomes)
{
    static const struct call_domain domain = {.affect = affect_cell};
    struct contents contents = {summary, {1, 1, 1}};
    CHECK(summary_apply(&(struct ir_call){0}, summary, outcomes, &domain, &contents));
    return contents;
}

static struct contents by_each_outcome(const struct summary *summary, outcome_set outcomes)
{
    struct contents all = {summary, {0}};
    OUTCOMES_EACH (nth, outcomes) {
        struct contents one = {summary, {1, 1, 1}};
        ARRAY_EACH (effect, summary->effects)
            if (effect->outcomes >> nth & 1)
                affect_cell(&one, effect, effect->kind);
        for (unsigned at = 0; at < CELLS; at++)
            all.cells[at] |= one.cells[at];
    }
    return all;
}

/* With `sets_once`, no outcome has two effects on one cell. */
static struct summary random_summary(struct workshop *shop, bool sets_once)
{
    struct summary summary = {0};
    for (uint32_t left = 1 + draw(shop, MOST_DRAWN_OUTCOMES); left > 0; left--)
        summary_add_outcome(&shop->arena, &summary);
    outcome_set taken[CELLS] = {0};
    for (uint32_t left = draw(shop, 8); left > 0; left--) {
        uint32_t at = draw(shop, CELLS), kind = draw(shop, 4) ? EFFECT_SETS : EFFECT_MAY_SET;
        outcome_set outcomes = (1 + draw(shop, summary_outcomes(&summary))) & ~taken[at];
        summary_add_effect(&shop->arena, &summary, kind, cell(at))->outcomes = outcomes;
        taken[at] |= sets_once ? outcomes : 0;
    }
    summary_finish(&shop->arena, &summary);
    return summary;
}

static void compare_joins(bool sets_once)
{
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        struct workshop shop;
        workshop_open(&shop, seed);
        struct summary summary = random_summary(&shop, sets_once);
        for (outcome_set outcomes = 1; outcomes <= summary_outcomes(&summary); outcomes++) {
            struct contents joined = by_applying(&summary, outcomes);
            struct contents exact = by_each_outcome(&summary, outcomes);
            bool is_exact = sets_once || __builtin_popcount(outcomes) == 1;
            for (unsigned at = 0; at < CELLS; at++)
                CHECK_EQUAL(joined.cells[at] & (is_exact ? UINT32_MAX : exact.cells[at]),
                            exact.cells[at]);
        }
        workshop_close(&shop);
    }
}

TEST(joined_outcomes_leave_all_that_any_of_them_leaves)
{
    compare_joins(false);
}

TEST(and_nothing_more_where_each_touches_a_place_once)
{
    compare_joins(true);
}

/* Writes down each call that it gets. */
struct diary {
    struct arena arena;
    const char *text;
    bool refuses;
};

static void note(void *state, const char *word, int64_t number)
{
    struct diary *diary = state;
    diary->text = arena_format(&diary->arena, "%s%s%d ", diary->text, word, (int)number);
}

static bool note_assume(void *state, const struct condition *condition)
{
    note(state, "assume", condition->range.low);
    return !((const struct diary *)state)->refuses;
}

static void note_need(void *state, const struct need *need)
{
    note(state, "need", need->kind == NEED_SET);
}

static void note_prepare(void *state, const struct effect *effect)
{
    note(state, "prepare", effect->place.offset / 32);
}

static void note_give(void *state, const struct outcome *outcome)
{
    note(state, "give", outcome->gives.range.low);
}

static void note_hand_over(void *state, uint32_t argument)
{
    note(state, "hand", argument);
}

static void note_unknown_code(void *state)
{
    note(state, "unknown", 0);
}

static void note_affect(void *state, const struct effect *effect, enum effect_kind kind)
{
    note(state, kind == EFFECT_SETS ? "set" : "may", effect->place.offset / 32);
}

/*
 * For `f (p, n, q)`, with nothing said of `q`. Outcome `nth` happens when n is `nth` and gives
 * that. Both need p; the second also reads a cell and sets it.
 */
static struct summary two_outcomes(struct arena *arena)
{
    struct summary summary = {.described = 1};
    for (int64_t nth = 0; nth < 2; nth++) {
        struct outcome *outcome = summary_add_outcome(arena, &summary);
        outcome->gives = (struct value_source){.kind = SOURCE_RANGE, .range = {nth, nth}};
        *ARRAY_PUSH(arena, outcome->when) =
            (struct condition){place_value(ROOT_ARGUMENT, 1), {nth, nth}, 0};
    }
    summary_add_need(arena, &summary, NEED_NON_NULL, place_value(ROOT_ARGUMENT, 0));
    summary_add_need(arena, &summary, NEED_SET, cell(2))->outcomes = 2;
    summary_add_effect(arena, &summary, EFFECT_SETS, cell(2))->outcomes = 2;
    summary_finish(arena, &summary);
    return summary;
}

static bool is_told(outcome_set outcomes, enum summary_reach reach, bool refuses, const char *text)
{
    static const struct call_domain domain = {note_assume, note_need,      note_prepare,
                                              note_give,   note_hand_over, note_unknown_code,
                                              note_affect};
    struct diary diary = {.text = "", .refuses = refuses};
    struct summary summary = two_outcomes(&diary.arena);
    summary.reach = reach;
    struct ir_operand arguments[] = {ir_register(pointer_type, 0), int_var(1),
                                     ir_register(pointer_type, 2)};
    struct ir_call call = {.arguments = arguments, .argument_count = COUNT_OF(arguments)};
    note(&diary, "end", summary_apply(&call, &summary, outcomes, &domain, &diary));
    bool is_same = strcmp(diary.text, text) == 0;
    arena_release(&diary.arena);
    return is_same;
}

TEST(everything_is_read_before_anything_changes)
{
    CHECK(is_told(2, REACH_ANYTHING, false,
                  "assume1 need0 need1 prepare2 give1 hand2 unknown0 set2 end1 "));
    CHECK(is_told(1, REACH_PLACES, false, "assume0 need0 give0 hand2 end1 "));
}

TEST(a_join_assumes_no_condition)
{
    CHECK(is_told(3, REACH_PLACES, true, "need0 need1 prepare2 give0 give1 hand2 may2 end1 "));
}

TEST(an_outcome_that_cannot_happen_does_nothing)
{
    CHECK(is_told(2, REACH_ANYTHING, true, "assume1 end0 "));
    CHECK(is_told(0, REACH_ANYTHING, false, "end0 "));
}

static outcome_set outcomes_for(struct ir_operand argument)
{
    struct arena arena = {0};
    struct summary summary = two_outcomes(&arena);
    struct ir_operand arguments[] = {ir_register(pointer_type, 0), argument};
    outcome_set outcomes = call_outcomes(
        &(struct ir_call){.arguments = arguments, .argument_count = COUNT_OF(arguments)}, &summary);
    arena_release(&arena);
    return outcomes;
}

TEST(literal_arguments_choose_among_outcomes_but_never_leave_none)
{
    CHECK_EQUAL(outcomes_for(int_constant(0)), 1);
    CHECK_EQUAL(outcomes_for(int_constant(1)), 2);
    CHECK_EQUAL(outcomes_for(ir_operand_of(OPERAND_ADDRESS, pointer_type, 0, 0)), 2);
    CHECK_EQUAL(outcomes_for(int_var(0)), 3);
    CHECK_EQUAL(outcomes_for(int_constant(7)), 3);
}
