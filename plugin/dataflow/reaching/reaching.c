/*
 * Reaching definitions: forward, may, over registers and memory. A sure write replaces a slot's
 * definitions, and a possible one joins them. A write at a variable index counts as sure for every
 * element that it may reach. Control does not go on after a call that cannot return.
 *
 *     p = NULL;                 d1
 *     if (fetch (&p) < 0)       d2, in the outcomes of `fetch` that set it
 *         log ();
 *     use (*p);                 d1 and d2 reach this use, which needs a pointer that is not null
 */
#include "dataflow/reaching/reaching.h"

#include "summary/apply.h"

enum {
    MOST_ALIASED_BITS = 32 * WORD_BITS
};

/* Changes either a block's gen and kill sets or one fact. */
struct editor {
    const struct reaching *reaching;
    struct genkill *sets;
    uint64_t *fact;
};

static inline void edit_word(const struct editor *editor, uint32_t word, uint64_t kill,
                             uint64_t gen)
{
    if (editor->fact) {
        editor->fact[word] = (editor->fact[word] & ~kill) | gen;
    } else if (editor->sets && (kill | gen)) {
        struct word_effect *effect = genkill_effect(editor->sets, word);
        effect->gen = (effect->gen & ~kill) | gen;
        effect->kill |= kill;
    }
}

static inline void generate(const struct editor *editor, uint32_t bit)
{
    edit_word(editor, bit / WORD_BITS, 0, UINT64_C(1) << bit % WORD_BITS);
}

/* Sets of definition_kind. */
enum {
    KINDS_ALL = (1 << (DEFINITION_TEST + 1)) - 1,
    KINDS_UNDEFINED = 1 << DEFINITION_UNDEFINED,
    KINDS_WRITTEN = 1 << DEFINITION_WRITTEN,
    KINDS_UNKNOWN = 1 << DEFINITION_UNKNOWN,
    KINDS_ALIASED = 1 << DEFINITION_ALIASED,
    KINDS_OF_VALUE = KINDS_ALL & ~(KINDS_UNKNOWN - 1),
};

static inline uint64_t bits_of_kinds(const struct reaching *reaching, unsigned kinds, uint32_t word)
{
    uint64_t bits = 0;
    if (!kinds || kinds == KINDS_ALL)
        return kinds ? UINT64_MAX : 0;
#pragma GCC unroll 9
    for (unsigned kind = 0; kind <= DEFINITION_TEST; kind++)
        bits |= kinds >> kind & 1 ? reaching->of_kind[kind][word] : 0;
    return bits;
}

/* Kills, then generates, the definitions of some kinds in a run of slots. */
static inline __attribute__((always_inline)) void edit(const struct editor *editor,
                                                       uint32_t first_slot, uint32_t end_slot,
                                                       unsigned killed, unsigned generated)
{
    const struct reaching *reaching = editor->reaching;
    uint32_t first = reaching->definitions.first_bit[first_slot];
    uint32_t end = reaching->definitions.first_bit[end_slot];
    if (first >= end)
        return;
    uint64_t run = UINT64_MAX << first % WORD_BITS;
    for (uint32_t word = first / WORD_BITS, last = (end - 1) / WORD_BITS; word <= last; word++) {
        if (word == last)
            run &= UINT64_MAX >> -end % WORD_BITS;
        edit_word(editor, word, run & bits_of_kinds(reaching, killed, word),
                  run & bits_of_kinds(reaching, generated, word));
        run = UINT64_MAX;
    }
}

/* Two names may reach the same external memory. */
static void disturb_others(const struct editor *editor, uint32_t object)
{
    const struct slots *slots = &editor->reaching->slots;
    struct index_run own = slots->of_object[object];
    if (editor->reaching->ignores_aliases)
        return;
    if (own.end)
        edit(editor, slots->first_external, own.first, 0, KINDS_ALIASED);
    edit(editor, own.end ? own.end : slots->first_external, slots->list.count, 0, KINDS_ALIASED);
}

static void apply_access(const struct editor *editor, const struct access *access, unsigned kind)
{
    const struct reaching *reaching = editor->reaching;
    const uint32_t *own = access_definitions(&reaching->definitions, reaching->accesses, access);
    uint32_t first = access->first_slot, end = access->end_slot;
    bool is_sure = kind == ACCESS_WRITE || kind == ACCESS_REBIND ||
                   (kind == ACCESS_LIKELY_WRITE && !reaching->context->strict);
    if (kind == ACCESS_UNDEFINE)
        edit(editor, first, end, KINDS_ALL, KINDS_UNDEFINED);
    else if (kind == ACCESS_MAYBE_UNDEFINE)
        edit(editor, first, end, 0, KINDS_UNDEFINED);
    else if (own && access->is_exact)
        edit(editor, first, end, is_sure ? KINDS_ALL : 0, KINDS_WRITTEN);
    else
        edit(editor, first, end, is_sure ? KINDS_ALL : 0, KINDS_WRITTEN | KINDS_UNKNOWN);
    for (uint32_t nth = 0; own && nth < end - first; nth++)
        generate(editor, own[nth]);
    if (access_writes(kind) && kind != ACCESS_ESCAPE &&
        object_is_external(accessed_object(reaching->accesses, access)))
        disturb_others(editor, access->object);
}

static bool writes_unnamed_memory(const struct reaching *reaching, const struct ir_instr *instr)
{
    if (instr->op == IR_CALL)
        return summary_of_call(reaching->context, instr->call)->reach == REACH_ANYTHING;
    struct index_run run = reaching->accesses->of_instr[ir_instr_number(reaching->function, instr)];
    return (instr->op == IR_STORE || instr->op == IR_COPY_MEMORY) &&
           (run.first == run.end ||
            reaching->accesses->list.items[run.end - 1].kind != ACCESS_WRITE);
}

static void apply_to_memory(const struct editor *editor, const struct ir_instr *instr,
                            outcome_set outcomes)
{
    const struct reaching *reaching = editor->reaching;
    const struct slots *slots = &reaching->slots;
    if (instr->op == IR_BARRIER)
        edit(editor, 0, slots->list.count, KINDS_UNDEFINED, KINDS_WRITTEN | KINDS_UNKNOWN);
    /* What a test said of external memory is of no use once unknown code may have changed it. */
    else if (!reaching->ignores_aliases && writes_unnamed_memory(reaching, instr))
        edit(editor, slots->first_external, slots->list.count, 1 << DEFINITION_TEST, KINDS_ALIASED);
    EACH_ACCESS_OF (access, reaching->accesses, ir_instr_number(reaching->function, instr)) {
        const struct effect *effect = outcomes == EVERY_OUTCOME ? NULL : access->effect;
        if (!access_reads(access->kind) && (!effect || (effect->outcomes & outcomes)))
            apply_access(editor, access,
                         effect ? effect_access(effect, effect->kind) : access->kind);
    }
}

static void apply_to_register(const struct editor *editor, const struct ir_instr *instr,
                              uint32_t slot)
{
    const struct reaching *reaching = editor->reaching;
    edit(editor, slot, slot + 1, KINDS_ALL, 0);
    uint32_t first = reaching->definitions.first_bit[slot];
    if (first != reaching->definitions.first_bit[slot + 1])
        generate(editor,
                 first + (instr->op == IR_UNDEFINE ? DEFINITION_UNDEFINED : DEFINITION_WRITTEN));
    uint32_t bit = reaching->definitions.of_assignment[ir_instr_number(reaching->function, instr)];
    if (bit)
        generate(editor, bit);
}

static inline __attribute__((always_inline)) void
apply_instr(const struct editor *editor, const struct ir_instr *instr, outcome_set outcomes)
{
    const struct reaching *reaching = editor->reaching;
    struct index_run run = reaching->accesses->of_instr[ir_instr_number(reaching->function, instr)];
    bool only_reads =
        run.first == run.end ||
        (run.first + 1 == run.end && access_reads(reaching->accesses->list.items[run.first].kind));
    if (!only_reads || (instr->op > IR_LOAD && instr->op <= IR_BARRIER))
        apply_to_memory(editor, instr, outcomes);
    uint32_t slot =
        instr->dest == IR_NONE ? IR_NONE : reaching->function->vars[instr->dest].carried;
    if (slot != IR_NONE)
        apply_to_register(editor, instr, slot);
}

/* No definition reaches the entry, so there is none to kill. */
static void apply_entry(const struct editor *editor)
{
    const struct reaching *reaching = editor->reaching;
    const uint32_t *first_bit = reaching->definitions.first_bit;
    for (uint32_t slot = 0; slot < reaching->slots.list.count; slot++) {
        if (reaching->definitions.detail != DETAIL_STATE &&
            slot_has_entry_value(reaching->accesses, &reaching->slots.list.items[slot])) {
            generate(editor, first_bit[slot] + DEFINITION_UNWRITTEN);
            generate(editor, first_bit[slot] + DEFINITION_ENTRY);
        } else if (first_bit[slot] != first_bit[slot + 1]) {
            generate(editor, first_bit[slot] + DEFINITION_WRITTEN);
        }
    }
}

static void describe(void *analysis, uint32_t block, struct genkill *sets)
{
    struct editor editor = {analysis, sets, NULL};
    if (block == IR_ENTRY)
        apply_entry(&editor);
    IR_EACH_INSTR (instr, sets->function, block)
        apply_instr(&editor, instr, EVERY_OUTCOME);
}

static bool block_completes(const struct reaching *reaching, uint32_t block)
{
    IR_EACH_INSTR (instr, reaching->function, block)
        if (instr->op == IR_CALL &&
            !call_can_return(instr->call, summary_of_call(reaching->context, instr->call)))
            return false;
    return true;
}

static bool describe_edge(void *analysis, const struct ir_edge *edge, struct genkill *sets)
{
    struct reaching *reaching = analysis;
    const struct ir_function *function = reaching->function;
    struct editor editor = {reaching, sets, NULL};
    for (unsigned side = 0; side < 2; side++) {
        uint32_t bit = reaching->definitions.of_test[2 * (edge - function->edges) + side];
        if (!bit)
            continue;
        uint32_t slot = reaching->definitions.list[bit].slot;
        edit(&editor, slot, slot + 1, KINDS_OF_VALUE, 0);
        generate(&editor, bit);
    }
    if (edge == function->edges + function->blocks[edge->from].first_successor)
        reaching->block_completes = block_completes(reaching, edge->from);
    return reaching->block_completes || ir_edge_is_abrupt(edge);
}

struct reaching *reaching_solve(struct accesses *accesses, enum slot_scope scope,
                                enum definition_detail detail)
{
    static const struct genkill_problem problem = {FORWARD, MAY, describe, describe_edge};
    struct analysis_context *context = accesses->pointers.objects.context;
    struct reaching *reaching = ARENA_RAW(&context->scratch, struct reaching, 1);
    *reaching = (struct reaching){.context = context,
                                  .function = accesses->pointers.objects.function,
                                  .accesses = accesses,
                                  .slots = find_slots(accesses, scope)};
    struct definitions *definitions = &reaching->definitions;
    if (!number_definitions(definitions, accesses, &reaching->slots, detail))
        return NULL;
    for (unsigned kind = 0; kind <= DEFINITION_TEST; kind++)
        reaching->of_kind[kind] = bits_new(&context->scratch, definitions->bit_count);
    for (uint32_t bit = 0; bit < definitions->bit_count; bit++)
        bits_set(reaching->of_kind[definitions->list[bit].kind], bit);
    reaching->ignores_aliases =
        definitions->bit_count - definitions->first_bit[reaching->slots.first_external] >
        MOST_ALIASED_BITS;
    reaching->sets = genkill_solve(&context->scratch, reaching->function, &problem, reaching,
                                   definitions->bit_count);
    context->solver_visits += reaching->sets->solution.work.visits;
    return reaching;
}

void reaching_start(const struct reaching *reaching, uint64_t *fact)
{
    apply_entry(&(struct editor){reaching, NULL, fact});
}

void reaching_step(const struct reaching *reaching, const struct ir_instr *instr,
                   outcome_set outcomes, uint64_t *fact)
{
    apply_instr(&(struct editor){reaching, NULL, fact}, instr, outcomes);
}

static void step(void *analysis, const struct ir_instr *instr, void *fact)
{
    apply_instr(&(struct editor){analysis, NULL, fact}, instr, EVERY_OUTCOME);
}

struct cursor reaching_cursor(const struct reaching *reaching)
{
    return cursor_new(&reaching->context->scratch, reaching->function, &reaching->sets->solution,
                      step, (void *)reaching);
}

bool reaching_enter(const struct reaching *reaching, struct cursor *cursor, uint32_t block)
{
    if (!cursor_enter(cursor, block))
        return false;
    if (block == IR_ENTRY)
        reaching_start(reaching, cursor->fact);
    return true;
}
