/* Spans, against their members. Small ones lie about zero and about the point where they wrap. */
#include "ir/span.h"

#include "support/array.h"
#include "unit.h"

static const int64_t ends[] = {INT64_MIN, INT64_MIN + 1, -2, -1, 0, 1, 2, INT64_MAX - 1, INT64_MAX};
/* The ends, and one number for each gap between them. */
static const int64_t probes[] = {INT64_MIN, INT64_MIN + 1, -99,      -2, -1, 0, 1, 2,
                                 99,        INT64_MAX - 1, INT64_MAX};

enum {
    SPAN_COUNT = COUNT_OF(ends) * COUNT_OF(ends),
    EVERY_PROBE = (1 << COUNT_OF(probes)) - 1
};

static struct span nth_span(unsigned nth)
{
    return span_of(ends[nth / COUNT_OF(ends)], ends[nth % COUNT_OF(ends)]);
}

/* A bit for each probe. */
static unsigned members(struct span span)
{
    unsigned set = 0;
    for (unsigned nth = 0; nth < COUNT_OF(probes); nth++) {
        bool is_above = probes[nth] >= span.low, is_below = probes[nth] <= span.high;
        set |= (unsigned)(span.low <= span.high ? is_above && is_below : is_above || is_below)
               << nth;
    }
    return set;
}

static void check_is_narrowest(struct span span, unsigned wanted)
{
    CHECK_EQUAL(wanted & ~members(span), 0);
    for (unsigned nth = 0; nth < SPAN_COUNT; nth++)
        if (!(wanted & ~members(nth_span(nth))))
            CHECK(span_width(span) <= span_width(nth_span(nth)));
}

TEST(a_span_holds_what_lies_between_its_ends)
{
    for (unsigned nth = 0; nth < SPAN_COUNT; nth++) {
        struct span span = nth_span(nth);
        for (unsigned probe = 0; probe < COUNT_OF(probes); probe++)
            CHECK_EQUAL(span_has(span, probes[probe]), members(span) >> probe & 1);
        CHECK_EQUAL(span_is_all(span), members(span) == EVERY_PROBE);
        CHECK_EQUAL(span_is_single(span), __builtin_popcount(members(span)) == 1);
    }
    for (unsigned probe = 0; probe < COUNT_OF(probes); probe++)
        CHECK_EQUAL(members(span_except(probes[probe])), EVERY_PROBE & ~(1U << probe));
}

TEST(spans_compare_as_their_members_do)
{
    for (unsigned pair = 0; pair < SPAN_COUNT * SPAN_COUNT; pair++) {
        struct span a = nth_span(pair / SPAN_COUNT), b = nth_span(pair % SPAN_COUNT);
        CHECK_EQUAL(span_equals(a, b), members(a) == members(b));
        CHECK_EQUAL(span_meets(a, b), (members(a) & members(b)) != 0);
        CHECK_EQUAL(span_covers(a, b), !(members(b) & ~members(a)));
    }
}

TEST(hulls_and_common_parts_are_the_narrowest_that_cover)
{
    for (unsigned pair = 0; pair < SPAN_COUNT * SPAN_COUNT; pair++) {
        struct span a = nth_span(pair / SPAN_COUNT), b = nth_span(pair % SPAN_COUNT);
        check_is_narrowest(span_hull(a, b), members(a) | members(b));
        if (members(a) & members(b))
            check_is_narrowest(span_common(a, b), members(a) & members(b));
    }
}

static void check_related(struct ir_scalar type, unsigned relation, int64_t bound)
{
    struct span span;
    bool exists = span_related(type, relation, bound, &span), is_seen = false;
    for (unsigned nth = 0; nth < COUNT_OF(probes); nth++) {
        int64_t value = scalar_wrap(type, (uint64_t)probes[nth]);
        bool holds = scalar_compare(type, value, bound) & relation;
        is_seen |= holds;
        CHECK_EQUAL(exists && span_has(span, value), holds);
    }
    CHECK_EQUAL(exists, is_seen);
}

/* The probes wrap to every value of two bits, and hold the limits of 64. */
TEST(a_related_span_holds_just_the_values_of_the_type_that_are_so_related)
{
    static const struct ir_scalar types[] = {{SCALAR_SIGNED, 2, 0},
                                             {SCALAR_UNSIGNED, 2, 0},
                                             {SCALAR_SIGNED, 64, 0},
                                             {SCALAR_UNSIGNED, 64, 0}};
    for (const struct ir_scalar *type = types; type < types + COUNT_OF(types); type++)
        for (unsigned relation = 0; relation <= REL_ANY; relation++)
            for (unsigned nth = 0; nth < COUNT_OF(ends); nth++)
                check_related(*type, relation, scalar_wrap(*type, (uint64_t)ends[nth]));
}
