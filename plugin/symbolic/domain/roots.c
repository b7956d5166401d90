#include "symbolic/domain/roots.h"

static struct roots *new_roots(struct arena *arena, uint32_t words)
{
    struct roots *roots = arena_zeroed(arena, sizeof *roots + words * sizeof *roots->bits);
    roots->words = words;
    return roots;
}

const struct roots *roots_single(struct arena *arena, uint32_t number)
{
    struct roots *roots = new_roots(arena, bits_words(number + 1));
    bits_set(roots->bits, number);
    return roots;
}

const struct roots *roots_union(struct arena *arena, const struct roots *a, const struct roots *b)
{
    if (!a || !b || a == b)
        return a ? a : b;
    struct roots *both = new_roots(arena, a->words > b->words ? a->words : b->words);
    bits_unite(both->bits, a->bits, a->words);
    bits_unite(both->bits, b->bits, b->words);
    return both;
}

bool roots_meet(const struct roots *a, const struct roots *b)
{
    for (uint32_t word = 0; a && b && word < a->words && word < b->words; word++)
        if (a->bits[word] & b->bits[word])
            return true;
    return false;
}
