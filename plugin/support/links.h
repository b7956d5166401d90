/* A relation between two sets of dense numbers, collected as pairs and then indexed. */
#ifndef DFA_SUPPORT_LINKS_H
#define DFA_SUPPORT_LINKS_H

#include "support/array.h"

struct link {
    uint32_t from, to;
};

typedef ARRAY(struct link) link_list;

/* For each number, those that it is linked with, in the order of the list. */
struct links {
    uint32_t *first; /* by number, and one more: where its part of `others` starts */
    uint32_t *others;
};

static inline void link_add(struct arena *arena, link_list *list, uint32_t from, uint32_t to)
{
    struct link link = {from, to};
    *ARRAY_PUSH(arena, *list) = link;
}

struct links links_forward(struct arena *arena, const link_list *list, uint32_t from_count);
struct links links_backward(struct arena *arena, const link_list *list, uint32_t to_count);

static inline uint32_t links_count(const struct links *links, uint32_t number)
{
    return links->first[number + 1] - links->first[number];
}

#define LINKS_EACH(other, links, number)                                                           \
    for (const uint32_t *(other) = (links)->others + (links)->first[number];                       \
         (other) < (links)->others + (links)->first[(number) + 1]; (other)++)

#endif
