#include "support/links.h"

#include <stdbool.h>

static struct links index_links(struct arena *arena, const link_list *list, uint32_t count,
                                bool backward)
{
    struct links links = {ARENA_NEW(arena, uint32_t, count + 1),
                          ARENA_RAW(arena, uint32_t, list->count)};
    for (uint32_t index = 0; index < list->count; index++)
        links.first[backward ? list->items[index].to : list->items[index].from]++;
    for (uint32_t number = 0; number < count; number++)
        links.first[number + 1] += links.first[number];
    for (uint32_t index = list->count; index-- > 0;) {
        struct link link = list->items[index];
        links.others[--links.first[backward ? link.to : link.from]] =
            backward ? link.from : link.to;
    }
    return links;
}

struct links links_forward(struct arena *arena, const link_list *list, uint32_t from_count)
{
    return index_links(arena, list, from_count, false);
}

struct links links_backward(struct arena *arena, const link_list *list, uint32_t to_count)
{
    return index_links(arena, list, to_count, true);
}
