/*
 * The clauses of a model. A line with `when`, `gives`, `returns`, `never returns` or `throws` is an
 * outcome, together with the lines that are indented under it. Any other line is for all outcomes.
 */
#include "summary/text/parser.h"

static const char outcome_words[] = " when gives returns never throws ";

struct clauses {
    struct parser *parser;
    struct words *words;
    struct model *model;
    struct summary *summary;
    outcome_set scope; /* to which the needs and effects that are read now belong */
    uint32_t outcome_indent;
    uint64_t exposed;
    bool has_ending;
};

static uint64_t argument_bit(uint32_t number)
{
    return UINT64_C(1) << number;
}

static uint32_t named_count(const struct parser *parser)
{
    return parser->first_parameter + parser->header->parameter_count;
}

static bool amounts_equal(const struct amount *a, const struct amount *b)
{
    if (!a || !b)
        return a == b;
    return place_equals(&a->factor, &b->factor) && place_equals(&a->cofactor, &b->cofactor) &&
           a->scale == b->scale && a->addend == b->addend && a->is_length == b->is_length;
}

static void check_is_scalar(struct clauses *clauses, const struct term *term)
{
    unsigned form = term->facts.form;
    if (term->bytes || form == FORM_RECORD || form == FORM_ARRAY || form == FORM_FLOAT)
        words_fail(clauses->words, "only an integer or a pointer can be tested");
}

static void add_need(struct clauses *clauses, struct need need)
{
    if (need.place.root == ROOT_RESULT)
        words_fail(clauses->words, "a function cannot need anything of its own result");
    ARRAY_EACH (other, clauses->summary->needs)
        if (other->kind == need.kind && place_equals(&other->place, &need.place) &&
            span_equals(other->allowed, need.allowed) && amounts_equal(other->bytes, need.bytes) &&
            other->is_conditional == need.is_conditional) {
            other->outcomes |= clauses->scope;
            return;
        }
    need.outcomes = clauses->scope;
    *summary_add_need(clauses->parser->arena, clauses->summary, need.kind, need.place) = need;
}

static void add_string_needs(struct clauses *clauses, const struct term *pointer, struct need need)
{
    need.kind = NEED_NON_NULL;
    need.place = pointer->place;
    add_need(clauses, need);
    need.kind = NEED_SOME_SET;
    need.place = whole_target(clauses->parser, pointer);
    add_need(clauses, need);
}

static void parse_needed_place(struct clauses *clauses, struct need need, bool has_range)
{
    struct term term = parse_place(clauses->parser);
    need.place = term.place;
    if (need_is_for_set(&need)) {
        need.bytes = term.bytes;
        /* Nothing says how much of a buffer is used. */
        if (term.bytes || (term.place.size == IR_UNBOUNDED && !term.is_raw))
            need.kind = NEED_SOME_SET;
    } else if (need.kind == NEED_NON_NULL && span_has(need.allowed, 0)) {
        if (term.bytes || (term.facts.form && !form_is_address(term.facts.form)))
            words_fail(clauses->words, "only a pointer can be an error code");
    } else {
        check_is_scalar(clauses, &term);
        if (need.kind != NEED_BYTES)
            has_range |= parse_constraint(clauses->parser, &term, &need.allowed);
        if (!has_range && (need.kind == NEED_INDEX || need.kind == NEED_SHIFT))
            words_fail_expecting(clauses->words, "a range such as 'in 0..9'");
    }
    if (words_accept(clauses->words, "at line"))
        parse_constant(clauses->parser);
    add_need(clauses, need);
}

static bool accept_need_kind(struct words *words, uint8_t *kind)
{
    static const struct {
        char phrase[12];
        uint8_t kind;
    } kinds[] = {{"set", NEED_SET},           {"some set", NEED_SOME_SET},
                 {"non-null", NEED_NON_NULL}, {"non-empty", NEED_NON_EMPTY},
                 {"non-zero", NEED_NON_ZERO}, {"shift count", NEED_SHIFT},
                 {"index", NEED_INDEX}};
    for (size_t nth = 0; nth < COUNT_OF(kinds); nth++)
        if (words_accept(words, kinds[nth].phrase)) {
            *kind = kinds[nth].kind;
            return true;
        }
    return false;
}

static bool line_has(const struct words *words, const char *sought, const char *limits)
{
    for (struct words ahead = *words; !words_at_line_end(&ahead);) {
        struct word word = words_take(&ahead);
        if (word_is_among(word, sought))
            return true;
        if (word_is_among(word, limits))
            break;
    }
    return false;
}

static void parse_needs(struct clauses *clauses, bool is_conditional)
{
    struct parser *parser = clauses->parser;
    struct words *words = clauses->words;
    struct need need = {
        .allowed = span_except(0), .kind = NEED_INDEX, .is_conditional = is_conditional};
    const struct term untyped = {0};
    bool is_string = words_accept(words, "string"), has_range = false;
    if (is_string || accept_need_kind(words, &need.kind)) {
        /* The places follow. */
    } else if (words_accept(words, "no error code")) {
        need.kind = NEED_NON_NULL;
        need.allowed = span_all();
    } else if (line_has(words, " bytes ", " in outside < <= > >= needs sets gives when [ ")) {
        need.kind = NEED_BYTES;
        need.bytes = kept_amount(parser, parse_amount(parser));
        words_expect(words, "bytes");
        words_accept(words, "at");
    } else if (parameter_named(parser, words->word) == IR_NONE &&
               !word_is_among(words->word, " * ( :: ")) {
        has_range = parse_constraint(parser, &untyped, &need.allowed);
        if (!has_range)
            words_fail_expecting(words, "'set', 'some set', 'string', 'non-null', 'non-zero', "
                                        "'non-empty', 'N bytes' or 'PLACE in range'");
    }
    do {
        if (is_string) {
            struct term pointer = parse_place(parser);
            add_string_needs(clauses, &pointer, need);
        } else {
            parse_needed_place(clauses, need, has_range);
        }
    } while (words_accept(words, ","));
}

static bool effects_equal(const struct effect *a, const struct effect *b)
{
    const struct value_source *x = &a->value, *y = &b->value;
    return a->kind == b->kind && place_equals(&a->place, &b->place) &&
           amounts_equal(a->bytes, b->bytes) && x->kind == y->kind && x->or_other == y->or_other &&
           span_equals(x->range, y->range) && place_equals(&x->place, &y->place) &&
           amounts_equal(x->amount, y->amount);
}

/* Outcomes share an effect, as long as that keeps each one's effects in their order. */
static void add_effect(struct clauses *clauses, struct effect effect)
{
    struct summary *summary = clauses->summary;
    if (effect.place.root == ROOT_ARGUMENT)
        summary->described |= argument_bit(effect.place.number);
    for (uint32_t nth = summary->effects.count; nth--;) {
        struct effect *other = &summary->effects.items[nth];
        if (other->outcomes & clauses->scope)
            break;
        if (effects_equal(other, &effect)) {
            other->outcomes |= clauses->scope;
            return;
        }
    }
    effect.outcomes = clauses->scope;
    *ARRAY_PUSH(clauses->parser->arena, summary->effects) = effect;
}

static void parse_sets(struct clauses *clauses, unsigned kind)
{
    do {
        struct term term = parse_place(clauses->parser);
        struct effect effect = {.place = term.place, .bytes = term.bytes, .kind = kind};
        if (!term.place.depth)
            words_fail(clauses->words, "%s",
                       term.place.root == ROOT_RESULT
                           ? "the result is stated with 'gives'"
                           : "a parameter is a copy; to set what it points to, put '*' before it");
        if (words_accept(clauses->words, "=") ||
            word_is_among(clauses->words->word, " < <= > >= != in outside non-null non-zero "))
            effect.value = parse_value(clauses->parser, &term);
        add_effect(clauses, effect);
    } while (words_accept(clauses->words, ","));
}

static void parse_keeps(struct clauses *clauses)
{
    do {
        bool is_address =
            words_accept(clauses->words, "&") || words_accept(clauses->words, "the address of");
        struct term term = parse_place(clauses->parser);
        is_address |= term.place.depth && term.facts.form && !form_is_address(term.facts.form);
        struct effect effect = {.place = term.place, .kind = EFFECT_KEEPS};
        if (!is_address || !term.place.depth)
            effect.place = whole_target(clauses->parser, &term);
        add_effect(clauses, effect);
    } while (words_accept(clauses->words, ","));
}

static uint64_t parse_arguments(struct clauses *clauses)
{
    uint64_t arguments = 0;
    do {
        if (words_accept(clauses->words, "..."))
            arguments |= UINT64_MAX << named_count(clauses->parser);
        else
            arguments |= argument_bit(parse_parameter(clauses->parser));
    } while (words_accept(clauses->words, ","));
    return arguments;
}

static void parse_format(struct clauses *clauses, unsigned kind)
{
    struct parser *parser = clauses->parser;
    struct format_use *use = &clauses->model->format;
    if (use->kind)
        words_fail(clauses->words, "a function can have only one format");
    *use = (struct format_use){parse_parameter(parser), IR_NONE, IR_NONE, kind};
    if (parser->header->is_variadic)
        use->first = named_count(parser);
    if (kind == FORMAT_SCANF && words_accept(clauses->words, "on"))
        use->input = parse_parameter(parser);
}

static void parse_scalars(struct clauses *clauses)
{
    do {
        struct term term = parse_place(clauses->parser);
        if (term.type && (!form_is_scalar(term.facts.form) || term.place.depth > 1))
            clauses->parser->is_for_other_types = true;
    } while (words_accept(clauses->words, ","));
}

static void parse_subscript(struct clauses *clauses)
{
    struct parser *parser = clauses->parser;
    uint32_t index = parse_parameter(parser);
    words_expect(clauses->words, "of");
    struct term base = parse_place(parser);
    if (base.place.root != ROOT_ARGUMENT || base.place.depth != 1 ||
        (base.type && base.facts.form != FORM_ARRAY && base.facts.form != FORM_POINTER))
        words_fail(clauses->words, "a subscript is of an array or a pointer in an argument");
    clauses->model->subscript = (struct subscript){base.place, base.type, index};
}

static bool parse_function_clause(struct clauses *clauses)
{
    struct words *words = clauses->words;
    struct summary *summary = clauses->summary;
    if (words_accept(words, "leaves"))
        summary->described |= parse_arguments(clauses);
    else if (words_accept(words, "exposes"))
        clauses->exposed |= parse_arguments(clauses);
    else if (words_accept(words, "printf format"))
        parse_format(clauses, FORMAT_PRINTF);
    else if (words_accept(words, "scanf format"))
        parse_format(clauses, FORMAT_SCANF);
    else if (words_accept(words, "for scalar"))
        parse_scalars(clauses);
    else if (words_accept(words, "subscript"))
        parse_subscript(clauses);
    else if (words_accept(words, "virtual base"))
        clauses->model->is_of_virtual_base = true;
    else if (words_accept(words, "calls back"))
        summary->reach = REACH_ANYTHING;
    else if (words_accept(words, "leaf"))
        summary->reach = REACH_PLACES;
    else if (words_accept(words, "pure"))
        summary->reach = REACH_PURE;
    else if (words_accept(words, "stateless"))
        summary->reach = REACH_CONST;
    else if (words_accept(words, "incomplete"))
        summary->is_incomplete = true;
    else
        return false;
    return true;
}

static bool parse_need_or_effect(struct clauses *clauses)
{
    struct words *words = clauses->words;
    if (words_accept(words, "needs"))
        parse_needs(clauses, false);
    else if (words_accept(words, "may need"))
        parse_needs(clauses, true);
    else if (words_accept(words, "sets"))
        parse_sets(clauses, EFFECT_SETS);
    else if (words_accept(words, "likely sets"))
        parse_sets(clauses, EFFECT_LIKELY_SETS);
    else if (words_accept(words, "may set"))
        parse_sets(clauses, EFFECT_MAY_SET);
    else if (words_accept(words, "keeps"))
        parse_keeps(clauses);
    else
        return false;
    return true;
}

static void open_outcome(struct clauses *clauses, uint32_t indent)
{
    if (clauses->summary->outcomes.count == MOST_OUTCOMES) {
        words_fail(clauses->words, "a model may have at most %d outcomes", MOST_OUTCOMES);
        return;
    }
    clauses->scope = 1U << clauses->summary->outcomes.count;
    clauses->outcome_indent = indent;
    clauses->has_ending = false;
    summary_add_outcome(clauses->parser->arena, clauses->summary);
}

static void parse_conditions(struct clauses *clauses, struct outcome *outcome)
{
    do {
        struct term term = parse_place(clauses->parser);
        struct condition condition = {term.place, span_all(), 0};
        if (term.place.root == ROOT_RESULT)
            words_fail(clauses->words, "'when' tests what the caller passes, and not the result");
        check_is_scalar(clauses, &term);
        if (!parse_flags(clauses->parser, &term, &condition) &&
            !parse_constraint(clauses->parser, &term, &condition.range))
            words_fail_expecting(clauses->words, "a test such as '== 0', '> 0' or 'in 1..9'");
        *ARRAY_PUSH(clauses->parser->arena, outcome->when) = condition;
    } while (words_accept(clauses->words, "and") || words_accept(clauses->words, ","));
}

static void parse_ending(struct clauses *clauses, struct outcome *outcome)
{
    struct words *words = clauses->words;
    if (clauses->has_ending)
        words_fail(words,
                   "this outcome has ended already; give each its own line, equally indented");
    clauses->has_ending = true;
    if (words_accept(words, "gives")) {
        struct term result = result_term(clauses->parser);
        if (words_accept(words, "never returns"))
            outcome->ending = ENDING_NEVER_RETURNS;
        else if (words_accept(words, "throws"))
            outcome->ending = ENDING_THROWS;
        else if (result.facts.form == FORM_VOID)
            words_fail(words, "'%s' has no result; say 'returns'", clauses->parser->header->name);
        else
            outcome->gives = parse_value(clauses->parser, &result);
        /* A range says nothing of a floating-point number. */
        if (result.facts.form == FORM_FLOAT && outcome->gives.kind == SOURCE_RANGE)
            outcome->gives = (struct value_source){0};
    } else if (words_accept(words, "throws")) {
        outcome->ending = ENDING_THROWS;
    } else if (!words_accept(words, "returns")) {
        words_expect(words, "never returns");
        outcome->ending = ENDING_NEVER_RETURNS;
    }
}

static bool parse_outcome_clause(struct clauses *clauses)
{
    struct words *words = clauses->words;
    bool is_remark = word_is_among(words->word, " environment lookup exhaustion inexact ");
    if (!is_remark && !word_is_among(words->word, outcome_words))
        return false;
    if (clauses->scope == EVERY_OUTCOME && is_remark)
        words_fail(words, "'%s' belongs to an outcome, so it goes on a line with 'gives'",
                   word_string(words->arena, words->word));
    else if (clauses->scope == EVERY_OUTCOME)
        open_outcome(clauses, UINT32_MAX);
    if (words->error.message)
        return true;
    struct outcome *outcome = &clauses->summary->outcomes.items[__builtin_ctz(clauses->scope)];
    if (words_accept(words, "when"))
        parse_conditions(clauses, outcome);
    else if (words_accept(words, "environment"))
        outcome->cause = CAUSE_ENVIRONMENT;
    else if (words_accept(words, "lookup"))
        outcome->cause = CAUSE_LOOKUP;
    else if (words_accept(words, "exhaustion"))
        outcome->cause = CAUSE_EXHAUSTION;
    else if (words_accept(words, "inexact"))
        outcome->is_inexact = true;
    else
        parse_ending(clauses, outcome);
    return true;
}

static void parse_rest_of_line(struct clauses *clauses)
{
    while (!words_at_line_end(clauses->words))
        if (!parse_need_or_effect(clauses) && !parse_outcome_clause(clauses) &&
            !parse_function_clause(clauses))
            words_fail_expecting(clauses->words,
                                 "a clause such as 'needs', 'sets', 'when' or 'gives'");
}

static bool line_is_outcome(const struct clauses *clauses)
{
    if (word_is_among(clauses->words->word, outcome_words))
        return true;
    return line_has(clauses->words, " gives returns throws ", " ");
}

static void parse_line(struct clauses *clauses)
{
    struct words *words = clauses->words;
    uint32_t indent = words_take(words).indent;
    if (words_accept(words, "also")) {
        while (!words_at_line_end(words))
            words_take(words);
        return;
    }
    if (clauses->scope == EVERY_OUTCOME || indent <= clauses->outcome_indent) {
        clauses->scope = EVERY_OUTCOME;
        if (line_is_outcome(clauses))
            open_outcome(clauses, indent);
    }
    parse_rest_of_line(clauses);
}

/* A model that only says when a function does not return leaves it to return otherwise. */
static void add_implied_return(struct arena *arena, struct summary *summary)
{
    ARRAY_EACH (outcome, summary->outcomes)
        if (outcome->ending == ENDING_RETURNS || !outcome->when.count)
            return;
    uint32_t count = summary->outcomes.count;
    if (!count || count == MOST_OUTCOMES || summary->is_incomplete)
        return;
    struct outcome *implied = summary_add_outcome(arena, summary);
    for (uint32_t nth = 0; nth < count; nth++) {
        const struct outcome *other = &summary->outcomes.items[nth];
        struct condition test = *other->when.items;
        if (other->when.count > 1 || span_is_all(test.range))
            continue;
        test.range = span_of(span_except(test.range.high).low, span_except(test.range.low).high);
        *ARRAY_PUSH(arena, implied->when) = test;
    }
}

/* The arguments through which the caller's memory cannot change. */
static uint64_t read_only_arguments(const struct signature *signature)
{
    uint64_t arguments = 0;
    for (uint32_t nth = 0; signature && nth < signature->parameter_count && nth < 63; nth++) {
        struct type_facts facts = signature->types->facts(signature->parameters[nth]);
        bool is_address = form_is_address(facts.form);
        if (is_address)
            facts = signature->types->facts(facts.target);
        bool may_hold_pointers =
            facts.form != FORM_INTEGER && facts.form != FORM_FLOAT && facts.form != FORM_VOID;
        if (!may_hold_pointers && (facts.is_const || !is_address))
            arguments |= argument_bit(nth);
    }
    return arguments;
}

void parse_clauses(struct parser *parser, bool is_leaf, struct model *model)
{
    struct summary *summary = &model->summary;
    struct clauses clauses = {.parser = parser,
                              .words = &parser->words,
                              .model = model,
                              .summary = summary,
                              .scope = EVERY_OUTCOME};
    *model = (struct model){.summary.reach = is_leaf ? REACH_PLACES : REACH_ANYTHING};
    parse_rest_of_line(&clauses);
    while (parser->words.word.kind != WORD_END)
        parse_line(&clauses);
    if (summary->is_incomplete && summary->outcomes.count == MOST_OUTCOMES)
        words_fail(&parser->words, "an incomplete model may have at most %d outcomes",
                   MOST_OUTCOMES - 1);
    if (parser->words.error.message)
        return;
    add_implied_return(parser->arena, summary);
    summary->described |=
        summary->reach >= REACH_PURE ? UINT64_MAX : read_only_arguments(parser->signature);
    summary->described &= ~clauses.exposed;
    summary_finish(parser->arena, summary);
}
