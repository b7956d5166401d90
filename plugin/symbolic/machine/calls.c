/* Calls: passed over with what their declaration and summary say, or entered. */
#include "symbolic/machine/execute.h"

#include "infer/summary.h"
#include "symbolic/machine/by_value.h"
#include "symbolic/machine/memory.h"

enum {
    DEEPEST_FRAME = 4,
    LARGEST_CALLEE = 1500,
};

static const struct value *address_argument(struct machine *machine,
                                            const struct ir_operand *argument)
{
    if (argument->kind == OPERAND_ADDRESS)
        return machine_read(machine, argument);
    const struct value *value =
        argument->kind == OPERAND_VAR ? machine_register(machine, argument->var)->value : NULL;
    return value && value->kind == VALUE_ADDRESS ? value : NULL;
}

/* What the callee does with one argument, if that is a known place in an object. */
static const struct memory_summary *summary_for(const struct machine *machine,
                                                const struct ir_call *call, uint32_t nth,
                                                const struct value *address)
{
    const struct ir_function *body = call->callee->body;
    if (!body || address->a || !memory_holds_undefined(machine, address) ||
        !is_pointer_parameter(body, nth))
        return NULL;
    return memory_summary_of(machine->engine->context, body);
}

static void apply_summary(struct machine *machine, const struct memory_summary *summary,
                          uint32_t nth, const struct value *address)
{
    if (machine->trace)
        machine_last_step(machine)->shares_subject = true;
    ARRAY_EACH (effect, summary->effects) {
        if (effect->object != nth || access_reads(effect->kind))
            continue;
        bool is_whole = effect->end == IR_UNBOUNDED && !effect->offset;
        memory_hand_over(machine,
                         value_address(&machine->pool, address->type, address->object,
                                       address->number + effect->offset, NULL),
                         is_whole ? 0 : effect->end - effect->offset, true);
    }
}

/* Whether the callee may read undefined memory there, or writes it on some paths only. */
static bool treats_undefined_variously(const struct machine *machine,
                                       const struct memory_summary *summary, uint32_t nth,
                                       const struct value *address)
{
    ARRAY_EACH (effect, summary->effects)
        ARRAY_EACH (cell, machine->cells)
            if (effect->object == nth && effect->kind != ACCESS_WRITE &&
                cell->holds.value->kind == VALUE_UNDEFINED &&
                cell->root->object == address->object &&
                cell->offset < address->number + effect->end &&
                address->number + effect->offset < cell->offset + cell->size)
                return true;
    return false;
}

static void apply_to_memory(struct machine *machine, const struct ir_call *call)
{
    const struct ir_callee *callee = call->callee;
    const struct ir_contract *contract = &callee->contract;
    if (!machine->cells.count || ((callee->flags & CALLEE_PURE) && !callee->body))
        return;
    for (uint32_t nth = 0; nth < call->argument_count; nth++) {
        const struct value *address = address_argument(machine, &call->arguments[nth]);
        const struct memory_summary *summary =
            address ? summary_for(machine, call, nth, address) : NULL;
        if (summary)
            apply_summary(machine, summary, nth, address);
        else if (address && !contract_has(contract->never_writes, nth))
            memory_hand_over(machine, address, nth == 0 ? contract->receiver_size : 0,
                             contract_has(contract->writes, nth) ||
                                 (callee->flags & CALLEE_KEEPS_MEMORY) || callee->body);
    }
    if (!(callee->flags & CALLEE_KEEPS_MEMORY))
        memory_run_unknown_code(machine);
}

static struct range_set result_range(struct machine *machine, const struct ir_instr *instr)
{
    const struct ir_callee *callee = instr->call->callee;
    if (!scalar_is_exact(instr->type))
        return (struct range_set){0};
    if (callee->flags & CALLEE_RETURNS_NONNULL)
        return range_related(machine->arena, instr->type, REL_NE, 0);
    const struct result_summary *results =
        callee->body ? result_summary_of(machine->engine->context, callee->body) : NULL;
    if (!results || results->has_others)
        return (struct range_set){0};
    struct interval *items = ARENA_RAW(machine->arena, struct interval, results->count);
    for (uint32_t nth = 0; nth < results->count; nth++)
        items[nth].low = items[nth].high =
            (uint64_t)results->constants[nth] & low_bits(instr->type.bits);
    return range_of_intervals(items, results->count);
}

/* Two calls of a pure function with equal arguments give one value. */
static const struct value *pure_result(struct machine *machine, const struct ir_instr *instr)
{
    const struct ir_call *call = instr->call;
    struct ir_scalar name_type = {SCALAR_OPAQUE, 0, 0};
    const struct value *result = value_literal(&machine->pool, name_type, call->callee->id);
    struct operation application = {IR_OPAQUE, OPAQUE_CALL, instr->type, name_type};
    if (!call->argument_count)
        return value_operation(&machine->pool, application, true, result, NULL);
    for (uint32_t nth = 0; result && nth < call->argument_count; nth++)
        result = value_operation(&machine->pool, application, true, result,
                                 machine_read(machine, &call->arguments[nth]));
    return result;
}

static bool is_repeatable(const struct machine *machine, const struct ir_callee *callee)
{
    return callee->declaration &&
           (callee->flags & (machine->is_permissive ? CALLEE_CONST : CALLEE_PURE));
}

/* Each call has a new result, so one that is passed on goes by the question that it answers. */
static uint64_t argument_name(const struct machine *machine, const struct ir_operand *operand,
                              const struct value *value)
{
    uint32_t producer =
        operand->kind == OPERAND_VAR ? machine_register(machine, operand->var)->producer : 0;
    uint64_t question = producer ? machine->trace->steps.items[producer - 1].question : 0;
    return question ? question : value->hash;
}

static struct provenance record_arguments(struct machine *machine, const struct ir_instr *instr)
{
    struct step *step = machine_last_step(machine);
    uint64_t question = instr->call->callee->id + 1U;
    uint32_t source_count = machine->trace->sources.count;
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        const struct value *argument = machine_read(machine, operand);
        if (!argument)
            continue;
        step->arguments = provenance_union(step->arguments, argument->provenance);
        step->gets_known |= operand->kind == OPERAND_OBJECT || memory_is_local(argument) ||
                            (operand->kind == OPERAND_VAR && argument->kind == VALUE_CONSTANT);
        question = hash_mix(question, argument_name(machine, operand, argument));
    }
    machine->trace->sources.count = source_count;
    step->question = instr->call->callee->flags & CALLEE_ONLY_ASKS ? question : 0;
    return step->arguments;
}

/* Exploration relies on what earlier traces had summarized, and summarizes nothing itself. */
static bool is_known_never_to_return(const struct machine *machine, const struct ir_function *body)
{
    struct analysis_context *context = machine->engine->context;
    if (machine->trace)
        return never_returns(context, body);
    return context->summaries && context->summaries[body->id].never_returns;
}

bool execute_call(struct machine *machine, const struct ir_instr *instr)
{
    const struct ir_callee *callee = instr->call->callee;
    struct provenance provenance = {machine->trace ? record_arguments(machine, instr).roots : 0,
                                    instr->call->argument_count ? ORIGIN_CALL : ORIGIN_INPUT};
    apply_to_memory(machine, instr->call);
    if (callee->body ? is_known_never_to_return(machine, callee->body) : ir_call_exits(instr->call))
        return false;
    if (instr->dest == IR_NONE)
        return true;
    /* A result may be one of the arguments, as strchr's is. */
    for (uint32_t nth = 0; instr->type.kind == SCALAR_POINTER && machine->cells.count &&
                           nth < instr->call->argument_count;
         nth++)
        if (!machine->is_permissive)
            memory_expose(machine, address_argument(machine, &instr->call->arguments[nth]));
    if (!machine_tracks(machine, instr->dest)) {
        machine_forget(machine, instr->dest);
        return true;
    }
    const struct value *result =
        is_repeatable(machine, callee) ? pure_result(machine, instr) : NULL;
    struct range_set range = result_range(machine, instr);
    if (!range.count && result && instr->type.enumeration && !machine->is_permissive)
        range = engine_enumerators(machine->engine, instr->type);
    if (result && range.count && !facts_restrict(&machine->facts, result, range))
        return false;
    if (!result)
        result = machine_unknown(machine, instr, instr->type, provenance, range);
    machine_bind(machine, instr->dest, machine_holding(machine, result));
    if (machine->trace)
        machine_last_step(machine)->result = result;
    return true;
}

bool call_has_zero_length(struct machine *machine, const struct ir_call *call)
{
    int64_t bounds[2];
    for (uint32_t nth = 0; nth < call->argument_count; nth++)
        if (call->arguments[nth].kind == OPERAND_VAR &&
            scalar_is_integer(call->arguments[nth].type) &&
            constant_bounds(machine, machine_read(machine, &call->arguments[nth]), true, bounds) &&
            !bounds[1])
            return true;
    return false;
}

bool call_can_be_entered(const struct frame *frame, const struct ir_instr *call)
{
    const struct ir_function *body = call->call->callee->body;
    if (!body || frame->depth == DEEPEST_FRAME || body->instr_count > LARGEST_CALLEE)
        return false;
    uint32_t registers = body->var_count;
    for (; frame; frame = frame->caller) {
        if (frame->function == body)
            return false;
        registers += frame->caller ? frame->function->var_count : 0;
    }
    return registers <= CALLEE_REGISTERS;
}

/* Directly, or through a closure or a struct that holds its address. */
static bool leads_to_undefined(const struct machine *machine, const struct value *address)
{
    if (memory_holds_undefined(machine, address))
        return true;
    ARRAY_EACH (cell, machine->cells)
        if (cell->root->kind == VALUE_ADDRESS && cell->root->object == address->object &&
            memory_holds_undefined(machine, cell->holds.value))
            return true;
    return false;
}

bool call_is_worth_entering(struct machine *machine, const struct ir_instr *call)
{
    const struct frame *frame = machine->frame;
    if (!call->call->callee->body)
        return false;
    bool is_wanted =
        bits_test(frame->tracked->entered_calls, ir_instr_number(frame->function, call)) ||
        by_value_matters(machine, call);
    for (uint32_t nth = 0; !is_wanted && machine->cells.count && nth < call->call->argument_count;
         nth++) {
        const struct value *address = address_argument(machine, &call->call->arguments[nth]);
        const struct memory_summary *summary =
            address ? summary_for(machine, call->call, nth, address) : NULL;
        is_wanted = summary ? treats_undefined_variously(machine, summary, nth, address)
                            : address && leads_to_undefined(machine, address);
    }
    return is_wanted && call_can_be_entered(frame, call);
}

static const struct frame *callee_frame(struct machine *machine, const struct ir_instr *call,
                                        uint32_t block)
{
    const struct frame *caller = machine->frame;
    uint64_t hash = hash_mix(caller->hash, ir_instr_number(caller->function, call) + 2);
    uint32_t *number = table_slot(machine->arena, &machine->frame_numbers, hash);
    if (!*number) {
        const struct ir_function *body = call->call->callee->body;
        struct frame frame = {body,
                              tracking_of(machine->tracking, body),
                              caller,
                              call,
                              block,
                              caller->base + caller->function->var_count,
                              caller->depth + 1,
                              loop_depth_at(machine, block),
                              hash};
        const struct frame *kept = arena_copy(machine->arena, &frame, sizeof frame);
        *ARRAY_PUSH(machine->arena, machine->frames) = kept;
        *number = machine->frames.count;
    }
    return machine->frames.items[*number - 1];
}

static void pass_argument(struct machine *machine, const struct frame *callee, uint32_t nth)
{
    const struct ir_operand *argument = &callee->call->call->arguments[nth];
    const struct value *value = address_argument(machine, argument);
    const struct ir_var *parameter =
        nth < callee->function->parameter_count ? &callee->function->vars[nth] : NULL;
    if (!parameter || (parameter->flags & VAR_OBJECT) ||
        parameter->type.kind != argument->type.kind)
        memory_expose(machine, value);
    if (!parameter || parameter->type.kind == SCALAR_OPAQUE ||
        !(value || machine->trace || bits_test(callee->tracked->vars, nth)))
        return;
    struct step *step = machine_step(machine, STEP_ARGUMENT, callee->call, callee->call_block);
    value = value_converted(&machine->pool, machine_read(machine, argument), parameter->type);
    if (step) {
        step->argument = nth;
        step->result = value;
    }
    machine->frame = callee;
    if (parameter->flags & VAR_OBJECT)
        memory_store(machine, memory_part_of(machine, nth, 0, parameter->size),
                     machine_holding(machine, value));
    else
        machine_bind(machine, nth, machine_holding(machine, value));
    machine->frame = callee->caller;
}

void execute_enter(struct machine *machine, const struct ir_instr *call, uint32_t block)
{
    const struct frame *callee = callee_frame(machine, call, block);
    struct step *step = machine_step(machine, STEP_ENTER, call, block);
    for (uint32_t nth = 0; step && nth < call->call->argument_count; nth++) {
        const struct value *address = address_argument(machine, &call->call->arguments[nth]);
        step->gets_subject |= address && leads_to_undefined(machine, address);
    }
    if (step && !machine->frame->depth && (call->flags & INSTR_FILLS_OBJECT))
        step->gets_subject |= ir_filled_object(call) == machine->query->subject;
    for (uint32_t nth = 0; nth < call->call->argument_count; nth++)
        if (call->call->arguments[nth].kind == OPERAND_OBJECT)
            by_value_pass(machine, callee, nth);
        else
            pass_argument(machine, callee, nth);
    machine->frame = callee;
    machine->is_dirty = true;
}

static void drop_locals(struct machine *machine, uint32_t base)
{
    ARRAY_EACH (slot, machine->bound)
        if (*slot >= base)
            machine->registers[*slot].holds.value = NULL;
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct value *root = machine->cells.items[nth].root;
        if (root->kind == VALUE_ADDRESS && root->object >= base && root->object < FIRST_GLOBAL)
            machine->cells.items[nth] = machine->cells.items[--machine->cells.count];
    }
}

void execute_leave(struct machine *machine, uint32_t from)
{
    const struct frame *callee = machine->frame;
    const struct ir_instr *last = ir_last_instr(callee->function, from), *call = callee->call;
    bool has_result =
        call->dest != IR_NONE && last && last->op == IR_RETURN && last->a.kind != OPERAND_NONE;
    machine_step(machine, STEP_INSTR, last && last->op == IR_RETURN ? last : NULL, from);
    const struct value *result = has_result ? machine_read(machine, &last->a) : NULL;
    uint32_t producer = machine_holding(machine, result).producer;
    machine->frame = callee->caller;
    machine->is_dirty = true;
    struct step *step = machine_step(machine, STEP_LEAVE, call, callee->call_block);
    machine_note_source(machine, producer);
    if (call->flags & INSTR_FILLS_OBJECT)
        by_value_return(machine, callee);
    drop_locals(machine, callee->base);
    result = result ? value_converted(&machine->pool, result, call->type) : NULL;
    if (step)
        step->result = result;
    if (result && (machine_tracks(machine, call->dest) || result->kind == VALUE_ADDRESS))
        machine_bind(machine, call->dest, machine_holding(machine, result));
    else if (call->dest != IR_NONE)
        machine_forget(machine, call->dest);
}
