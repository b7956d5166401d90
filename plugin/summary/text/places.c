/* Places: `*p`, `p->member`, `buf[n]`, `result.quot`, `p->bits(32, 8)`. */
#include "summary/text/parser.h"

enum {
    DEEPEST_NESTING = 16
};

static void set_type(const struct parser *parser, struct term *term, host_handle type)
{
    term->type = type;
    term->is_raw = false;
    term->facts =
        type ? parser->signature->types->facts(type) : (struct type_facts){.size = IR_UNBOUNDED};
}

static bool is_typed(const struct term *term)
{
    return term->type != NULL;
}

static struct term root_term(const struct parser *parser, unsigned root, uint32_t number,
                             host_handle type)
{
    struct term term = {.place = place_value(root, number)};
    set_type(parser, &term, type);
    if (root == ROOT_GLOBAL || term.facts.form == FORM_RECORD)
        term.place = place_within(term.place, 0, term.facts.size);
    return term;
}

struct term result_term(const struct parser *parser)
{
    return root_term(parser, ROOT_RESULT, 0, parser->signature ? parser->signature->result : NULL);
}

uint32_t parameter_named(const struct parser *parser, struct word word)
{
    for (uint32_t nth = 0; word.length && nth < parser->header->name_count; nth++) {
        struct word name = parser->header->parameters[nth].name;
        if (name.length == word.length && memcmp(name.text, word.text, word.length) == 0)
            return parser->first_parameter + nth;
    }
    return parser->first_parameter && word_is(word, "this") ? 0 : IR_NONE;
}

uint32_t parse_parameter(struct parser *parser)
{
    struct words *words = &parser->words;
    uint32_t number = parameter_named(parser, words->word);
    if (number != IR_NONE) {
        words_take(words);
        return number;
    }
    if (words->word.kind == WORD_NAME)
        words_fail(words, "'%s' is not a parameter of '%s'",
                   word_string(parser->arena, words->word), parser->header->name);
    else
        words_fail_expecting(words, "a parameter");
    return 0;
}

static struct term parse_global(struct parser *parser)
{
    if (parser->words.word.kind != WORD_NAME)
        words_fail_expecting(&parser->words, "the name of a global");
    const char *name = word_string(parser->arena, parser->words.word);
    const struct signature *signature = parser->signature;
    uint32_t number = IR_ERRNO + 1;
    host_handle type = NULL;
    if (signature && signature->types->global && !parser->words.error.message)
        signature->types->global(name, &number, &type);
    words_take(&parser->words);
    return root_term(parser, ROOT_GLOBAL, number, type);
}

static struct term parse_root(struct parser *parser)
{
    struct words *words = &parser->words;
    if (parameter_named(parser, words->word) == IR_NONE) {
        if (words_accept(words, "errno"))
            return (struct term){.place = place_errno(),
                                 .facts = {.size = IR_ERRNO_BITS,
                                           .scalar = {SCALAR_SIGNED, IR_ERRNO_BITS, 0},
                                           .form = FORM_INTEGER}};
        if (words_accept(words, "::"))
            return parse_global(parser);
    }
    /* `return` is the result even where a parameter is called `result`. */
    if (words_accept(words, "return") ||
        (parameter_named(parser, words->word) == IR_NONE && words_accept(words, "result"))) {
        struct term result = result_term(parser);
        if (result.facts.form == FORM_VOID)
            words_fail(words, "'%s' has no result", parser->header->name);
        return result;
    }
    uint32_t number = parse_parameter(parser);
    bool has_type =
        parser->signature && !words->error.message && number < parser->signature->parameter_count;
    return root_term(parser, ROOT_ARGUMENT, number,
                     has_type ? parser->signature->parameters[number] : NULL);
}

static int64_t checked_bits(struct parser *parser, int64_t count, int64_t unit)
{
    int64_t bits = 0;
    if (!__builtin_mul_overflow(count, unit, &bits) && bits > -IR_UNBOUNDED && bits < IR_UNBOUNDED)
        return bits;
    words_fail(&parser->words, "the size or offset is too large");
    return 0;
}

int64_t element_bits(const struct parser *parser, const struct term *pointer)
{
    int64_t size =
        pointer->facts.target ? parser->signature->types->facts(pointer->facts.target).size : 8;
    return size && size != IR_UNBOUNDED ? size : 8;
}

struct place whole_target(struct parser *parser, const struct term *pointer)
{
    if (pointer->bytes || (pointer->facts.form && !form_is_address(pointer->facts.form)))
        words_fail(&parser->words, "only a pointer can be followed, and this is none");
    else if (pointer->place.depth >= 2)
        words_fail(&parser->words, "a place may follow at most two pointers");
    return place_within(pointer->place, pointer->step, IR_UNBOUNDED);
}

static void dereference(struct parser *parser, struct term *term)
{
    bool is_reference = term->facts.form > FORM_POINTER;
    term->place = whole_target(parser, term);
    term->step = 0;
    set_type(parser, term, term->facts.target);
    bool is_text = term->facts.form == FORM_INTEGER && term->facts.scalar.bits == 8;
    if (term->facts.size && (is_reference || !is_text))
        term->place.size = term->facts.size;
}

static void parse_bits(struct parser *parser, struct term *term)
{
    int64_t offset = checked_bits(parser, parse_constant(parser), 1);
    term->place.offset = checked_bits(parser, term->place.offset + offset, 1);
    term->place.size = IR_UNBOUNDED;
    if (words_accept(&parser->words, ","))
        term->place.size = checked_bits(parser, parse_constant(parser), 1);
    if (term->place.size <= 0)
        words_fail(&parser->words, "the number of bits must be positive");
    words_expect(&parser->words, ")");
    set_type(parser, term, NULL);
    term->is_raw = true;
}

static void select_member(const struct parser *parser, struct term *term, struct member member)
{
    term->place.offset += member.offset;
    term->place.size = member.size ? member.size : IR_UNBOUNDED;
    set_type(parser, term, member.type);
}

/* Ghost state lies over the words of a class that only the library's code reads. */
static void parse_word(struct parser *parser, struct term *term)
{
    uint8_t bits = parser->signature ? parser->signature->word_bits : 64;
    int64_t offset = checked_bits(parser, parse_constant(parser), bits);
    words_expect(&parser->words, ")");
    select_member(parser, term, (struct member){NULL, offset, bits});
    term->place.offset = checked_bits(parser, term->place.offset, 1);
    term->facts.scalar = (struct ir_scalar){SCALAR_UNSIGNED, bits, 0};
}

/* An element that is a reference stands for what it refers to. */
static void parse_element(struct parser *parser, struct term *term)
{
    const struct signature *signature = parser->signature;
    int64_t index = signature ? signature->template_number : 0;
    if (!words_accept(&parser->words, "N"))
        index = parse_constant(parser);
    struct member member = {NULL, 0, 8};
    if (signature && is_typed(term) &&
        (term->facts.form != FORM_RECORD || !signature->types->element || index < 0 ||
         !signature->types->element(term->type, index, &member)))
        words_fail(&parser->words, "this is no pair, tuple or array class with such an element");
    words_expect(&parser->words, ")");
    select_member(parser, term, member);
    if (term->facts.form > FORM_POINTER)
        dereference(parser, term);
}

static void parse_named_member(struct parser *parser, struct term *term)
{
    struct words *words = &parser->words;
    if (words->word.kind != WORD_NAME)
        words_fail_expecting(words, "the name of a member");
    struct member member = {NULL, 0, 8};
    if (is_typed(term)) {
        const char *name = word_string(parser->arena, words->word);
        if (term->facts.form != FORM_RECORD)
            words_fail(words, "'%s' is sought in what is not a struct, union or class", name);
        else if (!parser->signature->types->member(term->type, name, &member))
            words_fail(words, "'%s' has no member '%s'",
                       term->facts.name ? term->facts.name : "the struct", name);
    }
    words_take(words);
    select_member(parser, term, member);
}

static void parse_member(struct parser *parser, struct term *term)
{
    if (words_accept(&parser->words, "bits ("))
        parse_bits(parser, term);
    else if (words_accept(&parser->words, "word ("))
        parse_word(parser, term);
    else if (words_accept(&parser->words, "element ("))
        parse_element(parser, term);
    else
        parse_named_member(parser, term);
}

/* After the `[` of `p[]`, `p[n]` or `p[n bytes]`. */
static void parse_length(struct parser *parser, struct term *term)
{
    int64_t unit = element_bits(parser, term);
    bool is_array = term->is_raw || term->facts.form == FORM_ARRAY;
    if (!is_array)
        term->place = whole_target(parser, term);
    term->step = 0;
    set_type(parser, term, NULL);
    term->facts.form = FORM_ARRAY;
    if (words_accept(&parser->words, "]"))
        return;
    struct amount count = parse_amount(parser);
    unit = words_accept(&parser->words, "bytes") ? 8 : unit;
    count.scale = checked_bits(parser, count.scale, unit) / 8;
    count.addend = checked_bits(parser, count.addend, unit) / 8;
    if (count.factor.root)
        term->bytes = kept_amount(parser, count);
    else if (count.addend > 0)
        term->place.size = count.addend * 8;
    else
        words_fail(&parser->words, "'p[N]' is the first N elements, so N must be positive");
    words_expect(&parser->words, "]");
}

static struct term parse_bracketed(struct parser *parser)
{
    struct term term = parse_place(parser);
    if (words_accept(&parser->words, "+"))
        term.step = checked_bits(parser, parse_constant(parser), element_bits(parser, &term));
    words_expect(&parser->words, ")");
    return term;
}

static struct term parse_postfix(struct parser *parser)
{
    struct words *words = &parser->words;
    struct term term = words_accept(words, "(") ? parse_bracketed(parser) : parse_root(parser);
    while (!term.bytes) {
        if (words_accept(words, "[")) {
            parse_length(parser, &term);
        } else if (words_accept(words, "->")) {
            dereference(parser, &term);
            parse_member(parser, &term);
        } else if (words_accept(words, ".")) {
            if (!term.place.depth || form_is_address(term.facts.form))
                dereference(parser, &term);
            parse_member(parser, &term);
        } else {
            break;
        }
    }
    return term;
}

struct term parse_place(struct parser *parser)
{
    if (++parser->nesting > DEEPEST_NESTING)
        words_fail(&parser->words, "the place is nested too deeply");
    struct term term;
    if (words_accept(&parser->words, "*")) {
        term = parse_place(parser);
        dereference(parser, &term);
    } else {
        term = parse_postfix(parser);
    }
    if (--parser->nesting == 0 && term.step)
        words_fail(&parser->words, "a sum in brackets must be followed, as in '*(p + 1)'");
    return term;
}
