/* Unit tests: define each with TEST, and assert with CHECK. unit.c supplies main. */
#ifndef DFA_UNIT_H
#define DFA_UNIT_H

#include <stdbool.h>
#include <stdint.h>

struct unit_test {
    const char *name;
    void (*run)(void);
    struct unit_test *next;
};

void unit_register(struct unit_test *test);
bool unit_check(bool holds, const char *text, const char *file, int line);
bool unit_check_equal(int64_t actual, int64_t expected, const char *text, const char *file,
                      int line);

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        static struct unit_test test = {#name, name, 0};                                           \
        unit_register(&test);                                                                      \
    }                                                                                              \
    static void name(void)

/* A failed check fails its test, which goes on. Both yield whether they held. */
#define CHECK(condition) unit_check(condition, #condition, __FILE__, __LINE__)
#define CHECK_EQUAL(actual, expected)                                                              \
    unit_check_equal((int64_t)(actual), (int64_t)(expected), #actual, __FILE__, __LINE__)

#endif
