/* Positions go into a record of their own, so that a body stays the same when its lines move. */
#include "project/collect/collector.h"

struct body_writer {
    struct collector *collector;
    struct table location_numbers, point_numbers;
    stored_positions positions;
    location_list locations;
    const char *file, *resolved_file; /* the last that was seen */
};

static struct collector *collector_of(const struct ir_codec *coder)
{
    return ((struct body_writer *)coder->owner)->collector;
}

/* NOLINTBEGIN(readability-non-const-parameter): readers have the same types */
static void write_enumeration(struct ir_codec *coder, uint16_t *number)
{
    code_key(&coder->codec, collect_enumeration(collector_of(coder), *number));
}

static void write_shape(struct ir_codec *coder, host_handle *shape)
{
    code_key(&coder->codec, collect_shape(collector_of(coder), *shape));
}

static void write_declaration(struct ir_codec *coder, struct ir_var *var)
{
    struct collector *collector = collector_of(coder);
    if (var->flags & VAR_GLOBAL)
        code_key(&coder->codec, collect_global(collector, var->global));
    else if (!(var->flags & VAR_TEMPORARY))
        code_string(&coder->codec,
                    collector->unit->host->name(&collector->scratch, var->declaration));
}

/* The number that names a function would change with any edit above it. */
static void write_literal(struct ir_codec *coder, struct ir_operand *operand)
{
    struct collector *collector = collector_of(coder);
    const struct ir_unit *unit = collector->unit;
    host_handle literal = operand->var ? unit->literals.items[operand->var - 1] : NULL;
    struct symbol symbol = collector->linkage->symbol(&collector->scratch, literal);
    uint64_t scope = symbol.is_public ? 0 : source_symbol(collector->linkage);
    code_key(&coder->codec,
             symbol.name ? hash_string(scope, symbol.name) >> 1 : (uint64_t)operand->value);
    const char *text = code_string(&coder->codec, ir_literal_text(unit, operand));
    /* A wide string is not stored. */
    collector->details.needs_compiler |= literal && !symbol.name && !text;
}

static void write_callee(struct ir_codec *coder, const struct ir_callee **callee)
{
    code_key(&coder->codec, collect_callee(collector_of(coder), *callee));
}

static void write_declared(struct ir_codec *coder, const struct summary **summary)
{
    code_key(&coder->codec, collect_declared(collector_of(coder), *summary));
}

static struct stored_position position_of(struct body_writer *writer, host_location location)
{
    struct stored_position position = writer->collector->linkage->position(location);
    const char *file = position.caret.file;
    if (file && (!writer->file || strcmp(file, writer->file) != 0)) {
        writer->file = file;
        writer->resolved_file = path_resolved(&writer->collector->scratch, file);
    }
    position.caret.file = file ? writer->resolved_file : NULL;
    return position;
}

/* A new one is followed by its macro flags, and by the first location with the same caret. */
static void write_location(struct ir_codec *coder, host_location *location)
{
    struct body_writer *writer = coder->owner;
    struct arena *scratch = &writer->collector->scratch;
    const struct host *host = writer->collector->unit->host;
    uint32_t number = table_find(&writer->location_numbers, *location);
    if (number || !*location) {
        code_number(&coder->codec, number);
        return;
    }
    struct stored_position position = position_of(writer, *location);
    *ARRAY_PUSH(scratch, writer->positions) = position;
    *ARRAY_PUSH(scratch, writer->locations) = *location;
    number = *table_slot(scratch, &writer->location_numbers, *location) = writer->positions.count;
    uint32_t *point = table_slot(scratch, &writer->point_numbers,
                                 (uint64_t)position.caret.line << 32 | position.caret.column);
    *point = *point ? *point : number;
    code_number(&coder->codec, number);
    code_number(&coder->codec, host->in_macro(*location) + 2 * host->in_macro_body(*location));
    code_number(&coder->codec, number - *point);
}
/* NOLINTEND(readability-non-const-parameter) */

void collect_body(struct collector *collector, const struct ir_function *function)
{
    static const struct references references = {.enumeration = write_enumeration,
                                                 .shape = write_shape,
                                                 .declaration = write_declaration,
                                                 .literal = write_literal,
                                                 .callee = write_callee,
                                                 .declared = write_declared,
                                                 .location = write_location};
    struct arena_mark mark = arena_here(&collector->scratch);
    struct body_writer writer = {.collector = collector};
    struct ir_codec coder = {codec_writing(&collector->scratch), &references, &writer};
    struct ir_function copy = *function;
    uint64_t definition = collector->definitions[function->id];
    code_string(&coder.codec,
                collector->unit->host->name(&collector->scratch, function->declaration));
    code_body(&coder, &copy);
    collect_record(collector, key_for(KEY_BODY, definition), &coder.codec);
    struct codec positions = codec_writing(&collector->scratch);
    code_positions(&positions, &writer.positions);
    collect_record(collector, key_for(KEY_POSITIONS, definition), &positions);
    collect_locations(collector, function, &writer.locations);
    arena_rewind(&collector->scratch, mark);
}
