#include "dataflow/values/flow.h"

enum {
    SWEEPS_OF_CONSTANTS = 4,
    MOST_SWEEPS = 12,
    MOST_TABLE_ROWS = 64,
};

static inline uint32_t value_number(const struct value_flow *flow, uint32_t bit)
{
    const struct reaching *reaching = flow->reaching;
    const struct definition *definition = &reaching->definitions.list[bit];
    return definition->kind == DEFINITION_ASSIGNMENT
               ? ir_instr_number(reaching->function, definition->instr)
               : reaching->function->instr_count + bit;
}

static inline void join_definition(const struct value_flow *flow, uint32_t bit,
                                   struct arrival *value, uint32_t *flags)
{
    const struct definition *definition = &flow->reaching->definitions.list[bit];
    if (definition->kind == DEFINITION_ALIASED) {
        *flags |= ARRIVAL_UNSURE;
    } else if (definition->kind < DEFINITION_ASSIGNMENT) {
        struct arrival unknown =
            arrival_symbol(definition->kind == DEFINITION_ENTRY ? definition->slot + 1 : 0);
        arrival_join(value, &unknown);
    } else if (flow->changed_at[value_number(flow, bit)]) {
        arrival_join(value, &flow->values[value_number(flow, bit)]);
    }
}

/* `count` definitions have been joined. */
static void finish_value(const struct value_flow *flow, uint32_t slot, struct arrival *value,
                         uint32_t flags, uint32_t count)
{
    uint32_t object = flow->reaching->slots.list.items[slot].object;
    if (object != IR_NONE && bits_test(flow->is_unsure, object))
        flags |= ARRIVAL_UNSURE;
    if (!(value->flags & ARRIVES) && flags == ARRIVAL_UNDEFINED)
        value->flags = ARRIVES;
    else if (!(value->flags & ARRIVES) && (flags || !count))
        *value = arrival_symbol(0);
    value->flags |= flags;
}

static struct arrival flow_use(const struct value_flow *flow, const struct use *use)
{
    struct arrival value = arrival_none();
    uint32_t flags = use_may_be(use, DEFINITION_UNDEFINED) ? ARRIVAL_UNDEFINED : 0;
    EACH_LINK_OF (bit, flow->chains, use)
        join_definition(flow, *bit, &value, &flags);
    finish_value(flow, use->slot, &value, flags, use->end_link - use->first_link);
    return value;
}

struct arrival flow_slot(const struct value_flow *flow, const uint64_t *fact, uint32_t slot)
{
    struct arrival value = arrival_none();
    uint32_t flags =
        slot_is(flow->reaching, fact, slot, DEFINITION_UNDEFINED) ? ARRIVAL_UNDEFINED : 0;
    uint32_t count = 0;
    EACH_VALUE_DEFINITION (bit, flow->reaching, fact, slot) {
        join_definition(flow, bit, &value, &flags);
        count++;
    }
    finish_value(flow, slot, &value, flags, count);
    return value;
}

static struct arrival register_value(const struct value_flow *flow, const struct ir_instr *instr,
                                     uint32_t var)
{
    const struct ir_var *info = &flow->reaching->function->vars[var];
    const struct use *use =
        info->carried == IR_NONE ? NULL : chains_find(flow->chains, instr, info->carried);
    if (use)
        return flow_use(flow, use);
    if (info->carried != IR_NONE || info->definition_count != 1)
        return arrival_symbol(0);
    return flow->changed_at[info->definition] ? flow->values[info->definition] : arrival_none();
}

struct arrival flow_operand(const struct value_flow *flow, const struct ir_instr *instr,
                            const struct ir_operand *operand)
{
    struct objects *objects = &flow->reaching->accesses->pointers.objects;
    struct arrival value;
    if (operand->kind == OPERAND_VAR && scalar_is_exact(operand->type)) {
        value = register_value(flow, instr, operand->var);
    } else if (operand->kind == OPERAND_CONSTANT) {
        value = arrival_constant(operand->value);
    } else if (operand->kind == OPERAND_ADDRESS &&
               !(objects->function->vars[operand->var].flags & VAR_WEAK)) {
        return arrival_address(object_of_var(objects, operand->var), operand->value);
    } else {
        value = arrival_symbol(0);
        if (operand->kind == OPERAND_LITERAL && operand->type.kind == SCALAR_POINTER)
            value.flags |= ARRIVAL_NEVER_ZERO;
    }
    if (scalar_is_exact(operand->type))
        arrival_take_as(&value, operand->type);
    return value;
}

struct arrival flow_slot_read(const struct value_flow *flow, const struct ir_instr *instr,
                              uint32_t slot)
{
    const struct use *use = chains_find(flow->chains, instr, slot);
    return use ? flow_use(flow, use) : arrival_symbol(0);
}

struct arrival flow_read(const struct value_flow *flow, const struct access *access,
                         uint32_t symbol)
{
    return access->end_slot == access->first_slot + 1 && access->is_exact
               ? flow_slot_read(flow, access->instr, access->first_slot)
               : arrival_symbol(symbol);
}

/* Whether the index takes only a few known values, all in the array. */
static bool known_rows(const struct value_flow *flow, const struct ir_instr *load,
                       struct limits *rows, bool *is_fixed)
{
    const struct ir_place *place = &load->memory->place;
    struct arrival index =
        load->b.kind == OPERAND_NONE ? arrival_constant(0) : flow_operand(flow, load, &load->b);
    *rows = index.constants;
    *is_fixed = arrival_is_fixed(&index) && arrival_is_sure(&index);
    return !limits_are_empty(*rows) && rows->low >= 0 && rows->high - rows->low < MOST_TABLE_ROWS &&
           (load->b.kind == OPERAND_NONE ||
            (place->stride && rows->high < place->span_size / place->stride));
}

static struct arrival element_value(const struct value_flow *flow, const struct ir_instr *load,
                                    const struct access *access, int64_t row)
{
    const struct ir_place *place = &load->memory->place;
    const struct reaching *reaching = flow->reaching;
    const struct ir_var *table =
        load->a.kind == OPERAND_ADDRESS ? &reaching->function->vars[load->a.var] : NULL;
    int64_t offset = load->a.value * 8 + place->offset + row * place->stride, number = 0;
    if (table && (table->flags & VAR_CONSTANT_DATA))
        return reaching->context->unit->host->read_constant(table->declaration, offset, load->type,
                                                            &number)
                   ? arrival_constant(number)
                   : arrival_symbol(0);
    uint32_t slot = table ? slot_at(&reaching->slots, access->object, offset) : IR_NONE;
    struct arrival value = slot == IR_NONE ? arrival_symbol(0) : flow_slot_read(flow, load, slot);
    /* The slot may hold more than this element. */
    value.term.symbol = value.base = 0;
    value.flags |= ARRIVAL_UNSURE | ARRIVAL_OTHER;
    return value;
}

static struct arrival loaded_value(const struct value_flow *flow, const struct ir_instr *load)
{
    const struct reaching *reaching = flow->reaching;
    struct index_run run = reaching->accesses->of_instr[ir_instr_number(reaching->function, load)];
    const struct access *access = &reaching->accesses->list.items[run.first];
    struct arrival unknown = arrival_symbol(flow_symbol_of(flow, load));
    if (run.first == run.end || !access_reads(access->kind) || (load->flags & INSTR_VOLATILE))
        return unknown;
    bool is_table = load->a.kind == OPERAND_ADDRESS &&
                    (reaching->function->vars[load->a.var].flags & VAR_CONSTANT_DATA);
    if (load->b.kind == OPERAND_NONE && !is_table)
        return flow_read(flow, access, unknown.term.symbol);
    struct limits rows;
    bool is_fixed = false;
    if (!known_rows(flow, load, &rows, &is_fixed))
        return unknown;
    struct arrival value = is_fixed ? arrival_none() : unknown;
    for (int64_t row = rows.low; row <= rows.high; row++) {
        struct arrival element = element_value(flow, load, access, row);
        arrival_join(&value, &element);
    }
    return value;
}

static struct arrival copied_value(const struct value_flow *flow, const struct access *to,
                                   const struct slot *slot)
{
    const struct access *from = to - 1;
    if (to == flow->reaching->accesses->list.items || from->instr != to->instr ||
        from->kind != ACCESS_COPY || !to->is_exact || !from->is_exact)
        return arrival_symbol(0);
    int64_t offset = slot->offset - to->offset + from->offset, size = slot->end - slot->offset;
    uint32_t source = slot_at(&flow->reaching->slots, from->object, offset);
    const struct slot *held = source == IR_NONE ? NULL : &flow->reaching->slots.list.items[source];
    return held && held->offset == offset && held->end == offset + size
               ? flow_slot_read(flow, to->instr, source)
               : arrival_symbol(0);
}

static struct arrival written_value(struct value_flow *flow, const struct access *access,
                                    uint32_t number)
{
    const struct ir_instr *instr = access->instr;
    const struct slot *slot = &flow->reaching->slots.list.items[number];
    if (instr->op == IR_COPY_MEMORY)
        return copied_value(flow, access, slot);
    struct arrival value =
        access->effect ? flow_effect(flow, access) : flow_operand(flow, instr, &instr->memory->c);
    bool is_zeros = value.flags & ARRIVAL_POINTER ? value.flags & ARRIVAL_ALWAYS_NULL
                                                  : arrival_is_fixed(&value) && !value.range.low;
    bool fills_slot = access->end_slot == access->first_slot + 1 &&
                      (access->effect || instr->memory->c.type.bits == instr->memory->place.size ||
                       instr->type.bits == 1);
    if (is_zeros || fills_slot || (!access->is_exact && !access->effect))
        return value;
    return arrival_symbol(0);
}

static struct arrival instr_value(struct value_flow *flow, const struct ir_instr *instr)
{
    if (!scalar_is_exact(instr->type))
        return arrival_symbol(0);
    struct arrival value;
    if (op_is_pure(instr->op)) {
        struct arrival a = flow_operand(flow, instr, &instr->a);
        struct arrival b = op_is_unary(instr->op) ? a : flow_operand(flow, instr, &instr->b);
        return arrival_operate(ir_operation(instr), instr->flags & INSTR_WRAPS, &a, &b,
                               flow_symbol_of(flow, instr));
    }
    value = instr->op == IR_LOAD ? loaded_value(flow, instr) : flow_result(flow, instr);
    arrival_take_as(&value, instr->type);
    return value;
}

struct sweeper {
    struct value_flow *flow;
    uint32_t *visited_at; /* by block */
    uint32_t clock;
    unsigned sweep;
    bool changed;
};

/* An end of the range that moves once will not stop moving, so it goes to the limit at once. */
static void widen(struct arrival *value, const struct arrival *old, struct ir_scalar type)
{
    struct limits all = limits_of_type(type);
    bool is_counted = value->flags & ARRIVAL_COMPUTED;
    if (limits_are_empty(old->range) || limits_are_empty(value->range))
        return;
    value->flags |= old->flags & (ARRIVAL_RISES | ARRIVAL_FALLS);
    if (value->range.high > old->range.high && is_counted) {
        value->range.high = all.high;
        value->flags = (value->flags & ~(uint32_t)ARRIVAL_HIGH_TESTED) | ARRIVAL_RISES;
    }
    if (value->range.low < old->range.low && is_counted) {
        value->range.low = all.low;
        value->flags = (value->flags & ~(uint32_t)ARRIVAL_LOW_TESTED) | ARRIVAL_FALLS;
    }
    if (value->range.high < old->range.high)
        value->flags &= ~(uint32_t)ARRIVAL_HIGH_TESTED;
    if (value->range.low > old->range.low)
        value->flags &= ~(uint32_t)ARRIVAL_LOW_TESTED;
    limits_include(&value->range, old->range.low);
    limits_include(&value->range, old->range.high);
}

static bool terms_differ(struct linear_term a, struct linear_term b)
{
    return a.symbol != b.symbol || (a.symbol && (a.scale != b.scale || a.addend != b.addend));
}

/* Suspects may go on changing for ever, and only what must always hold is waited for. */
static bool differs(const struct sweeper *sweeper, const struct arrival *a, const struct arrival *b)
{
    return a->flags != b->flags || a->range.low != b->range.low || a->range.high != b->range.high ||
           a->object != b->object || a->base != b->base ||
           (!(a->flags & ARRIVAL_OTHER) && terms_differ(a->term, b->term)) ||
           (sweeper->sweep < SWEEPS_OF_CONSTANTS &&
            (a->constants.low != b->constants.low || a->constants.high != b->constants.high ||
             terms_differ(a->bound, b->bound)));
}

/* With a type, the value is one that a loop carries round. */
static void update(struct sweeper *sweeper, uint32_t number, struct arrival value,
                   const struct ir_scalar *carried)
{
    struct value_flow *flow = sweeper->flow;
    if (flow->changed_at[number] && carried)
        widen(&value, &flow->values[number], *carried);
    if (!flow->changed_at[number] || differs(sweeper, &value, &flow->values[number])) {
        flow->changed_at[number] = sweeper->clock;
        sweeper->changed = true;
    }
    flow->values[number] = value;
}

static void visit_writes(struct sweeper *sweeper, const struct ir_instr *instr)
{
    static const struct ir_scalar any_type = {SCALAR_SIGNED, 64, 0};
    struct value_flow *flow = sweeper->flow;
    const struct reaching *reaching = flow->reaching;
    EACH_ACCESS_OF (access, reaching->accesses, ir_instr_number(reaching->function, instr)) {
        const uint32_t *bits =
            access_definitions(&reaching->definitions, reaching->accesses, access);
        for (uint32_t slot = access->first_slot; bits && slot < access->end_slot; slot++)
            update(sweeper, value_number(flow, *bits++), written_value(flow, access, slot),
                   instr->op == IR_STORE ? &instr->type : &any_type);
    }
}

static void visit(struct sweeper *sweeper, uint32_t block)
{
    struct value_flow *flow = sweeper->flow;
    const struct ir_function *function = flow->reaching->function;
    const struct definitions *definitions = &flow->reaching->definitions;
    sweeper->visited_at[block] = ++sweeper->clock;
    IR_EACH_INSTR (instr, function, block) {
        if (instr->dest != IR_NONE && instr->op != IR_UNDEFINE)
            update(sweeper, ir_instr_number(function, instr), instr_value(flow, instr),
                   function->vars[instr->dest].carried == IR_NONE ? NULL : &instr->type);
        if (instr->op == IR_STORE || instr->op == IR_COPY_MEMORY || instr->op == IR_CALL)
            visit_writes(sweeper, instr);
    }
    IR_EACH_SUCCESSOR (edge, function, block)
        for (unsigned side = 0; side < 2; side++) {
            uint32_t bit = definitions->of_test[2 * (edge - function->edges) + side];
            if (bit)
                update(sweeper, value_number(flow, bit), flow_test(flow, &definitions->list[bit]),
                       NULL);
        }
}

static bool is_stale(const struct sweeper *sweeper, uint32_t block)
{
    const struct value_flow *flow = sweeper->flow;
    const struct chains *chains = flow->chains;
    const struct ir_block *info = &flow->reaching->function->blocks[block];
    if (!info->instr_count || !genkill_before(flow->reaching->sets, block))
        return false;
    if (!sweeper->visited_at[block])
        return true;
    uint32_t first = chains->of_instr[info->first_instr].first;
    uint32_t end = chains->of_instr[info->first_instr + info->instr_count - 1].end;
    for (uint32_t nth = first; nth < end; nth++)
        EACH_LINK_OF (bit, chains, &chains->uses.items[nth])
            if (flow->changed_at[value_number(flow, *bit)] >= sweeper->visited_at[block])
                return true;
    return false;
}

static bool returns_after_throw(struct arena *arena, const struct ir_function *function)
{
    if (!(function->flags & FUNCTION_CATCHES))
        return false;
    uint64_t *may_return = bits_new(arena, function->block_count);
    bits_set(may_return, IR_EXIT);
    for (uint32_t rank = function->order_count; rank-- > 0;)
        IR_EACH_SUCCESSOR (edge, function, function->order[rank]) {
            if (!bits_test(may_return, edge->to) && !ir_is_back_edge(function, edge))
                continue;
            if (edge->kind == EDGE_THROW)
                return true;
            bits_set(may_return, edge->from);
        }
    return false;
}

/* The objects whose slots may change with no definition to show for it. */
static uint64_t *find_unsure_objects(const struct reaching *reaching, bool recovers)
{
    const struct accesses *accesses = reaching->accesses;
    const struct objects *objects = &accesses->pointers.objects;
    uint64_t *is_unsure = bits_new(&reaching->context->scratch, objects->list.count);
    bool may_move_pointers = accesses->writes_elsewhere;
    ARRAY_EACH (access, accesses->list) {
        bool is_external = object_is_external(accessed_object(accesses, access));
        /* A pointer in memory that got its address may have moved on by the time it is used. */
        if (access->kind == ACCESS_ESCAPE || (access->kind == ACCESS_LIKELY_WRITE && !is_external))
            bits_set(is_unsure, access->object);
        if (is_external && access_writes(access->kind))
            may_move_pointers |=
                access->end - access->offset >= reaching->context->unit->address_type.bits;
    }
    ARRAY_EACH (object, objects->list)
        if (object_is_external(object)
                ? reaching->ignores_aliases || object->pointer.root == ROOT_NONE ||
                      (object->pointer.depth && may_move_pointers)
                : object->kind == OBJECT_FRESH && (reaching->function->flags & FUNCTION_HAS_LOOP))
            bits_set(is_unsure, (uint32_t)(object - objects->list.items));
    if (recovers)
        memset(is_unsure, 0xff, bits_words(objects->list.count) * sizeof *is_unsure);
    return is_unsure;
}

/* Values that have not settled are still good as suspects. */
static void give_up(struct value_flow *flow, size_t count)
{
    for (size_t number = 0; number < count; number++) {
        if (!flow->changed_at[number])
            continue;
        if (!(flow->values[number].flags & ARRIVES))
            flow->values[number] = arrival_symbol(0);
        flow->values[number].flags |= ARRIVAL_UNSURE;
    }
}

struct value_flow *flow_solve(const struct chains *chains)
{
    const struct reaching *reaching = chains->reaching;
    const struct ir_function *function = reaching->function;
    struct arena *arena = &reaching->context->scratch;
    size_t count = (size_t)function->instr_count + reaching->definitions.bit_count;
    struct value_flow *flow = ARENA_RAW(arena, struct value_flow, 1);
    bool recovers = returns_after_throw(arena, function);
    *flow = (struct value_flow){.chains = chains,
                                .reaching = reaching,
                                .values = ARENA_RAW(arena, struct arrival, count),
                                .changed_at = ARENA_NEW(arena, uint32_t, count),
                                .is_unsure = find_unsure_objects(reaching, recovers),
                                .recovers = recovers};
    struct sweeper sweeper = {.flow = flow,
                              .visited_at = ARENA_NEW(arena, uint32_t, function->block_count)};
    do {
        sweeper.changed = false;
        for (uint32_t rank = 0; rank < function->order_count; rank++)
            if (is_stale(&sweeper, function->order[rank]))
                visit(&sweeper, function->order[rank]);
        sweeper.changed &= (function->flags & FUNCTION_HAS_LOOP) != 0;
    } while (sweeper.changed && ++sweeper.sweep < MOST_SWEEPS);
    if (sweeper.changed)
        give_up(flow, count);
    return flow;
}

struct place flow_entry_place(const struct value_flow *flow, uint32_t symbol)
{
    const struct reaching *reaching = flow->reaching;
    if (!symbol || symbol > reaching->slots.list.count)
        return place_value(ROOT_NONE, 0);
    const struct slot *slot = &reaching->slots.list.items[symbol - 1];
    return slot->object == IR_NONE
               ? place_value(ROOT_ARGUMENT, slot->var)
               : object_place(&reaching->accesses->pointers.objects, slot->object, slot->offset,
                              slot->end - slot->offset);
}
