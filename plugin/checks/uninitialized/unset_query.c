#include "checks/uninitialized/unset_query.h"

#include "symbolic/machine/execute.h"
#include "symbolic/machine/memory.h"

static bool note_fault(struct unset_query *asked, struct machine *machine, struct location read)
{
    const struct cell *cell = read.root ? memory_undefined(machine, read) : NULL;
    if (!cell)
        return false;
    machine_note_source(machine, cell->holds.producer);
    if (machine->trace) {
        asked->fault_var = read.root->object;
        asked->fault_offset = read.span_offset;
        asked->fault_size = read.span_size;
    }
    return true;
}

static bool call_reads_unset(struct unset_query *asked, struct machine *machine,
                             const struct ir_call *call)
{
    const struct ir_contract *contract = &call->callee->contract;
    const struct value *range_start = NULL;
    for (uint32_t nth = 0; !call->callee->body && nth < call->argument_count; nth++) {
        if (!contract_has(contract->reads, nth))
            continue;
        int64_t size = nth == 0 && contract->receiver_size ? contract->receiver_size : IR_UNBOUNDED;
        struct ir_place place = {.size = size, .span_size = size};
        struct location read = memory_locate(machine, &call->arguments[nth], NULL, &place);
        if (read.span_offset + read.span_size > IR_UNBOUNDED)
            read.span_size = IR_UNBOUNDED - read.span_offset;
        if (read.base == read.root && read.root != range_start &&
            note_fault(asked, machine, read) && !call_has_zero_length(machine, call))
            return true;
        range_start = call->callee->flags & CALLEE_ROUTINE ? NULL : read.root;
    }
    return false;
}

/* Where nothing filled a buffer, the length that goes with it is most likely zero. */
static bool has_variable_length(const struct ir_call *call)
{
    for (uint32_t nth = 1; nth < call->argument_count; nth++)
        if (call->arguments[nth].kind == OPERAND_VAR &&
            scalar_is_integer(call->arguments[nth].type) && call->arguments[nth].type.bits >= 32)
            return true;
    return false;
}

/* A copy constructor that the compiler wrote only copies. */
static bool is_in_generated_code(const struct frame *frame)
{
    return frame->depth && (frame->function->flags & FUNCTION_ARTIFICIAL);
}

static bool has_variable_index(const struct ir_function *function, const struct ir_instr *access)
{
    const struct ir_instr *source = ir_temporary_source(function, &access->a);
    return access->b.kind != OPERAND_NONE ||
           (source && source->op == IR_ADD && source->b.kind != OPERAND_CONSTANT);
}

/* Whether some code before a call, or in it, writes what the callee reads. */
static bool may_be_filled(struct uninit *uninit, const struct unset_read *read)
{
    const struct access *end = uninit->accesses.list.items + uninit->accesses.list.count;
    for (const struct access *access = read->access;
         access < end && access->instr == read->access->instr; access++)
        if (!access_reads(access->kind) && access->object == read->var &&
            access->offset < read->access->end && read->access->offset < access->end)
            return true;
    return !uninit_is_definite(uninit, read);
}

/* In a callee as in the function itself, a variable index is a fault only if no element is set. */
static bool place_is_unset(struct unset_query *asked, struct machine *machine,
                           const struct unset_read *read, const struct ir_instr *instr)
{
    if (!note_fault(asked, machine,
                    memory_locate(machine, &instr->a, &instr->b, &instr->memory->place)))
        return false;
    return !read || !machine->frame->depth ||
           !has_variable_index(machine->frame->function, instr) ||
           !may_be_filled(asked->uninit, read);
}

static bool is_fault(void *check, struct machine *machine, const struct goal *goal,
                     const struct ir_instr *instr)
{
    struct unset_query *asked = check;
    const struct unset_read *read = goal->detail;
    if (read && !read->access) {
        const struct holding *holding = machine_register(machine, read->var);
        if (machine->frame->depth || !holding->value || holding->value->kind != VALUE_UNDEFINED)
            return false;
        machine_note_source(machine, holding->producer);
        return true;
    }
    if (is_in_generated_code(machine->frame))
        return false;
    switch (instr->op) {
    case IR_LOAD:
    case IR_USE_MEMORY:
        return place_is_unset(asked, machine, read, instr);
    case IR_COPY_MEMORY:
        return read && !machine->frame->depth &&
               note_fault(asked, machine,
                          memory_locate(machine, &instr->memory->c, NULL, instr->memory->source));
    case IR_CALL:
        return (goal->is_certain || !has_variable_length(instr->call)) &&
               call_reads_unset(asked, machine, instr->call);
    default:
        return false;
    }
}

static bool has_variable_position(const struct ir_function *function, const struct ir_instr *write)
{
    return has_variable_index(function, write) ||
           (write->a.kind == OPERAND_VAR && function->vars[write->a.var].definition_count > 1);
}

/* In a callee, any write through a pointer that fits what was read. */
static enum repair repairs_in_callee(const struct unset_query *asked,
                                     const struct ir_function *function,
                                     const struct ir_instr *instr)
{
    if ((instr->op == IR_STORE || instr->op == IR_COPY_MEMORY) && instr->a.kind == OPERAND_VAR) {
        if (has_variable_position(function, instr))
            return REPAIR_SOME_ELEMENT;
        return instr->memory->place.size >= asked->fault_size || asked->fault_size > 64
                   ? REPAIR_SURE
                   : REPAIR_NONE;
    }
    /* A local of the callee's that it goes on to return. */
    if (instr->op == IR_STORE && instr->a.kind == OPERAND_ADDRESS &&
        ir_returned_object(function) != IR_NONE) {
        const struct ir_place *place = &instr->memory->place;
        if (place->span_offset < asked->fault_offset + asked->fault_size &&
            asked->fault_offset < place->span_offset + place->span_size)
            return instr->b.kind == OPERAND_NONE ? REPAIR_SURE : REPAIR_SOME_ELEMENT;
    }
    for (uint32_t nth = 0; instr->op == IR_CALL && nth < instr->call->argument_count; nth++) {
        const struct ir_operand *argument = &instr->call->arguments[nth];
        if (argument->kind != OPERAND_VAR || argument->type.kind != SCALAR_POINTER ||
            contract_has(instr->call->callee->contract.reads, nth))
            continue;
        bool is_parameter = argument->var < function->parameter_count;
        bool moves = function->vars[argument->var].definition_count + is_parameter > 1;
        if (moves && has_variable_length(instr->call))
            return REPAIR_SOME_ELEMENT;
        if (is_parameter)
            return REPAIR_SURE;
    }
    return REPAIR_NONE;
}

static bool writes_some_element(const struct unset_query *asked, const struct ir_instr *instr,
                                const struct access *access)
{
    if (ir_has_place(instr))
        return access->end - access->offset > instr->memory->place.size;
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        struct target target =
            target_of(asked->uninit->accesses.targets, ir_operand_at(instr, nth));
        if (target.object == access->object && !target.offset_is_known)
            return true;
    }
    return false;
}

static enum repair repairs(void *check, const struct ir_function *function,
                           const struct ir_instr *instr)
{
    const struct unset_query *asked = check;
    const struct path_query *query = &asked->query;
    if (!query->end)
        return function == query->function && instr->dest == query->subject &&
                       instr->op != IR_UNDEFINE
                   ? REPAIR_SURE
                   : REPAIR_NONE;
    if (!ir_writes_memory(instr))
        return REPAIR_NONE;
    if (function != query->function)
        return repairs_in_callee(asked, function, instr);
    bool is_direct = asked->fault_var == query->subject;
    int64_t offset = is_direct ? asked->fault_offset : query->offset;
    int64_t end = is_direct ? offset + asked->fault_size : query->end;
    const struct accesses *accesses = &asked->uninit->accesses;
    uint32_t number = ir_instr_number(function, instr);
    for (uint32_t nth = first_access_from(accesses, number);
         nth < accesses->list.count && accesses->list.items[nth].instr == number; nth++) {
        const struct access *access = &accesses->list.items[nth];
        if (access->object == query->subject && access->kind >= ACCESS_WRITE &&
            access->offset < end && access->end > offset)
            return writes_some_element(asked, instr, access) ? REPAIR_SOME_ELEMENT : REPAIR_SURE;
    }
    return REPAIR_NONE;
}

static void add_goal(struct unset_query *asked, struct goal goal)
{
    *ARRAY_PUSH(&asked->uninit->context->scratch, asked->query.goals) = goal;
}

/* What is copied stays undefined, so the reads of the copy, and of its copies, are goals too. */
static void add_reads_of_copies(struct unset_query *asked, uint32_t target, uint64_t *is_copy)
{
    const struct uninit *uninit = asked->uninit;
    if (!bits_add(is_copy, target))
        return;
    ARRAY_EACH (access, uninit->accesses.list) {
        const struct ir_instr *instr = &uninit->function->instrs[access->instr];
        if (!bits_test(is_copy, access->object) || !access_reads(access->kind))
            continue;
        if (access->copy_target != IR_NONE)
            bits_set(is_copy, access->copy_target);
        else if (access->kind == ACCESS_READ || access->kind == ACCESS_CALLEE_READ)
            add_goal(asked,
                     (struct goal){instr, ir_block_of(uninit->function, instr), false, NULL});
    }
}

/* `count[k]++` is not what fills an array, so only an earlier write can excuse it. */
static bool is_update(const struct uninit *uninit, const struct unset_read *read)
{
    const struct access *next = read->access + 1;
    const struct ir_block *block = &uninit->function->blocks[read->block];
    return next < uninit->accesses.list.items + uninit->accesses.list.count &&
           next->kind == ACCESS_WRITE && next->object == read->var &&
           next->instr < block->first_instr + block->instr_count &&
           next->offset >= read->access->offset && next->end <= read->access->end &&
           (next->end - next->offset == read->access->end - read->access->offset ||
            uninit->function->instrs[next->instr].b.kind != OPERAND_NONE);
}

static void add_read(struct unset_query *asked, const struct unset_read *read, uint64_t *is_copy)
{
    unsigned kind = read->access ? read->access->kind : ACCESS_READ;
    bool is_definite = uninit_is_definite(asked->uninit, read);
    if (read->access && read->access->copy_target != IR_NONE && !is_definite)
        add_reads_of_copies(asked, read->access->copy_target, is_copy);
    else if (is_definite || kind != ACCESS_READ_SOMEWHERE || is_update(asked->uninit, read))
        add_goal(asked, (struct goal){read->instr, read->block,
                                      is_definite && kind != ACCESS_CALLEE_READ, read});
}

void unset_query_start(struct unset_query *asked, struct uninit *uninit,
                       const struct unset_read *reads, uint32_t count)
{
    const struct access *access = reads->access;
    *asked = (struct unset_query){
        .query = {.function = uninit->function,
                  .subject = reads->var,
                  .offset = access ? access->offset : 0,
                  .end = access ? access->end : 0,
                  .origins = uninit_origins(uninit, reads->first_slot),
                  .is_fault = is_fault,
                  .repairs = repairs,
                  .check = asked},
        .uninit = uninit,
        .fault_var = reads->var,
        .fault_offset = access ? access->offset : 0,
        .fault_size = access ? access->end - access->offset : 0,
    };
    uint64_t *is_copy = bits_new(&uninit->context->scratch, uninit->function->var_count);
    for (uint32_t nth = 0; nth < count; nth++) {
        add_read(asked, &reads[nth], is_copy);
        if (access && reads[nth].access->offset < asked->query.offset)
            asked->query.offset = reads[nth].access->offset;
        if (access && reads[nth].access->end > asked->query.end)
            asked->query.end = reads[nth].access->end;
    }
}
