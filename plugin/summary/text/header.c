#include "summary/text/header.h"

#include "support/text.h"

static const char qualifiers[] = " const volatile restrict __restrict extern static inline ";
static const char integer_keywords[] = " char short int long signed unsigned bool _Bool ";
static const char integer_names[] =
    " size_t ssize_t ptrdiff_t off_t off64_t socklen_t mode_t pid_t uid_t gid_t time_t clockid_t"
    " wchar_t wint_t intmax_t uintmax_t intptr_t uintptr_t int8_t int16_t int32_t int64_t uint8_t"
    " uint16_t uint32_t uint64_t ";

static void skip_brackets(struct words *words, const char *opening, const char *closing)
{
    for (uint32_t depth = 1; depth;) {
        if (words_at_line_end(words)) {
            words_expect(words, closing);
            return;
        }
        struct word word = words_take(words);
        depth += word_is(word, opening) - word_is(word, closing);
    }
}

static bool read_keyword(struct words *words, struct written_type *type)
{
    struct word word = words->word;
    if (word_is_among(word, qualifiers)) {
        type->is_const |= word_is(word, "const") && !type->indirections;
        words_take(words);
        return true;
    }
    if (word_is_among(word, integer_keywords))
        type->base = type->base == FORM_FLOAT ? FORM_FLOAT : FORM_INTEGER;
    else if (word_is_among(word, " float double "))
        type->base = FORM_FLOAT;
    else if (word_is(word, "scalar") && word_is(words_after(words), "&"))
        type->is_scalar = true;
    else if (word_is(word, "void"))
        type->base = FORM_VOID;
    else if (word_is_among(word, " struct union class enum "))
        type->base = word_is(words_take(words), "enum") ? FORM_INTEGER : FORM_RECORD;
    else
        return false;
    words_take(words);
    type->is_char |= word_is(word, "char");
    type->is_given = true;
    return true;
}

static void add_indirection(struct written_type *type, unsigned form)
{
    type->outer = form;
    type->indirections += type->indirections < UINT8_MAX;
    type->is_given = true;
}

static bool read_indirection(struct words *words, struct written_type *type)
{
    if (words_accept(words, "*"))
        add_indirection(type, FORM_POINTER);
    else if (words_accept(words, "&"))
        add_indirection(type, FORM_REFERENCE);
    else if (words_accept(words, "&&"))
        add_indirection(type, FORM_RVALUE_REFERENCE);
    else
        return false;
    return true;
}

/* A name that may have scopes, template arguments and an operator. */
struct long_name {
    struct text_builder text;
    struct word last;
    bool is_qualified;
};

static void append_word(struct words *words, struct long_name *name)
{
    struct word word = words_take(words);
    text_append(words->arena, &name->text, word.text, word.length);
}

static void read_operator(struct words *words, struct long_name *name)
{
    if (words_accept(words, "( )"))
        text_append_string(words->arena, &name->text, "()");
    if (words->word.kind == WORD_NAME)
        text_append_string(words->arena, &name->text, " ");
    while (!words_at_line_end(words) && !word_is_among(words->word, " ( , "))
        append_word(words, name);
}

static struct long_name read_long_name(struct words *words)
{
    struct long_name name = {0};
    for (;;) {
        if (word_is(words->word, "~"))
            append_word(words, &name);
        if (words->word.kind != WORD_NAME) {
            words_fail_expecting(words, "a name");
            return name;
        }
        name.last = words->word;
        append_word(words, &name);
        if (word_is(name.last, "operator"))
            read_operator(words, &name);
        else if (words_accept(words, "<"))
            skip_brackets(words, "<", ">");
        if (!word_is(words->word, "::"))
            return name;
        append_word(words, &name);
        name.is_qualified = true;
    }
}

static void take_as_type(struct written_type *type, const struct long_name *name)
{
    if (word_is_among(name->last, integer_names))
        type->base = FORM_INTEGER;
    else if (name->is_qualified)
        type->tag = name->last;
    else
        type->is_self = word_is(name->last, "self");
    type->is_given = true;
}

/* Reads a type and the name that it declares; either may be missing. */
static struct long_name read_declaration(struct words *words, struct written_type *type)
{
    struct long_name name = {0};
    for (;;) {
        if (words->word.kind != WORD_NAME && !word_is_among(words->word, " * & && "))
            return name;
        if (name.last.length && type->is_given)
            return name;
        if (name.last.length)
            take_as_type(type, &name);
        name = (struct long_name){0};
        if (!read_keyword(words, type) && !read_indirection(words, type))
            name = read_long_name(words);
    }
}

static void read_parameter(struct words *words, struct written_parameter *parameter)
{
    struct written_type *type = &parameter->type;
    struct long_name name = read_declaration(words, type);
    if (name.is_qualified || (name.last.length && word_is(words->word, "(")))
        take_as_type(type, &name);
    else
        parameter->name = name.last;
    if (words_accept(words, "( *")) {
        *type = (struct written_type){0};
        add_indirection(type, FORM_POINTER);
        if (words->word.kind == WORD_NAME)
            parameter->name = words_take(words);
        words_expect(words, ") (");
        skip_brackets(words, "(", ")");
    } else if (words_accept(words, "[")) {
        add_indirection(type, FORM_POINTER);
        skip_brackets(words, "[", "]");
    }
    if (!type->is_given && !parameter->name.length)
        words_fail_expecting(words, "a parameter");
}

static void check_name_is_new(struct words *words, const struct header *header, struct word name)
{
    for (uint32_t nth = 0; name.length && nth < header->name_count; nth++) {
        struct word other = header->parameters[nth].name;
        if (other.length == name.length && memcmp(other.text, name.text, name.length) == 0)
            words_fail(words, "two parameters are called '%s'", word_string(words->arena, name));
    }
}

static void read_parameters(struct words *words, struct header *header)
{
    if (words_accept(words, ")") || words_accept(words, "void )"))
        return;
    do {
        if (!header->is_variadic && words_accept(words, "...")) {
            header->is_variadic = true;
            continue;
        }
        if (header->name_count == MOST_PARAMETERS) {
            words_fail(words, "a model may name at most %d parameters; end with '...'",
                       MOST_PARAMETERS);
            break;
        }
        struct written_parameter parameter = {0};
        read_parameter(words, &parameter);
        check_name_is_new(words, header, parameter.name);
        header->parameters[header->name_count++] = parameter;
        header->parameter_count += !header->is_variadic;
    } while (words_accept(words, ","));
    words_expect(words, ")");
}

void header_read(struct words *words, struct header *header)
{
    header->result = (struct written_type){0};
    header->parameter_count = header->name_count = 0;
    header->is_variadic = false;
    struct long_name name = read_declaration(words, &header->result);
    if (!name.last.length)
        words_fail_expecting(words, "the name of a function");
    header->name = text_string(&name.text);
    header->has_parameters = words_accept(words, "(");
    if (!header->has_parameters)
        return;
    read_parameters(words, header);
    /* What a pasted prototype ends with. */
    while (word_is_among(words->word, " const noexcept ; "))
        words_take(words);
}

static bool is_own_class(const struct signature *signature, struct type_facts real)
{
    const struct type_system *types = signature->types;
    return signature->is_method &&
           types->facts(types->facts(*signature->parameters).target).identity == real.identity;
}

static bool base_matches(const struct written_type *type, const struct signature *signature,
                         struct type_facts real)
{
    if (type->is_self)
        return is_own_class(signature, real);
    if (type->is_scalar)
        return form_is_scalar(real.form);
    if (type->tag.length)
        return real.name && word_is(type->tag, real.name);
    if (type->base == FORM_OTHER)
        return true;
    /* C libraries differ in what they declare as `void *`, and GCC's builtins use it for FILE. */
    if (type->indirections && (type->base == FORM_VOID || real.form == FORM_VOID))
        return true;
    return type->base == real.form && (!type->is_char || real.size == 8);
}

static bool type_matches(const struct written_type *type, const struct signature *signature,
                         host_handle handle)
{
    const struct type_system *types = signature->types;
    if (!type->is_given)
        return true;
    struct type_facts real = types->facts(handle);
    bool is_any_reference = type->outer == FORM_REFERENCE && real.form == FORM_RVALUE_REFERENCE;
    if (type->indirections && real.form != type->outer && !is_any_reference)
        return false;
    for (unsigned level = 0; level < type->indirections; level++) {
        if (!form_is_address(real.form))
            return real.form == FORM_VOID;
        real = types->facts(real.target);
    }
    if (type->outer == FORM_REFERENCE && type->is_const && !real.is_const)
        return false;
    return base_matches(type, signature, real);
}

bool header_matches(const struct header *header, const struct signature *signature)
{
    uint32_t count = signature->parameter_count - signature->is_method;
    bool takes_any_more = header->is_variadic && !header->result.is_given;
    if (takes_any_more
            ? count < header->parameter_count
            : count != header->parameter_count ||
                  (header->result.is_given && header->is_variadic != signature->is_variadic))
        return false;
    for (uint32_t nth = 0; nth < header->parameter_count; nth++)
        if (!type_matches(&header->parameters[nth].type, signature,
                          signature->parameters[signature->is_method + nth]))
            return false;
    return type_matches(&header->result, signature, signature->result);
}
