/*
 * late-null-check, and div-by-zero for a divisor that is tested too late. Decides whether a late
 * test shows what its author believes, and puts the contradiction into words.
 */
#include "checks/checker.h"

#include "checks/values/late_tests.h"
#include "checks/values/written_tests.h"
#include "summary/apply.h"

enum {
    LONGEST_WAY = 8, /* in blocks */
    MOST_EXAMINED = 256,
    MOST_SLIPS = 2, /* more uses than this before `if (p)` are no oversight */
};

struct contradiction {
    const struct late_test *late;
    const char *subject, *doubt;
    struct written_test written;
};

struct reviewer {
    struct checker *checker;
    struct describer words;
    const struct function_text *text;
    ARRAY(struct contradiction) chosen; /* one for each slot */
};

static bool is_division(const struct late_test *late)
{
    return late->demand.kind == NEED_NON_ZERO;
}

static enum check_id check_of(const struct late_test *late)
{
    return is_division(late) ? CHECK_DIV_BY_ZERO : CHECK_LATE_NULL_CHECK;
}

/* The block that always comes next, or IR_NONE. */
static uint32_t next_block(const struct ir_function *function, uint32_t block)
{
    IR_EACH_SUCCESSOR (edge, function, block)
        if (edge->kind == EDGE_ALWAYS)
            return edge->to;
    return IR_NONE;
}

static bool is_assertion(const struct reviewer *reviewer, const struct zero_test *test)
{
    const struct ir_function *function = reviewer->words.function;
    uint32_t block = test->if_zero->to;
    for (unsigned nth = 0; nth < LONGEST_WAY && block != IR_NONE;
         nth++, block = next_block(function, block))
        IR_EACH_INSTR (instr, function, block)
            if (instr->op == IR_CALL &&
                !call_can_return(instr->call,
                                 summary_of_call(&reviewer->checker->context, instr->call)))
                return reviewer->words.host->in_macro(test->branch->location);
    return false;
}

/* Whether the way for zero has code that no other way runs. */
static bool handles_zero(const struct ir_function *function, const struct zero_test *test)
{
    uint32_t block = test->if_zero->to;
    for (unsigned nth = 0;
         nth < LONGEST_WAY && block != IR_NONE && function->blocks[block].predecessor_count == 1;
         nth++, block = next_block(function, block))
        IR_EACH_INSTR (instr, function, block)
            if (instr->op != IR_UNDEFINE && !(instr->flags & INSTR_SYNTHETIC))
                return true;
    return false;
}

static const char *doubt_about(const struct reviewer *reviewer, const struct contradiction *found)
{
    const struct dataflow *dataflow = reviewer->checker->dataflow;
    const struct late_test *late = found->late;
    const struct zero_test *test = late->test;
    if (found->written.asks_for_zero)
        return NULL;
    if (test->branch->detail != REL_EQ && test->branch->detail != REL_NE)
        return "the test may be about the sign";
    bool is_direct = !late->is_use_conditional && !late->demand.need;
    if (!handles_zero(dataflow->function, test) &&
        !(is_direct && test_guards_a_use(dataflow, test)))
        return "the test only skips some code, and may just be redundant";
    return count_early_uses(dataflow, late) > MOST_SLIPS
               ? "many uses rely on the value, so the test may just be redundant"
               : NULL;
}

/* By a check that has a path on which the value is null or zero. */
static bool is_reported(const struct reviewer *reviewer, const struct contradiction *found)
{
    const struct finding_list *list = &reviewer->checker->results->list;
    enum check_id check = is_division(found->late) ? CHECK_DIV_BY_ZERO : CHECK_NULL_DEREFERENCE;
    for (uint32_t nth = list->findings.count;
         nth-- && list->findings.items[nth]->function == reviewer->words.function;) {
        const struct finding *other = list->findings.items[nth];
        if (other->check == check && (!other->doubt || found->doubt) &&
            strcmp(other->subject, found->subject) == 0)
            return true;
    }
    return false;
}

static void choose(struct reviewer *reviewer, const struct contradiction *found)
{
    ARRAY_EACH (other, reviewer->chosen) {
        if (other->late->read->slot == found->late->read->slot) {
            *other = other->doubt && !found->doubt ? *found : *other;
            return;
        }
    }
    *ARRAY_PUSH(&reviewer->checker->context.scratch, reviewer->chosen) = *found;
}

static const char *name_of(const struct describer *words, const struct ir_operand *operand)
{
    return describe_operand(words, ir_without_casts(words->function, operand));
}

/* A macro tests for null on behalf of all its users. That counts where it vets an argument. */
static bool vets_parameter(const struct reviewer *reviewer, const struct late_test *late)
{
    const struct ir_function *function = reviewer->words.function;
    const struct ir_operand *tested = ir_without_casts(function, &late->test->branch->a);
    const struct ir_instr *copy = only_assignment(reviewer->checker->dataflow->chains, late->read);
    if (copy && op_is_cast(copy->op))
        tested = &copy->a;
    return !is_division(late) && !late->demand.need && tested->kind == OPERAND_VAR &&
           tested->var < function->parameter_count &&
           count_early_uses(reviewer->checker->dataflow, late) <= MOST_SLIPS;
}

static void review(struct reviewer *reviewer, const struct late_test *late)
{
    struct checker *checker = reviewer->checker;
    const struct describer *words = &reviewer->words;
    if (!check_in(checker->settings.enabled, check_of(late)) || is_assertion(reviewer, late->test))
        return;
    struct contradiction found = {.late = late, .subject = name_of(words, &late->test->branch->a)};
    const char *used = name_of(words, late->demand.operand);
    if (!found.subject || !used || strcmp(found.subject, used) != 0)
        return;
    if (!reviewer->text)
        reviewer->text = function_text_read(&checker->context.scratch, &checker->sources,
                                            words->host, words->function);
    if (reviewer->text)
        found.written =
            find_written_test(reviewer->text, late->test->branch->location, found.subject);
    if (reviewer->text && !found.written.token && vets_parameter(reviewer, late))
        found.written =
            find_macro_test(reviewer->text, late->test->branch->location, found.subject);
    if (!found.written.token)
        return;
    found.doubt = doubt_about(reviewer, &found);
    if ((!found.doubt || checker->settings.strict) && !is_reported(reviewer, &found))
        choose(reviewer, &found);
}

/* As in "'p' is dereferenced". */
static const char *describe_use(const struct describer *words, const struct contradiction *found)
{
    const struct demand *demand = &found->late->demand;
    const char *verb = is_division(found->late) ? "used as a divisor" : "dereferenced";
    const char *callee = demand->need ? describe_callee(words, demand->instr) : NULL;
    if (callee)
        return arena_format(words->arena, QUOTED("%s") " is %s by " QUOTED("%s"), found->subject,
                            verb, callee);
    return arena_format(words->arena, QUOTED("%s") " is %s", found->subject,
                        demand->instr->op == IR_CALL && !demand->need ? "called" : verb);
}

/* Adds the step where the value comes from, if there is just one such place. */
static bool add_origin(const struct reviewer *reviewer, const struct contradiction *found,
                       struct finding *finding)
{
    const struct chains *chains = reviewer->checker->dataflow->chains;
    const struct ir_instr *assignment = only_assignment(chains, found->late->read);
    uint32_t var = chains->reaching->slots.list.items[found->late->read->slot].var;
    const struct ir_function *function = finding->function;
    host_location origin = assignment ? assignment->location : 0;
    if (var < function->parameter_count && !function->vars[var].definition_count)
        origin = function->vars[var].location;
    if (origin)
        finding_add_step(&reviewer->checker->results->list, finding, origin,
                         arena_format(reviewer->words.arena, QUOTED("%s") " %s", found->subject,
                                      assignment ? "is set here" : "comes from the caller"));
    return origin != 0;
}

static void report(const struct reviewer *reviewer, const struct contradiction *found)
{
    const struct late_test *late = found->late;
    const struct describer *words = &reviewer->words;
    struct finding_list *list = &reviewer->checker->results->list;
    const char *zero = is_division(late) ? "zero" : "null", *use = describe_use(words, found);
    host_location test = token_location(reviewer->text, found->written.token);
    test = test ? test : late->test->branch->location;

    struct finding *finding =
        finding_add(list, check_of(late), words->function, late->demand.instr->location);
    finding->message = arena_format(words->arena, "%s before it is tested for %s", use, zero);
    finding->subject = found->subject;
    finding->caret_word = first_word(words->arena, found->subject);
    finding->doubt = found->doubt;
    bool has_origin = add_origin(reviewer, found, finding);
    finding_add_step(list, finding, finding->location, use);
    if (!has_origin)
        finding_add_step(list, finding, test,
                         arena_format(words->arena, "the same value is tested for %s", zero));
    finding_add_note(list, finding, test,
                     arena_format(words->arena,
                                  "if " QUOTED("%s") " can be %s, this test comes too late",
                                  found->subject, zero));
}

void check_late_tests(struct checker *checker, const struct ir_function *function)
{
    late_test_list found = find_late_tests(checker->dataflow);
    struct reviewer reviewer = {.checker = checker, .words = describer_for(checker, function)};
    for (uint32_t nth = 0; nth < found.count && nth < MOST_EXAMINED; nth++)
        review(&reviewer, &found.items[nth]);
    ARRAY_EACH (chosen, reviewer.chosen)
        report(&reviewer, chosen);
}
