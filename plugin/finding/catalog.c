#include "finding/catalog.h"

static const struct check_info catalog[CHECK_COUNT] = {
    [CHECK_UNINITIALIZED] = {"uninitialized", true, 457, "A read that no write reaches",
                             "A variable, member or element is read, and nothing has written it "
                             "on any path that leads there.",
                             "Give it a value before the read."},
    [CHECK_MAYBE_UNINITIALIZED] = {"maybe-uninitialized", true, 457,
                                   "A read that one path reaches with no write",
                                   "A variable, member or element is read, and a path that can "
                                   "run leads there without writing it.",
                                   "Give it a value on the path shown, or keep that path from "
                                   "reaching the read."},
    [CHECK_DIV_BY_ZERO] = {"div-by-zero", true, 369, "An integer divisor that is zero",
                           "The divisor of an integer division or remainder is zero, always or "
                           "on a path that can run.",
                           "Test the divisor first, or correct the value that reaches it."},
    [CHECK_NULL_DEREFERENCE] = {"null-dereference", true, 476, "A null pointer that is used",
                                "A pointer that is null, always or on a path that can run, is "
                                "read through, written through, called, or passed where null is "
                                "not allowed.",
                                "Test the pointer first, or set it on the path shown."},
    [CHECK_SHIFT_COUNT] = {"shift-count", true, 1335, "A negative or too large shift count",
                           "A shift count is negative or not less than the width of the shifted "
                           "type, always or on a path that can run.",
                           "Handle that count apart, or shift a wider type."},
    [CHECK_ARRAY_BOUNDS] = {"array-bounds", true, 119, "An index outside its array",
                            "An index lies outside an array of known length, always or on a path "
                            "that can run.",
                            "Keep the index between 0 and the length less one."},
    [CHECK_OVERFLOW] = {"overflow", true, 190, "Signed arithmetic that overflows",
                        "The result of signed arithmetic does not fit its type, always or on a "
                        "path that can run.",
                        "Compute in a wider or an unsigned type, or test the operands first."},
    [CHECK_CONSTANT_CONDITION] = {"constant-condition", true, 561,
                                  "A test that is constant by accident",
                                  "A condition always has the same outcome, so some code never "
                                  "runs, and no macro or other configuration explains it.",
                                  "Look for a missing assignment to what is tested; if none is "
                                  "missing, remove the test."},
    [CHECK_LATE_NULL_CHECK] = {"late-null-check", true, 476, "A test for null after the use",
                               "A pointer is dereferenced, and only then tested for null. Either "
                               "it can be null at the dereference, or the test is not needed.",
                               "Move the test before the dereference, or remove it."},
    [CHECK_DEAD_STORE] = {"dead-store", false, 563, "A value that nothing uses",
                          "A value is assigned to a variable, and no path makes use of it.",
                          "Use the value, or remove the assignment."},
    [CHECK_REDUNDANT_EXPRESSION] = {"redundant-expression", false, 0,
                                    "A value that is computed again",
                                    "Every path has already computed this expression, and its "
                                    "operands have not changed since.",
                                    "Keep the earlier result in a variable."},
    [CHECK_HOISTABLE_EXPRESSION] = {"hoistable-expression", false, 0,
                                    "A value that every branch computes",
                                    "Every branch ahead computes this expression before any of "
                                    "its operands changes.",
                                    "Compute it once, before the branches part."},
};

const struct check_info *check_info(enum check_id check)
{
    return &catalog[check];
}

static bool spells(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && memcmp(text, word, length) == 0;
}

enum check_id check_named(const char *name, size_t length)
{
    enum check_id check = 0;
    while (check < CHECK_COUNT && !spells(name, length, catalog[check].name))
        check++;
    return check;
}

check_set checks_named(const char *name, size_t length)
{
    static const char prefix[] = "dfa-";
    if (length >= strlen(prefix) && spells(name, strlen(prefix), prefix)) {
        name += strlen(prefix);
        length -= strlen(prefix);
    }
    if (spells(name, length, "all"))
        return ALL_CHECKS;
    return 1U << check_named(name, length) & ALL_CHECKS;
}

enum check_id check_family(enum check_id check)
{
    return check == CHECK_MAYBE_UNINITIALIZED ? CHECK_UNINITIALIZED : check;
}

check_set default_checks(void)
{
    check_set checks = 0;
    for (enum check_id check = 0; check < CHECK_COUNT; check++)
        checks |= (check_set)catalog[check].is_default << check;
    return checks;
}
