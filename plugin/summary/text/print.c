#include "summary/text/print.h"

struct printer {
    struct arena *arena;
    struct text_builder *text;
    const struct summary *summary;
    const struct summary_names *names;
    outcome_set listed;
};

static const char *argument_text(struct arena *arena, const struct summary_names *names,
                                 uint32_t number)
{
    const char *name = names->argument ? names->argument(names->context, number) : NULL;
    return name ? name : arena_format(arena, "arg%u", number + 1);
}

static const char *root_text(struct arena *arena, const struct place *place,
                             const struct summary_names *names)
{
    if (place->root == ROOT_ARGUMENT)
        return argument_text(arena, names, place->number);
    if (place->root == ROOT_RESULT) {
        for (uint32_t nth = 0; nth < names->parameter_count; nth++)
            if (strcmp(argument_text(arena, names, nth), "result") == 0)
                return "return";
        return "result";
    }
    if (place->number == IR_ERRNO)
        return "errno";
    const char *name = names->global ? names->global(names->context, place->number) : NULL;
    return name ? arena_format(arena, "::%s", name)
                : arena_format(arena, "::global%u", place->number);
}

static bool is_own_address(const struct place *place, const struct summary_names *names)
{
    if (place->root == ROOT_ARGUMENT)
        return place->number < 64 && (names->aggregates >> place->number & 1);
    return place->root == ROOT_GLOBAL || names->result_is_aggregate;
}

/* In a model `a[3]` is a length, so a path through an array has to be given in bits. */
static const char *member_path(const struct place *place, const struct summary_names *names)
{
    struct place errno_place = place_errno();
    if (place_equals(place, &errno_place))
        return "";
    bool can_ask = names->member && place->size != IR_UNBOUNDED;
    const char *path = can_ask ? names->member(names->context, place) : NULL;
    return path && (!*path || *path == '.') && !strchr(path, '[') ? path : NULL;
}

static const char *bits_path(struct arena *arena, const struct place *place)
{
    if (place->size == IR_UNBOUNDED)
        return arena_format(arena, ".bits(%lld)", (long long)place->offset);
    return arena_format(arena, ".bits(%lld, %lld)", (long long)place->offset,
                        (long long)place->size);
}

static const char *range_text(struct arena *arena, const struct place *place, const char *length,
                              const struct summary_names *names);

/* The pointer that is followed to a place of depth 1 or 2. */
static const char *pointer_text(struct arena *arena, const struct place *place,
                                const struct summary_names *names)
{
    if (place->depth == 1)
        return root_text(arena, place, names);
    struct place link = place_within(place_value(place->root, place->number), place->link,
                                     names->pointer_bits ? names->pointer_bits : 64);
    return range_text(arena, &link, NULL, names);
}

static const char *range_text(struct arena *arena, const struct place *place, const char *length,
                              const struct summary_names *names)
{
    const char *base = pointer_text(arena, place, names);
    const char *path = length ? NULL : member_path(place, names);
    const char *suffix = length ? arena_format(arena, "[%s bytes]", length) : "";
    if (place->depth == 1 && is_own_address(place, names))
        return arena_format(arena, "%s%s%s", base, path ? path : bits_path(arena, place), suffix);
    if (path && !*path)
        return arena_format(arena, "*%s", base);
    bool follows_bits = base[strlen(base) - 1] == ')';
    if (*base == '*')
        base = arena_format(arena, "(%s)", base);
    if (place_is_whole(place) && !follows_bits)
        return arena_format(arena, "%s%s", base, length ? suffix : "[]");
    return arena_format(arena, "%s->%s%s", base, (path ? path : bits_path(arena, place)) + 1,
                        suffix);
}

const char *place_text(struct arena *arena, const struct place *place,
                       const struct summary_names *names)
{
    return place->depth ? range_text(arena, place, NULL, names) : root_text(arena, place, names);
}

static const char *named(const struct printer *printer, const struct place *place)
{
    return place_text(printer->arena, place, printer->names);
}

static const char *amount_text(const struct printer *printer, const struct amount *amount)
{
    struct arena *arena = printer->arena;
    if (!amount->factor.root)
        return arena_format(arena, "%lld", (long long)amount->addend);
    const char *text = named(printer, &amount->factor);
    if (amount->is_length)
        text = arena_format(arena, "strlen(%s)", text);
    if (amount->cofactor.root)
        text = arena_format(arena, "%s * %s", text, named(printer, &amount->cofactor));
    if (amount->scale != 1)
        text = arena_format(arena, "%lld * %s", (long long)amount->scale, text);
    if (amount->addend < 0)
        return arena_format(arena, "%s - %llu", text, -(unsigned long long)amount->addend);
    return amount->addend ? arena_format(arena, "%s + %lld", text, (long long)amount->addend)
                          : text;
}

static const char *cut_text(const struct printer *printer, const struct place *place,
                            const struct amount *bytes)
{
    return bytes && place->depth
               ? range_text(printer->arena, place, amount_text(printer, bytes), printer->names)
               : named(printer, place);
}

static struct ir_scalar type_of(const struct place *place)
{
    struct place errno_place = place_errno();
    bool is_errno = place_equals(place, &errno_place);
    return (struct ir_scalar){is_errno ? SCALAR_SIGNED : SCALAR_OPAQUE, IR_ERRNO_BITS, 0};
}

/* Uses `<` and `>` only where the type is known, as they mean another span in another type. */
static const char *constraint_text(struct arena *arena, struct span span, struct ir_scalar type)
{
    long long low = span.low, high = span.high;
    if (span_is_all(span))
        return arena_format(arena, "in %lld..%lld", (long long)INT64_MIN, (long long)INT64_MAX);
    if (low == high)
        return arena_format(arena, "== %lld", low);
    if (span_width(span) == UINT64_MAX - 1)
        return arena_format(arena, "!= %lld", (long long)span_except(high).low);
    if (low > high)
        return arena_format(arena, "outside %lld..%lld", high + 1, low - 1);
    if (scalar_is_signed(type) && high == scalar_max(type))
        return low == 1 ? "> 0" : arena_format(arena, ">= %lld", low);
    if (scalar_is_signed(type) && low == scalar_min(type))
        return high == -1 ? "< 0" : arena_format(arena, "<= %lld", high);
    return arena_format(arena, "in %lld..%lld", low, high);
}

static const char *range_value_text(const struct printer *printer, const struct value_source *value,
                                    struct ir_scalar type)
{
    const char *text = constraint_text(printer->arena, value->range, type);
    if (strncmp(text, "== ", 3) == 0 || strncmp(text, "in ", 3) == 0)
        text += 3;
    if (!value->amount)
        return text;
    return arena_format(printer->arena, "%s at most %s", text, amount_text(printer, value->amount));
}

static const char *value_text(const struct printer *printer, const struct value_source *value,
                              struct ir_scalar type)
{
    struct arena *arena = printer->arena;
    const char *text = value->kind == SOURCE_UNSET ? "unset" : "unknown";
    if (value->kind == SOURCE_RANGE)
        text = range_value_text(printer, value, type);
    else if (value->kind == SOURCE_VALUE)
        text = amount_text(printer, value->amount);
    else if (value->kind == SOURCE_ADDRESS)
        text = arena_format(arena, "&%s", named(printer, &value->place));
    else if (value->kind == SOURCE_FRESH && value->amount)
        text = arena_format(arena, "fresh %s bytes", amount_text(printer, value->amount));
    else if (value->kind == SOURCE_FRESH)
        text = "fresh object";
    return value->or_other ? arena_format(arena, "%s or other", text) : text;
}

static const char *need_text(const struct printer *printer, const struct need *need)
{
    static const char kinds[][12] = {[NEED_SET] = "set",           [NEED_SOME_SET] = "some set",
                                     [NEED_NON_NULL] = "non-null", [NEED_NON_EMPTY] = "non-empty",
                                     [NEED_NON_ZERO] = "non-zero", [NEED_SHIFT] = "shift count",
                                     [NEED_INDEX] = "index"};
    struct arena *arena = printer->arena;
    const struct summary_names *names = printer->names;
    bool takes_null = need->kind == NEED_NON_NULL && span_has(need->allowed, 0);
    const char *text =
        need->kind == NEED_BYTES
            ? arena_format(arena, "%s bytes at %s", amount_text(printer, need->bytes),
                           named(printer, &need->place))
            : arena_format(arena, "%s %s", takes_null ? "no error code" : kinds[need->kind],
                           cut_text(printer, &need->place, need->bytes));
    bool has_range = !need_is_for_set(need) && need->kind != NEED_BYTES && !takes_null;
    if (need->kind == NEED_SHIFT || need->kind == NEED_INDEX ||
        (has_range && !span_equals(need->allowed, span_except(0))))
        text = arena_format(arena, "%s %s", text,
                            constraint_text(arena, need->allowed, type_of(&need->place)));
    int line = need->site && names->line ? names->line(names->context, need->site) : 0;
    if (line)
        text = arena_format(arena, "%s at line %d", text, line);
    return arena_format(arena, "%s %s", need->is_conditional ? "may need" : "needs", text);
}

static const char *effect_text(const struct printer *printer, const struct effect *effect)
{
    static const char verbs[][12] = {
        [EFFECT_SETS] = "sets", [EFFECT_LIKELY_SETS] = "likely sets", [EFFECT_MAY_SET] = "may set"};
    struct arena *arena = printer->arena;
    if (effect->kind == EFFECT_KEEPS)
        return arena_format(arena, "keeps &%s", named(printer, &effect->place));
    const char *text = arena_format(arena, "%s %s", verbs[effect->kind],
                                    cut_text(printer, &effect->place, effect->bytes));
    if (effect->value.kind == SOURCE_UNKNOWN)
        return text;
    const char *value = value_text(printer, &effect->value, type_of(&effect->place));
    return arena_format(arena, "%s %s%s", text, strchr("<>!", *value) ? "" : "= ", value);
}

static void put(const struct printer *printer, const char *before, const char *text)
{
    text_append_string(printer->arena, printer->text, before);
    text_append_string(printer->arena, printer->text, text);
}

static bool is_common(const struct printer *printer, outcome_set outcomes)
{
    return (outcomes & printer->listed) == printer->listed;
}

/* An effect of all outcomes is written once, unless it must follow one that only some have. */
static bool effect_is_common(const struct printer *printer, const struct effect *effect)
{
    for (const struct effect *other = printer->summary->effects.items; other < effect; other++)
        if ((other->outcomes & printer->listed) && !is_common(printer, other->outcomes))
            return false;
    return is_common(printer, effect->outcomes);
}

static bool has_effect_through(const struct printer *printer, uint32_t argument)
{
    ARRAY_EACH (effect, printer->summary->effects)
        if (effect->place.root == ROOT_ARGUMENT && effect->place.number == argument &&
            (effect->outcomes & printer->listed))
            return true;
    return false;
}

/* Lists the arguments that are described though the text would not imply it, or the reverse. */
static void put_arguments(const struct printer *printer, const char *verb, bool described)
{
    const struct summary_names *names = printer->names;
    for (uint32_t nth = 0; nth < names->parameter_count + names->is_variadic; nth++) {
        bool is_rest = nth == names->parameter_count, has_effect = has_effect_through(printer, nth);
        bool is_implied = has_effect || printer->summary->reach >= REACH_PURE;
        bool matters = is_rest || has_effect || (nth < 64 && (names->pointers >> nth & 1));
        if (!matters || is_implied == described ||
            summary_describes(printer->summary, nth) != described)
            continue;
        put(printer, verb, is_rest ? "..." : argument_text(printer->arena, names, nth));
        verb = ", ";
    }
}

static void put_header(const struct printer *printer)
{
    static const char reaches[][16] = {
        [REACH_PLACES] = "   leaf", [REACH_PURE] = "   pure", [REACH_CONST] = "   stateless"};
    const struct summary_names *names = printer->names;
    put(printer, names->function, "(");
    for (uint32_t nth = 0; nth < names->parameter_count; nth++)
        put(printer, nth ? ", " : "", argument_text(printer->arena, names, nth));
    if (names->is_variadic)
        put(printer, names->parameter_count ? ", " : "", "...");
    put(printer, ")", reaches[printer->summary->reach]);
    put_arguments(printer, "   leaves ", true);
    put_arguments(printer, "   exposes ", false);
    if (printer->summary->is_incomplete)
        put(printer, "   ", "incomplete");
}

static void put_outcome(const struct printer *printer, uint32_t nth)
{
    static const char causes[][16] = {[CAUSE_ENVIRONMENT] = "   environment",
                                      [CAUSE_LOOKUP] = "   lookup",
                                      [CAUSE_EXHAUSTION] = "   exhaustion"};
    const struct outcome *outcome = &printer->summary->outcomes.items[nth];
    put(printer, "\n    ", "");
    ARRAY_EACH (test, outcome->when) {
        put(printer, test == outcome->when.items ? "when " : " and ", named(printer, &test->place));
        put(printer, " ",
            test->mask ? arena_format(printer->arena, "%s 0x%llx",
                                      span_has(test->range, 0) ? "lacks" : "has",
                                      (unsigned long long)test->mask)
                       : constraint_text(printer->arena, test->range, type_of(&test->place)));
    }
    const char *gap = outcome->when.count ? "   " : "";
    if (outcome->ending != ENDING_RETURNS) {
        put(printer, gap, outcome->ending == ENDING_THROWS ? "throws" : "never returns");
    } else if (outcome->gives.kind == SOURCE_UNKNOWN) {
        put(printer, gap, "returns");
    } else {
        put(printer, gap, "gives ");
        put(printer, "", value_text(printer, &outcome->gives, printer->names->result));
    }
    put(printer, causes[outcome->cause], outcome->is_inexact ? "   inexact" : "");
    ARRAY_EACH (need, printer->summary->needs)
        if ((need->outcomes >> nth & 1) && !is_common(printer, need->outcomes))
            put(printer, "\n        ", need_text(printer, need));
    ARRAY_EACH (effect, printer->summary->effects)
        if ((effect->outcomes >> nth & 1) && !effect_is_common(printer, effect))
            put(printer, "\n        ", effect_text(printer, effect));
}

void summary_print(struct arena *arena, struct text_builder *text, const struct summary *summary,
                   const struct summary_names *names)
{
    /* The last outcome of an incomplete summary is derived from the others. */
    uint32_t count =
        summary->outcomes.count - (summary->is_incomplete && summary->outcomes.count > 1);
    struct printer printer = {arena, text, summary, names, (1U << count) - 1};
    put_header(&printer);
    ARRAY_EACH (need, summary->needs)
        if (is_common(&printer, need->outcomes))
            put(&printer, "\n    ", need_text(&printer, need));
    ARRAY_EACH (effect, summary->effects)
        if (effect_is_common(&printer, effect))
            put(&printer, "\n    ", effect_text(&printer, effect));
    for (uint32_t nth = 0; nth < count; nth++)
        put_outcome(&printer, nth);
    put(&printer, "\n", "");
}
