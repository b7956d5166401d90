/* The type of an expression as it is written, from the declarations of its names. */
#include "checks/conditions/form/form.h"
#include "support/text.h"

enum {
    INT_BITS = 32
};

struct declared_name look_up_token(const struct form_search *search, struct token token)
{
    return search->declarations->look_up(search->arena, search->text->function->declaration,
                                         token.start, token.length);
}

static host_handle handle_of(struct form_search *search, const struct syntax *node);

/* What a pointer, an array or a function leads to. A class may lead anywhere. */
static host_handle leads_to(const struct form_search *search, host_handle type)
{
    return search->declarations->describe_type(type).target;
}

static host_handle member_handle(struct form_search *search, const struct syntax *node)
{
    host_handle whole = handle_of(search, node->left);
    if (token_is(search->tokens, node->token, "->"))
        whole = leads_to(search, whole);
    const struct token *name = token_numbered(search->tokens, node->token + 1);
    return whole ? search->declarations->member_type(whole, name->start, name->length) : NULL;
}

static host_handle result_handle(struct form_search *search, const struct syntax *call)
{
    struct declared_type callee = type_of(search, call->left);
    return callee.kind == TYPE_CLASS_POINTER ? leads_to(search, callee.target) : callee.target;
}

static bool is_wide_unsigned(struct declared_type type)
{
    return type.kind == TYPE_CLASS_UNSIGNED && type.bits >= INT_BITS;
}

/* Only an unsigned result is worked out, and only where no width of `long` would change it. */
static host_handle sum_handle(struct form_search *search, const struct syntax *sum)
{
    host_handle handles[] = {handle_of(search, sum->left), handle_of(search, sum->right)};
    for (int side = 0; side < 2; side++) {
        struct declared_type type = search->declarations->describe_type(handles[side]);
        struct declared_type other = search->declarations->describe_type(handles[!side]);
        const struct syntax *operand = side ? sum->left : sum->right;
        bool is_plain_int = operand->kind == SYNTAX_LITERAL
                                ? constant_of(search, operand).is_known &&
                                      is_digit(token_end(search->tokens, operand->token)[-1])
                                : other.kind == TYPE_CLASS_SIGNED && other.bits < type.bits;
        if (is_wide_unsigned(type) && (other.kind == TYPE_CLASS_UNSIGNED || is_plain_int))
            return handles[side];
    }
    return NULL;
}

static host_handle handle_of(struct form_search *search, const struct syntax *node)
{
    const struct token_list *text = search->tokens;
    switch (node->kind) {
    case SYNTAX_NAME:
        return node->token == node->range.first
                   ? look_up_token(search, *token_numbered(text, node->token)).type
                   : NULL;
    case SYNTAX_MEMBER:
        return member_handle(search, node);
    case SYNTAX_CALL:
        return result_handle(search, node);
    case SYNTAX_INDEX:
        return leads_to(search, handle_of(search, node->left));
    case SYNTAX_PREFIX:
    case SYNTAX_POSTFIX:
        if (token_is(text, node->token, "*"))
            return leads_to(search, handle_of(search, node->left));
        return token_is(text, node->token, "++ --") ? handle_of(search, node->left) : NULL;
    case SYNTAX_BINARY:
        if (node->precedence == BINDS_ASSIGNMENT)
            return handle_of(search, node->left);
        return node->precedence == BINDS_SUM ? sum_handle(search, node) : NULL;
    default:
        return NULL;
    }
}

struct declared_type type_of(struct form_search *search, const struct syntax *node)
{
    return search->declarations->describe_type(handle_of(search, node));
}

/* size_t, and the names that say so: uint8_t, u_long, __u32, __le16. */
static bool promises_no_sign(const char *name)
{
    name += strspn(name, "_");
    if (strncmp(name, "le", 2) == 0 || strncmp(name, "be", 2) == 0)
        return is_digit(name[2]);
    return strcmp(name, "size_t") == 0 || strcmp(name, "size_type") == 0 ||
           strncmp(name, "uint", strlen("uint")) == 0 ||
           (name[0] == 'u' && (name[1] == '_' || is_digit(name[1])));
}

bool is_always_unsigned(struct form_search *search, const struct syntax *node)
{
    struct declared_type type = type_of(search, node);
    if (type.kind != TYPE_CLASS_UNSIGNED)
        return false;
    for (; type.original && !promises_no_sign(type.name);
         type = search->declarations->describe_type(type.original))
        if (type.is_from_system || is_declared_conditionally(search, type.location))
            return false;
    return !search->declarations->is_generic(search->text->function->declaration);
}
