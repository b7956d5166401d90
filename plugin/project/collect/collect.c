#include "project/collect/collect.h"

#include "project/collect/collector.h"

static void name_definitions(struct collector *collector, struct manifest *manifest)
{
    struct table taken = {0}, taken_origins = {0};
    uint32_t count = collector->unit->functions.count;
    collector->definitions = ARENA_NEW(collector->arena, uint64_t, count);
    manifest->definitions = (key_list){collector->definitions, count, count};
    ARRAY_EACH (function, collector->unit->functions) {
        const struct linkage *linkage = collector->linkage;
        const char *name = linkage->symbol(collector->arena, (*function)->declaration).name;
        struct source_position at = linkage->position((*function)->location).caret;
        uint64_t place = hash_string((uint64_t)at.line, at.file ? path_name(at.file) : NULL);
        collector->definitions[(*function)->id] =
            unique_key(collector->arena, &taken, hash_string(manifest->unit, name));
        *ARRAY_PUSH(collector->arena, manifest->origins) =
            unique_key(collector->arena, &taken_origins, hash_string(place, name));
    }
}

static uint64_t outline_of(uint64_t source, const struct ir_function *function)
{
    uint64_t outline = source;
    for (uint32_t nth = 0; nth < function->instr_count; nth++) {
        const struct ir_instr *instr = &function->instrs[nth];
        outline = hash_mix(outline, (uint64_t)instr->op << 16 | instr->detail);
        for (uint32_t place = 0; place < ir_operand_count(instr); place++)
            if (ir_operand_at(instr, place)->kind == OPERAND_CONSTANT)
                outline = hash_mix(outline, (uint64_t)ir_operand_at(instr, place)->value);
        if (ir_has_place(instr))
            outline = hash_mix(outline, (uint64_t)instr->memory->place.offset);
    }
    return outline;
}

static void list_symbols(struct collector *collector, struct manifest *manifest)
{
    const struct ir_unit *unit = collector->unit;
    ARRAY_EACH (exported, collector->linkage->exports) {
        const struct ir_function *body = exported->body;
        manifest->defines_main |= strcmp(exported->symbol.name, "main") == 0;
        *ARRAY_PUSH(collector->arena, manifest->exports) =
            (struct stored_export){.symbol = public_symbol(unit, exported->symbol.name),
                                   .definition = body ? collector->definitions[body->id] : 0,
                                   .signature = exported->symbol.signature,
                                   .outline = body ? outline_of(manifest->source, body) : 0,
                                   .strength = exported->strength,
                                   .is_hidden = exported->is_hidden};
    }
    ARRAY_EACH (name, collector->linkage->addressed)
        *ARRAY_PUSH(collector->arena, manifest->addressed) = public_symbol(unit, *name);
}

/* A file that cannot be read, such as `<built-in>`, cannot change either. */
static void collect_sources(struct collector *collector, uint64_t unit)
{
    key_list files = {0};
    ARRAY_EACH (path, collector->linkage->files) {
        struct arena_mark mark = arena_here(&collector->scratch);
        struct bytes contents;
        if (!file_read(&collector->scratch, *path, &contents)) {
            struct stored_file file = {path_resolved(&collector->scratch, *path), contents.size,
                                       hash_bytes(0, contents.data, contents.size)};
            struct codec codec = codec_writing(&collector->scratch);
            code_file(&codec, &file);
            *ARRAY_PUSH(collector->arena, files) = collect_record(collector, 0, &codec);
        }
        arena_rewind(&collector->scratch, mark);
    }
    struct codec codec = codec_writing(&collector->scratch);
    code_keys(&codec, &files);
    collect_record(collector, key_for(KEY_SOURCES, unit), &codec);
}

const char *collect_unit(struct arena *arena, const struct ir_unit *unit,
                         const struct linkage *linkage, const char *path)
{
    struct collector collector = {.arena = arena,
                                  .unit = unit,
                                  .linkage = linkage,
                                  .globals = global_symbols(arena, unit, linkage)};
    struct manifest manifest = {.source = source_symbol(linkage),
                                .address_bits = unit->address_type.bits,
                                .is_for_shared_library = linkage->is_for_shared_library};
    manifest.unit =
        hash_mix(hash_mix(manifest.source, linkage->configuration), manifest.address_bits);
    name_definitions(&collector, &manifest);
    list_symbols(&collector, &manifest);
    ARRAY_EACH (function, unit->functions)
        collect_body(&collector, *function);
    collect_details(&collector);
    collect_sources(&collector, manifest.unit);
    struct codec codec = codec_writing(arena);
    code_manifest(&codec, &manifest);
    collect_record(&collector, key_for(KEY_MANIFEST, 0), &codec);
    arena_release(&collector.scratch);
    return store_write(arena, &collector.writer, STORE_UNIT, path);
}
