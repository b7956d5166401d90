/*
 * May-be-uninitialized (union) and definitely-uninitialized (intersection): forward, one bit a
 * slot. Entering a scope sets a variable's bits. In the first problem only a sure write clears
 * them, in the second any possible write does. A write at a variable index counts for every
 * element that it may reach.
 */
#include "dataflow/uninit/uninit.h"

#include "dataflow/uninit/slots.h"

/* Applies instructions either to a block's gen and kill sets or to one fact. */
struct replay {
    const struct uninit *uninit;
    enum confluence confluence;
    struct genkill *sets;
    uint64_t *fact;
    uint32_t next_access;
    uint32_t block;
    struct uninit *recorder; /* gets the undefinitions, if set */
};

static inline void mark_unset(struct replay *replay, uint32_t first, uint32_t end)
{
    if (replay->recorder)
        *ARRAY_PUSH(&replay->recorder->context->scratch, replay->recorder->undefinitions) =
            (struct undefinition){replay->block, first, end};
    for (uint32_t slot = first; slot < end; slot++)
        if (replay->sets)
            genkill_gen(replay->sets, slot);
        else
            bits_set(replay->fact, slot);
}

static inline void mark_set(struct replay *replay, uint32_t first, uint32_t end)
{
    if (replay->sets)
        genkill_kill_range(replay->sets, first, end);
    else
        for (uint32_t slot = first; slot < end; slot++)
            bits_clear(replay->fact, slot);
}

static inline uint32_t register_slot(const struct uninit *uninit, uint32_t var)
{
    const struct ir_var *info = &uninit->function->vars[var];
    return info->flags & VAR_HAS_UNDEFINE ? uninit->slot_of_register[info->carried] - 1 : IR_NONE;
}

static inline const struct access *next_access_of(const struct uninit *uninit, uint32_t index,
                                                  const struct ir_instr *instr)
{
    if (index >= uninit->accesses.list.count)
        return NULL;
    const struct access *access = &uninit->accesses.list.items[index];
    return &uninit->function->instrs[access->instr] == instr ? access : NULL;
}

static void apply_access(struct replay *replay, const struct access *access)
{
    bool is_sure = access->kind == ACCESS_WRITE ||
                   (access->kind == ACCESS_LIKELY_WRITE && !replay->uninit->context->strict);
    if (access->kind == ACCESS_UNDEFINE) {
        if (replay->uninit->which == FOLLOW_LOCALS)
            mark_unset(replay, access->first_slot, access->end_slot);
    } else if (is_sure || (replay->confluence == MUST && !access_reads(access->kind))) {
        mark_set(replay, access->first_slot, access->end_slot);
    }
}

static inline void apply_instr(struct replay *replay, const struct ir_instr *instr)
{
    const struct uninit *uninit = replay->uninit;
    for (const struct access *access; (access = next_access_of(uninit, replay->next_access, instr));
         replay->next_access++)
        apply_access(replay, access);
    if (instr->op == IR_BARRIER)
        mark_set(replay, 0, uninit->slots.count);
    uint32_t slot = instr->dest == IR_NONE ? IR_NONE : register_slot(uninit, instr->dest);
    if (slot == IR_NONE)
        return;
    if (instr->op == IR_UNDEFINE)
        mark_unset(replay, slot, slot + 1);
    else
        mark_set(replay, slot, slot + 1);
}

static uint32_t first_access_of(const struct uninit *uninit, uint32_t block)
{
    return uninit->first_access ? uninit->first_access[block] : IR_NONE;
}

static void describe(void *analysis, uint32_t block, struct genkill *sets)
{
    struct uninit *uninit = analysis;
    enum confluence confluence = sets->problem->confluence;
    struct replay replay = {uninit,
                            confluence,
                            sets,
                            NULL,
                            first_access_of(uninit, block),
                            block,
                            confluence == MAY ? uninit : NULL};
    if (block == IR_ENTRY && uninit->which == FOLLOW_PARAMETERS)
        mark_unset(&replay, 0, uninit->slots.count);
    IR_EACH_INSTR (instr, uninit->function, block)
        apply_instr(&replay, instr);
}

static struct genkill *solve_problem(struct uninit *uninit, const struct genkill_problem *problem)
{
    struct genkill *sets = genkill_solve(&uninit->context->scratch, uninit->function, problem,
                                         uninit, uninit->slots.count);
    uninit->context->solver_visits += sets->solution.work.visits;
    return sets;
}

struct uninit *uninit_solve(struct analysis_context *context, const struct ir_function *function,
                            enum followed_objects which)
{
    static const struct genkill_problem problem = {FORWARD, MAY, describe};
    struct uninit *uninit = ARENA_RAW(&context->scratch, struct uninit, 1);
    *uninit = (struct uninit){.context = context, .function = function, .which = which};
    uninit->accesses = find_accesses(context, function, which);
    number_slots(uninit);
    if (uninit->slots.count && genkill_fits(function, uninit->slots.count))
        uninit->maybe = solve_problem(uninit, &problem);
    return uninit;
}

const struct genkill *uninit_solve_definitely(struct uninit *uninit)
{
    static const struct genkill_problem problem = {FORWARD, MUST, describe};
    if (!uninit->definitely)
        uninit->definitely = solve_problem(uninit, &problem);
    return uninit->definitely;
}

static bool all_set(const uint64_t *fact, uint32_t first, uint32_t end)
{
    while (first < end && bits_test(fact, first))
        first++;
    return first == end;
}

/* A callee or a copy may go on to read any one part; other reads need the whole range unset. */
static bool finds_unset(const uint64_t *fact, const struct access *access)
{
    if (access->kind == ACCESS_CALLEE_READ || access->copy_target != IR_NONE)
        return bits_next(fact, access->end_slot, access->first_slot) < access->end_slot;
    return all_set(fact, access->first_slot, access->end_slot);
}

static inline void find_instr_reads(const struct replay *replay, uint32_t block,
                                    const struct ir_instr *instr, struct unset_reads *reads)
{
    const struct uninit *uninit = replay->uninit;
    struct arena *arena = &uninit->context->scratch;
    for (uint32_t nth = 0, count = ir_operand_count(instr); nth < count; nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        uint32_t slot =
            operand->kind == OPERAND_VAR ? register_slot(uninit, operand->var) : IR_NONE;
        if (slot != IR_NONE && bits_test(replay->fact, slot))
            *ARRAY_PUSH(arena, reads->list) =
                (struct unset_read){instr, block, operand->var, NULL, slot, slot + 1};
    }
    const struct access *access = NULL;
    for (uint32_t index = replay->next_access; (access = next_access_of(uninit, index, instr));
         index++)
        if (access_reads(access->kind) && finds_unset(replay->fact, access))
            *ARRAY_PUSH(arena, reads->list) = (struct unset_read){
                instr, block, access->object, access, access->first_slot, access->end_slot};
}

static struct replay start_replay(const struct uninit *uninit, const struct genkill *sets,
                                  uint32_t block, uint64_t *fact)
{
    memcpy(fact, genkill_before(sets, block), sets->words * sizeof *fact);
    return (struct replay){
        uninit, sets->problem->confluence, NULL, fact, first_access_of(uninit, block), block, NULL};
}

struct unset_reads uninit_find_reads(const struct uninit *uninit)
{
    struct unset_reads reads = {0};
    const struct ir_function *function = uninit->function;
    if (!uninit->maybe)
        return reads;
    uint64_t *fact = bits_new(&uninit->context->scratch, uninit->slots.count);
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        struct replay replay = start_replay(uninit, uninit->maybe, block, fact);
        IR_EACH_INSTR (instr, function, block) {
            find_instr_reads(&replay, block, instr, &reads);
            apply_instr(&replay, instr);
        }
    }
    return reads;
}

static const uint64_t *fact_before(const struct uninit *uninit, const struct genkill *sets,
                                   uint32_t block, const struct ir_instr *end)
{
    const struct ir_function *function = uninit->function;
    uint64_t *fact = bits_new(&uninit->context->scratch, uninit->slots.count);
    if (function->blocks[block].rank == IR_NONE)
        return fact;
    struct replay replay = start_replay(uninit, sets, block, fact);
    for (const struct ir_instr *instr = function->instrs + function->blocks[block].first_instr;
         instr != end; instr++)
        apply_instr(&replay, instr);
    return fact;
}

const uint64_t *uninit_maybe_before(const struct uninit *uninit, const struct ir_instr *instr)
{
    return fact_before(uninit, uninit->maybe, ir_block_of(uninit->function, instr), instr);
}

bool uninit_is_definite(struct uninit *uninit, const struct unset_read *read)
{
    const struct genkill *sets = uninit_solve_definitely(uninit);
    struct arena_mark mark = arena_here(&uninit->context->scratch);
    bool is_definite = all_set(fact_before(uninit, sets, read->block, read->instr),
                               read->first_slot, read->end_slot);
    arena_rewind(&uninit->context->scratch, mark);
    return is_definite;
}

uint64_t *uninit_origins(const struct uninit *uninit, uint32_t slot)
{
    uint64_t *blocks = bits_new(&uninit->context->scratch, uninit->function->block_count);
    ARRAY_EACH (undefinition, uninit->undefinitions)
        if (undefinition->first_slot <= slot && slot < undefinition->end_slot)
            bits_set(blocks, undefinition->block);
    return blocks;
}
