/* Reads the records that need no others. */
#include "project/load/loader.h"

bool loader_read_optional(struct loader *loader, uint64_t key, struct codec *codec)
{
    struct record record;
    if (!loader->find(loader, key, &record))
        return false;
    *codec = codec_reading(&loader->unit->arena, &loader->scratch, record.contents);
    return true;
}

struct codec loader_read(struct loader *loader, uint64_t key)
{
    struct codec codec;
    if (!loader_read_optional(loader, key, &codec))
        longjmp(loader->on_damage, 1);
    return codec;
}

void *loader_recall(const struct loader *loader, uint64_t key)
{
    uint32_t number = table_find(&loader->object_numbers, key);
    return number ? loader->objects.items[number - 1] : NULL;
}

void *loader_keep(struct loader *loader, uint64_t key, void *object)
{
    *ARRAY_PUSH(&loader->unit->arena, loader->objects) = object;
    *table_slot(&loader->unit->arena, &loader->object_numbers, key) = loader->objects.count;
    return object;
}

/* Types that lie far behind pointers are not stored. */
const struct stored_shape *load_shape(struct loader *loader, uint64_t key)
{
    struct stored_shape *shape = loader_recall(loader, key);
    struct codec codec;
    if (shape || !key || !loader_read_optional(loader, key, &codec))
        return shape;
    shape = ARENA_NEW(&loader->unit->arena, struct stored_shape, 1);
    code_shape(&codec, shape);
    return loader_keep(loader, key, shape);
}

uint16_t load_enumeration(struct loader *loader, uint64_t key)
{
    uint16_t *number = loader_recall(loader, key);
    if (number)
        return *number;
    if (loader->enumerations.count == UINT16_MAX - MOST_ENUMERATIONS)
        return 0;
    struct codec codec = loader_read(loader, key);
    stored_enumeration enumeration = {0};
    code_enumeration(&codec, &enumeration);
    number = loader_keep(loader, key, ARENA_RAW(&loader->unit->arena, uint16_t, 1));
    *number = (uint16_t)(UINT16_MAX - loader->enumerations.count);
    *ARRAY_PUSH(&loader->unit->arena, loader->enumerations) = enumeration;
    return *number;
}

struct stored_position load_position(struct loader *loader, const struct stored_location *location)
{
    struct stored_function *stored = location->function;
    if (!stored->positions.count) {
        struct codec codec = loader_read(loader, key_for(KEY_POSITIONS, stored->definition));
        code_positions(&codec, &stored->positions);
    }
    if (location->ordinal >= stored->positions.count)
        longjmp(loader->on_damage, 1);
    return stored->positions.items[location->ordinal];
}
