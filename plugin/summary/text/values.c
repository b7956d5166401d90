/* Numbers, amounts, ranges, and the values that a function stores or gives. */
#include "summary/text/parser.h"

#include "support/text.h"

static bool at_constant(const struct parser *parser)
{
    struct word word = parser->words.word;
    return word.kind == WORD_NUMBER || word_is(word, "-") ||
           (word_is_among(word, " null NULL nullptr true false EOF ") &&
            parameter_named(parser, word) == IR_NONE);
}

static bool read_digits(struct word word, uint64_t *number)
{
    bool is_hex = word.length > 2 && word.text[0] == '0' && (word.text[1] | 0x20) == 'x';
    unsigned base = is_hex ? 16 : word.text[0] == '0' ? 8 : 10;
    for (uint32_t at = is_hex ? 2 : 0; at < word.length; at++) {
        char byte = word.text[at];
        unsigned digit = is_digit(byte) ? byte - '0' : 10 + (uint8_t)((byte | 0x20) - 'a');
        if (digit >= base || __builtin_mul_overflow(*number, base, number) ||
            __builtin_add_overflow(*number, digit, number))
            return false;
    }
    return true;
}

int64_t parse_constant(struct parser *parser)
{
    struct words *words = &parser->words;
    if (words->word.kind == WORD_NAME && at_constant(parser)) {
        struct word name = words_take(words);
        return word_is(name, "true") - word_is(name, "EOF");
    }
    bool is_negative = words_accept(words, "-");
    uint64_t number = 0;
    if (words->word.kind != WORD_NUMBER)
        words_fail_expecting(words, "a number");
    else if (!read_digits(words->word, &number))
        words_fail(words, "'%s' is not a number of at most 64 bits",
                   word_string(parser->arena, words->word));
    words_take(words);
    return (int64_t)(is_negative ? -number : number);
}

static int64_t parse_sizeof(struct parser *parser)
{
    struct term term = parse_place(parser);
    int64_t size = term.facts.size != IR_UNBOUNDED ? term.facts.size : term.place.size;
    return size > 0 && size != IR_UNBOUNDED ? (size + 7) / 8 : 1;
}

static int64_t parse_countof(struct parser *parser)
{
    struct term term = parse_place(parser);
    if (term.type && (term.facts.form != FORM_ARRAY || term.facts.size == IR_UNBOUNDED))
        words_fail(&parser->words, "'countof' takes an array of fixed length");
    return term.type ? term.facts.size / element_bits(parser, &term) : 1;
}

static void parse_variable_factor(struct parser *parser, struct amount *product)
{
    bool is_length = words_accept(&parser->words, "strlen (");
    struct term term = parse_place(parser);
    parser->factor = term.facts;
    if (is_length)
        words_expect(&parser->words, ")");
    if (term.bytes)
        words_fail(&parser->words, "'p[n]' is the first n elements, and not a number");
    if (product->cofactor.root || (is_length && product->is_length))
        words_fail(&parser->words, "a product may have two variables, of which one is a strlen");
    if (product->factor.root && !is_length) {
        product->cofactor = term.place;
    } else {
        product->cofactor = product->factor;
        product->factor = term.place;
    }
    product->is_length |= is_length;
}

/* Constants wrap round, as they do in the 64 bits that hold them. */
static struct amount parse_product(struct parser *parser)
{
    struct amount product = {0};
    uint64_t scale = 1;
    do {
        if (words_accept(&parser->words, "sizeof"))
            scale *= (uint64_t)parse_sizeof(parser);
        else if (words_accept(&parser->words, "countof"))
            scale *= (uint64_t)parse_countof(parser);
        else if (at_constant(parser))
            scale *= (uint64_t)parse_constant(parser);
        else
            parse_variable_factor(parser, &product);
    } while (words_accept(&parser->words, "*"));
    product.scale = (int64_t)scale;
    return product;
}

struct amount parse_amount(struct parser *parser)
{
    struct amount sum = {0};
    uint64_t addend = 0;
    bool is_subtracted = false;
    do {
        struct amount product = parse_product(parser);
        if (is_subtracted)
            product.scale = (int64_t) - (uint64_t)product.scale;
        if (!product.factor.root)
            addend += (uint64_t)product.scale;
        else if (!sum.factor.root)
            sum = product;
        else
            words_fail(&parser->words, "only constants can be added to a variable");
        is_subtracted = words_accept(&parser->words, "-");
    } while (is_subtracted || words_accept(&parser->words, "+"));
    sum.addend = (int64_t)addend;
    return sum;
}

const struct amount *kept_amount(struct parser *parser, struct amount amount)
{
    return arena_copy(parser->arena, &amount, sizeof amount);
}

static struct ir_scalar scalar_of(const struct term *term)
{
    struct ir_scalar widest = {SCALAR_SIGNED, 64, 0};
    return scalar_is_exact(term->facts.scalar) ? term->facts.scalar : widest;
}

/* An unsigned type takes -1 for its largest value, as C does. */
static int64_t fitted(struct parser *parser, const struct term *subject, int64_t constant)
{
    struct ir_scalar type = scalar_of(subject), as_signed = {SCALAR_SIGNED, type.bits, 0};
    struct ir_scalar as_unsigned = {SCALAR_UNSIGNED, type.bits, 0};
    if (scalar_wrap(as_signed, constant) != constant &&
        scalar_wrap(as_unsigned, constant) != constant)
        words_fail(&parser->words, "%lld does not fit in a type of %d bits", (long long)constant,
                   type.bits);
    return scalar_wrap(type, constant);
}

static struct span checked_span(struct parser *parser, const struct term *subject, int64_t low,
                                int64_t high)
{
    if (low > high)
        words_fail(&parser->words, "the range %lld..%lld is empty", (long long)low,
                   (long long)high);
    return span_of(fitted(parser, subject, low), fitted(parser, subject, high));
}

static struct span parse_span(struct parser *parser, const struct term *subject)
{
    int64_t low = parse_constant(parser);
    words_expect(&parser->words, "..");
    return checked_span(parser, subject, low, parse_constant(parser));
}

static unsigned accept_relation(struct words *words)
{
    for (unsigned relation = REL_LT; relation < REL_ANY; relation++)
        if (words_accept(words, relation_spelling(relation)))
            return relation;
    return 0;
}

static struct span parse_bound(struct parser *parser, const struct term *subject, unsigned relation)
{
    int64_t bound = fitted(parser, subject, parse_constant(parser));
    struct span span = span_except(bound);
    if (relation != REL_NE && !span_related(scalar_of(subject), relation, bound, &span))
        words_fail(&parser->words, "no value of this type is %s %lld", relation_spelling(relation),
                   (long long)bound);
    return span;
}

bool parse_constraint(struct parser *parser, const struct term *subject, struct span *span)
{
    struct words *words = &parser->words;
    bool has_verb = words_accept(words, "is");
    unsigned relation = words->word.kind == WORD_SIGN ? accept_relation(words) : 0;
    if (relation) {
        *span = parse_bound(parser, subject, relation);
    } else if (words_accept(words, "non-null") || words_accept(words, "non-zero")) {
        *span = span_except(0);
    } else if (words_accept(words, "in range") || words_accept(words, "in")) {
        *span = parse_span(parser, subject);
    } else if (words_accept(words, "outside")) {
        struct span inside = parse_span(parser, subject);
        if (span_is_all(inside))
            words_fail(words, "no value is outside this range");
        *span = span_of(span_except(inside.high).low, span_except(inside.low).high);
    } else if (has_verb) {
        *span = parse_bound(parser, subject, REL_EQ);
    } else {
        return false;
    }
    return true;
}

bool parse_flags(struct parser *parser, const struct term *subject, struct condition *condition)
{
    bool has = words_accept(&parser->words, "has");
    if (!has && !words_accept(&parser->words, "lacks"))
        return false;
    condition->mask = (uint64_t)fitted(parser, subject, parse_constant(parser));
    condition->range = has ? span_except(0) : span_of(0, 0);
    if (!condition->mask || form_is_address(subject->facts.form))
        words_fail(&parser->words, "'has' and 'lacks' test a number for the bits of a mask");
    return true;
}

static void parse_fresh(struct parser *parser, struct value_source *value)
{
    struct words *words = &parser->words;
    value->kind = SOURCE_FRESH;
    if (!words_accept(words, "object of"))
        words_accept(words, "object");
    else if (words_at_line_end(words))
        words_fail_expecting(words, "a size");
    if (at_constant(parser) || word_is_among(words->word, " sizeof strlen * :: ") ||
        parameter_named(parser, words->word) != IR_NONE) {
        value->amount = kept_amount(parser, parse_amount(parser));
        words_expect(words, "bytes");
    }
}

/* The conversion to a base class may move an address. */
static bool points_to_base(const struct type_system *types, struct type_facts from,
                           struct type_facts to)
{
    from = types->facts(from.target);
    to = types->facts(to.target);
    return from.form == FORM_RECORD && to.form == FORM_RECORD && from.identity != to.identity;
}

/* One template serves all types. Between some, an assignment is more than a copy of bits. */
static bool keeps_value(const struct parser *parser, const struct amount *amount,
                        struct type_facts to)
{
    struct type_facts from = parser->factor;
    if (!amount_is_copy(amount) || !from.identity || !to.identity)
        return true;
    if (from.identity == to.identity)
        return !to.has_own_copy;
    if (form_is_address(from.form) && form_is_address(to.form))
        return !amount->factor.depth || !points_to_base(parser->signature->types, from, to);
    if (form_is_address(from.form) != form_is_address(to.form) && !amount->factor.depth)
        return from.size == to.size && (from.form == FORM_INTEGER || to.form == FORM_INTEGER) &&
               (from.form == FORM_POINTER || to.form == FORM_POINTER);
    return from.form == FORM_INTEGER && to.form == FORM_INTEGER &&
           (from.scalar.bits == to.scalar.bits || (!amount->factor.depth && to.scalar.bits > 1));
}

/* `3`, `0..9`, `0..n`, `n + 1`. */
static void parse_arithmetic(struct parser *parser, const struct term *target,
                             struct value_source *value)
{
    struct amount low = parse_amount(parser), high = low;
    if (low.factor.root) {
        if (keeps_value(parser, &low, target->facts))
            *value =
                (struct value_source){.amount = kept_amount(parser, low), .kind = SOURCE_VALUE};
        if (word_is(parser->words.word, ".."))
            words_fail(&parser->words, "a range must start at a constant");
        return;
    }
    value->kind = SOURCE_RANGE;
    if (words_accept(&parser->words, ".."))
        high = parse_amount(parser);
    if (high.factor.root) {
        value->amount = kept_amount(parser, high);
        value->range = span_of(fitted(parser, target, low.addend), scalar_max(scalar_of(target)));
    } else {
        value->range = checked_span(parser, target, low.addend, high.addend);
    }
}

static void parse_address(struct parser *parser, struct value_source *value, bool is_within)
{
    struct term term = parse_place(parser);
    value->kind = SOURCE_ADDRESS;
    value->place = is_within ? whole_target(parser, &term) : term.place;
    if (!value->place.depth)
        words_fail(&parser->words, "a parameter has no address that the caller could use");
}

static bool accept_unless_parameter(struct parser *parser, const char *word)
{
    return word_is(parser->words.word, word) &&
           parameter_named(parser, parser->words.word) == IR_NONE &&
           words_accept(&parser->words, word);
}

struct value_source parse_value(struct parser *parser, const struct term *target)
{
    struct words *words = &parser->words;
    struct value_source value = {0};
    if (words_at_line_end(words))
        words_fail_expecting(words, "a value");
    if (accept_unless_parameter(parser, "unknown"))
        value.kind = SOURCE_UNKNOWN;
    else if (accept_unless_parameter(parser, "unset"))
        value.kind = SOURCE_UNSET;
    else if (accept_unless_parameter(parser, "fresh"))
        parse_fresh(parser, &value);
    else if (accept_unless_parameter(parser, "within"))
        parse_address(parser, &value, true);
    else if (words_accept(words, "&"))
        parse_address(parser, &value, false);
    else if (parameter_named(parser, words->word) == IR_NONE &&
             parse_constraint(parser, target, &value.range))
        value.kind = SOURCE_RANGE;
    else
        parse_arithmetic(parser, target, &value);
    if (value.kind == SOURCE_RANGE && words_accept(words, "at most"))
        value.amount = kept_amount(parser, parse_amount(parser));
    value.or_other = words_accept(words, "or other");
    return value;
}
