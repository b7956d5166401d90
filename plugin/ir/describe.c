#include "ir/describe.h"

#include "ir/shape.h"

#include <ctype.h>
#include <inttypes.h>

enum {
    DEEPEST_EXPRESSION = 8,
    NESTING_OF_CALL = 3,
    LONGEST_ARGUMENTS = 32,
    LARGEST_ERROR_CODE = 4095,
};

struct style {
    unsigned depth;
    bool is_for_step; /* a finding's subject is in its fingerprint, so that keeps plain numbers */
};

static struct style deeper(struct style style, unsigned by)
{
    return (struct style){style.depth + by, style.is_for_step};
}

static const char *operand_text(const struct describer *words, const struct ir_operand *operand,
                                struct style style);

const char *describe_var(const struct describer *words, uint32_t var)
{
    const struct ir_var *info = &words->function->vars[var];
    return info->flags & VAR_TEMPORARY ? NULL : words->host->name(words->arena, info->declaration);
}

const char *describe_part(const struct describer *words, uint32_t var, int64_t offset, int64_t size)
{
    const struct ir_var *info = &words->function->vars[var];
    const char *name = describe_var(words, var);
    if (!name || (offset == 0 && size >= info->size))
        return name;
    return arena_format(words->arena, "%s%s", name,
                        shape_member_path(words->host, words->arena, info->shape, offset, size));
}

const char *describe_constant(struct arena *arena, struct ir_scalar type, int64_t value)
{
    if (type.kind == SCALAR_POINTER && value == 0)
        return "NULL";
    if (scalar_is_signed(type))
        return arena_format(arena, "%" PRId64, value);
    return arena_format(arena, "%" PRIu64, (uint64_t)value);
}

const char *describe_number(struct arena *arena, struct ir_scalar type, int64_t value)
{
    bool is_signed = scalar_is_signed(type);
    int64_t as_signed =
        scalar_wrap((struct ir_scalar){SCALAR_SIGNED, type.bits, 0}, (uint64_t)value);
    bool is_error_code = !is_signed && as_signed < 0 && as_signed >= -LARGEST_ERROR_CODE;
    if (type.kind == SCALAR_POINTER && value)
        return is_error_code ? arena_format(arena, "(void *) %" PRId64, as_signed)
                             : describe_mask(arena, type, value);
    if (type.bits != 32 && type.bits != 64)
        return describe_constant(arena, type, value);
    if (value == scalar_max(type) || (is_signed && value == scalar_min(type)))
        return arena_format(arena, "%sINT%s_%s", is_signed ? "" : "U", type.bits == 64 ? "64" : "",
                            value == scalar_max(type) ? "MAX" : "MIN");
    if (is_error_code)
        return arena_format(arena, "(uint%d_t) %" PRId64, type.bits, as_signed);
    bool is_large_mask = (!is_signed || value > 0) && (uint64_t)value > UINT16_MAX + 1U &&
                         (!(value & 0xffff) || (value & 0xffff) == 0xffff);
    return is_large_mask ? describe_mask(arena, type, value)
                         : describe_constant(arena, type, value);
}

const char *describe_mask(struct arena *arena, struct ir_scalar type, int64_t value)
{
    uint64_t set = (uint64_t)value & low_bits(type.bits), clear = ~set & low_bits(type.bits);
    bool is_inverted = type.bits >= 32 && clear <= UINT16_MAX;
    uint64_t shown = is_inverted ? clear : set;
    return arena_format(arena, shown < 10 ? "%s%" PRIu64 : "%s0x%" PRIx64, is_inverted ? "~" : "",
                        shown);
}

const char *describe_value(const struct describer *words, struct ir_scalar type, int64_t value)
{
    const char *name =
        type.enumeration ? words->host->enumerator_name(type.enumeration, value) : NULL;
    if (name)
        return name;
    if (scalar_is_boolean(type))
        return value ? "true" : "false";
    if (scalar_is_signed(type) && type.bits == 8 && value >= ' ' && value <= '~')
        return arena_format(words->arena, strchr("'\\", (int)value) ? "'\\%c'" : "'%c'",
                            (int)value);
    return describe_number(words->arena, type, value);
}

static const char *grouped(const struct describer *words, const char *text)
{
    bool is_compound = strchr(text, ' ') || text[0] == '*' || text[0] == '&';
    return is_compound ? arena_format(words->arena, "(%s)", text) : text;
}

static const char *member_text(const struct describer *words, const struct ir_operand *index,
                               const struct ir_place *place, int64_t bias, host_handle shape,
                               struct style style)
{
    const char *path =
        shape_member_path(words->host, words->arena, shape, place->offset + bias, place->size);
    if (!index || index->kind == OPERAND_NONE)
        return path;
    /* The path names element 0 of the indexed array, right after the path of that array. */
    const char *array = shape_member_path(words->host, words->arena, shape,
                                          place->span_offset + bias, place->span_size);
    size_t length = strncmp(path, array, strlen(array)) == 0 ? strlen(array) : 0;
    const char *element = strstr(path + length, "[0]");
    const char *position = place->stride ? operand_text(words, index, deeper(style, 1)) : NULL;
    if (!element)
        return arena_format(words->arena, "%s[%s]", path, position ? position : "...");
    return arena_format(words->arena, "%.*s[%s]%s", (int)(element - path), path,
                        position ? position : "...", element + 3);
}

/* `p[i]` arrives as an access through `p + i * size`. */
static const char *element_text(const struct describer *words, const struct ir_instr *sum,
                                const struct ir_place *place, const char *path, struct style style)
{
    const char *array = operand_text(words, &sum->a, deeper(style, 1)), *position = NULL;
    const struct ir_instr *scaled = ir_temporary_source(words->function, &sum->b);
    if (sum->b.kind == OPERAND_CONSTANT && place->size && !*path)
        position = arena_format(words->arena, "%" PRId64,
                                (int64_t)((uint64_t)sum->b.value * 8) / place->size);
    else if (sum->b.kind != OPERAND_CONSTANT)
        position = operand_text(words, scaled && scaled->op == IR_MULTIPLY ? &scaled->a : &sum->b,
                                deeper(style, 1));
    if (!array)
        return NULL;
    return arena_format(words->arena, "%s[%s]%s",
                        array[0] == '&' ? array + 1 : grouped(words, array),
                        position ? position : "...", path);
}

static bool is_reference(const struct ir_function *function, const struct ir_operand *operand)
{
    const struct ir_instr *source = ir_temporary_source(function, operand);
    if (source && source->op == IR_CALL)
        return source->call->callee->flags & CALLEE_GIVES_REFERENCE;
    return operand->kind == OPERAND_VAR && (function->vars[operand->var].flags & VAR_REFERENCE);
}

static const char *place_text(const struct describer *words, const struct ir_operand *base,
                              const struct ir_operand *index, const struct ir_place *place,
                              struct style style)
{
    if (base->kind == OPERAND_ADDRESS) {
        const struct ir_var *object = &words->function->vars[base->var];
        const char *name = describe_var(words, base->var);
        if (!name)
            return NULL;
        return arena_format(
            words->arena, "%s%s", name,
            member_text(words, index, place, base->value * 8, object->shape, style));
    }
    const char *path = member_text(words, index, place, 0, place->shape, style);
    const struct ir_instr *sum = ir_temporary_source(words->function, base);
    if (sum && sum->op == IR_ADD)
        return element_text(words, sum, place, path, style);
    const char *pointer = operand_text(words, base, deeper(style, 1));
    if (!pointer)
        return NULL;
    if (is_reference(words->function, base))
        return arena_format(words->arena, "%s%s", *path ? grouped(words, pointer) : pointer, path);
    if (pointer[0] == '&')
        return arena_format(words->arena, "%s%s", pointer + 1, path);
    if (path[0] == '.' && strcmp(pointer, "this") == 0)
        return path + 1;
    if (path[0] == '.')
        return arena_format(words->arena, "%s->%s", grouped(words, pointer), path + 1);
    if (path[0] == '[')
        return arena_format(words->arena, "(*%s)%s", pointer, path);
    if (place->offset && place->size && place->offset % place->size == 0)
        return arena_format(words->arena, "%s[%" PRId64 "]", grouped(words, pointer),
                            place->offset / place->size);
    return arena_format(words->arena, "*%s", pointer[0] == '*' ? pointer : grouped(words, pointer));
}

/* Template arguments can run to many lines, and the reader did not write them. */
static const char *without_template_arguments(struct arena *arena, const char *name)
{
    char *text = arena_format(arena, "%s", name), *end = text;
    unsigned nesting = 0;
    for (const char *next = name; *next; next++) {
        if (!nesting && strncmp(next, "operator", strlen("operator")) == 0) {
            size_t length = strlen("operator"), signs = strspn(next + length, "<>=-");
            length +=
                signs - (signs > 1 && next[length + signs - 1] == '<' && next[length + signs]);
            memcpy(end, next, length);
            end += length;
            next += length - 1;
        } else if (*next == '<' && next != name && next[-1] != ':') {
            nesting++;
        } else if (nesting) {
            nesting -= *next == '>';
        } else {
            *end++ = *next;
        }
    }
    *end = '\0';
    return text;
}

/* C++ passes an object by its address. */
static const char *object_text(const struct describer *words, const struct ir_operand *operand,
                               struct style style)
{
    const char *text = operand_text(words, operand, deeper(style, 1));
    return text && text[0] == '&' ? text + 1 : text;
}

static const char *callee_text(const struct describer *words, const struct ir_instr *call,
                               struct style style)
{
    host_handle declaration = call->call->callee->declaration;
    if (!declaration)
        return operand_text(words, &call->a, deeper(style, 1));
    const char *name = words->host->name(words->arena, declaration), *object = NULL;
    if (name && strstr(name, "::operator()") && call->call->argument_count)
        object = object_text(words, call->call->arguments, style);
    return object || !name ? object : without_template_arguments(words->arena, name);
}

/* "a == b" for a call of an overloaded comparison, or null. */
static const char *comparison_text(const struct describer *words, const struct ir_call *call,
                                   const char *callee, struct style style)
{
    const char *symbol = strstr(callee, "operator");
    if (!symbol || call->argument_count != 2)
        return NULL;
    symbol += strlen("operator");
    if (!*symbol || symbol[strspn(symbol, "<>=!")])
        return NULL;
    const char *a = object_text(words, &call->arguments[0], style);
    const char *b = object_text(words, &call->arguments[1], style);
    if (!a && !b)
        return NULL;
    return arena_format(words->arena, "%s %s %s", a ? a : "...", symbol, b ? b : "...");
}

static const char *call_text(const struct describer *words, const struct ir_instr *instr,
                             struct style style)
{
    const struct ir_call *call = instr->call;
    const char *callee = callee_text(words, instr, style), *list = "";
    const char *comparison = callee ? comparison_text(words, call, callee, style) : NULL;
    if (!callee || comparison || strstr(callee, "operator!=") || strstr(callee, "operator=="))
        return comparison;
    uint32_t first = (call->callee->flags & CALLEE_METHOD) && call->argument_count;
    const char *receiver = first ? operand_text(words, call->arguments, deeper(style, 1)) : NULL;
    const char *method = strrchr(callee, ':');
    const char *object = receiver && receiver[0] == '&'                               ? receiver + 1
                         : receiver && is_reference(words->function, call->arguments) ? receiver
                                                                                      : NULL;
    if (object && method && call->argument_count == 1 && strcmp(method, ":operator*") == 0)
        return arena_format(words->arena, "*%s", object);
    if (object && method && strcmp(method, ":operator->") == 0)
        return object;
    if (object && method)
        callee = arena_format(words->arena, "%s.%s", grouped(words, object), method + 1);
    for (uint32_t nth = first; nth < call->argument_count; nth++) {
        const char *argument =
            operand_text(words, &call->arguments[nth], deeper(style, NESTING_OF_CALL));
        list = arena_format(words->arena, "%s%s%s", list, *list ? ", " : "",
                            argument ? argument : "...");
    }
    return arena_format(words->arena, "%s(%s)", callee,
                        strlen(list) > LONGEST_ARGUMENTS ? "..." : list);
}

int bit_field_shift(const struct describer *words, const struct ir_instr *masking)
{
    const struct ir_function *function = words->function;
    if (!masking || masking->op != IR_AND || masking->b.kind != OPERAND_CONSTANT)
        return -1;
    const struct ir_instr *source =
        ir_temporary_source(function, ir_without_casts(function, &masking->a));
    int shift = 0;
    if (source && source->op == IR_SHIFT_LEFT && (source->flags & INSTR_SYNTHETIC)) {
        shift = (int)source->b.value;
        source = ir_temporary_source(function, ir_without_casts(function, &source->a));
    }
    if (!source || source->op != IR_LOAD)
        return -1;
    const struct ir_place *place = &source->memory->place;
    bool is_named = source->a.kind == OPERAND_ADDRESS;
    bool is_whole_field =
        place->size % 8 && place->size < 64 &&
        (uint64_t)masking->b.value >> shift == low_bits((unsigned)place->size) &&
        shape_is_member(words->host, is_named ? function->vars[source->a.var].shape : place->shape,
                        place->offset + (is_named ? source->a.value * 8 : 0), place->size);
    return is_whole_field ? shift : -1;
}

static const char *operation_text(const struct describer *words, const struct ir_instr *instr,
                                  struct style style)
{
    const char *a = operand_text(words, &instr->a, deeper(style, 1));
    if (!a || instr->op == IR_COPY || instr->op == IR_CONVERT)
        return a;
    const char *symbol = op_spelling(instr->op);
    if (instr->op == IR_ABS)
        return arena_format(words->arena, "%s(%s)", symbol, a);
    if (op_is_unary(instr->op))
        return arena_format(words->arena, "%s%s", scalar_is_boolean(instr->type) ? "!" : symbol,
                            grouped(words, a));
    /* The import's own shift moves a bit-field to where GCC's mask expects it. */
    if (instr->op == IR_SHIFT_LEFT && (instr->flags & INSTR_SYNTHETIC))
        return a;
    const struct ir_instr *source = ir_temporary_source(words->function, &instr->a);
    if (instr->op == IR_AND && source && (source->flags & INSTR_SYNTHETIC) &&
        (source->op == IR_SHIFT_LEFT || source->op == IR_CONVERT))
        return a;
    if (style.is_for_step && bit_field_shift(words, instr) >= 0)
        return a;
    if (instr->op == IR_ADD && instr->b.kind == OPERAND_CONSTANT) {
        struct ir_scalar as_signed = {SCALAR_SIGNED, instr->b.type.bits, 0};
        int64_t addend = scalar_wrap(as_signed, (uint64_t)instr->b.value);
        if (addend < 0 && addend != INT64_MIN)
            return arena_format(words->arena, "%s - %" PRId64, a, -addend);
    }
    bool has_mask = style.is_for_step && instr->b.kind == OPERAND_CONSTANT &&
                    (instr->op == IR_AND || instr->op == IR_OR || instr->op == IR_XOR);
    const char *b = has_mask ? describe_mask(words->arena, instr->b.type, instr->b.value)
                             : operand_text(words, &instr->b, deeper(style, 1));
    if (!b)
        return NULL;
    if (instr->op == IR_MIN || instr->op == IR_MAX)
        return arena_format(words->arena, "%s(%s, %s)", symbol, a, b);
    return arena_format(words->arena, "%s %s %s", strchr(a, ' ') ? grouped(words, a) : a,
                        instr->op == IR_COMPARE ? relation_spelling(instr->detail) : symbol,
                        strchr(b, ' ') ? grouped(words, b) : b);
}

static const char *result_text(const struct describer *words, const struct ir_instr *instr,
                               struct style style)
{
    if (instr->op == IR_LOAD)
        return place_text(words, &instr->a, &instr->b, &instr->memory->place, style);
    if (instr->op == IR_CALL)
        return call_text(words, instr, style);
    return instr->op < IR_OPAQUE ? operation_text(words, instr, style) : NULL;
}

static const char *operand_text(const struct describer *words, const struct ir_operand *operand,
                                struct style style)
{
    if (style.depth > DEEPEST_EXPRESSION)
        return NULL;
    if (operand->kind == OPERAND_CONSTANT)
        return (style.is_for_step ? describe_number
                                  : describe_constant)(words->arena, operand->type, operand->value);
    if (operand->kind == OPERAND_LITERAL && operand->type.kind == SCALAR_FLOAT)
        return arena_format(words->arena, "%g", scalar_float(operand->value));
    if (operand->kind == OPERAND_ADDRESS) {
        const char *name = describe_var(words, operand->var);
        return name && !operand->value ? arena_format(words->arena, "&%s", name) : NULL;
    }
    if (operand->kind != OPERAND_VAR)
        return NULL;
    const struct ir_instr *source = ir_temporary_source(words->function, operand);
    return source ? result_text(words, source, style) : describe_var(words, operand->var);
}

const char *describe_operand(const struct describer *words, const struct ir_operand *operand)
{
    return operand_text(words, operand, (struct style){0});
}

const char *describe_for_step(const struct describer *words, const struct ir_operand *operand)
{
    return operand_text(words, operand, (struct style){.is_for_step = true});
}

const char *describe_result(const struct describer *words, const struct ir_instr *instr)
{
    return result_text(words, instr, (struct style){0});
}

const char *describe_place(const struct describer *words, const struct ir_operand *base,
                           const struct ir_operand *index, const struct ir_place *place)
{
    return place_text(words, base, index, place, (struct style){0});
}

const char *describe_callee(const struct describer *words, const struct ir_instr *call)
{
    return callee_text(words, call, (struct style){0});
}

static bool is_word_byte(unsigned char byte)
{
    return isalnum(byte) || byte == '_' || byte == '$' || byte >= 0x80;
}

const char *first_word(struct arena *arena, const char *description)
{
    if (!description)
        return NULL;
    description += strspn(description, "(*&!~-");
    size_t length = 0;
    while (is_word_byte((unsigned char)description[length]))
        length++;
    return length ? arena_substring(arena, description, length) : NULL;
}
