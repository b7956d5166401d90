/*
 * Ties effects to results, by solving reaching definitions once more with the paths kept apart:
 * Mauborgne and Rival, "Trace partitioning in abstract interpretation based static analyzers".
 * Paths share a partition if they agree on their statuses, and on which of the caller's slots they
 * have written. A status is a register that is returned, or that tells a callee's outcomes apart.
 *
 *     rc = receive (to);      two partitions: rc = 0 with *to written, and rc = -5 without
 *     if (rc) return -1;      only the second takes this edge
 *     return 0;
 */
#include "infer/inference.h"

#include "dataflow/liveness/liveness.h"
#include "ir/error_codes.h"
#include "summary/apply.h"

enum {
    MOST_STATUSES = 4,
    MOST_WORDS = 16,
    MOST_BLOCKS = 256,
};

struct status {
    struct span span;
    uint32_t var;
};

struct partition {
    struct status statuses[MOST_STATUSES];
    uint8_t status_count, cause;
    bool is_inexact;
    uint64_t fact[];
};

struct partitions {
    uint64_t count;
    uint64_t items[]; /* `stride` words each */
};

struct partitioner {
    struct inference *inference;
    const struct reaching *reaching;
    const struct ir_function *function;
    const struct genkill *liveness;
    uint64_t *is_returned; /* by variable */
    uint64_t *distinctive; /* the bits that keep partitions apart */
    struct partitions *spare;
    struct partition *forked;
    uint32_t words, stride;
};

static struct partition *partition_at(const struct partitioner *partitioner,
                                      const struct partitions *all, uint64_t nth)
{
    return (struct partition *)&all->items[nth * partitioner->stride];
}

static const struct status *status_of(const struct partition *partition, uint32_t var)
{
    for (unsigned nth = 0; nth < partition->status_count; nth++)
        if (partition->statuses[nth].var == var)
            return &partition->statuses[nth];
    return NULL;
}

static void set_status(struct partition *partition, uint32_t var, struct span span)
{
    const struct status *old = status_of(partition, var);
    if (old)
        partition->statuses[old - partition->statuses] =
            partition->statuses[--partition->status_count];
    if (!span_is_all(span) && partition->status_count < MOST_STATUSES)
        partition->statuses[partition->status_count++] = (struct status){span, var};
}

static bool statuses_cover(const struct partition *outer, const struct partition *inner)
{
    for (unsigned nth = 0; nth < outer->status_count; nth++) {
        const struct status *twin = status_of(inner, outer->statuses[nth].var);
        if (!twin || !span_covers(outer->statuses[nth].span, twin->span))
            return false;
    }
    return true;
}

static uint8_t joined_cause(unsigned a, unsigned b)
{
    return (uint8_t)(a == b                                             ? a
                     : a == CAUSE_ENVIRONMENT || b == CAUSE_ENVIRONMENT ? CAUSE_ENVIRONMENT
                                                                        : CAUSE_UNSTATED);
}

static bool merge(const struct partitioner *partitioner, struct partition *into,
                  const struct partition *from)
{
    bool changed = !statuses_cover(into, from);
    into->is_inexact |= changed || from->is_inexact;
    for (unsigned nth = into->status_count; changed && nth-- > 0;) {
        struct status old = into->statuses[nth];
        const struct status *twin = status_of(from, old.var);
        set_status(into, old.var, twin ? span_hull(old.span, twin->span) : span_all());
    }
    into->cause = joined_cause(into->cause, from->cause);
    return bits_unite(into->fact, from->fact, partitioner->words) || changed;
}

/* 0 for two that belong together; more, the more their merging would lose. */
static unsigned distance(const struct partitioner *partitioner, const struct partition *a,
                         const struct partition *b)
{
    uint64_t differing = 0;
    for (uint32_t word = 0; word < partitioner->words; word++)
        differing |= (a->fact[word] ^ b->fact[word]) & partitioner->distinctive[word];
    return (differing != 0) + (statuses_cover(a, b) ? !statuses_cover(b, a) : 3);
}

static bool add(const struct partitioner *partitioner, struct partitions *all,
                const struct partition *partition)
{
    struct partition *nearest = NULL;
    unsigned least = UINT32_MAX;
    for (uint64_t nth = 0; nth < all->count && least; nth++) {
        struct partition *other = partition_at(partitioner, all, nth);
        unsigned apart = distance(partitioner, other, partition);
        nearest = apart < least ? other : nearest;
        least = apart < least ? apart : least;
    }
    if (nearest && (!least || all->count == MOST_EXITS))
        return merge(partitioner, nearest, partition);
    memcpy(partition_at(partitioner, all, all->count++), partition,
           partitioner->stride * sizeof(uint64_t));
    return true;
}

static struct span operand_span(const struct partition *partition, const struct ir_operand *operand)
{
    const struct status *status =
        operand->kind == OPERAND_VAR ? status_of(partition, operand->var) : NULL;
    return status                              ? status->span
           : operand->kind == OPERAND_CONSTANT ? span_of(operand->value, operand->value)
                                               : span_all();
}

static struct span both(struct span a, struct span b)
{
    return span_meets(a, b) ? span_common(a, b) : a;
}

static struct span computed_span(const struct partition *partition, const struct ir_instr *instr)
{
    struct span a = operand_span(partition, &instr->a), b = operand_span(partition, &instr->b),
                holds;
    int64_t folded = 0;
    if (span_is_single(a) && (op_is_unary(instr->op) || span_is_single(b)) &&
        scalar_fold(ir_operation(instr), a.low, b.low, &folded) == FOLD_EXACT)
        return span_of(folded, folded);
    if (op_is_cast(instr->op) && instr->a.type.kind == instr->type.kind &&
        instr->a.type.bits <= instr->type.bits)
        return a;
    if (op_is_cast(instr->op) && scalar_is_signed(instr->type) && instr->type.bits >= 16) {
        struct span codes = error_codes(wide_type);
        if (is_error_span(instr->a.type, a) ||
            (scalar_is_signed(instr->a.type) && span_covers(codes, a)))
            return codes;
    }
    if (instr->op != IR_COMPARE || span_is_all(a) || !span_is_single(b) ||
        !span_related(instr->a.type, instr->detail, b.low, &holds))
        return span_all();
    return span_of(span_covers(holds, a), span_meets(holds, a));
}

static void assign(const struct partitioner *partitioner, struct partition *partition,
                   const struct ir_instr *instr, struct span span)
{
    const struct value_flow *flow = partitioner->inference->flow;
    uint32_t number = ir_instr_number(partitioner->function, instr);
    if (instr->dest == IR_NONE)
        return;
    if (bits_test(partitioner->is_returned, instr->dest) && flow->changed_at[number])
        span = both(span, arrival_span(&flow->values[number]));
    set_status(partition, instr->dest, scalar_is_exact(instr->type) ? span : span_all());
}

static bool tells_outcomes_apart(const struct partitioner *partitioner, const struct ir_instr *call,
                                 outcome_set outcomes)
{
    const struct reaching *reaching = partitioner->reaching;
    if (!(outcomes & (outcomes - 1)))
        return outcomes && call->type.kind == SCALAR_POINTER && call->dest != IR_NONE &&
               bits_test(partitioner->is_returned, call->dest) && call->call->callee->is_modelled;
    EACH_ACCESS_OF (access, reaching->accesses, ir_instr_number(partitioner->function, call))
        if (access->effect && (outcomes & ~access->effect->outcomes) &&
            access->first_slot != access->end_slot)
            return true;
    return call->dest != IR_NONE && bits_test(partitioner->is_returned, call->dest);
}

static void fork_call(const struct partitioner *partitioner, struct partitions *all,
                      const struct ir_instr *call, outcome_set outcomes)
{
    const struct summary *summary = summary_of_call(partitioner->reaching->context, call->call);
    size_t size = partitioner->stride * sizeof(uint64_t);
    struct partitions *before = memcpy(partitioner->spare, all, sizeof *all + all->count * size);
    all->count = 0;
    for (uint64_t index = 0; index < before->count; index++)
        OUTCOMES_EACH (nth, outcomes) {
            const struct outcome *outcome = &summary->outcomes.items[nth];
            struct partition *forked =
                memcpy(partitioner->forked, partition_at(partitioner, before, index), size);
            reaching_step(partitioner->reaching, call, 1U << nth, forked->fact);
            assign(partitioner, forked, call, outcome_span(outcome, call->type));
            forked->cause = outcome->cause ? outcome->cause : forked->cause;
            forked->is_inexact |= outcome->is_inexact;
            add(partitioner, all, forked);
        }
}

/* The outcomes that get a partition each; none for most instructions. */
static inline outcome_set forks_of(const struct partitioner *partitioner,
                                   const struct ir_instr *instr)
{
    if (instr->op != IR_CALL)
        return 0;
    const struct summary *summary = summary_of_call(partitioner->reaching->context, instr->call);
    outcome_set outcomes =
        summary->outcomes.count > 1 ? call_usual_outcomes(instr->call, summary) : 0;
    return tells_outcomes_apart(partitioner, instr, outcomes) ? outcomes : 0;
}

static bool block_forks(const struct partitioner *partitioner, uint32_t block)
{
    IR_EACH_INSTR (instr, partitioner->function, block)
        if (forks_of(partitioner, instr))
            return true;
    return false;
}

static inline void update_status(const struct partitioner *partitioner, struct partition *partition,
                                 const struct ir_instr *instr)
{
    bool is_returned = instr->dest != IR_NONE && bits_test(partitioner->is_returned, instr->dest);
    if (!is_returned && (!partition->status_count || instr->dest == IR_NONE))
        return;
    bool may_be_status =
        op_is_pure(instr->op) &&
        (is_returned || (instr->a.kind == OPERAND_VAR && status_of(partition, instr->a.var)));
    if (is_returned || may_be_status || status_of(partition, instr->dest))
        assign(partitioner, partition, instr,
               may_be_status ? computed_span(partition, instr) : span_all());
}

static void transfer(void *analysis, uint32_t block, void *fact)
{
    const struct partitioner *partitioner = analysis;
    struct partitions *all = fact;
    if (block == IR_ENTRY)
        all->count = 1;
    /* Its gen and kill sets are then composed already. */
    if (!block_forks(partitioner, block)) {
        for (uint64_t nth = 0; nth < all->count; nth++) {
            struct partition *partition = partition_at(partitioner, all, nth);
            genkill_apply(partitioner->reaching->sets, block, partition->fact);
            IR_EACH_INSTR (instr, partitioner->function, block)
                update_status(partitioner, partition, instr);
        }
        return;
    }
    if (block == IR_ENTRY)
        reaching_start(partitioner->reaching, partition_at(partitioner, all, 0)->fact);
    IR_EACH_INSTR (instr, partitioner->function, block) {
        outcome_set outcomes = forks_of(partitioner, instr);
        if (outcomes)
            fork_call(partitioner, all, instr, outcomes);
        for (uint64_t nth = 0; !outcomes && nth < all->count; nth++) {
            struct partition *partition = partition_at(partitioner, all, nth);
            reaching_step(partitioner->reaching, instr, EVERY_OUTCOME, partition->fact);
            update_status(partitioner, partition, instr);
        }
    }
}

static bool passes_test(const struct partitioner *partitioner, struct partition *partition,
                        const struct ir_edge *edge)
{
    const struct ir_instr *test = ir_last_instr(partitioner->function, edge->from);
    struct span allowed = span_of(edge->low, edge->high);
    if (ir_edge_is_branch(edge)
            ? test->b.kind != OPERAND_CONSTANT ||
                  !span_related(test->a.type, ir_edge_relation(test, edge), test->b.value, &allowed)
            : edge->kind != EDGE_CASE)
        return true;
    if (test->a.kind != OPERAND_VAR ||
        !(status_of(partition, test->a.var) || bits_test(partitioner->is_returned, test->a.var)))
        return true;
    struct span span = operand_span(partition, &test->a);
    if (!span_meets(span, allowed))
        return false;
    set_status(partition, test->a.var, span_common(span, allowed));
    return true;
}

static void drop_dead_statuses(const struct partitioner *partitioner, struct partition *partition,
                               uint32_t block)
{
    for (unsigned nth = partition->status_count; nth-- > 0;) {
        uint32_t var = partition->statuses[nth].var;
        uint32_t carried = partitioner->function->vars[var].carried;
        if (carried == IR_NONE || !bits_test(genkill_before(partitioner->liveness, block), carried))
            set_status(partition, var, span_all());
    }
}

static bool cross(void *analysis, const struct ir_edge *edge, void *fact)
{
    const struct partitioner *partitioner = analysis;
    struct partitions *all = fact;
    uint64_t kept = 0;
    for (uint64_t nth = 0; nth < all->count; nth++) {
        struct partition *partition = partition_at(partitioner, all, nth);
        if (!genkill_cross(partitioner->reaching->sets, edge, partition->fact) ||
            !passes_test(partitioner, partition, edge))
            continue;
        drop_dead_statuses(partitioner, partition, edge->from);
        if (kept++ != nth)
            memcpy(partition_at(partitioner, all, kept - 1), partition,
                   partitioner->stride * sizeof(uint64_t));
    }
    all->count = kept;
    return kept != 0;
}

static bool join(void *analysis, const struct ir_edge *edge, void *into, const void *from)
{
    (void)edge;
    const struct partitions *arriving = from;
    bool changed = false;
    for (uint64_t nth = 0; nth < arriving->count; nth++)
        changed |= add(analysis, into, partition_at(analysis, arriving, nth));
    return changed;
}

static uint64_t *find_returned(struct arena *arena, const struct ir_function *function)
{
    uint64_t *is_returned = bits_new(arena, function->var_count);
    for (unsigned sweep = 0; sweep < 2; sweep++)
        for (uint32_t nth = function->instr_count; nth-- > 0;) {
            const struct ir_instr *instr = &function->instrs[nth];
            if (instr->a.kind == OPERAND_VAR &&
                (instr->op == IR_RETURN ||
                 (op_is_cast(instr->op) && bits_test(is_returned, instr->dest))))
                bits_set(is_returned, instr->a.var);
        }
    return is_returned;
}

static uint64_t *find_distinctive(const struct inference *inference)
{
    const struct reaching *reaching = inference->reaching;
    uint64_t *bits = bits_new(inference->arena, reaching->definitions.bit_count);
    for (uint32_t slot = reaching->function->carried_count; slot < reaching->slots.list.count;
         slot++) {
        const struct object *object =
            &inference->objects->list.items[reaching->slots.list.items[slot].object];
        if (object->kind == OBJECT_POINTEE && object->pointer.root == ROOT_ARGUMENT)
            bits_set(bits, reaching->definitions.first_bit[slot] + DEFINITION_UNWRITTEN);
    }
    return bits;
}

static void add_exit(const struct partitioner *partitioner, uint32_t block,
                     const struct partition *partition)
{
    struct inference *inference = partitioner->inference;
    const struct ir_instr *last = ir_last_instr(partitioner->function, block);
    struct exit exit = {
        arena_copy(inference->arena, partition->fact, partitioner->words * sizeof(uint64_t)),
        arrival_symbol(0),
        span_all(),
        0,
        partition->cause,
        partition->is_inexact};
    if (last && last->op == IR_RETURN && scalar_is_exact(last->a.type)) {
        uint32_t slot = last->a.kind == OPERAND_VAR
                            ? partitioner->function->vars[last->a.var].carried
                            : IR_NONE;
        exit.result = slot == IR_NONE ? flow_operand(inference->flow, last, &last->a)
                                      : flow_slot(inference->flow, exit.fact, slot);
        arrival_take_as(&exit.result, last->a.type);
        exit.span = both(operand_span(partition, &last->a), arrival_span(&exit.result));
    }
    if (inference->exit_count < MOST_EXITS) {
        inference->exits[inference->exit_count++] = exit;
        return;
    }
    struct exit *rest = &inference->exits[MOST_EXITS - 1];
    bits_unite(rest->fact, exit.fact, partitioner->words);
    arrival_join(&rest->result, &exit.result);
    rest->span = span_hull(rest->span, exit.span);
    rest->cause = joined_cause(rest->cause, exit.cause);
    rest->is_inexact = true;
}

void find_exits(struct inference *inference)
{
    static const struct problem problem = {FORWARD, NULL, transfer, cross, join};
    const struct reaching *reaching = inference->reaching;
    const struct ir_function *function = reaching->function;
    struct partitioner partitioner = {.inference = inference,
                                      .reaching = reaching,
                                      .function = function,
                                      .words = reaching->sets->words};
    partitioner.stride = partitioner.words + sizeof(struct partition) / sizeof(uint64_t);
    size_t size = sizeof(struct partitions) + MOST_EXITS * sizeof(uint64_t) * partitioner.stride;
    struct partitions *all = partitioner.spare = arena_zeroed(inference->arena, size);
    struct solution solution = reaching->sets->solution;
    bool partitions = partitioner.words <= MOST_WORDS && function->block_count <= MOST_BLOCKS;
    if (partitions) {
        all = arena_take(inference->arena, size);
        partitioner.forked = arena_take(inference->arena, partitioner.stride * sizeof(uint64_t));
        partitioner.liveness = liveness_solve(inference->arena, function);
        partitioner.is_returned = find_returned(inference->arena, function);
        partitioner.distinctive = find_distinctive(inference);
        solution = solve(inference->arena, function, &problem, &partitioner, size);
        reaching->context->solver_visits += solution.work.visits;
    }
    for (uint32_t nth = 0; nth < function->blocks[IR_EXIT].predecessor_count; nth++) {
        const struct ir_edge *edge = ir_predecessor(function, IR_EXIT, nth);
        const void *before = solution_before(&solution, edge->from);
        if (!before || reaching->sets->edge_runs[edge - function->edges].is_closed)
            continue;
        if (partitions) {
            transfer(&partitioner, edge->from, memcpy(all, before, size));
        } else {
            struct partition *whole = partition_at(&partitioner, all, 0);
            genkill_apply(reaching->sets, edge->from,
                          memcpy(whole->fact, before, solution.fact_size));
            all->count = 1;
        }
        for (uint64_t index = 0; index < all->count; index++)
            add_exit(&partitioner, edge->from, partition_at(&partitioner, all, index));
    }
}
