#include "dataflow/values/demands.h"

#include "summary/apply.h"

struct finder {
    struct arena *arena;
    demand_list *list;
    const struct ir_function *function;
    const struct ir_instr *instr;
};

/* GCC may narrow a shift of a small type, which C performs as an int. */
unsigned shifted_width(const struct ir_instr *shift)
{
    return shift->type.bits < 16 ? 32 : shift->type.bits;
}

int64_t indexed_length(const struct ir_instr *check)
{
    return check->memory->place.size / check->memory->place.stride;
}

const struct ir_place *demanded_place(const struct demand *demand)
{
    const struct ir_memory *memory = demand->instr->memory;
    return demand->operand == &memory->c ? memory->source : &memory->place;
}

const struct ir_operand *demanded_index(const struct demand *demand)
{
    const struct ir_instr *access = demand->instr;
    const struct ir_place *place = demanded_place(demand);
    return demand->operand == &access->a && access->b.kind != OPERAND_NONE && place->stride &&
                   place->span_size == IR_UNBOUNDED
               ? &access->b
               : NULL;
}

static struct demand *add(struct finder *finder, unsigned kind, const struct ir_operand *operand,
                          struct span allowed)
{
    struct demand *demand = ARRAY_PUSH(finder->arena, *finder->list);
    *demand = (struct demand){finder->instr, operand, finder->instr, NULL,
                              allowed,       IR_NONE, (uint8_t)kind};
    return demand;
}

/* Whether an operand of one instruction no longer holds its value at a later one. */
static bool assigns_between(const struct ir_instr *first, const struct ir_instr *last,
                            const struct ir_operand *operand)
{
    enum {
        FARTHEST_SUM = 64
    };
    for (const struct ir_instr *instr = first; instr < last; instr++)
        if (instr->dest == operand->var || instr - first == FARTHEST_SUM)
            return true;
    return false;
}

static void add_pointer(struct finder *finder, const struct ir_operand *pointer,
                        const struct ir_place *place)
{
    const struct ir_function *function = finder->function;
    const struct ir_instr *instr = finder->instr;
    if (pointer->kind == OPERAND_ADDRESS) {
        int64_t offset = pointer->value * 8 + place->offset;
        /* A constant index has its own IR_CHECK_INDEX. */
        bool is_checked = instr != function->instrs && instr[-1].op == IR_CHECK_INDEX;
        if (place->size < IR_UNBOUNDED && !is_checked &&
            (offset < 0 || place->span_size == IR_UNBOUNDED ||
             offset + place->size > function->vars[pointer->var].size))
            add(finder, NEED_BYTES, pointer, span_all());
        return;
    }
    if (pointer->kind == OPERAND_VAR && place->size < IR_UNBOUNDED)
        add(finder, NEED_BYTES, pointer, span_all());
    /* `p[i]` goes through `p + i * size`, and is as faulty as `*p`. */
    const struct ir_instr *user = instr;
    for (const struct ir_instr *sum;
         (sum = ir_temporary_source(function, pointer)) && sum->op == IR_ADD && sum < user &&
         (function->vars[pointer->var].flags & VAR_BLOCK_LOCAL) &&
         !assigns_between(sum, instr, &sum->a);
         user = sum)
        pointer = &sum->a;
    /* A volatile access to a literal address is meant, be it a register or a crash. */
    const struct ir_operand *address = ir_without_casts(function, pointer);
    if ((instr->flags & INSTR_VOLATILE) && address->kind == OPERAND_CONSTANT)
        return;
    if (pointer->kind == OPERAND_VAR ||
        (pointer->kind == OPERAND_CONSTANT && !pointer->value && instr->op == IR_LOAD))
        add(finder, NEED_NON_NULL, pointer, span_except(0))->reader = user;
}

/* GCC's front end speaks for itself about a literal that a declaration forbids. */
static void add_need(void *state, const struct need *need)
{
    struct finder *finder = state;
    const struct ir_operand *argument =
        need->place.depth ? NULL : call_argument(finder->instr->call, &need->place);
    if (need_is_for_set(need) || (!need->place.depth && !argument))
        return;
    bool needs_pointer = need->kind == NEED_NON_NULL || need->kind == NEED_BYTES;
    if (argument && (needs_pointer != (argument->type.kind == SCALAR_POINTER) ||
                     (argument->kind == OPERAND_CONSTANT && !need->site && needs_pointer) ||
                     (argument->kind == OPERAND_ADDRESS && need->kind == NEED_NON_NULL) ||
                     argument->kind == OPERAND_LITERAL))
        return;
    add(finder, need->kind, argument, need->allowed)->need = need;
    /* Null has room for no bytes at all. */
    if (need->kind == NEED_BYTES && !need->site && argument && argument->kind == OPERAND_VAR)
        add(finder, NEED_NON_NULL, argument, span_except(0))->need = need;
}

static void add_arithmetic(struct finder *finder)
{
    const struct ir_instr *instr = finder->instr;
    if (!scalar_is_integer(instr->type) || (instr->flags & INSTR_SYNTHETIC))
        return;
    if (instr->op > IR_REMAINDER && instr->b.kind == OPERAND_VAR)
        add(finder, NEED_SHIFT, &instr->b, span_of(0, shifted_width(instr) - 1));
    else if (instr->op >= IR_DIVIDE && instr->b.kind == OPERAND_VAR)
        add(finder, NEED_NON_ZERO, &instr->b, span_except(0));
    if (instr->op <= IR_REMAINDER && instr->op != IR_NOT && scalar_is_signed(instr->type) &&
        !(instr->flags & INSTR_WRAPS))
        add(finder, NEED_NO_OVERFLOW, &instr->a, span_all());
}

void add_demands(struct arena *arena, demand_list *list, const struct analysis_context *context,
                 const struct ir_function *function, const struct ir_instr *instr)
{
    static const struct call_domain domain = {.need = add_need};
    struct finder finder = {arena, list, function, instr};
    const struct summary *summary = NULL;
    switch (instr->op) {
    case IR_COPY_MEMORY:
        add_pointer(&finder, &instr->memory->c, instr->memory->source);
        add_pointer(&finder, &instr->a, &instr->memory->place);
        break;
    case IR_LOAD:
    case IR_STORE:
    case IR_USE_MEMORY:
        add_pointer(&finder, &instr->a, &instr->memory->place);
        break;
    case IR_CHECK_INDEX:
        add(&finder, NEED_INDEX, &instr->b,
            span_of(0, indexed_length(instr) - !(instr->flags & INSTR_ADDRESS_ONLY)));
        break;
    case IR_CALL:
        if (instr->a.kind == OPERAND_VAR)
            add(&finder, NEED_NON_NULL, &instr->a, span_except(0));
        summary = summary_of_call(context, instr->call);
        if (summary->needs.count)
            summary_apply(instr->call, summary, call_outcomes(instr->call, summary), &domain,
                          &finder);
        break;
    default:
        if (instr->op >= IR_NEGATE && instr->op <= IR_SHIFT_RIGHT)
            add_arithmetic(&finder);
    }
}
