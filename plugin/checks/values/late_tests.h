/* A value that is used as if it could not be null or zero, and is then tested for that. */
#ifndef DFA_CHECKS_VALUES_LATE_TESTS_H
#define DFA_CHECKS_VALUES_LATE_TESTS_H

#include "dataflow/dataflow.h"
#include "ir/dominators.h"

struct zero_test {
    const struct ir_instr *branch;
    const struct use *read;
    const struct ir_edge *if_zero, *otherwise;
    struct zero_test *next; /* of the same slot, in reverse postorder */
};

struct late_test {
    const struct zero_test *test;
    const struct use *read; /* of the value that the demand gets */
    struct demand demand;
    bool is_use_conditional; /* some paths reach the test without it */
};

typedef ARRAY(struct late_test) late_test_list;

/* In the scratch arena. For each test, the first use that comes too early; in the uses' order. */
late_test_list find_late_tests(const struct dataflow *dataflow);

/* The one assignment that a read gets its value from, or null. */
const struct ir_instr *only_assignment(const struct chains *chains, const struct use *read);

/* Whether the code that runs just when the test finds no zero needs that, as the early use does. */
bool test_guards_a_use(const struct dataflow *dataflow, const struct zero_test *test);

/* The uses that forbid zero, from the first one up to the test. */
uint32_t count_early_uses(const struct dataflow *dataflow, const struct late_test *late);

#endif
