/* The arena, and the containers that live in it. */
#include "graphs.h"
#include "support/bits.h"
#include "support/links.h"
#include "support/table.h"
#include "unit.h"

TEST(allocations_are_aligned_and_do_not_overlap)
{
    struct workshop shop;
    workshop_open(&shop, 1);
    struct {
        unsigned char *bytes;
        size_t size;
    } pieces[200];
    for (unsigned nth = 0; nth < COUNT_OF(pieces); nth++) {
        pieces[nth].size = draw(&shop, nth % 20 ? 3000 : 200000);
        pieces[nth].bytes =
            memset(arena_take(&shop.arena, pieces[nth].size), nth, pieces[nth].size);
        CHECK_EQUAL((uintptr_t)pieces[nth].bytes % ARENA_ALIGNMENT, 0);
    }
    for (unsigned nth = 0; nth < COUNT_OF(pieces); nth++)
        for (size_t byte = 0; byte < pieces[nth].size; byte++)
            CHECK_EQUAL(pieces[nth].bytes[byte], nth);
    workshop_close(&shop);
}

TEST(an_empty_allocation_is_not_null)
{
    struct arena arena = {0};
    CHECK(arena_take(&arena, 0) != NULL);
    CHECK(arena_copy(&arena, NULL, 0) != NULL);
    arena_release(&arena);
}

TEST(rewinding_keeps_older_memory_and_reuses_the_rest)
{
    struct arena arena = {0};
    const char *older = arena_format(&arena, "%s %d", "kept", 7);
    struct arena_mark mark = arena_here(&arena);
    char *first = memset(arena_take(&arena, 16), 1, 16);
    for (size_t size = 1; size < 1 << 20; size *= 2)
        memset(arena_take(&arena, size), 1, size);
    arena_rewind(&arena, mark);
    char *again = ARENA_NEW(&arena, char, 16);
    CHECK(again == first);
    CHECK_EQUAL(again[15], 0);
    CHECK(strcmp(older, "kept 7") == 0);
    arena_release(&arena);
}

TEST(strings_are_terminated_at_any_length)
{
    struct arena arena = {0};
    CHECK(strcmp(arena_substring(&arena, "abcdef", 3), "abc") == 0);
    CHECK(strcmp(arena_substring(&arena, NULL, 0), "") == 0);
    CHECK_EQUAL(strlen(arena_format(&arena, "%100000d", 1)), 100000);
    arena_release(&arena);
}

TEST(an_array_keeps_its_items_as_it_grows)
{
    struct arena arena = {0};
    ARRAY(uint32_t) squares = {0};
    for (uint32_t root = 0; root < 1000; root++)
        *ARRAY_PUSH(&arena, squares) = root * root;
    uint32_t root = 0;
    ARRAY_EACH (square, squares) {
        CHECK_EQUAL(*square, root * root);
        root++;
    }
    CHECK_EQUAL(root, 1000);
    arena_release(&arena);
}

TEST(bits_are_visited_in_order_across_words)
{
    static const uint32_t members[] = {0, 63, 64, 127, 256, 299};
    uint64_t bits[5] = {0};
    for (unsigned nth = 0; nth < COUNT_OF(members); nth++) {
        CHECK(bits_add(bits, members[nth]));
        CHECK(!bits_add(bits, members[nth]));
    }
    unsigned seen = 0;
    BITS_EACH (bit, bits, 300)
        CHECK(seen < COUNT_OF(members) && bit == members[seen++]);
    CHECK_EQUAL(seen, COUNT_OF(members));
    CHECK_EQUAL(bits_next(bits, 290, 257), 290);
    bits_clear(bits, 64);
    CHECK_EQUAL(bits_next(bits, 300, 64), 127);
}

TEST(set_operations_say_whether_anything_changed)
{
    uint64_t bits[] = {1, 6}, part[] = {1, 2}, other[] = {0, 8};
    CHECK(!bits_unite(bits, part, 2));
    CHECK(!bits_intersect(part, bits, 2));
    CHECK(bits_unite(bits, other, 2));
    CHECK_EQUAL(bits[1], 14);
    CHECK(bits_intersect(bits, part, 2));
    CHECK(bits[0] == 1 && bits[1] == 2);
}

TEST(a_table_finds_each_key_and_no_other)
{
    struct arena arena = {0};
    struct table table = {0};
    CHECK_EQUAL(table_find(&table, 0), 0);
    for (uint32_t nth = 0; nth < 5000; nth++) {
        uint32_t *slot = table_slot(&arena, &table, (uint64_t)nth << 40);
        CHECK_EQUAL(*slot, 0);
        *slot = nth + 1;
    }
    for (uint32_t nth = 0; nth < 5000; nth++) {
        CHECK_EQUAL(table_find(&table, (uint64_t)nth << 40), nth + 1);
        CHECK_EQUAL(table_find(&table, ((uint64_t)nth << 40) + 1), 0);
    }
    arena_release(&arena);
}

TEST(links_are_indexed_both_ways_in_the_order_given)
{
    struct arena arena = {0};
    link_list list = {0};
    link_add(&arena, &list, 2, 1);
    link_add(&arena, &list, 0, 1);
    link_add(&arena, &list, 2, 0);
    struct links forward = links_forward(&arena, &list, 3);
    struct links backward = links_backward(&arena, &list, 2);
    CHECK_EQUAL(links_count(&forward, 1), 0);
    CHECK_EQUAL(links_count(&backward, 0), 1);
    uint32_t digits = 0;
    LINKS_EACH (to, &forward, 2)
        digits = digits * 10 + *to;
    LINKS_EACH (from, &backward, 1)
        digits = digits * 10 + *from;
    CHECK_EQUAL(digits, 1020);
    arena_release(&arena);
}
