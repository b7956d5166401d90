#include "ir/short_circuit.h"

enum {
    DEEPEST_CONDITION = 64
};

/* The instructions of a block, taken out of the builder to be put back in a new order. */
struct rewrite {
    struct ir_builder *builder;
    struct ir_instr *instrs;
    uint32_t count;
    bool *is_deferred; /* part of a later condition, and to be emitted with it */
    bool is_planning;  /* only mark what would be deferred */
};

struct targets {
    uint32_t if_true, if_false;
};

static struct targets swapped(struct targets targets)
{
    return (struct targets){targets.if_false, targets.if_true};
}

static bool is_movable(const struct ir_builder *builder, const struct ir_instr *instr)
{
    if (instr->op == IR_CHECK_INDEX)
        return true;
    return (op_is_pure(instr->op) || instr->op == IR_LOAD) &&
           (builder->vars.items[instr->dest].flags & VAR_SSA);
}

static bool is_logical(const struct ir_instr *instr)
{
    return (instr->op == IR_AND || instr->op == IR_OR) && scalar_is_boolean(instr->type);
}

static bool tests_for_zero(const struct ir_instr *test)
{
    return (test->detail == REL_EQ || test->detail == REL_NE) && test->b.kind == OPERAND_CONSTANT &&
           test->b.value == 0;
}

/* The instruction in the side-effect-free run before `user` that computes its operand. */
static uint32_t source_of(const struct rewrite *rewrite, uint32_t user, struct ir_operand operand)
{
    if (operand.kind != OPERAND_VAR || !(rewrite->builder->vars.items[operand.var].flags & VAR_SSA))
        return IR_NONE;
    while (user-- > 0 && is_movable(rewrite->builder, &rewrite->instrs[user]))
        if (rewrite->instrs[user].dest == operand.var)
            return user;
    return IR_NONE;
}

static void put(struct rewrite *rewrite, const struct ir_instr *instr)
{
    if (!rewrite->is_planning)
        *builder_emit(rewrite->builder, instr->op, instr->location) = *instr;
}

static void put_operand(struct rewrite *rewrite, uint32_t user, struct ir_operand operand,
                        unsigned depth)
{
    uint32_t source = depth < DEEPEST_CONDITION ? source_of(rewrite, user, operand) : IR_NONE;
    if (source == IR_NONE || rewrite->is_deferred[source] == rewrite->is_planning)
        return;
    rewrite->is_deferred[source] = rewrite->is_planning;
    const struct ir_instr *instr = &rewrite->instrs[source];
    put_operand(rewrite, source, instr->a, depth + 1);
    put_operand(rewrite, source, instr->b, depth + 1);
    /* The checks of a load's indices stand right before it, and go with it. */
    for (uint32_t check = source; check-- > 0 && rewrite->instrs[check].op == IR_CHECK_INDEX;) {
        rewrite->is_deferred[check] = rewrite->is_planning;
        put(rewrite, &rewrite->instrs[check]);
    }
    put(rewrite, instr);
}

static void add_branch(struct ir_builder *builder, const struct ir_instr *test,
                       struct targets targets)
{
    struct ir_instr *branch = builder_emit(builder, IR_BRANCH, test->location);
    branch->detail = test->detail;
    branch->a = test->a;
    branch->b = test->b;
    builder_add_edge(builder, targets.if_true, EDGE_IF_TRUE);
    builder_add_edge(builder, targets.if_false, EDGE_IF_FALSE);
}

static struct ir_instr nonzero_test(struct ir_operand operand, host_location location)
{
    return (struct ir_instr){
        .detail = REL_NE, .location = location, .a = operand, .b = ir_constant(operand.type, 0)};
}

/* Folding may swap the operands; their locations tell which one the user wrote first. */
static bool operands_are_swapped(const struct rewrite *rewrite, uint32_t logical)
{
    const struct ir_instr *instr = &rewrite->instrs[logical];
    uint32_t a = source_of(rewrite, logical, instr->a), b = source_of(rewrite, logical, instr->b);
    if (!scalar_is_boolean(instr->type) || (a == IR_NONE && b == IR_NONE))
        return false;
    const struct host *host = rewrite->builder->unit->host;
    /* A bare variable has no location, and an assigned result has that of the assignment. */
    bool is_assigned = !(rewrite->builder->vars.items[instr->dest].flags & VAR_SSA);
    if (is_assigned && (a == IR_NONE || b == IR_NONE))
        return host->is_left_operand(rewrite->instrs[a == IR_NONE ? b : a].location) ==
               (a == IR_NONE);
    host_location first = a == IR_NONE ? instr->location : rewrite->instrs[a].location;
    host_location second = b == IR_NONE ? instr->location : rewrite->instrs[b].location;
    return host->precedes(second, first);
}

static void put_test(struct rewrite *rewrite, uint32_t user, const struct ir_instr *test,
                     struct targets targets, unsigned depth);

static void put_logical(struct rewrite *rewrite, uint32_t logical, struct targets targets,
                        unsigned depth)
{
    const struct ir_instr *instr = &rewrite->instrs[logical];
    bool swap = !rewrite->is_planning && operands_are_swapped(rewrite, logical);
    struct ir_instr first = nonzero_test(swap ? instr->b : instr->a, instr->location);
    struct ir_instr second = nonzero_test(swap ? instr->a : instr->b, instr->location);
    uint32_t between = rewrite->is_planning ? IR_NONE : builder_add_block(rewrite->builder);
    struct targets after_first = targets;
    *(instr->op == IR_AND ? &after_first.if_true : &after_first.if_false) = between;
    put_test(rewrite, logical, &first, after_first, depth + 1);
    if (!rewrite->is_planning)
        builder_begin_block(rewrite->builder, between);
    put_test(rewrite, logical, &second, targets, depth + 1);
}

/* Whether a test of this result against zero can be made on the operands instead. */
static bool can_look_through(const struct ir_instr *instr)
{
    switch (instr->op) {
    case IR_COMPARE:
        return instr->type.kind != SCALAR_OPAQUE;
    case IR_COPY:
        return true;
    case IR_CONVERT:
        return scalar_is_exact(instr->a.type) && instr->a.type.bits <= instr->type.bits;
    case IR_NOT:
    case IR_AND:
        return scalar_is_boolean(instr->type);
    case IR_OR: /* `a || b` on integers is folded to `(a | b) != 0` */
        return scalar_is_exact(instr->type) && instr->b.kind == OPERAND_VAR;
    default:
        return false;
    }
}

static void put_test(struct rewrite *rewrite, uint32_t user, const struct ir_instr *test,
                     struct targets targets, unsigned depth)
{
    bool may_open = tests_for_zero(test) && depth < DEEPEST_CONDITION;
    uint32_t source = may_open ? source_of(rewrite, user, test->a) : IR_NONE;
    if (source == IR_NONE || !can_look_through(&rewrite->instrs[source])) {
        put_operand(rewrite, user, test->a, depth);
        put_operand(rewrite, user, test->b, depth);
        if (!rewrite->is_planning)
            add_branch(rewrite->builder, test, targets);
        return;
    }
    const struct ir_instr *instr = &rewrite->instrs[source];
    rewrite->is_deferred[source] = true;
    if ((test->detail == REL_EQ) != (instr->op == IR_NOT))
        targets = swapped(targets);
    if (instr->op == IR_AND || instr->op == IR_OR) {
        put_logical(rewrite, source, targets, depth);
        return;
    }
    struct ir_instr inner =
        instr->op == IR_COMPARE ? *instr : nonzero_test(instr->a, test->location);
    put_test(rewrite, source, &inner, targets, depth + 1);
}

/* Whether an instruction yields the value of `a && b` or `a || b`, in one of their folded forms. */
static bool yields_logical_value(const struct rewrite *rewrite, uint32_t nth)
{
    const struct ir_instr *instr = &rewrite->instrs[nth];
    if (instr->op != IR_COMPARE || !tests_for_zero(instr) || !can_look_through(instr))
        return is_logical(instr);
    uint32_t source = source_of(rewrite, nth, instr->a);
    return source != IR_NONE && rewrite->instrs[source].op == IR_OR &&
           can_look_through(&rewrite->instrs[source]);
}

static void put_test_of_value(struct rewrite *rewrite, uint32_t logical, struct targets targets)
{
    if (is_logical(&rewrite->instrs[logical]))
        put_logical(rewrite, logical, targets, 0);
    else
        put_test(rewrite, logical, &rewrite->instrs[logical], targets, 0);
}

/* `dest = a && b` becomes two branches to `dest = 1` and `dest = 0`. */
static void put_logical_value(struct rewrite *rewrite, uint32_t logical)
{
    struct ir_builder *builder = rewrite->builder;
    uint32_t arms[] = {builder_add_block(builder), builder_add_block(builder)};
    uint32_t join = builder_add_block(builder);
    put_test_of_value(rewrite, logical, (struct targets){arms[1], arms[0]});
    for (int value = 1; value >= 0; value--) {
        struct ir_instr assignment = rewrite->instrs[logical];
        assignment.op = IR_COPY;
        assignment.flags = INSTR_SYNTHETIC;
        assignment.detail = 0;
        assignment.a = ir_constant(assignment.type, value);
        assignment.b = (struct ir_operand){0};
        builder->vars.items[assignment.dest].flags &= ~(uint32_t)VAR_SSA;
        builder_begin_block(builder, arms[value]);
        put(rewrite, &assignment);
        builder_add_edge(builder, join, EDGE_ALWAYS);
    }
    builder_begin_block(builder, join);
}

static struct rewrite take_instructions(struct ir_builder *builder, uint32_t count)
{
    builder->instrs.count -= count;
    builder->blocks.items[builder->current].instr_count -= count;
    struct ir_instr *instrs = arena_copy(
        &builder->scratch, builder->instrs.items + builder->instrs.count, count * sizeof *instrs);
    return (struct rewrite){builder, instrs, count, ARENA_NEW(&builder->scratch, bool, count),
                            true};
}

static void rewrite_tail(struct ir_builder *builder, uint32_t count, const struct ir_instr *branch,
                         struct targets targets)
{
    struct arena_mark mark = arena_here(&builder->scratch);
    struct rewrite rewrite = take_instructions(builder, count);
    if (branch)
        put_test(&rewrite, count, branch, targets, 0);
    for (uint32_t nth = count; nth-- > 0;)
        if (!rewrite.is_deferred[nth] && yields_logical_value(&rewrite, nth))
            put_test_of_value(&rewrite, nth, targets);
    rewrite.is_planning = false;
    for (uint32_t nth = 0; nth < count; nth++) {
        if (rewrite.is_deferred[nth])
            continue;
        if (yields_logical_value(&rewrite, nth))
            put_logical_value(&rewrite, nth);
        else
            put(&rewrite, &rewrite.instrs[nth]);
    }
    if (branch)
        put_test(&rewrite, count, branch, targets, 0);
    arena_rewind(&builder->scratch, mark);
}

void restore_short_circuits(struct ir_builder *builder)
{
    rewrite_tail(builder, builder->blocks.items[builder->current].instr_count, NULL,
                 (struct targets){IR_NONE, IR_NONE});
}

void end_with_branch(struct ir_builder *builder, const struct ir_instr *branch, uint32_t if_true,
                     uint32_t if_false, bool has_logic)
{
    struct targets targets = {if_true, if_false};
    uint32_t count = builder->blocks.items[builder->current].instr_count, run = 0;
    const struct ir_instr *end = builder->instrs.items + builder->instrs.count;
    if (has_logic)
        run = count;
    else if (count && tests_for_zero(branch) && can_look_through(end - 1))
        while (run < count && is_movable(builder, end - 1 - run))
            run++;
    if (run)
        rewrite_tail(builder, run, branch, targets);
    else
        add_branch(builder, branch, targets);
}
