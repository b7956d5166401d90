/* What each exit leaves in the memory that a caller can see. */
#include "infer/inference.h"

enum {
    MOST_EFFECTS = 160,
    MOST_EFFECTS_ON_OBJECT = 64,
    MOST_VALUES_IN_OBJECT = 24,
    MOST_EFFECTS_ON_GLOBALS = 8,
};

/* Describes one object, slot by slot. */
struct object_writer {
    struct inference *inference;
    uint32_t object;
    struct place pointer;
    uint32_t first_effect, value_count;
    bool is_new; /* made in the call, so that what counts is what it holds, not what changes */
    bool wants_only_values;
};

static bool amounts_equal(const struct amount *a, const struct amount *b)
{
    return a == b || (a && b && place_equals(&a->factor, &b->factor) && a->scale == b->scale &&
                      a->addend == b->addend);
}

static bool sources_equal(const struct value_source *a, const struct value_source *b)
{
    return a->kind == b->kind && a->or_other == b->or_other && span_equals(a->range, b->range) &&
           place_equals(&a->place, &b->place) && amounts_equal(a->amount, b->amount);
}

static bool can_span_slots(const struct value_source *value)
{
    return value->kind == SOURCE_UNKNOWN || value->kind == SOURCE_UNSET;
}

static void add_effect(struct object_writer *writer, unsigned kind, struct place place,
                       struct value_source value, outcome_set outcomes)
{
    struct summary *summary = &writer->inference->summary;
    for (uint32_t nth = summary->effects.count;
         nth-- > writer->first_effect &&
         place_equals(&summary->effects.items[nth].place, &place);) {
        struct effect *effect = &summary->effects.items[nth];
        if (effect->kind == kind && sources_equal(&effect->value, &value)) {
            effect->outcomes |= outcomes;
            return;
        }
    }
    struct effect *effect = summary_add_effect(writer->inference->arena, summary, kind, place);
    effect->value = value;
    effect->outcomes = outcomes;
    writer->value_count += !can_span_slots(&value);
}

/* Folds the effects from `first` on, which are on one slot, into like ones on the slot before. */
static void extend_previous(struct object_writer *writer, uint32_t first)
{
    struct summary *summary = &writer->inference->summary;
    uint32_t count = summary->effects.count - first;
    struct effect *effects = summary->effects.items + first;
    if (!count || first - writer->first_effect < count ||
        (first - count > writer->first_effect &&
         place_equals(&effects[-(int)count - 1].place, &effects[-1].place)))
        return;
    struct effect *previous = effects - count;
    for (uint32_t nth = 0; nth < count; nth++)
        if (previous[nth].kind != effects[nth].kind || !can_span_slots(&effects[nth].value) ||
            previous[nth].outcomes != effects[nth].outcomes ||
            !sources_equal(&previous[nth].value, &effects[nth].value) ||
            previous[nth].place.offset + previous[nth].place.size != effects[nth].place.offset)
            return;
    for (uint32_t nth = 0; nth < count; nth++)
        previous[nth].place.size = effects[nth].place.size == IR_UNBOUNDED
                                       ? IR_UNBOUNDED
                                       : previous[nth].place.size + effects[nth].place.size;
    summary->effects.count = first;
}

static void add_values(struct object_writer *writer, const struct exit *exit, unsigned kind,
                       struct place place, const struct arrival *value)
{
    struct span span = arrival_span(value);
    struct value_source source = {0};
    bool is_zeros = span_equals(span, span_of(0, 0));
    bool has_room = writer->value_count < MOST_VALUES_IN_OBJECT && (place.size <= 64 || is_zeros);
    if (has_room)
        source = source_of(writer->inference, value, span);
    /* A range is of use only with its type, and a new object must have a place of its own. */
    if ((source.kind == SOURCE_RANGE && !span_is_single(span) &&
         !span_equals(span, span_except(0))) ||
        (source.kind == SOURCE_FRESH && place.depth == 2) ||
        (source.kind == SOURCE_VALUE && source.or_other &&
         place_equals(&source.amount->factor, &place)))
        source = (struct value_source){0};
    if (source.kind != SOURCE_UNKNOWN || !writer->wants_only_values)
        add_effect(writer,
                   source.kind == SOURCE_UNKNOWN || kind == EFFECT_MAY_SET ? kind : EFFECT_SETS,
                   place, source, exit->outcomes);
    int64_t literals[2];
    for (uint32_t count = has_room ? hidden_literals(value, &source, span, literals) : 0;
         count-- > 0;)
        add_effect(writer, EFFECT_MAY_SET, place,
                   (struct value_source){.range = {literals[count], literals[count]},
                                         .kind = SOURCE_RANGE},
                   exit->outcomes);
}

/* What the writes bring, leaving out what was there before. */
static struct arrival written_value(const struct inference *inference, uint64_t *fact,
                                    uint32_t slot)
{
    const struct reaching *reaching = inference->reaching;
    uint32_t entry = reaching->definitions.first_bit[slot] + DEFINITION_ENTRY;
    bool hides_entry =
        slot_is(reaching, fact, slot, DEFINITION_UNWRITTEN) && bits_test(fact, entry);
    if (hides_entry)
        bits_clear(fact, entry);
    struct arrival value = flow_slot(inference->flow, fact, slot);
    if (hides_entry)
        bits_set(fact, entry);
    return value;
}

static void add_slot(struct object_writer *writer, const struct exit *exit, uint32_t slot,
                     struct place place)
{
    struct inference *inference = writer->inference;
    const struct reaching *reaching = inference->reaching;
    bool is_written = slot_is(reaching, exit->fact, slot, DEFINITION_WRITTEN);
    if (!is_written && !writer->is_new)
        return;
    struct arrival value = written_value(inference, exit->fact, slot);
    unsigned kind = slot_is(reaching, exit->fact, slot, DEFINITION_UNWRITTEN) ||
                            (value.flags & ARRIVAL_UNDEFINED)
                        ? EFFECT_MAY_SET
                    : inference->escapes[writer->object] && !writer->is_new ? EFFECT_LIKELY_SETS
                                                                            : EFFECT_SETS;
    if (writer->is_new && (value.flags & ARRIVAL_UNDEFINED)) {
        bool is_only_undefined =
            !is_written || (limits_are_empty(value.range) && !(value.flags & ARRIVAL_POINTER));
        add_effect(writer, EFFECT_SETS, place,
                   (struct value_source){.kind = SOURCE_UNSET, .or_other = !is_only_undefined},
                   exit->outcomes);
        if (is_only_undefined)
            return;
    }
    add_values(writer, exit, kind, place, &value);
}

static bool states_agree(const struct inference *inference, const struct exit *exit, uint32_t a,
                         uint32_t b)
{
    const struct reaching *reaching = inference->reaching;
    EACH_VALUE_DEFINITION (bit, reaching, exit->fact, b)
        if (reaching->definitions.list[bit].kind == DEFINITION_WRITE)
            return false;
    return slot_is(reaching, exit->fact, a, DEFINITION_WRITTEN) &&
           slot_is(reaching, exit->fact, a, DEFINITION_UNWRITTEN) ==
               slot_is(reaching, exit->fact, b, DEFINITION_UNWRITTEN);
}

/* `exits` has a bit for each to describe. */
static void add_object(struct object_writer writer, uint32_t exits)
{
    struct inference *inference = writer.inference;
    struct summary *summary = &inference->summary;
    const struct slots *slots = &inference->reaching->slots;
    struct index_run run = slots->of_object[writer.object];
    struct place whole = place_within(writer.pointer, 0, IR_UNBOUNDED);
    /* Only an access to the whole of what a pointer points into reaches this far back. */
    bool has_whole = run.end && slots->list.items[run.first].offset == -IR_UNBOUNDED;
    writer.first_effect = summary->effects.count;
    for (uint32_t slot = run.first; slot < run.end; slot++) {
        const struct slot *info = &slots->list.items[slot];
        int64_t size = info->end == IR_UNBOUNDED ? IR_UNBOUNDED : info->end - info->offset;
        struct place place = has_whole && slot == run.first
                                 ? whole
                                 : place_within(writer.pointer, info->offset, size);
        uint32_t first = summary->effects.count;
        for (uint32_t nth = 0; nth < inference->exit_count; nth++)
            if ((exits >> nth & 1) &&
                !(has_whole && slot != run.first &&
                  states_agree(inference, &inference->exits[nth], run.first, slot)))
                add_slot(&writer, &inference->exits[nth], slot, place);
        extend_previous(&writer, first);
        if (summary->effects.count - writer.first_effect > MOST_EFFECTS_ON_OBJECT) {
            summary->effects.count = writer.first_effect;
            if (!writer.is_new)
                summary_add_effect(inference->arena, summary, EFFECT_MAY_SET, whole);
            return;
        }
    }
}

static void add_keeps(struct inference *inference, struct place pointer, outcome_set outcomes)
{
    summary_add_effect(inference->arena, &inference->summary, EFFECT_KEEPS,
                       place_within(pointer, 0, IR_UNBOUNDED))
        ->outcomes = outcomes;
}

/* `stores` is how often its address is given away in getting to the caller. */
static void add_new_object(struct inference *inference, uint32_t object, struct place pointer,
                           uint32_t exit, unsigned stores)
{
    add_object((struct object_writer){.inference = inference,
                                      .object = object,
                                      .pointer = pointer,
                                      .is_new = true,
                                      .wants_only_values = true},
               1U << exit);
    if (inference->escapes[object] > stores)
        add_keeps(inference, pointer, inference->exits[exit].outcomes);
}

/* The object that a slot of the function points to, given the place that callers know it by. */
static uint32_t object_left_in(const struct inference *inference, const struct exit *exit,
                               uint32_t holder, const struct place *place)
{
    uint32_t slot = slot_at(&inference->reaching->slots, holder, place->offset);
    return written_value(inference, exit->fact, slot).object - 1;
}

static void add_new_objects_in(struct inference *inference, uint32_t holder, uint32_t first_effect)
{
    for (uint32_t nth = first_effect, end = inference->summary.effects.count; nth < end; nth++) {
        struct effect effect = inference->summary.effects.items[nth];
        for (uint32_t exit = 0; effect.value.kind == SOURCE_FRESH && exit < inference->exit_count;
             exit++)
            if (inference->exits[exit].outcomes & effect.outcomes)
                add_new_object(
                    inference,
                    object_left_in(inference, &inference->exits[exit], holder, &effect.place),
                    effect.place, exit, 1);
    }
}

static void add_results(struct inference *inference)
{
    uint32_t returned = ir_returned_object(inference->reaching->function);
    struct place result = place_value(ROOT_RESULT, 0);
    for (uint32_t nth = 0; nth < inference->exit_count; nth++) {
        const struct exit *exit = &inference->exits[nth];
        const struct outcome *outcome =
            &inference->summary.outcomes.items[__builtin_ctz(exit->outcomes)];
        uint32_t object = returned != IR_NONE ? object_of_var(inference->objects, returned)
                          : outcome->gives.kind == SOURCE_FRESH ? exit->result.object - 1
                                                                : IR_NONE;
        uint32_t first = inference->summary.effects.count;
        if (object == IR_NONE)
            continue;
        add_new_object(inference, object, result, nth, 0);
        add_new_objects_in(inference, object, first);
    }
}

/* Whether it may change a pointer in memory in a way that pointers.c does not follow. */
static bool is_blunt_write(const struct access *access, int64_t pointer_bits)
{
    if (!access_writes(access->kind) || access->kind == ACCESS_ESCAPE)
        return false;
    if (access->effect)
        return !access->is_exact || access->effect->place.size != pointer_bits;
    return !access->is_exact || access->instr->op != IR_STORE ||
           access->instr->type.kind != SCALAR_POINTER;
}

/* In `*to = *from; *to->target = 1;` the second store may not go where the accesses say. */
static bool may_write_astray(const struct inference *inference)
{
    const struct accesses *accesses = inference->reaching->accesses;
    int64_t pointer_bits = inference->reaching->context->unit->address_type.bits;
    if (!accesses->pointers.cells.count)
        return false;
    struct changes {
        int64_t first, end; /* covers the blunt writes */
    } *changes = ARENA_NEW(inference->arena, struct changes, inference->objects->list.count);
    bool writes_behind_pointer = false;
    ARRAY_EACH (access, accesses->list) {
        struct changes *own = &changes[access->object];
        writes_behind_pointer |= access_writes(access->kind) && access->kind != ACCESS_ESCAPE &&
                                 (inference->escapes[access->object] ||
                                  accessed_object(accesses, access)->pointer.depth);
        if (!is_blunt_write(access, pointer_bits))
            continue;
        bool is_first = own->first == own->end;
        own->first = is_first || access->offset < own->first ? access->offset : own->first;
        own->end = is_first || access->end > own->end ? access->end : own->end;
    }
    ARRAY_EACH (cell, accesses->pointers.cells)
        if (writes_behind_pointer && cell->is_loaded && cell->offset < changes[cell->object].end &&
            cell->offset + pointer_bits > changes[cell->object].first)
            return true;
    return false;
}

static void count_escapes(struct inference *inference)
{
    const struct accesses *accesses = inference->reaching->accesses;
    inference->escapes = ARENA_NEW(inference->arena, uint8_t, inference->objects->list.count);
    inference->summary.reach =
        accesses->writes_elsewhere || inference->flow->recovers ? REACH_ANYTHING : REACH_PLACES;
    ARRAY_EACH (access, accesses->list) {
        const struct object *object = accessed_object(accesses, access);
        if (access->kind == ACCESS_ESCAPE || access->kind == ACCESS_LIKELY_WRITE)
            inference->escapes[access->object] += inference->escapes[access->object] < 2;
        if (access_writes(access->kind) && access->kind != ACCESS_ESCAPE &&
            object_is_external(object) && object->pointer.root == ROOT_NONE)
            inference->summary.reach = REACH_ANYTHING;
    }
    if (inference->summary.reach != REACH_ANYTHING && may_write_astray(inference))
        inference->summary.reach = REACH_ANYTHING;
}

/* Whether a result may point into an object although its source does not say so. */
static bool is_returned_in_disguise(const struct inference *inference, uint32_t object)
{
    const struct ir_function *function = inference->reaching->function;
    bool is_disguised = false;
    ARRAY_EACH (outcome, inference->summary.outcomes)
        is_disguised |=
            outcome->gives.kind <= SOURCE_RANGE &&
            !span_is_single(outcome_span(outcome, (struct ir_scalar){SCALAR_POINTER, 64, 0}));
    for (uint32_t nth = 0; is_disguised && nth < function->blocks[IR_EXIT].predecessor_count;
         nth++) {
        const struct ir_instr *last =
            ir_last_instr(function, ir_predecessor(function, IR_EXIT, nth)->from);
        if (last && last->op == IR_RETURN && last->a.kind == OPERAND_VAR &&
            target_of(&inference->dataflow->accesses.pointers, &last->a).object == object)
            return true;
    }
    return false;
}

/* A parameter that is pointed elsewhere takes its first target out of sight. */
static bool is_lost(const struct inference *inference, uint32_t number)
{
    const struct object *object = &inference->objects->list.items[number];
    const struct pointers *pointers = &inference->dataflow->accesses.pointers;
    return object->kind == OBJECT_POINTEE && !object->pointer.depth &&
           (pointers->gave_up ||
            (object->var != IR_NONE && pointers->of_register[object->var].object != number));
}

static void add_external(struct inference *inference, uint32_t number, uint32_t *on_globals)
{
    struct summary *summary = &inference->summary;
    struct object object = inference->objects->list.items[number];
    uint32_t first = summary->effects.count;
    bool is_global = object.pointer.root == ROOT_GLOBAL;
    bool is_errno = is_global && object.pointer.number == IR_ERRNO;
    if (is_lost(inference, number))
        summary_add_effect(inference->arena, summary, EFFECT_MAY_SET,
                           place_within(object.pointer, 0, IR_UNBOUNDED));
    else if (object_is_external(&object))
        add_object((struct object_writer){.inference = inference,
                                          .object = number,
                                          .pointer = object.pointer,
                                          .wants_only_values =
                                              is_global && summary->reach == REACH_ANYTHING},
                   UINT32_MAX);
    add_new_objects_in(inference, number, first);
    if (!is_global && (inference->escapes[number] || object.leaks_pointers ||
                       is_lost(inference, number) || is_returned_in_disguise(inference, number)))
        add_keeps(inference, object.pointer, EVERY_OUTCOME);
    uint32_t added = is_global && !is_errno ? summary->effects.count - first : 0;
    if (summary->effects.count <= MOST_EFFECTS && *on_globals + added <= MOST_EFFECTS_ON_GLOBALS) {
        *on_globals += added;
        return;
    }
    summary->effects.count = first;
    summary->reach = REACH_ANYTHING;
    if (!is_global)
        summary->described &=
            ~(UINT64_C(1) << (object.pointer.number < 63 ? object.pointer.number : 63));
}

void infer_effects(struct inference *inference)
{
    const struct ir_function *function = inference->reaching->function;
    uint32_t on_globals = 0;
    count_escapes(inference);
    for (uint32_t nth = 0;
         nth < function->parameter_count && nth < 63 && !inference->flow->recovers; nth++)
        if (function->vars[nth].type.kind == SCALAR_POINTER ||
            (function->vars[nth].flags & VAR_OBJECT))
            inference->summary.described |= UINT64_C(1) << nth;
    add_results(inference);
    for (uint32_t number = 0; number < inference->objects->list.count; number++) {
        const struct object *object = &inference->objects->list.items[number];
        bool is_scalar_copy = object->kind == OBJECT_LOCAL && object->pointer.root != ROOT_NONE &&
                              function->vars[object->var].type.kind != SCALAR_OPAQUE;
        if (is_scalar_copy && (inference->escapes[number] || object->leaks_pointers) &&
            object->var < 63)
            inference->summary.described &= ~(UINT64_C(1) << object->var);
        else if (object->pointer.root != ROOT_NONE && !is_scalar_copy)
            add_external(inference, number, &on_globals);
    }
}
