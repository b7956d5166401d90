#include "dataflow/reaching/definitions.h"

#include "dataflow/reaching/predicates.h"
#include "dataflow/solver/genkill.h"

enum {
    LONGEST_TEST = 12,
    MOST_CASES = 32,
    MOST_WRITES = 1 << 20,
};

/* The definitions are visited twice: to count those of each slot, then to number them. */
struct numberer {
    struct definitions *definitions;
    const struct accesses *accesses;
    const struct slots *slots;
    const struct ir_function *function;
    uint32_t *next; /* by slot */
    uint64_t write_count;
};

static uint32_t add(struct numberer *numberer, struct definition definition)
{
    uint32_t bit = numberer->next[definition.slot]++;
    if (numberer->definitions->list)
        numberer->definitions->list[bit] = definition;
    return bit;
}

bool slot_has_entry_value(const struct accesses *accesses, const struct slot *slot)
{
    const struct objects *objects = &accesses->pointers.objects;
    return slot->object == IR_NONE ? slot->var < objects->function->parameter_count
                                   : object_has_entry_value(objects, slot->object);
}

static void add_shared(struct numberer *numberer, uint32_t slot)
{
    const struct slot *info = &numberer->slots->list.items[slot];
    unsigned last =
        slot_has_entry_value(numberer->accesses, info) ? DEFINITION_ALIASED : DEFINITION_UNKNOWN;
    if (numberer->definitions->detail == DETAIL_STATE) {
        if (info->object == IR_NONE &&
            !(numberer->function->vars[info->var].flags & VAR_HAS_UNDEFINE))
            return;
        last = DEFINITION_WRITTEN;
    }
    struct definition *list = numberer->definitions->list;
    for (unsigned kind = 0; list && kind <= last; kind++)
        list[numberer->next[slot] + kind] =
            (struct definition){.slot = slot, .kind = (uint8_t)kind};
    numberer->next[slot] += last + 1;
}

static bool tells_value(const struct access *access)
{
    if (access->effect)
        return access->effect->value.kind != SOURCE_UNKNOWN &&
               access->effect->value.kind != SOURCE_UNSET;
    return access->kind == ACCESS_WRITE && access->instr->op != IR_CALL;
}

static void add_writes(struct numberer *numberer)
{
    struct definitions *definitions = numberer->definitions;
    numberer->write_count = 1;
    ARRAY_EACH (access, numberer->accesses->list) {
        if (!tells_value(access) || numberer->write_count > MOST_WRITES)
            continue;
        definitions->first_of_access[access - numberer->accesses->list.items] =
            (uint32_t)numberer->write_count;
        for (uint32_t slot = access->first_slot; slot < access->end_slot; slot++) {
            uint32_t bit = add(numberer, (struct definition){.instr = access->instr,
                                                             .access = access,
                                                             .slot = slot,
                                                             .kind = DEFINITION_WRITE});
            if (definitions->list)
                definitions->of_write[numberer->write_count] = bit;
            numberer->write_count++;
        }
    }
}

static uint32_t loaded_slot(const struct numberer *numberer, const struct ir_instr *load)
{
    EACH_ACCESS_OF (access, numberer->accesses, ir_instr_number(numberer->function, load))
        if (access->kind == ACCESS_READ && access->is_exact &&
            access->end_slot == access->first_slot + 1 && !(load->flags & INSTR_VOLATILE))
            return access->first_slot;
    return IR_NONE;
}

/* Looks through casts, added constants and a load, to a slot that still holds what is tested. */
static uint32_t tested_slot(const struct numberer *numberer, const struct ir_instr *test,
                            const struct ir_operand *operand, const struct ir_instr **reader)
{
    const struct ir_function *function = numberer->function;
    uint32_t slot = IR_NONE;
    for (*reader = test; slot == IR_NONE; operand = &(*reader)->a) {
        if (operand->kind != OPERAND_VAR || !scalar_is_exact(operand->type))
            return IR_NONE;
        if ((slot = function->vars[operand->var].carried) != IR_NONE)
            break;
        const struct ir_instr *source = ir_temporary_source(function, operand);
        if (!source || source >= *reader || test - source > LONGEST_TEST)
            return IR_NONE;
        *reader = source;
        if (source->op == IR_LOAD ? (slot = loaded_slot(numberer, source)) == IR_NONE
                                  : !op_is_cast(source->op) && (source->op != IR_ADD ||
                                                                source->b.kind != OPERAND_CONSTANT))
            return IR_NONE;
    }
    uint32_t var = numberer->slots->list.items[slot].var;
    for (const struct ir_instr *between = *reader; between < test; between++)
        if (var == IR_NONE ? ir_writes_memory(between) : between->dest == var)
            return IR_NONE;
    return slot;
}

static uint32_t predicate_slot(const struct numberer *numberer, const struct ir_instr *test,
                               const struct ir_instr **reader)
{
    struct predicate predicate = tested_predicate(numberer->function, test);
    if (!predicate.call)
        return IR_NONE;
    *reader = predicate.call;
    EACH_ACCESS_OF (access, numberer->accesses, ir_instr_number(numberer->function, *reader))
        if (access->kind == ACCESS_VALUE && place_equals(access->place, predicate.place) &&
            access->is_exact && access->end_slot == access->first_slot + 1)
            return access->first_slot;
    return IR_NONE;
}

static void add_tests(struct numberer *numberer, uint32_t block)
{
    const struct ir_function *function = numberer->function;
    const struct ir_instr *test = ir_last_instr(function, block), *reader = NULL;
    if (!test || (test->op != IR_BRANCH && test->op != IR_SWITCH) ||
        function->blocks[block].successor_count > MOST_CASES)
        return;
    for (unsigned side = 0; side < 2; side++) {
        uint32_t slot = tested_slot(numberer, test, ir_operand_at(test, side), &reader);
        if (slot == IR_NONE && !side)
            slot = predicate_slot(numberer, test, &reader);
        IR_EACH_SUCCESSOR (edge, function, block)
            if (slot != IR_NONE && (ir_edge_is_branch(edge) || edge->kind == EDGE_CASE))
                numberer->definitions->of_test[2 * (edge - function->edges) + side] =
                    add(numberer, (struct definition){.instr = reader,
                                                      .edge = edge,
                                                      .slot = slot,
                                                      .kind = DEFINITION_TEST,
                                                      .is_second_operand = side});
    }
}

static void add_all(struct numberer *numberer)
{
    const struct ir_function *function = numberer->function;
    struct definitions *definitions = numberer->definitions;
    for (uint32_t slot = 0; slot < numberer->slots->list.count; slot++)
        add_shared(numberer, slot);
    if (definitions->detail == DETAIL_STATE)
        return;
    for (uint32_t number = 0; number < function->instr_count; number++) {
        const struct ir_instr *instr = &function->instrs[number];
        uint32_t slot = instr->dest == IR_NONE ? IR_NONE : function->vars[instr->dest].carried;
        if (slot != IR_NONE && instr->op != IR_UNDEFINE)
            definitions->of_assignment[number] = add(
                numberer,
                (struct definition){.instr = instr, .slot = slot, .kind = DEFINITION_ASSIGNMENT});
    }
    add_writes(numberer);
    for (uint32_t rank = 0; definitions->detail == DETAIL_TESTS && rank < function->order_count;
         rank++)
        add_tests(numberer, function->order[rank]);
}

bool number_definitions(struct definitions *definitions, const struct accesses *accesses,
                        const struct slots *slots, enum definition_detail detail)
{
    const struct ir_function *function = accesses->pointers.objects.function;
    struct arena *arena = &accesses->pointers.objects.context->scratch;
    uint32_t slot_count = slots->list.count;
    *definitions = (struct definitions){
        .first_bit = ARENA_RAW(arena, uint32_t, slot_count + 1),
        .of_assignment = ARENA_NEW(arena, uint32_t, function->instr_count),
        .of_test = ARENA_NEW(arena, uint32_t, 2 * (size_t)function->edge_count),
        .first_of_access = ARENA_NEW(arena, uint32_t, accesses->list.count),
        .detail = detail};
    struct numberer numberer = {
        definitions, accesses, slots, function, ARENA_NEW(arena, uint32_t, slot_count), 0};
    add_all(&numberer);
    for (uint32_t slot = 0; slot < slot_count; slot++) {
        definitions->first_bit[slot] = definitions->bit_count;
        definitions->bit_count += numberer.next[slot];
        numberer.next[slot] = definitions->first_bit[slot];
    }
    definitions->first_bit[slot_count] = definitions->bit_count;
    if (numberer.write_count > MOST_WRITES || !genkill_fits(function, definitions->bit_count))
        return false;
    definitions->list = ARENA_RAW(arena, struct definition, definitions->bit_count);
    definitions->of_write = ARENA_RAW(arena, uint32_t, numberer.write_count);
    add_all(&numberer);
    return true;
}
