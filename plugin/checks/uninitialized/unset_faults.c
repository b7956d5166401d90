/* Whether an instruction reads what is undefined, on the machine. */
#include "checks/uninitialized/unset_query.h"

#include "summary/apply.h"
#include "symbolic/machine/calls.h"
#include "symbolic/machine/frames.h"
#include "symbolic/machine/places.h"

static bool note_fault(struct unset_query *asked, struct machine *machine, const struct cell *cell,
                       struct location read)
{
    if (!cell)
        return false;
    machine_note_use(machine, &cell->binding);
    if (machine->reports) {
        uint32_t object = read.root->object;
        bool is_copy = object < asked->query.function->var_count && object != asked->query.subject;
        asked->fault_var = is_copy ? object : IR_NONE;
        asked->fault_offset = read.span_offset;
        asked->fault_size = read.span_size;
    }
    return true;
}

static bool is_all_unset(struct unset_query *asked, struct machine *machine, struct location read)
{
    return read.root && note_fault(asked, machine, memory_undefined(machine, read), read);
}

struct call_reader {
    struct unset_query *asked;
    struct machine *machine;
    const struct ir_instr *call;
    bool is_certain, can_enter;
    enum finding_at_goal found;
};

static bool share_object(void *state, const struct ir_operand *a, const struct ir_operand *b)
{
    const struct value *first = argument_value(state, a), *second = argument_value(state, b);
    return first && second && first->kind == VALUE_ADDRESS && second->kind == VALUE_ADDRESS &&
           first->object == second->object;
}

/* What a declaration only implies is not read if it marks a limit, or has a length of zero. */
static bool is_excused(const struct call_reader *reader, const struct need *need)
{
    const struct ir_call *call = reader->call->call;
    /* A model names the length, if there is one. */
    if (call->callee->is_modelled && !need->bytes)
        return false;
    return (!reader->is_certain && has_variable_length(call)) ||
           call_has_zero_length(reader->machine, call) ||
           call_only_marks_limit(call, call->declared, need->place.number, share_object,
                                 reader->machine);
}

static void read_need(void *state, const struct need *need)
{
    struct call_reader *reader = state;
    struct machine *machine = reader->machine;
    if (!need_is_for_set(need) || reader->found || !need_applies(machine, reader->call, need))
        return;
    const struct value *base = place_base(machine, reader->call, &need->place);
    struct location read = place_location(machine, reader->call, base, &need->place, need->bytes);
    const struct cell *cell =
        read.root && read.size ? memory_partly_undefined(machine, read) : NULL;
    if (!cell)
        return;
    if (need->site && reader->can_enter) {
        reader->found = GOAL_IN_CALLEE;
        return;
    }
    if (need->is_conditional || read.base != read.root)
        return;
    if (need->kind == NEED_SOME_SET) {
        if (!is_excused(reader, need) && is_all_unset(reader->asked, machine, read))
            reader->found = GOAL_FAULTS;
        return;
    }
    int64_t end = read.offset + read.size, cell_end = cell->offset + cell->size;
    read.span_offset = cell->offset > read.offset ? cell->offset : read.offset;
    read.span_size = (cell_end < end ? cell_end : end) - read.span_offset;
    note_fault(reader->asked, machine, cell, read);
    reader->found = GOAL_FAULTS;
}

static enum finding_at_goal examine_call(struct unset_query *asked, struct machine *machine,
                                         const struct goal *goal, const struct ir_instr *call)
{
    static const struct call_domain domain = {.need = read_need};
    const struct summary *summary = machine_summary(machine, call);
    struct call_reader reader = {
        asked, machine, call, goal->is_certain, can_enter_call(machine->frame, call), GOAL_CLEAN};
    if (summary->needs.count)
        summary_apply(call->call, summary, possible_outcomes(machine, call), &domain, &reader);
    return reader.found;
}

/* Whether some code before a call, or in it, writes what the callee reads. */
static bool may_be_filled(const struct unset_query *asked, const struct unset_read *read)
{
    const struct accesses *accesses = asked->chains->reaching->accesses;
    EACH_ACCESS_OF (access, accesses, ir_instr_number(asked->query.function, read->instr))
        if (access_writes(access->kind) && access->object == asked->object &&
            access->offset < read->access->end && read->access->offset < access->end)
            return true;
    return !read->is_definite;
}

static bool reads_unset(struct unset_query *asked, struct machine *machine,
                        const struct unset_read *read, const struct ir_instr *instr)
{
    /* A copy constructor that the compiler wrote only copies. */
    const struct frame *frame = machine->frame;
    if (frame->depth && (frame->function->flags & FUNCTION_ARTIFICIAL))
        return false;
    if (instr->op == IR_COPY_MEMORY)
        return read && !frame->depth &&
               is_all_unset(asked, machine,
                            memory_locate(machine, &instr->memory->c, NULL, instr->memory->source));
    if ((instr->op != IR_LOAD && instr->op != IR_USE_MEMORY) ||
        !is_all_unset(asked, machine,
                      memory_locate(machine, &instr->a, &instr->b, &instr->memory->place)))
        return false;
    /* In a callee, a variable index is a fault only if no element is set. */
    return !read || !frame->depth || !has_variable_index(frame->function, instr) ||
           !may_be_filled(asked, read);
}

enum finding_at_goal examine_read(void *check, struct machine *machine, const struct goal *goal,
                                  const struct ir_instr *instr)
{
    struct unset_query *asked = check;
    if (asked->object != IR_NONE)
        return instr->op == IR_CALL ? examine_call(asked, machine, goal, instr)
               : reads_unset(asked, machine, goal->detail, instr) ? GOAL_FAULTS
                                                                  : GOAL_CLEAN;
    const struct binding *binding = machine_register(machine, asked->query.subject);
    if (!binding->value || binding->value->kind != VALUE_UNDEFINED)
        return GOAL_CLEAN;
    machine_note_use(machine, binding);
    return GOAL_FAULTS;
}
