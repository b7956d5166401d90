/* A value from the caller that reaches a use becomes a need of the function's own. */
#include "infer/inference.h"

#include "ir/shape.h"

enum {
    MOST_NEEDS_OF_VALUES = 32,
    MOST_NEEDS_TO_BE_SET = 64,
    MOST_NEEDS_OF_GLOBALS = 6,
    MOST_SITES = 4,
};

struct need_finder {
    struct inference *inference;
    struct dominator_tree post_dominators; /* made on first use */
    uint32_t blocks[MOST_NEEDS_OF_VALUES]; /* of the sites of the first needs */
    uint32_t of_globals;
};

static bool is_on_every_path(struct need_finder *finder, uint32_t block)
{
    if (!finder->post_dominators.parent)
        finder->post_dominators =
            find_post_dominators(finder->inference->arena, finder->inference->reaching->function);
    return dominates(&finder->post_dominators, block, IR_ENTRY);
}

static bool has_room(struct need_finder *finder, const struct place *place, uint32_t most)
{
    return finder->inference->summary.needs.count < most &&
           (place->root != ROOT_GLOBAL || finder->of_globals++ < MOST_NEEDS_OF_GLOBALS);
}

/* Whether a value that breaks the later need breaks the earlier one as well. */
static bool implies(const struct need *earlier, const struct need *later)
{
    if (later->kind != NEED_BYTES)
        return span_covers(later->allowed, earlier->allowed);
    return place_equals(&earlier->bytes->factor, &later->bytes->factor) &&
           earlier->bytes->scale == later->bytes->scale &&
           earlier->bytes->addend >= later->bytes->addend;
}

static void add_need(struct need_finder *finder, const struct demand *demand, struct need need,
                     bool is_only_value)
{
    struct inference *inference = finder->inference;
    struct summary *summary = &inference->summary;
    unsigned sites = 0;
    if (need.place.root == ROOT_NONE)
        return;
    for (uint32_t nth = 0; nth < summary->needs.count; nth++) {
        const struct need *earlier = &summary->needs.items[nth];
        if (earlier->kind != need.kind || !place_equals(&earlier->place, &need.place) ||
            !implies(earlier, &need))
            continue;
        if (++sites == MOST_SITES || earlier->site == demand->instr ||
            ((!earlier->via || !earlier->via->is_conditional) &&
             dominates(pointers_dominators(&inference->dataflow->accesses.pointers),
                       finder->blocks[nth], demand->block)))
            return;
    }
    if (!has_room(finder, &need.place, MOST_NEEDS_OF_VALUES))
        return;
    need.site = demand->instr;
    need.via = demand->need;
    need.outcomes = EVERY_OUTCOME;
    need.is_conditional =
        !is_only_value || demand_is_conditional(demand) || !is_on_every_path(finder, demand->block);
    finder->blocks[summary->needs.count] = demand->block;
    *ARRAY_PUSH(inference->arena, summary->needs) = need;
}

/* Rounds toward the inside of a range. */
static int64_t divided(int64_t end, struct linear_term term, bool rounds_up)
{
    int64_t shifted = 0;
    if (end == INT64_MIN || end == INT64_MAX ||
        __builtin_sub_overflow(end, term.addend, &shifted) || shifted == INT64_MIN)
        return rounds_up ? INT64_MIN : INT64_MAX;
    int64_t quotient = shifted / term.scale, rest = shifted % term.scale;
    bool is_above = rest && (rest > 0) == (term.scale > 0);
    return quotient + (rounds_up ? is_above : -(rest && !is_above));
}

/* The values of a term's symbol for which the term is allowed. False if that says nothing. */
static bool solve_for_symbol(struct linear_term term, struct span allowed, struct span *span)
{
    if (allowed.low > allowed.high) {
        struct span bad = {allowed.high + 1, allowed.low - 1};
        bool has_bad = solve_for_symbol(term, bad, &bad);
        *span = span_of(span_except(bad.high).low, span_except(bad.low).high);
        return has_bad;
    }
    *span = span_of(divided(term.scale > 0 ? allowed.low : allowed.high, term, true),
                    divided(term.scale > 0 ? allowed.high : allowed.low, term, false));
    return span->low <= span->high && !span_is_all(*span);
}

static void add_number_needs(struct need_finder *finder, const struct demand *demand,
                             const struct arrival *value)
{
    const struct value_flow *flow = finder->inference->flow;
    struct span allowed = demand->allowed;
    struct need need = {.kind = demand->kind};
    if (span_covers(allowed, span_of(value->range.low, value->range.high)) ||
        ((value->flags & ARRIVAL_NEVER_ZERO) && span_equals(allowed, span_except(0))))
        return;
    /* What the function's own tests rule out, a caller need not. */
    if (allowed.low <= allowed.high)
        allowed = span_of(value->range.low >= allowed.low ? INT64_MIN : allowed.low,
                          value->range.high <= allowed.high ? INT64_MAX : allowed.high);
    need.place = flow_entry_place(flow, value->term.symbol);
    if (value->term.symbol && solve_for_symbol(value->term, allowed, &need.allowed))
        add_need(finder, demand, need,
                 arrival_is_exact(value) && !(value->flags & (ARRIVAL_LITERAL | ARRIVAL_MODULAR)));
    need.place = flow_entry_place(flow, value->bound.symbol);
    if (value->bound.symbol && (value->flags & ARRIVAL_RISES) && allowed.low <= allowed.high &&
        solve_for_symbol(value->bound, span_of(INT64_MIN, allowed.high), &need.allowed))
        add_need(finder, demand, need, false);
}

/* Members are left out: a pointer to a struct is trusted to have one behind it. */
static bool is_about_elements(const struct demand *demand, const struct reaching *reaching)
{
    if (demand->need || demanded_index(demand))
        return true;
    const struct ir_function *function = reaching->function;
    const struct ir_instr *source = ir_temporary_source(function, demand->operand);
    struct shape shape = reaching->context->unit->host->shape(demanded_place(demand)->shape);
    return !shape_has_members(&shape) ||
           (source ? source->op == IR_ADD
                   : function->vars[demand->operand->var].definition_count > 0);
}

static void add_size_needs(struct need_finder *finder, const struct demand *demand,
                           const struct arrival *end)
{
    const struct inference *inference = finder->inference;
    struct need need = {.place = flow_entry_place(inference->flow, end->base), .kind = NEED_BYTES};
    struct linear_term terms[] = {{end->constants.high, 0, 0}, end->term, end->bound};
    if (need.place.root == ROOT_NONE || !is_about_elements(demand, inference->reaching))
        return;
    for (unsigned nth = 0; nth < COUNT_OF(terms); nth++) {
        bool is_known = nth ? terms[nth].symbol && terms[nth].scale > 0
                            : (end->flags & ARRIVAL_LITERAL) && end->constants.high > 1;
        if (is_known && (need.bytes = amount_of(inference, terms[nth])))
            add_need(finder, demand, need,
                     arrival_is_exact(end) && (nth ? nth == 1 : arrival_is_fixed(end)));
    }
}

static void add_value_needs(struct need_finder *finder, const struct open_demand *open)
{
    const struct demand *demand = &open->demand;
    const struct arrival *value = &open->verdict.value;
    if (demand->kind == NEED_BYTES) {
        add_size_needs(finder, demand, value);
    } else if (demand->kind == NEED_NON_NULL) {
        if (value->flags & ARRIVAL_UNTESTED_BASE)
            add_need(finder, demand,
                     (struct need){.place = flow_entry_place(finder->inference->flow, value->base),
                                   .allowed = demand->allowed,
                                   .kind = NEED_NON_NULL},
                     arrival_is_exact(value));
    } else if (demand->kind != NEED_NO_OVERFLOW && !open->verdict.is_certain) {
        add_number_needs(finder, demand, value);
    }
}

static struct place need_place(const struct need_finder *finder, const struct open_demand *open)
{
    const struct arrival *value = &open->verdict.value;
    return flow_entry_place(finder->inference->flow,
                            value->base ? value->base : value->term.symbol);
}

/* `p->flags &= ~BUSY` gives some bits a value, and leaves the rest as they are. */
static bool only_clears_bits(const struct ir_function *function, const struct ir_instr *load)
{
    if (load->op != IR_LOAD || function->instrs + function->instr_count - load < 3)
        return false;
    const struct ir_instr *mask = load + 1, *store = load + 2;
    return mask->op == IR_AND && mask->b.kind == OPERAND_CONSTANT &&
           ir_temporary_source(function, &mask->a) == load && store->op == IR_STORE &&
           ir_temporary_source(function, &store->memory->c) == mask &&
           ir_has_same_place(load, store);
}

/* By slot: a use that may read what the caller left there, or null. */
static const struct use **find_first_reads(const struct inference *inference)
{
    const struct chains *chains = inference->dataflow->chains;
    const struct use **reads =
        ARENA_NEW(inference->arena, const struct use *, inference->reaching->slots.list.count);
    const struct use *end = chains->uses.items + chains->uses.count;
    for (const struct use *first = chains->uses.items, *next = NULL; first < end; first = next) {
        const struct access *access = first->access;
        uint32_t unwritten = 0;
        for (next = first; next < end && next->access == access; next++)
            unwritten += use_may_be(next, DEFINITION_UNWRITTEN);
        if (!access || !access_needs_value(access->kind) || access->kind == ACCESS_COPY ||
            only_clears_bits(inference->reaching->function, first->instr) ||
            (access->kind != ACCESS_CALLEE_READ &&
             unwritten < access->end_slot - access->first_slot))
            continue;
        for (const struct use *use = first; use < next; use++)
            if (use_may_be(use, DEFINITION_UNWRITTEN) && !reads[use->slot])
                reads[use->slot] = use;
    }
    return reads;
}

static void add_set_need(struct need_finder *finder, const struct use *read, uint32_t most)
{
    struct inference *inference = finder->inference;
    const struct slot *slot = &inference->reaching->slots.list.items[read->slot];
    const struct access *access = read->access;
    int64_t offset = slot->offset == -IR_UNBOUNDED ? 0 : slot->offset;
    struct need need = {
        .place = object_place(inference->objects, slot->object, offset,
                              slot->end == IR_UNBOUNDED ? IR_UNBOUNDED : slot->end - offset),
        .site = read->instr,
        .via = access->need,
        .outcomes = EVERY_OUTCOME,
        .kind = NEED_SET};
    if (!need.place.depth || need.place.size <= 0 ||
        (need.place.root == ROOT_GLOBAL && need.place.depth == 1))
        return;
    need.is_conditional = use_may_be(read, DEFINITION_WRITTEN) || !access->is_exact ||
                          access->kind == ACCESS_HAND_OVER ||
                          (need.via && !need_is_universal(need.via)) ||
                          !is_on_every_path(finder, read->block);
    struct need *last = inference->summary.needs.count
                            ? &inference->summary.needs.items[inference->summary.needs.count - 1]
                            : NULL;
    if (last && last->kind == NEED_SET && last->site == need.site &&
        place_shares_base(&last->place, &need.place) &&
        last->place.offset + last->place.size == need.place.offset) {
        last->place.size =
            need.place.size == IR_UNBOUNDED ? IR_UNBOUNDED : last->place.size + need.place.size;
        last->is_conditional |= need.is_conditional;
    } else if (has_room(finder, &need.place, most)) {
        *summary_add_need(inference->arena, &inference->summary, need.kind, need.place) = need;
    }
}

/* The declaration's promise holds whatever the body does. */
static void add_declared_needs(struct inference *inference)
{
    const struct summary *declared = inference->reaching->function->declared;
    if (!declared)
        return;
    ARRAY_EACH (need, declared->needs)
        if (need->kind == NEED_NON_NULL)
            *summary_add_need(inference->arena, &inference->summary, need->kind, need->place) =
                *need;
}

void infer_needs(struct inference *inference)
{
    struct need_finder finder = {.inference = inference};
    /* Arguments come first, lest the needs of memory take all the room. */
    for (unsigned is_memory = 0; is_memory < 2; is_memory++)
        ARRAY_EACH (open, inference->dataflow->demands)
            if ((need_place(&finder, open).depth != 0) == is_memory)
                add_value_needs(&finder, open);
    const struct use **reads = find_first_reads(inference);
    uint32_t most = inference->summary.needs.count + MOST_NEEDS_TO_BE_SET;
    finder.of_globals = 0;
    for (uint32_t slot = 0; slot < inference->reaching->slots.list.count; slot++)
        if (reads[slot])
            add_set_need(&finder, reads[slot], most);
    add_declared_needs(inference);
}
