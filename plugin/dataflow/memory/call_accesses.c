/* A call's summary, as accesses to the caller's objects. */
#include "dataflow/memory/access_finder.h"

#include "summary/apply.h"

static struct target locate(struct access_finder *finder, struct place place)
{
    return target_of_place(finder->pointers, finder->block, finder->instr, place);
}

static int64_t size_of(const struct access_finder *finder, const struct place *place,
                       const struct amount *bytes)
{
    int64_t size = call_literal_bits(finder->instr->call, bytes);
    return size < place->size ? size : place->size;
}

static void read_value(struct access_finder *finder, struct place place)
{
    struct target target = place.depth ? locate(finder, place) : (struct target){0};
    if (target.offset_is_known)
        add_access(finder, ACCESS_VALUE, target, place.size)->place =
            arena_copy(&finder->context->scratch, &place, sizeof place);
}

static void read_amount(struct access_finder *finder, const struct amount *amount)
{
    if (amount) {
        read_value(finder, amount->factor);
        read_value(finder, amount->cofactor);
    }
}

static void read_source(struct access_finder *finder, const struct value_source *source)
{
    read_amount(finder, source->amount);
    if (source->kind == SOURCE_ADDRESS)
        read_value(finder, place_pointer(source->place, finder->context->unit->address_type.bits));
}

static bool share_object(void *state, const struct ir_operand *a, const struct ir_operand *b)
{
    struct pointers *pointers = ((struct access_finder *)state)->pointers;
    return target_of(pointers, a).object == target_of(pointers, b).object;
}

static void need(void *state, const struct need *need)
{
    struct access_finder *finder = state;
    if (!need_is_for_set(need)) {
        read_value(finder, need->place);
        read_amount(finder, need->bytes);
        return;
    }
    const struct ir_call *call = finder->instr->call;
    struct target target = locate(finder, need->place);
    if (target.object == IR_NONE || !target.offset_is_known ||
        (need->kind == NEED_SOME_SET && !need->site &&
         call_only_marks_limit(call, call->declared, need->place.number, share_object, finder)))
        return;
    add_access(finder, need->kind == NEED_SET ? ACCESS_CALLEE_READ : ACCESS_HAND_OVER, target,
               size_of(finder, &need->place, need->bytes))
        ->need = need;
}

static void add_birth(struct access_finder *finder, const struct value_source *source,
                      struct place pointer)
{
    struct objects *objects = &finder->pointers->objects;
    uint32_t made = object_made_by(objects, finder->instr, pointer);
    const struct accesses *found = finder->found;
    for (uint32_t nth = found->list.count;
         nth-- > 0 && found->list.items[nth].instr == finder->instr;)
        if (found->list.items[nth].object == made)
            return;
    objects->list.items[made].bytes = source->amount;
    objects->list.items[made].size = call_literal_bits(finder->instr->call, source->amount);
    add_whole_access(finder, ACCESS_WRITE, (struct target){0, made, true, true});
}

static void prepare(void *state, const struct effect *effect)
{
    read_source(state, &effect->value);
    if (effect->value.kind == SOURCE_FRESH)
        add_birth(state, &effect->value, effect->place);
}

/* The caller cannot follow an address that a call only may return. */
static void lose_address(struct access_finder *finder, const struct value_source *source,
                         uint32_t receiver)
{
    struct target target = {0, IR_NONE, false, false};
    if (source->kind == SOURCE_ADDRESS)
        target = locate(finder, source->place);
    else if (source->kind == SOURCE_FRESH)
        target.object =
            object_made_by(&finder->pointers->objects, finder->instr, place_value(ROOT_RESULT, 0));
    else if (source->kind == SOURCE_VALUE && source->amount->factor.depth < 2)
        target = locate(finder, place_within(source->amount->factor, 0, 0));
    if (target.object != receiver)
        add_whole_access(finder, ACCESS_ESCAPE, target);
}

static void give(void *state, const struct outcome *outcome)
{
    struct access_finder *finder = state;
    read_source(finder, &outcome->gives);
    ARRAY_EACH (condition, outcome->when)
        read_value(finder, condition->place);
    if (outcome->gives.kind == SOURCE_FRESH)
        add_birth(finder, &outcome->gives, place_value(ROOT_RESULT, 0));
}

static void hand_over(void *state, uint32_t nth)
{
    struct access_finder *finder = state;
    const struct ir_operand *argument = &finder->instr->call->arguments[nth];
    struct target target = target_of(finder->pointers, argument);
    if (argument->kind == OPERAND_OBJECT)
        finder->pointers->objects.list.items[target.object].leaks_pointers = true;
    else
        add_whole_access(finder, ACCESS_LIKELY_WRITE, target);
}

enum access_kind effect_access(const struct effect *effect, enum effect_kind kind)
{
    static const enum access_kind kinds[] = {[EFFECT_SETS] = ACCESS_WRITE,
                                             [EFFECT_LIKELY_SETS] = ACCESS_LIKELY_WRITE,
                                             [EFFECT_MAY_SET] = ACCESS_MAYBE_WRITE,
                                             [EFFECT_KEEPS] = ACCESS_ESCAPE};
    if (effect->value.kind != SOURCE_UNSET)
        return kinds[kind];
    return kind == EFFECT_SETS && !effect->value.or_other ? ACCESS_UNDEFINE : ACCESS_MAYBE_UNDEFINE;
}

static void affect(void *state, const struct effect *effect, enum effect_kind kind)
{
    struct access_finder *finder = state;
    const struct place *place = &effect->place;
    struct target target = target_of_effect(finder->pointers, finder->block, finder->instr, effect);
    int64_t size = size_of(finder, place, effect->bytes);
    unsigned access = effect_access(effect, kind);
    if (place->root == ROOT_RESULT && target.object == IR_NONE)
        return;
    if (kind == EFFECT_KEEPS || (place_is_whole(place) && !effect->bytes))
        add_whole_access(finder, access, target)->effect = effect;
    else
        add_access(finder, access, target, size)->effect = effect;
    if (effect->value.kind != SOURCE_FRESH &&
        place->size == finder->context->unit->address_type.bits)
        lose_address(finder, &effect->value, IR_NONE);
}

static void lose_results(struct access_finder *finder, const struct summary *summary,
                         outcome_set outcomes)
{
    const struct ir_instr *call = finder->instr;
    struct ir_operand result = {0, call->dest, OPERAND_VAR, call->type};
    uint32_t receiver = target_of(finder->pointers, &result).object;
    OUTCOMES_EACH (nth, outcomes)
        lose_address(finder, &summary->outcomes.items[nth].gives, receiver);
}

void add_call_accesses(struct access_finder *finder)
{
    static const struct call_domain domain = {
        .need = need, .prepare = prepare, .give = give, .hand_over = hand_over, .affect = affect};
    const struct ir_instr *call = finder->instr;
    const struct summary *summary = summary_of_call(finder->context, call->call);
    outcome_set outcomes = call_usual_outcomes(call->call, summary);
    if (ir_filled_object(call) != IR_NONE)
        add_whole_access(finder, ACCESS_WRITE, target_of(finder->pointers, &call[1].a));
    finder->found->writes_elsewhere |= summary->reach == REACH_ANYTHING;
    summary_apply(call->call, summary, outcomes, &domain, finder);
    if (call->dest != IR_NONE && call->type.kind == SCALAR_POINTER)
        lose_results(finder, summary, outcomes);
}
