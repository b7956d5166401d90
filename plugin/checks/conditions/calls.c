/* Tests that were meant for the result of a call before them. */
#include "checks/conditions/constant_condition.h"

#include "ir/describe.h"

enum {
    MOST_CALLS_BETWEEN = 2, /* such as an unlock and a free */
    HABITUAL_DROPS = 3,
};

/* The instructions that run just before a test, nearest first, with no other branch between. */
struct lead_up {
    const struct settled_test *test;
    uint32_t *blocks;
    uint32_t count, current;
    const struct ir_instr *at;
};

static struct lead_up lead_up_to(const struct settled_test *test)
{
    test->search->pending[0] = test->block;
    return (struct lead_up){test, test->search->pending, 1, 0, test->branch};
}

static void add_predecessors(struct lead_up *walk, uint32_t block)
{
    const struct ir_function *function = walk->test->function;
    for (uint32_t nth = 0; nth < function->blocks[block].predecessor_count; nth++) {
        const struct ir_edge *edge = ir_predecessor(function, block, nth);
        if (edge->kind == EDGE_ALWAYS && !ir_is_back_edge(function, edge) &&
            lies_after_origin(walk->test, edge->from))
            walk->blocks[walk->count++] = edge->from;
    }
}

/* Null at the end. */
static const struct ir_instr *step_back(struct lead_up *walk)
{
    const struct ir_function *function = walk->test->function;
    for (;; walk->test->search->steps_left--) {
        uint32_t block = walk->blocks[walk->current];
        if (walk->at == function->instrs + function->blocks[block].first_instr)
            add_predecessors(walk, block);
        else if ((--walk->at)->dest != walk->test->comparison.var)
            return walk->at;
        if (++walk->current == walk->count)
            return NULL;
        const struct ir_block *next = &function->blocks[walk->blocks[walk->current]];
        walk->at = function->instrs + next->first_instr + next->instr_count;
    }
}

static bool is_dropped_by_habit(const struct ir_function *function, const struct ir_callee *callee)
{
    uint32_t drops = 0;
    EACH_INSTR_OF (instr, function) {
        if (instr->op != IR_CALL || instr->call->callee != callee)
            continue;
        if (instr->dest != IR_NONE)
            return false;
        drops++;
    }
    return drops >= HABITUAL_DROPS;
}

static bool result_fits(const struct settled_test *test, const struct ir_callee *callee)
{
    const struct ir_var *var = &test->function->vars[test->comparison.var];
    struct ir_scalar result = callee->result;
    if (var->type.kind == SCALAR_POINTER)
        return callee->declaration &&
               test->search->host->returns_type_of(callee->declaration, var->declaration);
    if (var->type.enumeration)
        return result.enumeration == var->type.enumeration;
    return scalar_is_integer(result) && scalar_is_boolean(result) == scalar_is_boolean(var->type) &&
           (result.kind == var->type.kind || result.enumeration);
}

static bool may_be_meant_for_variable(const struct settled_test *test, const struct ir_instr *call)
{
    const struct ir_callee *callee = call->call->callee;
    return result_fits(test, callee) && !(callee->flags & CALLEE_ROUTINE) &&
           !ir_reads_register(call, test->comparison.var);
}

/* Prefers a function whose result the variable gets elsewhere. */
static const struct ir_instr *find_dropped_call(const struct settled_test *test, bool *is_familiar)
{
    struct lead_up walk = lead_up_to(test);
    const struct ir_instr *found = NULL;
    unsigned calls = 0;
    for (const struct ir_instr *instr = step_back(&walk); instr && calls <= MOST_CALLS_BETWEEN;
         instr = step_back(&walk)) {
        if (instr->op != IR_CALL)
            continue;
        calls += !(instr->call->callee->flags & CALLEE_ROUTINE);
        if (!drops_result(instr))
            continue;
        *is_familiar = is_assigned_from(test->function, test->comparison.var, instr->call->callee);
        if (*is_familiar)
            return instr;
        if (!found && may_be_meant_for_variable(test, instr))
            found = instr;
    }
    return found;
}

/* A status starts as success or failure, and is compared with one of them. */
static bool starts_as_status(struct settled_test *test)
{
    const struct comparison *comparison = &test->comparison;
    bool is_at_bound = true;
    ARRAY_EACH (origin, test->origins)
        is_at_bound &=
            origin_is_test(origin) || origin->fact.bound.value == comparison->bound.value;
    bool is_equality = comparison->relation == REL_EQ || comparison->relation == REL_NE;
    return is_at_bound && is_equality ? assignments_are_fixed(test) : constants_are_fixed(test);
}

static const char *only_argument(const struct settled_test *test, const struct ir_instr *call)
{
    struct describer words = {test->search->arena, test->search->host, test->function};
    bool has_one = drops_result(call) && call->call->argument_count == 1;
    return has_one ? describe_operand(&words, call->call->arguments) : NULL;
}

/* `lock(m); count++; unlock(m);`: two dropped results, with work between them. */
static bool closes_pair(const struct settled_test *test)
{
    const struct ir_instr *closing = test->culprit;
    const char *argument = only_argument(test, closing);
    struct lead_up walk = lead_up_to(test);
    bool is_inside = false, has_work = false;
    for (const struct ir_instr *instr = step_back(&walk); instr && argument;
         instr = step_back(&walk)) {
        const char *other = has_work ? only_argument(test, instr) : NULL;
        if (other && strcmp(other, argument) == 0 && instr->call->callee != closing->call->callee)
            return true;
        has_work |= is_inside && ir_writes_memory(instr) && !drops_result(instr);
        is_inside |= instr == closing;
    }
    return false;
}

static const char *doubt_about_drop(struct settled_test *test)
{
    const struct ir_function *function = test->function;
    uint32_t var = test->comparison.var;
    int64_t value = 0;
    if (is_dropped_by_habit(function, test->culprit->call->callee))
        return "the function drops this result elsewhere too";
    if (!test->assignment_count && token_is(tokens_of(test), test->statement.keyword, "while"))
        return "the loop's condition may only repeat the test that leads to it";
    if (closes_pair(test))
        return "the call may only release what an earlier one took";
    if (!is_assigned_from(function, var, NULL) && !handles_failure(test))
        return "the variable may be a switch that is meant to be edited";
    if (!has_exact_value(test, &value) && (!first_dead_token(test) || carries_data(test, var)))
        return "the test may be a harmless second check";
    return NULL;
}

bool follows_dropped_result(struct settled_test *test)
{
    const struct ir_function *function = test->function;
    uint32_t var = test->comparison.var;
    bool is_familiar = false;
    if (test->comparison.bound.kind != OPERAND_CONSTANT || !function->vars[var].definition_count)
        return false;
    test->accident = ACCIDENT_DROPPED_RESULT;
    test->culprit = find_dropped_call(test, &is_familiar);
    if (!test->culprit || (!test->assignment_count && !is_assigned_from(function, var, NULL)) ||
        !read_statement(test) || result_is_discarded_on_purpose(test, test->culprit) ||
        (test->assignment_count && !starts_as_status(test)))
        return false;
    test->doubt = is_familiar ? NULL : doubt_about_drop(test);
    return true;
}

/* The assignment or store of the result of the last call before the test. */
static const struct ir_instr *find_receiver(const struct settled_test *test)
{
    const struct ir_function *function = test->function;
    struct lead_up walk = lead_up_to(test);
    for (const struct ir_instr *instr = step_back(&walk); instr; instr = step_back(&walk)) {
        bool is_kept =
            instr->op == IR_STORE ||
            (instr->dest != IR_NONE && !(function->vars[instr->dest].flags & VAR_TEMPORARY));
        if (is_kept && call_behind(function, instr))
            return instr;
        if (is_kept || instr->op == IR_CALL)
            break;
    }
    return NULL;
}

static bool fetches(const struct ir_instr *load, const struct ir_instr *store)
{
    return load->op == IR_LOAD && load->memory->place.offset == store->memory->place.offset &&
           load->memory->place.shape == store->memory->place.shape;
}

static bool receiver_is_tested(const struct settled_test *test, const struct ir_instr *receiver)
{
    const struct ir_function *function = test->function;
    for (uint32_t rank = function->blocks[test->block].rank; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        const struct ir_instr *last = ir_last_instr(function, block);
        struct comparison comparison;
        if (!last || (last->op != IR_BRANCH && last->op != IR_SWITCH) || last == test->branch)
            continue;
        const struct ir_instr *source = ir_temporary_source(function, &last->a);
        if (receiver->op == IR_STORE ? source && fetches(source, receiver)
                                     : ir_reads_register(last, receiver->dest) ||
                                           (read_comparison(function, block, &comparison) &&
                                            comparison.var == receiver->dest))
            return true;
    }
    return false;
}

static bool can_give_zero(const struct ir_instr *call)
{
    ARRAY_EACH (outcome, call->call->declared->outcomes)
        if (span_has(outcome_span(outcome, call->type), 0))
            return true;
    return false;
}

static bool is_like_variable(struct settled_test *test)
{
    const struct ir_instr *receiver = test->receiver, *call = test->culprit;
    struct ir_scalar type = test->function->vars[test->comparison.var].type;
    if (receiver->type.kind != type.kind || receiver->type.bits != type.bits)
        return false;
    if (!can_give_zero(call))
        return false;
    if (is_assigned_from(test->function, test->comparison.var, call->call->callee))
        return true;
    if (call->call->callee->flags & CALLEE_PURE)
        return false;
    return type.kind == SCALAR_POINTER ||
           (receiver->op != IR_STORE && !carries_data(test, receiver->dest));
}

bool tests_wrong_variable(struct settled_test *test)
{
    if (test->assignment_count || test->comparison.bound.kind != OPERAND_CONSTANT)
        return false;
    test->accident = ACCIDENT_WRONG_VARIABLE;
    test->receiver = find_receiver(test);
    test->culprit = test->receiver ? call_behind(test->function, test->receiver) : NULL;
    if (!test->culprit || !is_assigned_from(test->function, test->comparison.var, NULL) ||
        !is_like_variable(test) || !read_statement(test))
        return false;
    return range_holds(test->statement.body, first_dead_token(test)) &&
           !receiver_is_tested(test, test->receiver);
}

/* An assignment, between the origin and the test, to another variable of the same name. */
static const struct ir_instr *find_namesake(struct settled_test *test)
{
    const struct ir_function *function = test->function;
    const struct ir_var *outer = &function->vars[test->comparison.var];
    struct describer words = {test->search->arena, test->search->host, function};
    const char *name = describe_var(&words, test->comparison.var);
    test->search->steps_left -= function->instr_count;
    for (uint32_t block = 0; name && block < function->block_count; block++)
        IR_EACH_INSTR (instr, function, block) {
            const struct ir_var *inner =
                instr->dest == IR_NONE ? outer : &function->vars[instr->dest];
            if (inner == outer || (inner->flags & VAR_TEMPORARY) ||
                !lies_after_origin(test, block) || inner->type.kind != outer->type.kind ||
                !call_behind(function, instr) || words.host->in_macro_body(inner->location))
                continue;
            const char *other = describe_var(&words, instr->dest);
            if (other && strcmp(other, name) == 0 &&
                words.host->precedes(outer->location, inner->location))
                return instr;
        }
    return NULL;
}

/* `int err = 0; if (c) { int err = step (); } if (err)` */
bool is_shadowed(struct settled_test *test)
{
    if (test->comparison.bound.kind != OPERAND_CONSTANT ||
        !has_one_value(test->search, test->comparison.var))
        return false;
    test->accident = ACCIDENT_SHADOWED;
    test->doubt = NULL;
    test->culprit = find_namesake(test);
    return test->culprit && read_statement(test) && starts_as_status(test);
}
