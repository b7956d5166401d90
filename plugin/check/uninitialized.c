#include "check/checker.h"

#include "analysis/uninit.h"
#include "ir/describe.h"

void check_uninitialized(struct checker *checker, const struct ir_function *function)
{
    struct uninit *uninit = uninit_solve(&checker->context, function, FOLLOW_LOCALS);
    struct finding_list *list = &checker->results->list;
    struct describer words = {&list->arena, checker->context.unit->host, function};
    struct unset_reads reads = uninit_find_reads(uninit);
    uint64_t *is_reported = bits_new(&checker->context.scratch, function->var_count);
    ARRAY_EACH (read, reads.list) {
        if (read->access || !bits_add(is_reported, read->var))
            continue;
        bool is_definite = uninit_is_definite(uninit, read);
        struct finding *finding =
            finding_add(list, is_definite ? CHECK_UNINITIALIZED : CHECK_MAYBE_UNINITIALIZED,
                        function, read->instr->location);
        finding->subject = finding->caret_word = describe_var(&words, read->var);
        finding->variable = function->vars[read->var].declaration;
        finding->declaration = function->vars[read->var].location;
        finding->message = arena_format(&list->arena, QUOTED("%s") " %s used uninitialized",
                                        finding->subject, is_definite ? "is" : "may be");
        finding_add_step(list, finding, finding->declaration, "declared here");
        finding_add_step(list, finding, finding->location, "read here");
    }
}
