#include "dataflow/memory/accesses.h"

#include "dataflow/nearby.h"
#include "infer/summary.h"
#include "support/bits.h"

struct finder {
    struct analysis_context *context;
    const struct ir_function *function;
    struct accesses found;
    uint32_t instr;
    uint32_t *block_of;       /* by instruction; made on first use */
    ARRAY(uint32_t) captured; /* pairs: an object, then a local closure that holds its address */
};

static inline bool is_followed(const struct finder *finder, struct target target)
{
    return target.object != IR_NONE && bits_test(finder->found.is_followed, target.object);
}

static int64_t object_size(const struct finder *finder, uint32_t object)
{
    const struct ir_var *var = &finder->function->vars[object];
    return var->flags & VAR_OBJECT ? var->size : IR_UNBOUNDED;
}

static struct access *add(struct finder *finder, unsigned kind, uint32_t object, int64_t offset,
                          int64_t end)
{
    int64_t size = object_size(finder, object);
    struct access *access = ARRAY_PUSH(&finder->context->scratch, finder->found.list);
    *access = (struct access){.offset = offset < 0 ? 0 : offset,
                              .end = end < size ? end : size,
                              .instr = finder->instr,
                              .object = object,
                              .kind = kind,
                              .copy_target = IR_NONE};
    if (access->offset >= access->end)
        finder->found.list.count--;
    return access;
}

static struct access *add_at(struct finder *finder, unsigned kind, struct target target,
                             int64_t offset, int64_t size)
{
    if (target.offset_is_known)
        return add(finder, kind, target.object, target.offset + offset,
                   target.offset + offset + size);
    kind = kind == ACCESS_READ ? ACCESS_READ_SOMEWHERE : kind;
    return add(finder, kind, target.object, 0, IR_UNBOUNDED);
}

static uint32_t current_block(struct finder *finder)
{
    const struct ir_function *function = finder->function;
    if (!finder->block_of) {
        finder->block_of = ARENA_RAW(&finder->context->scratch, uint32_t, function->instr_count);
        for (uint32_t block = 0; block < function->block_count; block++)
            IR_EACH_INSTR (instr, function, block)
                finder->block_of[ir_instr_number(function, instr)] = block;
    }
    return finder->block_of[finder->instr];
}

static void add_place(struct finder *finder, unsigned kind, const struct ir_instr *instr)
{
    struct target target = target_of(finder->found.targets, &instr->a);
    if (!is_followed(finder, target))
        return;
    if (instr->b.kind != OPERAND_NONE && access_reads(kind))
        kind = ACCESS_READ_SOMEWHERE;
    struct ir_place place = instr->b.kind == OPERAND_VAR && kind == ACCESS_WRITE
                                ? place_written(finder->function, current_block(finder), instr)
                                : instr->memory->place;
    add_at(finder, kind, target, place.span_offset, place.span_size);
}

static inline void add_escape(struct finder *finder, const struct ir_operand *operand)
{
    if (operand->type.kind != SCALAR_POINTER)
        return;
    struct target target = target_of(finder->found.targets, operand);
    if (is_followed(finder, target))
        add(finder, ACCESS_MAYBE_WRITE, target.object, 0, IR_UNBOUNDED);
}

static void add_copy(struct finder *finder, const struct ir_instr *instr)
{
    struct target from = target_of(finder->found.targets, &instr->memory->c);
    struct target to = target_of(finder->found.targets, &instr->a);
    const struct ir_place *source = instr->memory->source;
    if (is_followed(finder, from)) {
        struct access *copy = add_at(finder, from.offset_is_known ? ACCESS_COPY : ACCESS_READ, from,
                                     source->offset, source->size);
        if (is_followed(finder, to))
            copy->copy_target = to.object;
    }
    add_place(finder, ACCESS_WRITE, instr);
}

/* In `format (buffer, buffer + size)` a const start only marks the limit of what is written. */
static bool is_also_passed_writable(const struct finder *finder, const struct ir_call *call,
                                    uint32_t object)
{
    const struct ir_contract *contract = &call->callee->contract;
    for (uint32_t nth = 0; !(call->callee->flags & CALLEE_ROUTINE) && nth < call->argument_count;
         nth++)
        if (!contract_has(contract->reads | contract->never_writes, nth) &&
            target_of(finder->found.targets, &call->arguments[nth]).object == object)
            return true;
    return false;
}

/* In `sum (first, first + n)` the second pointer only marks the end. */
static bool ends_range(const struct finder *finder, const struct ir_call *call, uint32_t nth,
                       struct target end)
{
    if (!nth || (call->callee->flags & CALLEE_ROUTINE))
        return false;
    struct target start = target_of(finder->found.targets, &call->arguments[nth - 1]);
    return start.object == end.object && (!start.offset_is_known || start.offset < end.offset);
}

static void add_opaque_argument(struct finder *finder, const struct ir_call *call, uint32_t nth,
                                struct target target)
{
    const struct ir_callee *callee = call->callee;
    const struct ir_contract *contract = &callee->contract;
    bool is_receiver = nth == 0 && contract->receiver_size;
    if (contract_has(contract->reads, nth) && target.offset_is_known &&
        !is_also_passed_writable(finder, call, target.object) &&
        !ends_range(finder, call, nth, target))
        add_at(finder, ACCESS_HAND_OVER, target, 0,
               is_receiver ? contract->receiver_size : IR_UNBOUNDED);
    if (contract_has(contract->never_writes, nth) || (callee->flags & CALLEE_PURE)) {
        if (callee->result.kind == SCALAR_POINTER)
            add(finder, ACCESS_MAYBE_WRITE, target.object, 0, IR_UNBOUNDED);
        return;
    }
    bool is_sure = contract_has(contract->writes, nth) || (callee->flags & CALLEE_KEEPS_MEMORY);
    unsigned kind = is_sure ? ACCESS_WRITE : ACCESS_LIKELY_WRITE;
    if (is_receiver)
        add_at(finder, ACCESS_WRITE, target, 0, contract->receiver_size);
    else
        add(finder, kind, target.object, 0, IR_UNBOUNDED);
}

static void add_summarized_argument(struct finder *finder, const struct memory_summary *summary,
                                    uint32_t nth, struct target target)
{
    ARRAY_EACH (effect, summary->effects) {
        if (effect->object != nth)
            continue;
        if (target.offset_is_known && effect->end == IR_UNBOUNDED && effect->offset == 0 &&
            !access_reads(effect->kind))
            add(finder, effect->kind, target.object, 0, IR_UNBOUNDED);
        else if (target.offset_is_known || !access_reads(effect->kind))
            add_at(finder, effect->kind, target, effect->offset, effect->end - effect->offset);
    }
}

/* A callee that gets a closure may read whatever the closure captured by reference. */
static void add_captured_reads(struct finder *finder, uint32_t closure)
{
    for (uint32_t nth = 0; nth < finder->captured.count; nth += 2)
        if (finder->captured.items[nth + 1] == closure)
            add(finder, ACCESS_CALLEE_READ, finder->captured.items[nth], 0, IR_UNBOUNDED);
}

static void add_copied_argument(struct finder *finder, const struct ir_function *body, uint32_t nth,
                                uint32_t object)
{
    if (!bits_test(finder->found.is_followed, object) || !is_aggregate_parameter(body, nth))
        return;
    const struct memory_summary *summary = memory_summary_of(finder->context, body);
    for (uint32_t index = 0; summary && index < summary->effects.count; index++) {
        const struct access *effect = &summary->effects.items[index];
        if (effect->object == nth && access_reads(effect->kind))
            add(finder, effect->kind, object, effect->offset, effect->end);
    }
}

/* The callee leaves these parts unset on some paths, so they are never definitely unset. */
static void add_result_gaps(struct finder *finder, const struct ir_instr *call)
{
    uint32_t object = ir_filled_object(call);
    const struct ir_function *body = call->call->callee->body;
    const struct memory_summary *gaps = body && bits_test(finder->found.is_followed, object)
                                            ? result_gaps_of(finder->context, body)
                                            : NULL;
    for (uint32_t nth = 0; gaps && nth < gaps->effects.count; nth++) {
        const struct access *gap = &gaps->effects.items[nth];
        add(finder, ACCESS_UNDEFINE, object, gap->offset, gap->end);
        add(finder, ACCESS_MAYBE_WRITE, object, gap->offset, gap->end);
    }
}

static void add_call(struct finder *finder, const struct ir_call *call)
{
    const struct ir_function *body = call->callee->body;
    for (uint32_t nth = 0; nth < call->argument_count; nth++) {
        if (body && call->arguments[nth].kind == OPERAND_OBJECT)
            add_copied_argument(finder, body, nth, call->arguments[nth].var);
        if (call->arguments[nth].type.kind != SCALAR_POINTER)
            continue;
        struct target target = target_of(finder->found.targets, &call->arguments[nth]);
        if (body && target.object != IR_NONE)
            add_captured_reads(finder, target.object);
        if (!is_followed(finder, target))
            continue;
        bool has_parameter = body && is_pointer_parameter(body, nth);
        const struct memory_summary *summary =
            has_parameter ? memory_summary_of(finder->context, body) : NULL;
        if (summary)
            add_summarized_argument(finder, summary, nth, target);
        else
            add_opaque_argument(finder, call, nth, target);
    }
}

static void add_store(struct finder *finder, const struct ir_instr *instr)
{
    const struct ir_operand *value = &instr->memory->c;
    add_escape(finder, value);
    add_place(finder, ACCESS_WRITE, instr);
    if (finder->instr && (instr[-1].flags & INSTR_FILLS_OBJECT))
        add_result_gaps(finder, instr - 1);
    if (value->kind == OPERAND_ADDRESS && instr->a.kind == OPERAND_ADDRESS &&
        bits_test(finder->found.is_followed, value->var)) {
        *ARRAY_PUSH(&finder->context->scratch, finder->captured) = value->var;
        *ARRAY_PUSH(&finder->context->scratch, finder->captured) = instr->a.var;
    }
}

static void add_barrier(struct finder *finder)
{
    BITS_EACH (object, finder->found.is_followed, finder->function->var_count)
        add(finder, ACCESS_WRITE, object, 0, IR_UNBOUNDED);
}

/* `(void)x` leaves a load behind when x is volatile. */
static bool is_used(const struct ir_function *function, const struct ir_instr *load)
{
    enum {
        FARTHEST_USE = 32
    };
    if (!(function->vars[load->dest].flags & VAR_BLOCK_LOCAL))
        return true;
    for (const struct ir_instr *user = load + 1;
         user < function->instrs + function->instr_count && user - load < FARTHEST_USE; user++)
        for (uint32_t nth = 0; nth < ir_operand_count(user); nth++)
            if (ir_operand_at(user, nth)->kind == OPERAND_VAR &&
                ir_operand_at(user, nth)->var == load->dest)
                return true;
    return false;
}

static void add_instr(struct finder *finder, const struct ir_instr *instr)
{
    const struct target *targets = finder->found.targets;
    switch (instr->op) {
    case IR_LOAD:
        if (!(instr->flags & INSTR_VOLATILE) || is_used(finder->function, instr))
            add_place(finder, ACCESS_READ, instr);
        break;
    case IR_STORE:
        add_store(finder, instr);
        break;
    case IR_COPY_MEMORY:
        add_copy(finder, instr);
        break;
    case IR_USE_MEMORY:
        add_place(finder, ACCESS_HAND_OVER, instr);
        break;
    case IR_UNDEFINE:
        if (instr->memory && (instr->a.kind == OPERAND_ADDRESS || instr->a.var == 0))
            add_place(finder, ACCESS_UNDEFINE, instr);
        break;
    case IR_CALL:
        add_call(finder, instr->call);
        break;
    case IR_BARRIER:
        add_barrier(finder);
        break;
    case IR_CHECK_INDEX:
    case IR_BRANCH:
    case IR_COMPARE:
    case IR_SUBTRACT:
        break;
    default:
        if (instr->op == IR_ALLOCATE && bits_test(finder->found.is_followed, instr->a.var))
            add(finder, ACCESS_UNDEFINE, instr->a.var, 0, IR_UNBOUNDED);
        if (!derives_pointer(instr) || targets[instr->dest].object == IR_NONE)
            add_escape(finder, &instr->a);
        add_escape(finder, &instr->b);
    }
}

/* Returns whether a followed object may be reached through a register. */
static bool choose_objects(const struct ir_function *function, uint32_t parameter_count,
                           enum followed_objects which, uint64_t *is_followed, bool *any)
{
    bool has_pointers = false;
    for (uint32_t var = 0; var < parameter_count; var++)
        if (is_pointer_parameter(function, var) || is_aggregate_parameter(function, var)) {
            bits_set(is_followed, var);
            *any = has_pointers = true;
        }
    for (uint32_t var = 0; which == FOLLOW_LOCALS && var < function->var_count; var++) {
        uint32_t flags = function->vars[var].flags;
        if ((flags & VAR_OBJECT) && (flags & (VAR_HAS_UNDEFINE | VAR_HEAP))) {
            bits_set(is_followed, var);
            *any = true;
            has_pointers |= (flags & VAR_ADDRESS_TAKEN) != 0;
        }
    }
    return has_pointers;
}

struct accesses find_accesses(struct analysis_context *context, const struct ir_function *function,
                              enum followed_objects which)
{
    struct finder finder = {.context = context, .function = function};
    uint32_t parameter_count =
        which == FOLLOW_PARAMETERS
            ? function->parameter_count
            : function->parameter_count && (function->flags & FUNCTION_CONSTRUCTOR);
    bool any = false;
    finder.found.is_followed = bits_new(&context->scratch, function->var_count);
    bool has_pointers =
        choose_objects(function, parameter_count, which, finder.found.is_followed, &any);
    if (has_pointers)
        finder.found.targets = find_targets(&context->scratch, function, parameter_count);
    /* A parameter that is pointed elsewhere takes its first target out of sight. */
    for (uint32_t var = 0; var < parameter_count && function->instr_count; var++)
        if (is_pointer_parameter(function, var) && finder.found.targets[var].object != var)
            add(&finder, ACCESS_MAYBE_WRITE, var, 0, IR_UNBOUNDED);
    for (; any && finder.instr < function->instr_count; finder.instr++) {
        const struct ir_instr *instr = &function->instrs[finder.instr];
        if (has_pointers || (instr->op >= IR_LOAD && instr->op <= IR_UNDEFINE) ||
            instr->op == IR_CALL || instr->op == IR_BARRIER)
            add_instr(&finder, instr);
    }
    return finder.found;
}

uint32_t first_access_from(const struct accesses *accesses, uint32_t instr)
{
    uint32_t low = 0, high = accesses->list.count;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        if (accesses->list.items[middle].instr < instr)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
