#include "ir/span.h"

static struct span narrower(struct span a, struct span b)
{
    return span_width(b) < span_width(a) ? b : a;
}

struct span span_hull(struct span a, struct span b)
{
    const struct span choices[] = {a, b, {a.low, b.high}, {b.low, a.high}};
    struct span hull = span_all();
    for (unsigned nth = 0; nth < sizeof choices / sizeof *choices; nth++)
        if (span_covers(choices[nth], a) && span_covers(choices[nth], b))
            hull = narrower(hull, choices[nth]);
    return hull;
}

struct span span_common(struct span a, struct span b)
{
    if (span_covers(a, b))
        return b;
    if (span_covers(b, a))
        return a;
    /* They may overlap at both ends. */
    if (span_has(a, b.low) && span_has(b, a.low))
        return narrower(a, b);
    return span_has(a, b.low) ? span_of(b.low, a.high) : span_of(a.low, b.high);
}

bool span_related(struct ir_scalar type, unsigned relation, int64_t bound, struct span *span)
{
    int64_t least = scalar_min(type), most = scalar_max(type);
    if (bound == least)
        relation &= ~(unsigned)REL_LT;
    if (bound == most)
        relation &= ~(unsigned)REL_GT;
    struct span others = span_except(bound);
    if (relation == REL_NE)
        *span = others;
    else
        *span = span_of(relation & REL_LT   ? least
                        : relation & REL_EQ ? bound
                                            : others.low,
                        relation & REL_GT   ? most
                        : relation & REL_EQ ? bound
                                            : others.high);
    return relation != 0;
}
