#include "project/link/linker.h"

/* NOLINTNEXTLINE(readability-non-const-parameter): readers have the same type */
static void write_global(struct ir_codec *coder, uint32_t *number)
{
    const struct loader *loader = coder->owner;
    code_key(&coder->codec, loader->global_records.items[*number]);
}

void store_summaries(struct program *program)
{
    static const struct references references = {.global = write_global};
    struct arena *scratch = &program->context.scratch;
    ARRAY_EACH (function, program->unit.functions) {
        const struct summary *inferred = program->context.inferred[(*function)->id];
        if (!inferred)
            continue;
        struct arena_mark mark = arena_here(scratch);
        struct summary summary = *inferred;
        struct ir_codec coder = {codec_writing(scratch), &references, &program->loader};
        code_summary(&coder, &summary);
        link_record(program->linker, key_for(KEY_SUMMARY, definition_of(*function)), &coder.codec);
        coder.codec = codec_writing(scratch);
        code_sites(&coder, &summary, *function);
        link_record(program->linker, key_for(KEY_SITES, definition_of(*function)), &coder.codec);
        arena_rewind(scratch, mark);
    }
}
