#include "project/load/stored_host.h"

static struct loader *current;
static const struct host *compiler;

host_handle shape_handle(struct loader *loader, uint64_t key)
{
    uint64_t *kept = loader_recall(loader, ~key);
    if (key && !kept)
        kept = loader_keep(loader, ~key, arena_copy(&loader->unit->arena, &key, sizeof key));
    return stored_handle(kept);
}

static struct source_position position(host_location location)
{
    const struct stored_location *stored = stored_location(current, location);
    return stored     ? load_position(current, stored).caret
           : compiler ? compiler->position(location)
                      : (struct source_position){0};
}

static struct source_extent extent(host_location location)
{
    const struct stored_location *stored = stored_location(current, location);
    return stored     ? load_position(current, stored).extent
           : compiler ? compiler->extent(location)
                      : (struct source_extent){0};
}

static bool in_macro_body(host_location location)
{
    const struct stored_location *stored = stored_location(current, location);
    return stored ? stored->in_macro_body : compiler && compiler->in_macro_body(location);
}

static bool in_macro(host_location location)
{
    const struct stored_location *stored = stored_location(current, location);
    return stored ? stored->in_macro : compiler && compiler->in_macro(location);
}

/* Stored code is in the order of its instructions, and follows the compiler's. */
static bool precedes(host_location a, host_location b)
{
    const struct stored_location *first = stored_location(current, a);
    const struct stored_location *second = stored_location(current, b);
    if (first || second)
        return second && (!first || first->point < second->point);
    return compiler && compiler->precedes(a, b);
}

static const char *name(struct arena *arena, host_handle declaration)
{
    const struct stored_declaration *stored = stored_object(declaration);
    if (!stored)
        return compiler ? compiler->name(arena, declaration) : NULL;
    return stored->name && *stored->name ? arena_format(arena, "%s", stored->name) : NULL;
}

static struct shape shape(host_handle type)
{
    const uint64_t *key = stored_object(type);
    const struct stored_shape *stored = key ? load_shape(current, *key) : NULL;
    if (!key && compiler)
        return compiler->shape(type);
    if (!stored)
        return (struct shape){.size = IR_UNBOUNDED};
    return (struct shape){.kind = stored->kind,
                          .size = stored->size,
                          .target = shape_handle(current, stored->target),
                          .name = stored->name,
                          .is_in_main_file = stored->is_in_main_file};
}

static bool next_member(host_handle type, struct shape_member *member)
{
    const uint64_t *key = stored_object(type);
    if (!key)
        return compiler && compiler->next_member(type, member);
    const struct stored_shape *stored = load_shape(current, *key);
    if (!stored || !stored->members.count)
        return false;
    struct stored_member *next =
        member->cursor ? (struct stored_member *)member->cursor + 1 : stored->members.items;
    if (next == stored->members.items + stored->members.count)
        return false;
    *member = (struct shape_member){next,       shape_handle(current, next->shape),
                                    next->name, next->offset,
                                    next->size, next->is_private};
    return true;
}

static const stored_enumeration *enumeration_of(uint16_t number)
{
    return number > MOST_ENUMERATIONS ? &current->enumerations.items[UINT16_MAX - number] : NULL;
}

static uint32_t enumerators(struct arena *arena, uint16_t enumeration, const int64_t **values)
{
    const stored_enumeration *stored = enumeration_of(enumeration);
    if (!stored)
        return compiler->enumerators(arena, enumeration, values);
    int64_t *found = ARENA_RAW(arena, int64_t, stored->count);
    for (uint32_t nth = 0; nth < stored->count; nth++)
        found[nth] = stored->items[nth].value;
    *values = found;
    return stored->count;
}

static const char *enumerator_name(uint16_t enumeration, int64_t value)
{
    const stored_enumeration *stored = enumeration_of(enumeration);
    if (!stored)
        return compiler->enumerator_name(enumeration, value);
    ARRAY_EACH (enumerator, *stored)
        if (enumerator->value == value)
            return enumerator->name;
    return NULL;
}

static const struct stored_datum *datum_at(const struct stored_global *global, int64_t offset)
{
    uint32_t low = 0, high = global->data.count;
    while (low < high) {
        const struct stored_datum *middle = &global->data.items[(low + high) / 2];
        if (middle->offset == offset)
            return middle;
        if (middle->offset < offset)
            low = (low + high) / 2 + 1;
        else
            high = (low + high) / 2;
    }
    return NULL;
}

static bool read_constant(host_handle variable, int64_t offset, struct ir_scalar type,
                          int64_t *value)
{
    const struct stored_declaration *stored = stored_object(variable);
    if (!stored)
        return compiler && compiler->read_constant(variable, offset, type, value);
    if (stored->text && type.bits == 8 && offset % 8 == 0 &&
        (uint64_t)offset / 8 <= strlen(stored->text)) {
        *value = scalar_wrap(type, (unsigned char)stored->text[offset / 8]);
        return true;
    }
    const struct stored_datum *datum = stored->global ? datum_at(stored->global, offset) : NULL;
    if (!datum || (datum->size != type.bits && type.bits != 1))
        return false;
    *value = scalar_wrap(type, (uint64_t)datum->value);
    return true;
}

static const char *string_text(host_handle literal)
{
    const struct stored_declaration *stored = stored_object(literal);
    return stored ? stored->text : compiler->string_text(literal);
}

static bool returns_type_of(host_handle function, host_handle variable)
{
    return !stored_object(function) && !stored_object(variable) &&
           compiler->returns_type_of(function, variable);
}

static host_location locate(host_location start, struct source_position at, int length)
{
    return stored_location(current, start) ? 0 : compiler->locate(start, at, length);
}

void stored_host_install(struct loader *loader)
{
    struct host *host = ARENA_NEW(&loader->unit->arena, struct host, 1);
    current = loader;
    compiler = loader->unit->host;
    if (compiler)
        *host = *compiler;
    host->position = position;
    host->extent = extent;
    host->in_macro_body = in_macro_body;
    host->in_macro = in_macro;
    host->precedes = precedes;
    host->name = name;
    host->shape = shape;
    host->next_member = next_member;
    host->enumerators = enumerators;
    host->enumerator_name = enumerator_name;
    host->read_constant = read_constant;
    host->string_text = string_text;
    host->returns_type_of = returns_type_of;
    host->locate = locate;
    loader->unit->host = host;
}
