#include "dataflow/memory/access_finder.h"

#include "dataflow/memory/index_bounds.h"

static struct target target_at(struct access_finder *finder, const struct ir_operand *base,
                               int64_t offset)
{
    struct target target = target_of(finder->pointers, base);
    target.offset += offset;
    return target;
}

static void add_place(struct access_finder *finder, unsigned kind)
{
    const struct ir_instr *instr = finder->instr;
    struct ir_place place = instr->memory->place;
    struct target target = target_of(finder->pointers, &instr->a);
    bool is_indexed = instr->b.kind != OPERAND_NONE;
    if (is_indexed && access_reads(kind))
        kind = ACCESS_READ_SOMEWHERE;
    else if (is_indexed && target.object != IR_NONE &&
             !object_is_external(&finder->pointers->objects.list.items[target.object]))
        place = place_written(finder->pointers->objects.function,
                              pointers_dominators(finder->pointers), finder->block, instr);
    target.offset += place.span_offset;
    add_access(finder, kind, target, place.span_size)->is_exact &= !is_indexed;
}

static inline void add_escape(struct access_finder *finder, const struct ir_operand *operand)
{
    if (operand->type.kind == SCALAR_POINTER && operand->kind != OPERAND_CONSTANT)
        add_whole_access(finder, ACCESS_ESCAPE, target_of(finder->pointers, operand));
}

static void add_copy(struct access_finder *finder)
{
    const struct ir_memory *memory = finder->instr->memory;
    struct target from = target_at(finder, &memory->c, memory->source->offset);
    add_access(finder, from.offset_is_known ? ACCESS_COPY : ACCESS_READ, from, memory->source->size)
        ->copy_target = target_of(finder->pointers, &finder->instr->a).object;
    if (from.object != IR_NONE && memory->place.size >= finder->context->unit->address_type.bits)
        finder->pointers->objects.list.items[from.object].leaks_pointers = true;
    add_place(finder, ACCESS_WRITE);
}

/* `(void)x` leaves a load behind when x is volatile. */
static bool is_used(const struct access_finder *finder, const struct ir_instr *load)
{
    const struct ir_function *function = finder->pointers->objects.function;
    if (!(function->vars[load->dest].flags & VAR_BLOCK_LOCAL))
        return true;
    enum {
        FARTHEST_USE = 32
    };
    const struct ir_instr *last = ir_last_instr(function, finder->block);
    for (const struct ir_instr *user = load + 1; user <= last && user - load < FARTHEST_USE; user++)
        if (ir_reads_register(user, load->dest))
            return true;
    return false;
}

/* A register with an object of its own gets other memory at each assignment. */
static void add_assignment(struct access_finder *finder)
{
    const struct ir_instr *instr = finder->instr;
    struct ir_operand dest = {0, instr->dest, OPERAND_VAR, instr->type};
    struct target target = target_of(finder->pointers, &dest);
    if (op_is_pure(instr->op) &&
        (!derives_pointer(instr) || target.object != target_of(finder->pointers, &instr->a).object))
        add_escape(finder, &instr->a);
    if (instr->op == IR_LOAD && target.object != IR_NONE &&
        finder->pointers->of_register[instr->dest].object == IR_NONE) {
        uint32_t holder = target_of(finder->pointers, &instr->a).object;
        if (holder != IR_NONE)
            finder->pointers->objects.list.items[holder].leaks_pointers = true;
    }
    if (target.object != IR_NONE && finder->pointers->of_register[instr->dest].object == IR_NONE)
        add_whole_access(finder, ACCESS_REBIND, target);
}

static void add_instr(struct access_finder *finder)
{
    const struct ir_instr *instr = finder->instr;
    switch (instr->op) {
    case IR_LOAD:
        if (!(instr->flags & INSTR_VOLATILE) || is_used(finder, instr))
            add_place(finder, ACCESS_READ);
        break;
    case IR_STORE:
        if (ir_completes_call(finder->pointers->objects.function, instr))
            break;
        add_escape(finder, &instr->memory->c);
        add_place(finder, ACCESS_WRITE);
        break;
    case IR_COPY_MEMORY:
        add_copy(finder);
        break;
    case IR_USE_MEMORY:
        add_place(finder, ACCESS_HAND_OVER);
        break;
    case IR_UNDEFINE:
        if (instr->memory)
            add_place(finder, ACCESS_UNDEFINE);
        return;
    case IR_CALL:
        add_call_accesses(finder);
        break;
    case IR_BARRIER:
        finder->found->writes_elsewhere = true;
        break;
    default:
        if (!op_is_pure(instr->op) || instr->op == IR_COMPARE || instr->op == IR_SUBTRACT)
            return;
        if (instr->type.kind != SCALAR_POINTER)
            add_escape(finder, &instr->a);
        add_escape(finder, &instr->b);
    }
    if (instr->dest != IR_NONE && instr->type.kind == SCALAR_POINTER)
        add_assignment(finder);
}

void find_accesses(struct accesses *accesses, struct analysis_context *context,
                   const struct ir_function *function)
{
    *accesses = (struct accesses){
        .of_instr = ARENA_NEW(&context->scratch, struct index_run, function->instr_count)};
    find_pointers(&accesses->pointers, context, function);
    struct access_finder finder = {
        .found = accesses, .pointers = &accesses->pointers, .context = context};
    for (uint32_t var = 0; var < function->var_count; var++)
        if (function->vars[var].flags & VAR_OBJECT)
            object_of_var(&accesses->pointers.objects, var);
    /* Even an empty list needs an address to count from. */
    ARRAY_RESERVE(&context->scratch, accesses->list, function->instr_count);
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        finder.block = function->order[rank];
        IR_EACH_INSTR (instr, function, finder.block) {
            uint32_t first = accesses->list.count;
            finder.instr = instr;
            add_instr(&finder);
            accesses->of_instr[ir_instr_number(function, instr)] =
                (struct index_run){first, accesses->list.count};
        }
    }
}
