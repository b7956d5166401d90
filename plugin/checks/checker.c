#include "checks/checker.h"

void checker_note_limit(struct checker *checker, const struct ir_function *function,
                        const char *consequence)
{
    struct check_results *results = checker->results;
    *ARRAY_PUSH(&results->list.arena, results->limits) =
        (struct limit_notice){function, consequence};
}
