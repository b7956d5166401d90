#include "ir/shape.h"
#include "project/collect/collector.h"

enum {
    MOST_DATA = 1024 /* scalars of one constant */
};

struct data_reader {
    struct collector *collector;
    host_handle variable;
    struct stored_global *global;
    uint32_t parts_left;
};

static void read_data(struct data_reader *reader, host_handle type, int64_t offset, int64_t size)
{
    const struct host *host = reader->collector->unit->host;
    struct shape shape = host->shape(type);
    int64_t value = 0;
    if (!reader->parts_left)
        return;
    reader->parts_left--;
    reader->global->is_partial |= !reader->parts_left || shape.kind == SHAPE_UNION;
    if (shape.kind == SHAPE_STRUCT) {
        EACH_MEMBER (member, host, type)
            read_data(reader, member.type, offset + member.offset, member.size);
    } else if (shape.kind == SHAPE_ARRAY) {
        int64_t stride = host->shape(shape.target).size;
        for (int64_t at = 0; stride && at + stride <= size && reader->parts_left; at += stride)
            read_data(reader, shape.target, offset + at, stride);
    } else if (size > 0 && size <= 64 &&
               host->read_constant(reader->variable, offset,
                                   (struct ir_scalar){SCALAR_SIGNED, (uint8_t)size, 0}, &value)) {
        *ARRAY_PUSH(&reader->collector->scratch, reader->global->data) =
            (struct stored_datum){offset, size, value};
    }
}

uint64_t collect_global(struct collector *collector, uint32_t number)
{
    uint64_t key = memo_find(&collector->global_records, number);
    if (key || number == IR_ERRNO)
        return key;
    const struct ir_var *var = &collector->unit->globals.items[number];
    struct stored_global stored = {
        .symbol = collector->globals[number],
        .shape = collect_shape(collector, var->shape),
        .name = collector->unit->host->name(&collector->scratch, var->declaration),
        .size = var->size,
        .type = var->type,
        .flags = var->flags};
    struct data_reader reader = {collector, var->declaration, &stored, MOST_DATA};
    if (var->flags & VAR_CONSTANT_DATA)
        read_data(&reader, var->shape, 0, var->size);
    struct codec codec = codec_writing(&collector->scratch);
    code_global(&codec, &stored);
    return memo_keep(collector->arena, &collector->global_records, number,
                     collect_record(collector, 0, &codec));
}

/* NOLINTNEXTLINE(readability-non-const-parameter): readers have the same type */
static void write_global(struct ir_codec *coder, uint32_t *number)
{
    code_key(&coder->codec, collect_global(coder->owner, *number));
}

uint64_t collect_declared(struct collector *collector, const struct summary *summary)
{
    static const struct references references = {.global = write_global};
    uint64_t key = summary ? memo_find(&collector->declarations, (uintptr_t)summary) : 0;
    if (key || !summary)
        return key;
    struct ir_codec coder = {codec_writing(&collector->scratch), &references, collector};
    struct summary copy = *summary;
    code_summary(&coder, &copy);
    return memo_keep(collector->arena, &collector->declarations, (uintptr_t)summary,
                     collect_record(collector, 0, &coder.codec));
}

uint64_t collect_callee(struct collector *collector, const struct ir_callee *callee)
{
    uint64_t key = memo_find(&collector->declarations, (uintptr_t)callee);
    if (key)
        return key;
    struct symbol symbol = collector->linkage->symbol(&collector->scratch, callee->declaration);
    const char *name = collector->unit->host->name(&collector->scratch, callee->declaration);
    uint64_t definition = callee->body ? collector->definitions[callee->body->id] : 0;
    struct stored_callee stored = {
        .symbol = symbol.is_public ? public_symbol(collector->unit, symbol.name) : definition,
        .definition = definition,
        .signature = symbol.signature,
        .declared = collect_declared(collector, callee->declared),
        .name = name || !callee->declaration ? name : "",
        .result = callee->result,
        .flags = callee->flags,
        .returns_value = callee->returns_value,
        .is_modelled = callee->is_modelled};
    struct codec codec = codec_writing(&collector->scratch);
    code_callee(&codec, &stored);
    return memo_keep(collector->arena, &collector->declarations, (uintptr_t)callee,
                     collect_record(collector, 0, &codec));
}
