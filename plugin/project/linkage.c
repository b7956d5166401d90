#include "project/linkage.h"

uint64_t unique_key(struct arena *arena, struct table *taken, uint64_t key)
{
    uint32_t *namesakes = table_slot(arena, taken, key);
    return hash_mix(key, ++*namesakes);
}

uint64_t *global_symbols(struct arena *arena, const struct ir_unit *unit,
                         const struct linkage *linkage)
{
    uint64_t *symbols = ARENA_RAW(arena, uint64_t, unit->globals.count);
    uint64_t source = source_symbol(linkage);
    struct table taken = {0};
    for (uint32_t nth = 0; nth < unit->globals.count; nth++) {
        struct symbol symbol = linkage->symbol(arena, unit->globals.items[nth].declaration);
        symbols[nth] = nth == IR_ERRNO ? ERRNO_SYMBOL
                       : symbol.is_public
                           ? public_symbol(unit, symbol.name)
                           : unique_key(arena, &taken, hash_string(source, symbol.name));
    }
    return symbols;
}
