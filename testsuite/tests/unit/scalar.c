/* Constant folding, against the compiler's own arithmetic. */
#include "ir/scalar.h"
#include "support/array.h"
#include "unit.h"

static const struct ir_scalar i8 = {SCALAR_SIGNED, 8, 0}, u8 = {SCALAR_UNSIGNED, 8, 0};
static const struct ir_scalar i64 = {SCALAR_SIGNED, 64, 0}, u64 = {SCALAR_UNSIGNED, 64, 0};

/* With no limit on the width. False where there is no result. */
static bool true_result(unsigned op, int a, int b, int *result)
{
    if ((op == IR_DIVIDE || op == IR_REMAINDER) && b == 0)
        return false;
    if ((op == IR_SHIFT_LEFT || op == IR_SHIFT_RIGHT) && (b < 0 || b >= 8))
        return false;
    int divisor = b ? b : 1, count = b & 7;
    const int results[] = {
        [IR_COPY] = a,
        [IR_CONVERT] = a,
        [IR_NEGATE] = -a,
        [IR_NOT] = ~a,
        [IR_ABS] = a < 0 ? -a : a,
        [IR_ADD] = a + b,
        [IR_SUBTRACT] = a - b,
        [IR_MULTIPLY] = a * b,
        [IR_DIVIDE] = a / divisor,
        [IR_REMAINDER] = a % divisor,
        [IR_SHIFT_LEFT] = a * (1 << count),
        [IR_SHIFT_RIGHT] = a >> count,
        [IR_AND] = a & b,
        [IR_OR] = a | b,
        [IR_XOR] = a ^ b,
        [IR_MIN] = a < b ? a : b,
        [IR_MAX] = a > b ? a : b,
    };
    *result = results[op];
    return true;
}

static void check_byte_operation(struct ir_scalar type, unsigned op, int a, int b)
{
    int64_t folded = 0;
    int exact = 0;
    enum fold_status status = scalar_fold((struct operation){op, 0, type, type}, a, b, &folded);
    if (!true_result(op, a, b, &exact)) {
        CHECK_EQUAL(status, FOLD_UNKNOWN);
        return;
    }
    bool is_signed = scalar_is_signed(type);
    CHECK_EQUAL(folded, is_signed ? (int8_t)exact : (uint8_t)exact);
    bool overflows = (is_signed && op != IR_SHIFT_LEFT && folded != exact) ||
                     (op == IR_REMAINDER && a == INT8_MIN && b == -1);
    CHECK_EQUAL(status, overflows ? FOLD_OVERFLOW : FOLD_EXACT);
}

TEST(every_operation_on_every_pair_of_bytes)
{
    for (unsigned op = IR_COPY; op <= IR_MAX; op++) {
        for (int a = 0; a <= UINT8_MAX; a++) {
            for (int b = 0; b <= UINT8_MAX; b++) {
                check_byte_operation(u8, op, a, b);
                check_byte_operation(i8, op, a + INT8_MIN, b + INT8_MIN);
            }
        }
    }
}

TEST(the_ends_of_64_bits)
{
    const struct {
        struct operation operation;
        enum fold_status status;
        int64_t a, b, result;
    } cases[] = {
        {{IR_ADD, 0, i64, i64}, FOLD_OVERFLOW, INT64_MAX, 1, INT64_MIN},
        {{IR_ADD, 0, u64, u64}, FOLD_EXACT, INT64_MAX, 1, INT64_MIN},
        {{IR_MULTIPLY, 0, i64, i64}, FOLD_OVERFLOW, INT64_C(1) << 32, INT64_C(1) << 32, 0},
        {{IR_NEGATE, 0, i64, i64}, FOLD_OVERFLOW, INT64_MIN, 0, INT64_MIN},
        {{IR_DIVIDE, 0, i64, i64}, FOLD_OVERFLOW, INT64_MIN, -1, INT64_MIN},
        {{IR_DIVIDE, 0, u64, u64}, FOLD_EXACT, -1, 2, INT64_MAX},
        {{IR_SHIFT_RIGHT, 0, i64, i64}, FOLD_EXACT, INT64_MIN, 63, -1},
        {{IR_SHIFT_RIGHT, 0, u64, u64}, FOLD_EXACT, INT64_MIN, 63, 1},
        {{IR_COMPARE, REL_LT, u8, i64}, FOLD_EXACT, -1, 0, 1},
        {{IR_COMPARE, REL_LT, u8, u64}, FOLD_EXACT, -1, 0, 0},
        {{IR_CONVERT, 0, i8, u64}, FOLD_EXACT, 0x1ff, 0, -1},
        {{IR_CONVERT, 0, u8, i64}, FOLD_EXACT, -1, 0, 255},
    };
    for (unsigned nth = 0; nth < COUNT_OF(cases); nth++) {
        int64_t result = 0;
        CHECK_EQUAL(scalar_fold(cases[nth].operation, cases[nth].a, cases[nth].b, &result),
                    cases[nth].status);
        CHECK_EQUAL(result, cases[nth].result);
    }
}

TEST(floats_are_not_folded)
{
    struct ir_scalar real = {SCALAR_FLOAT, 64, 0};
    int64_t result = 0;
    CHECK_EQUAL(scalar_fold((struct operation){IR_CONVERT, 0, i64, real}, 1, 0, &result),
                FOLD_UNKNOWN);
}

TEST(relations_negate_and_swap)
{
    for (unsigned relation = 0; relation <= REL_ANY; relation++) {
        for (int a = -1; a <= 1; a++) {
            bool holds = scalar_compare(i8, a, 0) & relation;
            CHECK_EQUAL((scalar_compare(i8, 0, a) & relation_swapped(relation)) != 0, holds);
            CHECK_EQUAL((scalar_compare(i8, a, 0) & relation_negated(relation)) != 0, !holds);
        }
    }
}
