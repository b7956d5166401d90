/* What the branches taken so far say about symbolic values, and whether that can all be true. */
#ifndef DFA_SYMBOLIC_DOMAIN_FACTS_H
#define DFA_SYMBOLIC_DOMAIN_FACTS_H

#include "symbolic/domain/value.h"

/* Either `a` is in `range` or, if `b` is set, `a relation b` holds. */
struct fact {
    const struct value *a, *b;
    struct range_set range;
    uint64_t range_hash;
    unsigned relation;
};

struct facts {
    struct value_pool *pool;
    ARRAY(struct fact) list;
    uint32_t revision; /* counts the changes */
    /* Takes it that `1 << order` and an unsigned `start + length` do not wrap round. */
    bool trusts_sizes;
};

/* These add to the facts, and yield false if that contradicts them. The facts are then spoilt. */
bool facts_assume(struct facts *facts, const struct value *a, unsigned relation,
                  const struct value *b);
bool facts_restrict(struct facts *facts, const struct value *value, struct range_set allowed);

/* A superset of what a value of an exact type can be. */
struct range_set facts_range(const struct facts *facts, const struct value *value);
/* The outcomes that comparing two values may have. */
unsigned facts_compare(const struct facts *facts, const struct value *a, const struct value *b);
/* Whether the facts on the bits of `changed->atom` allow some value. */
bool facts_bits_agree(const struct facts *facts, const struct value *changed);

struct facts_backup {
    const struct fact *items;
    uint32_t count, revision;
};

struct facts_backup facts_back_up(const struct facts *facts);
void facts_roll_back(struct facts *facts, const struct facts_backup *backup);

static inline struct fact *facts_find(const struct facts *facts, const struct value *a,
                                      const struct value *b)
{
    for (uint32_t nth = facts->list.count; nth-- > 0;)
        if (facts->list.items[nth].a == a && facts->list.items[nth].b == b)
            return &facts->list.items[nth];
    return NULL;
}

static inline uint64_t fact_symbols(const struct fact *fact)
{
    return fact->a->symbols | (fact->b ? fact->b->symbols : 0);
}

#endif
