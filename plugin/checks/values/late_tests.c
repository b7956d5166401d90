/*
 * Pairs tests for null or zero with earlier uses of the same value, along the use-def chains.
 *
 *     n = p->count;        the use dominates the test, and nothing between them assigns p
 *     if (!p) return;
 *
 *     p = make();          for a call's result, it is enough that the test post-dominates the use
 *     if (c) p->flag = 1;
 *     if (!p) return;
 */
#include "checks/values/late_tests.h"

#include "summary/apply.h"

enum {
    FARTHEST_CONSUMER = 32,
    LEAST_BUDGET = 4096,
    BUDGET_PER_INSTRUCTION = 32,
};

struct search {
    const struct dataflow *dataflow;
    const struct ir_function *function;
    const struct chains *chains;
    struct arena *arena;
    demand_list demands;
    struct zero_test **tests; /* by slot: those that are still ahead, and not yet paired */
    struct dominator_tree dominators, post_dominators; /* each made on first use */
    uint32_t *seen, *pending, walk;                    /* by block, for one walk at a time */
    int64_t budget;
};

static struct search search_in(const struct dataflow *dataflow)
{
    return (struct search){.dataflow = dataflow,
                           .function = dataflow->function,
                           .chains = dataflow->chains,
                           .arena = &dataflow->context->scratch,
                           .budget = LEAST_BUDGET + (int64_t)BUDGET_PER_INSTRUCTION *
                                                        dataflow->function->instr_count};
}

static const struct definition *definition_at(const struct chains *chains, uint32_t bit)
{
    return &chains->reaching->definitions.list[bit];
}

static const struct use *read_by_load(const struct search *search, const struct ir_instr *load)
{
    EACH_ACCESS_OF (access, &search->dataflow->accesses, ir_instr_number(search->function, load))
        if (access->kind == ACCESS_READ && access->is_exact &&
            access->end_slot == access->first_slot + 1 && !(load->flags & INSTR_VOLATILE))
            return chains_find(search->chains, load, access->first_slot);
    return NULL;
}

static bool keeps_zero_apart(const struct ir_instr *cast)
{
    return op_is_cast(cast->op) && cast->type.bits >= cast->a.type.bits &&
           scalar_is_exact(cast->a.type) &&
           scalar_is_integer(cast->type) == scalar_is_integer(cast->a.type);
}

/* The read of a variable or of memory that an operand has its value from, or null. */
static const struct use *read_behind(const struct search *search, const struct ir_instr *reader,
                                     const struct ir_operand *operand)
{
    for (; operand->kind == OPERAND_VAR; operand = &reader->a) {
        const struct ir_var *var = &search->function->vars[operand->var];
        if (!(var->flags & VAR_TEMPORARY))
            return chains_find(search->chains, reader, var->carried);
        const struct ir_instr *source = ir_temporary_source(search->function, operand);
        if (!source || source >= reader)
            return NULL;
        if (!keeps_zero_apart(source))
            return source->op == IR_LOAD ? read_by_load(search, source) : NULL;
        reader = source;
    }
    return NULL;
}

static bool is_zero_test(const struct ir_function *function, const struct ir_instr *branch)
{
    if (!branch || branch->op != IR_BRANCH || branch->b.kind != OPERAND_CONSTANT || branch->b.value)
        return false;
    bool is_equality = branch->detail == REL_EQ || branch->detail == REL_NE;
    if (branch->a.type.kind == SCALAR_POINTER)
        return is_equality;
    return scalar_is_integer(branch->a.type) &&
           (ir_has_op(function, IR_DIVIDE) || ir_has_op(function, IR_REMAINDER) ||
            ir_has_op(function, IR_CALL)) &&
           (is_equality || branch->detail == REL_LE || branch->detail == REL_GT);
}

const struct ir_instr *only_assignment(const struct chains *chains, const struct use *read)
{
    if (read->end_link != read->first_link + 1)
        return NULL;
    const struct definition *only = definition_at(chains, chains->links.items[read->first_link]);
    return only->kind == DEFINITION_ASSIGNMENT ? only->instr : NULL;
}

/* Most tests come right after the assignment, which leaves no room for a use. */
static bool follows_assignment(const struct search *search, const struct use *read)
{
    const struct ir_instr *assignment = only_assignment(search->chains, read);
    return assignment && assignment + 1 == read->instr;
}

static void add_test(struct search *search, uint32_t block)
{
    const struct ir_instr *branch = ir_last_instr(search->function, block);
    const struct use *read =
        is_zero_test(search->function, branch) ? read_behind(search, branch, &branch->a) : NULL;
    if (!read || follows_assignment(search, read))
        return;
    struct zero_test test = {branch, read, NULL, NULL, NULL};
    IR_EACH_SUCCESSOR (edge, search->function, block)
        if (ir_edge_is_branch(edge))
            *(ir_edge_relation(branch, edge) & REL_EQ ? &test.if_zero : &test.otherwise) = edge;
    if (!test.if_zero || !test.otherwise)
        return;
    if (!search->tests)
        search->tests = ARENA_NEW(search->arena, struct zero_test *,
                                  search->chains->reaching->slots.list.count);
    test.next = search->tests[read->slot];
    search->tests[read->slot] = arena_copy(search->arena, &test, sizeof test);
}

static bool always_forbids_zero(const struct demand *demand)
{
    if (!demand->operand || (demand->kind != NEED_NON_NULL && demand->kind != NEED_NON_ZERO) ||
        !span_equals(demand->allowed, span_except(0)))
        return false;
    if (!demand_is_conditional(demand))
        return true;
    if (!need_is_universal(demand->need))
        return false;
    int64_t bits = call_literal_bits(demand->instr->call, demand->need->bytes);
    return bits > 0 && bits < IR_UNBOUNDED;
}

/* The next instruction to read the temporary that one computes, or null. */
static const struct ir_instr *consumer_of(const struct search *search, const struct ir_instr *instr,
                                          uint32_t block)
{
    if (instr->dest == IR_NONE || !(search->function->vars[instr->dest].flags & VAR_TEMPORARY))
        return NULL;
    const struct ir_instr *last = ir_last_instr(search->function, block);
    for (const struct ir_instr *next = instr + 1; next <= last && next - instr < FARTHEST_CONSUMER;
         next++)
        if (ir_reads_register(next, instr->dest))
            return next;
    return NULL;
}

/* What forbids the value of a read to be zero, or null. Valid until the next call. */
static const struct demand *demand_on(struct search *search, const struct use *read)
{
    for (const struct ir_instr *instr = read->instr; instr;
         instr = consumer_of(search, instr, read->block)) {
        bool passes_on = op_is_cast(instr->op) || instr->op == IR_ADD ||
                         (read->access && instr == read->instr && instr->op == IR_LOAD);
        if (passes_on)
            continue;
        search->demands.count = 0;
        add_demands(search->arena, &search->demands, search->dataflow->context, search->function,
                    instr);
        ARRAY_EACH (demand, search->demands)
            if (always_forbids_zero(demand) &&
                read_behind(search, demand->reader, demand->operand) == read)
                return demand;
        break;
    }
    return NULL;
}

/* A pointer's comparison with another one says nothing of null. */
static bool was_tested(const struct search *search, const struct use *read)
{
    EACH_LINK_OF (bit, search->chains, read) {
        const struct definition *definition = definition_at(search->chains, *bit);
        if (definition->kind != DEFINITION_TEST)
            continue;
        const struct ir_instr *test = ir_last_instr(search->function, definition->edge->from);
        if (test->a.type.kind != SCALAR_POINTER || test->b.kind == OPERAND_CONSTANT)
            return true;
    }
    return false;
}

/* `&s->member`, whatever s may be. */
static bool is_member_address(const struct search *search, const struct use *read)
{
    const struct ir_instr *sum = only_assignment(search->chains, read);
    if (sum && op_is_cast(sum->op))
        sum = ir_temporary_source(search->function, ir_without_casts(search->function, &sum->a));
    return sum && sum->op == IR_ADD && sum->type.kind == SCALAR_POINTER;
}

static bool may_be_zero(const struct search *search, const struct demand *demand)
{
    struct arrival value = flow_operand(search->dataflow->flow, demand->reader, demand->operand);
    return (value.flags & ARRIVES) && !(value.flags & ARRIVAL_UNDEFINED) &&
           !span_covers(span_except(0), arrival_span(&value));
}

/* Tests aside. Both lists of links are in ascending order. */
static bool has_no_new_definition(const struct chains *chains, const struct use *earlier,
                                  const struct use *later)
{
    uint32_t link = earlier->first_link;
    EACH_LINK_OF (bit, chains, later) {
        while (link < earlier->end_link && chains->links.items[link] < *bit)
            link++;
        if (definition_at(chains, *bit)->kind != DEFINITION_TEST &&
            (link == earlier->end_link || chains->links.items[link] != *bit))
            return false;
    }
    return true;
}

static bool may_change(const struct search *search, const struct ir_instr *instr, uint32_t number)
{
    const struct slot *slot = &search->chains->reaching->slots.list.items[number];
    if (instr->op == IR_BARRIER || slot->var != IR_NONE)
        return instr->op == IR_BARRIER || instr->dest == slot->var;
    EACH_ACCESS_OF (access, &search->dataflow->accesses, ir_instr_number(search->function, instr))
        if (!access_reads(access->kind) && access->first_slot <= number &&
            number < access->end_slot)
            return true;
    if (instr->op == IR_CALL)
        return summary_of_call(search->dataflow->context, instr->call)->reach == REACH_ANYTHING;
    /* Under another name: as the same member, or through a pointer to the member itself. */
    return instr->op == IR_STORE && instr->a.kind == OPERAND_VAR &&
           instr->memory->place.size == slot->end - slot->offset &&
           (instr->memory->place.offset == slot->offset ||
            (!instr->memory->place.offset && instr->type.kind == SCALAR_POINTER));
}

/* Goes back from before `end` to the start of the block, or to the earlier read. */
static bool block_keeps_value(struct search *search, uint32_t block, const struct ir_instr *end,
                              const struct use *earlier, uint32_t *pending_count)
{
    const struct ir_block *info = &search->function->blocks[block];
    const struct ir_instr *first = search->function->instrs + info->first_instr;
    for (const struct ir_instr *instr = end ? end : first + info->instr_count; instr > first;) {
        if (--search->budget < 0 || may_change(search, --instr, earlier->slot))
            return false;
        if (instr == earlier->instr)
            return true;
    }
    for (uint32_t nth = 0; nth < info->predecessor_count; nth++) {
        uint32_t from = ir_predecessor(search->function, block, nth)->from;
        if (search->seen[from] != search->walk && search->function->blocks[from].rank != IR_NONE)
            search->pending[(*pending_count)++] = from;
        search->seen[from] = search->walk;
    }
    return --search->budget >= 0;
}

/* The same definitions can reach both reads although one of them runs again in between. */
static bool keeps_value(struct search *search, const struct use *earlier, const struct use *later)
{
    if (!search->walk++) {
        search->seen = ARENA_NEW(search->arena, uint32_t, search->function->block_count);
        search->pending = ARENA_RAW(search->arena, uint32_t, search->function->block_count);
    }
    uint32_t count = 0;
    bool keeps = block_keeps_value(search, later->block, later->instr, earlier, &count);
    while (keeps && count) {
        uint32_t block = search->pending[--count];
        keeps = block_keeps_value(search, block, NULL, earlier, &count);
    }
    return keeps;
}

/* Any earlier look at the result, such as `valid (p)`, may be what guards the use. */
static bool is_first_read_of_result(struct search *search, const struct use *read)
{
    const struct ir_instr *assignment = only_assignment(search->chains, read), *call = assignment;
    if (call && op_is_cast(call->op))
        call = ir_temporary_source(search->function, ir_without_casts(search->function, &call->a));
    if (!call || call->op != IR_CALL)
        return false;
    for (const struct use *other = search->chains->uses.items; other < read; other++)
        if (--search->budget < 0 ||
            (other->slot == read->slot && only_assignment(search->chains, other) == assignment))
            return false;
    /* And so may whatever else the call hands back. */
    for (uint32_t nth = 0; nth < call->call->argument_count; nth++)
        if (call->call->arguments[nth].kind == OPERAND_ADDRESS &&
            !(search->function->vars[call->call->arguments[nth].var].flags & VAR_GLOBAL))
            return false;
    return true;
}

static const struct dominator_tree *dominators_of(struct search *search)
{
    if (!search->dominators.parent)
        search->dominators = find_dominators(search->arena, search->function);
    return &search->dominators;
}

static bool is_late(struct search *search, struct late_test *pair)
{
    const struct use *early = pair->read, *late = pair->test->read;
    if (pair->demand.instr > pair->test->branch && early->block == late->block)
        return false;
    if (!has_no_new_definition(search->chains, early, late))
        return false;
    pair->is_use_conditional =
        early->block != late->block && !dominates(dominators_of(search), early->block, late->block);
    if (!pair->is_use_conditional)
        return keeps_value(search, early, late);
    if (!only_assignment(search->chains, late) || !is_first_read_of_result(search, early))
        return false;
    if (!search->post_dominators.parent)
        search->post_dominators = find_post_dominators(search->arena, search->function);
    return dominates(&search->post_dominators, late->block, early->block);
}

/* `ok = p != NULL` is a test as well, though no edge tells of it. */
static void drop_repeated_tests(struct search *search, const struct use *comparison)
{
    struct zero_test **ahead = &search->tests[comparison->slot];
    while (*ahead && has_no_new_definition(search->chains, comparison, (*ahead)->read))
        *ahead = (*ahead)->next;
}

static void pair_with_tests(struct search *search, const struct use *read, late_test_list *found)
{
    if (read->instr->op == IR_COMPARE && read->instr->b.kind == OPERAND_CONSTANT)
        drop_repeated_tests(search, read);
    const struct demand *demand = was_tested(search, read) ? NULL : demand_on(search, read);
    if (!demand || !may_be_zero(search, demand) || is_member_address(search, read))
        return;
    struct zero_test **link = &search->tests[read->slot];
    while (*link && --search->budget >= 0) {
        struct late_test pair = {*link, read, *demand, false};
        if (is_late(search, &pair)) {
            *ARRAY_PUSH(search->arena, *found) = pair;
            *link = (*link)->next;
        } else {
            link = &(*link)->next;
        }
    }
}

late_test_list find_late_tests(const struct dataflow *dataflow)
{
    struct search search = search_in(dataflow);
    late_test_list found = {0};
    for (uint32_t rank = search.function->order_count; dataflow->flow && rank--;)
        add_test(&search, search.function->order[rank]);
    if (!search.tests)
        return found;
    ARRAY_EACH (read, search.chains->uses) {
        struct zero_test **ahead = &search.tests[read->slot];
        while (*ahead && (*ahead)->read <= read)
            *ahead = (*ahead)->next;
        if (*ahead && search.budget > 0)
            pair_with_tests(&search, read, &found);
    }
    return found;
}

bool test_guards_a_use(const struct dataflow *dataflow, const struct zero_test *test)
{
    struct search search = search_in(dataflow);
    ARRAY_EACH (read, search.chains->uses) {
        if (read->slot != test->read->slot || read->end_link != read->first_link + 1)
            continue;
        const struct definition *only =
            definition_at(search.chains, search.chains->links.items[read->first_link]);
        const struct demand *demand = only->kind == DEFINITION_TEST && only->edge == test->otherwise
                                          ? demand_on(&search, read)
                                          : NULL;
        if (demand && !demand->need)
            return true;
    }
    return false;
}

uint32_t count_early_uses(const struct dataflow *dataflow, const struct late_test *late)
{
    struct search search = search_in(dataflow);
    uint32_t count = 0;
    for (const struct use *read = late->read; read < late->test->read; read++)
        count += read->slot == late->read->slot && demand_on(&search, read);
    return count;
}
