#include "infer/summary.h"

#include "dataflow/uninit/uninit.h"

enum {
    DEEPEST_SUMMARY = 24,
    MOST_EFFECTS = 256,
};

typedef void summarizer(struct analysis_context *context, const struct ir_function *function,
                        struct function_summary *summary);

static const struct function_summary *summarize(struct analysis_context *context,
                                                const struct ir_function *function,
                                                enum summary_part part, summarizer *compute)
{
    if (!context->summaries)
        context->summaries =
            ARENA_NEW(&context->lasting, struct function_summary, context->unit->functions.count);
    struct function_summary *summary = &context->summaries[function->id];
    if ((summary->started >> part & 1) || context->summary_depth == DEEPEST_SUMMARY)
        return summary;
    summary->started |= 1U << part;
    context->summary_count++;
    context->summary_depth++;
    struct arena_mark mark = arena_here(&context->scratch);
    compute(context, function, summary);
    arena_rewind(&context->scratch, mark);
    context->summary_depth--;
    return summary;
}

static void add_effect(struct arena *arena, struct memory_summary *memory, unsigned kind,
                       const struct slot *slot)
{
    struct access *last =
        memory->effects.count ? &memory->effects.items[memory->effects.count - 1] : NULL;
    if (last && last->kind == kind && last->object == slot->var && last->end == slot->offset)
        last->end = slot->end;
    else
        *ARRAY_PUSH(arena, memory->effects) = (struct access){
            .offset = slot->offset, .end = slot->end, .object = slot->var, .kind = kind};
}

static void add_reads(struct arena *arena, struct memory_summary *memory, struct uninit *uninit)
{
    uint64_t *is_read = bits_new(arena, uninit->slots.count);
    struct unset_reads reads = uninit_find_reads(uninit);
    ARRAY_EACH (read, reads.list)
        for (uint32_t slot = read->first_slot;
             read->access->kind != ACCESS_COPY && slot < read->end_slot; slot++)
            bits_set(is_read, slot);
    BITS_EACH (slot, is_read, uninit->slots.count)
        add_effect(arena, memory, ACCESS_CALLEE_READ, &uninit->slots.items[slot]);
}

static void add_writes(struct arena *arena, struct memory_summary *memory, struct uninit *uninit)
{
    const uint64_t *maybe_unset = genkill_before(uninit->maybe, IR_EXIT);
    uint64_t *is_written = bits_new(arena, uninit->slots.count);
    ARRAY_EACH (access, uninit->accesses.list)
        for (uint32_t slot = access->first_slot;
             access->kind >= ACCESS_WRITE && slot < access->end_slot; slot++)
            bits_set(is_written, slot);
    BITS_EACH (slot, is_written, uninit->slots.count) {
        bool is_sure = !maybe_unset || !bits_test(maybe_unset, slot);
        add_effect(arena, memory, is_sure ? ACCESS_WRITE : ACCESS_MAYBE_WRITE,
                   &uninit->slots.items[slot]);
    }
}

static const struct memory_summary *keep(struct analysis_context *context,
                                         struct memory_summary memory)
{
    if (memory.effects.count > MOST_EFFECTS)
        return NULL;
    memory.effects.items = arena_copy(&context->lasting, memory.effects.items,
                                      memory.effects.count * sizeof(struct access));
    return arena_copy(&context->lasting, &memory, sizeof memory);
}

static void summarize_memory(struct analysis_context *context, const struct ir_function *function,
                             struct function_summary *summary)
{
    struct uninit *uninit = uninit_solve(context, function, FOLLOW_PARAMETERS);
    struct memory_summary memory = {0};
    if (uninit->maybe) {
        add_reads(&context->scratch, &memory, uninit);
        add_writes(&context->scratch, &memory, uninit);
    }
    if (!uninit_gave_up(uninit))
        summary->memory = keep(context, memory);
}

const struct memory_summary *memory_summary_of(struct analysis_context *context,
                                               const struct ir_function *function)
{
    return summarize(context, function, SUMMARY_MEMORY, summarize_memory)->memory;
}

static void summarize_gaps(struct analysis_context *context, const struct ir_function *function,
                           struct function_summary *summary)
{
    uint32_t returned = ir_returned_object(function);
    if (returned == IR_NONE || !ir_has_op(function, IR_UNDEFINE))
        return;
    struct uninit *uninit = uninit_solve(context, function, FOLLOW_LOCALS);
    struct memory_summary gaps = {0};
    ARRAY_EACH (access, uninit->accesses.list) {
        const struct ir_instr *copy = &function->instrs[access->instr];
        if (!uninit->maybe || access->kind != ACCESS_COPY || copy->a.kind != OPERAND_ADDRESS ||
            copy->a.var != returned || access->offset ||
            access->end != function->vars[returned].size)
            continue;
        const uint64_t *unset = uninit_maybe_before(uninit, copy);
        for (uint32_t slot = access->first_slot; slot < access->end_slot; slot++)
            if (bits_test(unset, slot))
                add_effect(&context->scratch, &gaps, ACCESS_UNDEFINE, &uninit->slots.items[slot]);
    }
    if (gaps.effects.count)
        summary->gaps = keep(context, gaps);
}

const struct memory_summary *result_gaps_of(struct analysis_context *context,
                                            const struct ir_function *function)
{
    return summarize(context, function, SUMMARY_GAPS, summarize_gaps)->gaps;
}

static void add_result(struct result_summary *results, int64_t value, bool is_selected)
{
    uint32_t nth = 0;
    while (nth < results->count && results->constants[nth] != value)
        nth++;
    if (nth == MOST_RESULTS) {
        results->has_others = true;
        return;
    }
    results->count += nth == results->count;
    results->constants[nth] = value;
    results->selected_by_arguments |= (uint32_t)is_selected << nth;
}

/* An argument; or for an integer result also a local, such as the counter of a search. */
static bool is_plain_integer(const struct ir_function *function, const struct ir_operand *operand,
                             struct ir_scalar result)
{
    const struct ir_instr *source = ir_temporary_source(function, operand);
    for (unsigned depth = 0; depth < 4 && source && op_is_pure(source->op); depth++) {
        operand = &source->a;
        source = ir_temporary_source(function, operand);
    }
    return !source && operand->kind == OPERAND_VAR && scalar_is_integer(operand->type) &&
           (operand->var < function->parameter_count || scalar_is_integer(result));
}

/* Whether the nearest test before a block or, if there is none, after it, is of a plain integer. */
static bool is_selected_by_arguments(const struct ir_function *function, uint32_t block,
                                     struct ir_scalar result)
{
    uint32_t tested = block;
    for (unsigned steps = 0; steps < 4 && tested != IR_ENTRY; steps++) {
        tested = ir_predecessor(function, tested, 0)->from;
        if (function->blocks[tested].successor_count > 1)
            break;
    }
    const struct ir_instr *test = ir_last_instr(function, tested == IR_ENTRY ? block : tested);
    if (test && (test->op == IR_BRANCH || test->op == IR_SWITCH))
        return is_plain_integer(function, &test->a, result);
    return !ir_has_op(function, IR_BRANCH);
}

struct result_finder {
    struct analysis_context *context;
    const struct ir_function *function;
    struct result_summary results;
    uint64_t *is_returned; /* by variable */
    uint32_t block;
    bool changed;
};

static void add_returned_operand(struct result_finder *finder, const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_CONSTANT) {
        add_result(&finder->results, operand->value,
                   is_selected_by_arguments(finder->function, finder->block, operand->type));
    } else if (operand->kind != OPERAND_VAR) {
        finder->results.has_others = true;
    } else if (bits_add(finder->is_returned, operand->var)) {
        const struct ir_var *var = &finder->function->vars[operand->var];
        finder->results.has_others |= (var->flags & VAR_PARAMETER) || !var->definition_count;
        finder->changed = true;
    }
}

static void add_returned_definition(struct result_finder *finder, const struct ir_instr *instr)
{
    const struct result_summary *inner =
        instr->op == IR_CALL && instr->call->callee->body
            ? result_summary_of(finder->context, instr->call->callee->body)
            : NULL;
    if (instr->op == IR_COPY) {
        add_returned_operand(finder, &instr->a);
    } else if (inner) {
        finder->results.has_others |= inner->has_others;
        for (uint32_t nth = 0; nth < inner->count; nth++)
            add_result(&finder->results, scalar_wrap(instr->type, (uint64_t)inner->constants[nth]),
                       inner->selected_by_arguments >> nth & 1);
    } else {
        finder->results.has_others = true;
    }
}

static void add_block_results(struct result_finder *finder, uint32_t block)
{
    const struct ir_instr *first =
        finder->function->instrs + finder->function->blocks[block].first_instr;
    finder->block = block;
    for (const struct ir_instr *instr = first + finder->function->blocks[block].instr_count;
         instr != first;) {
        instr--;
        if (instr->op == IR_RETURN)
            add_returned_operand(finder, &instr->a);
        else if (instr->dest != IR_NONE && bits_test(finder->is_returned, instr->dest) &&
                 instr->op != IR_UNDEFINE)
            add_returned_definition(finder, instr);
    }
}

/* Follows copies back from each return, regardless of their order. */
static void summarize_results(struct analysis_context *context, const struct ir_function *function,
                              struct function_summary *summary)
{
    enum {
        MOST_SWEEPS = 8
    };
    struct result_finder finder = {context,
                                   function,
                                   {.has_others = ir_has_op(function, IR_BARRIER)},
                                   bits_new(&context->scratch, function->var_count),
                                   IR_ENTRY,
                                   true};
    for (unsigned sweep = 0; finder.changed && sweep < MOST_SWEEPS; sweep++) {
        finder.changed = false;
        for (uint32_t rank = function->order_count; rank-- > 0;)
            add_block_results(&finder, function->order[rank]);
    }
    finder.results.has_others |= finder.changed || !finder.results.count;
    summary->results = arena_copy(&context->lasting, &finder.results, sizeof finder.results);
}

const struct result_summary *result_summary_of(struct analysis_context *context,
                                               const struct ir_function *function)
{
    return summarize(context, function, SUMMARY_RESULTS, summarize_results)->results;
}

static bool block_completes(struct analysis_context *context, const struct ir_function *function,
                            uint32_t block)
{
    IR_EACH_INSTR (instr, function, block)
        if (instr->op == IR_CALL &&
            (instr->call->callee->body ? never_returns(context, instr->call->callee->body)
                                       : ir_call_exits(instr->call)))
            return false;
    return true;
}

static void summarize_return(struct analysis_context *context, const struct ir_function *function,
                             struct function_summary *summary)
{
    uint64_t *seen = bits_new(&context->scratch, function->block_count);
    uint32_t *stack = ARENA_RAW(&context->scratch, uint32_t, function->block_count), depth = 0;
    stack[depth++] = IR_ENTRY;
    while (depth && !bits_test(seen, IR_EXIT)) {
        uint32_t block = stack[--depth];
        bool completes = block_completes(context, function, block);
        IR_EACH_SUCCESSOR (edge, function, block)
            if ((completes || edge->kind == EDGE_THROW || edge->kind == EDGE_COMPUTED) &&
                bits_add(seen, edge->to))
                stack[depth++] = edge->to;
    }
    summary->never_returns = !bits_test(seen, IR_EXIT);
}

bool never_returns(struct analysis_context *context, const struct ir_function *function)
{
    return summarize(context, function, SUMMARY_RETURNS, summarize_return)->never_returns;
}
