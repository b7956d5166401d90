#include "dataflow/reaching/chains.h"

enum {
    /* Chains are quadratic at worst. */
    MOST_LINKS = 1 << 20,
    LINKS_PER_INSTRUCTION = 8,
    MOST_SLOTS_OF_VALUE = 64,
};

struct linker {
    struct chains *chains;
    struct arena *arena;
    struct cursor cursor;
};

static inline void add_use(struct linker *linker, const struct access *access, uint32_t slot,
                           bool value_matters)
{
    struct chains *chains = linker->chains;
    const struct reaching *reaching = chains->reaching;
    const uint64_t *fact = linker->cursor.fact;
    struct use use = {
        linker->cursor.next, access, linker->cursor.block, slot, chains->links.count, 0, 0};
    for (unsigned kind = 0; kind < DEFINITION_UNKNOWN; kind++)
        use.states |= (unsigned)slot_is(reaching, fact, slot, kind) << kind;
    value_matters &= reaching->definitions.detail != DETAIL_STATE;
    if (value_matters)
        EACH_VALUE_DEFINITION (bit, reaching, fact, slot)
            *ARRAY_PUSH(linker->arena, chains->links) = bit;
    use.end_link = chains->links.count;
    if (value_matters || (use.states & ~(1U << DEFINITION_WRITTEN)))
        *ARRAY_PUSH(linker->arena, chains->uses) = use;
}

static void add_uses(struct linker *linker, const struct ir_instr *instr)
{
    const struct reaching *reaching = linker->chains->reaching;
    const struct ir_function *function = reaching->function;
    for (uint32_t nth = 0, count = ir_operand_count(instr); nth < count; nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        if (operand->kind == OPERAND_VAR && function->vars[operand->var].carried != IR_NONE)
            add_use(linker, NULL, function->vars[operand->var].carried, true);
    }
    EACH_ACCESS_OF (access, reaching->accesses, ir_instr_number(function, instr)) {
        bool value_matters = access->kind != ACCESS_HAND_OVER &&
                             access->kind != ACCESS_CALLEE_READ &&
                             access->end_slot - access->first_slot <= MOST_SLOTS_OF_VALUE;
        for (uint32_t slot = access->first_slot;
             access_reads(access->kind) && slot < access->end_slot; slot++)
            add_use(linker, access, slot, value_matters);
    }
}

struct chains *chains_build(const struct reaching *reaching)
{
    const struct ir_function *function = reaching->function;
    struct arena *arena = &reaching->context->scratch;
    struct chains *chains = ARENA_RAW(arena, struct chains, 1);
    *chains =
        (struct chains){.reaching = reaching,
                        .of_instr = ARENA_NEW(arena, struct index_run, function->instr_count)};
    /* Empty lists still need an address to count from. */
    ARRAY_RESERVE(arena, chains->uses, function->instr_count);
    ARRAY_RESERVE(arena, chains->links, 2 * function->instr_count + 1);
    *ARRAY_PUSH(arena, chains->links) = 0;
    struct linker linker = {chains, arena, reaching_cursor(reaching)};
    uint64_t most = MOST_LINKS + (uint64_t)LINKS_PER_INSTRUCTION * function->instr_count;
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        if (!reaching_enter(reaching, &linker.cursor, function->order[rank]))
            continue;
        IR_EACH_INSTR (instr, function, function->order[rank]) {
            uint32_t first = chains->uses.count;
            add_uses(&linker, instr);
            chains->of_instr[ir_instr_number(function, instr)] =
                (struct index_run){first, chains->uses.count};
            if (chains->links.count + (uint64_t)chains->uses.count > most)
                return NULL;
            if (instr + 1 < instr_end)
                cursor_step(&linker.cursor);
        }
    }
    return chains;
}

const struct use *chains_find(const struct chains *chains, const struct ir_instr *instr,
                              uint32_t slot)
{
    struct index_run run = chains->of_instr[ir_instr_number(chains->reaching->function, instr)];
    const struct use *found = NULL;
    for (uint32_t nth = run.first; nth < run.end; nth++) {
        const struct use *use = &chains->uses.items[nth];
        if (use->slot == slot && use->first_link != use->end_link)
            return use;
        found = use->slot == slot ? use : found;
    }
    return found;
}
