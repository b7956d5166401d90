/* The part of a dump that every topic shares: blocks, their source, edges and findings. */
#include "finding/catalog.h"
#include "ir/graph.h"
#include "output/dump/dump_builder.h"

enum {
    /* Generated code may have a whole function on one line. */
    LONGEST_LINE = 400
};

static const char *source_text(const struct dump_builder *builder, struct source_position position)
{
    const struct source *source = source_open(builder->sources, position.file);
    const char *start = source->text.data + source_line_start(source, position.line);
    const char *end = source->text.data + source_line_end(source, position.line);
    while (start < end && is_space(*start))
        start++;
    while (start < end && is_space(end[-1]))
        end--;
    size_t length = end - start > LONGEST_LINE ? LONGEST_LINE : (size_t)(end - start);
    char *text = arena_substring(builder->words.arena, start, length);
    for (size_t at = 0; at < length; at++)
        if (is_space(text[at]) || !text[at])
            text[at] = ' ';
    return text_printable(builder->words.arena, text);
}

/* A statement's lines come in any order, but never far apart. */
static void add_source_line(const struct dump_builder *builder, numbered_list *lines,
                            struct source_position position)
{
    uint32_t at = lines->count;
    while (at > 0 && lines->items[at - 1].line > position.line)
        at--;
    if (!position.line || (at > 0 && lines->items[at - 1].line == position.line))
        return;
    (void)ARRAY_PUSH(builder->words.arena, *lines);
    memmove(&lines->items[at + 1], &lines->items[at],
            (lines->count - 1 - at) * sizeof *lines->items);
    lines->items[at] = (struct numbered_text){position.line, source_text(builder, position)};
}

/* GCC merges returns into one, which keeps the line of the first or none. */
static bool is_shared_return(const struct ir_function *function, uint32_t block)
{
    return function->blocks[block].instr_count == 1 &&
           ir_last_instr(function, block)->op == IR_RETURN;
}

static void add_instrs(const struct dump_builder *builder, uint32_t block)
{
    struct arena *arena = builder->words.arena;
    const struct ir_function *function = builder->words.function;
    struct dumped_block *shown = &builder->dump->blocks[block];
    IR_EACH_INSTR (instr, function, block) {
        struct source_position position = builder->words.host->position(instr->location);
        if (instr->op != IR_UNDEFINE && !is_shared_return(function, block))
            add_source_line(builder, &shown->source, position);
        if (builder->dump->has_instrs)
            *ARRAY_PUSH(arena, shown->instrs) = (struct numbered_text){
                position.line, text_printable(arena, dump_instr_text(builder, instr))};
    }
}

static const char *edge_label(const struct dump_builder *builder, const struct ir_edge *edge)
{
    static const char *const labels[] = {
        [EDGE_ALWAYS] = "",          [EDGE_IF_TRUE] = "true", [EDGE_IF_FALSE] = "false",
        [EDGE_DEFAULT] = "default",  [EDGE_THROW] = "throw",  [EDGE_CHOICE] = "choice",
        [EDGE_COMPUTED] = "computed"};
    if (edge->kind != EDGE_CASE)
        return labels[edge->kind];
    struct arena *arena = builder->words.arena;
    struct ir_scalar type = ir_last_instr(builder->words.function, edge->from)->a.type;
    return arena_format(arena, edge->low == edge->high ? "case %s" : "case %s ... %s",
                        describe_constant(arena, type, edge->low),
                        describe_constant(arena, type, edge->high));
}

static void add_edges(const struct dump_builder *builder, uint32_t block)
{
    const struct ir_function *function = builder->words.function;
    bool can_run = cursor_seek_end(&builder->constants->cursor, block);
    IR_EACH_SUCCESSOR (edge, function, block)
        builder->dump->edges[edge - function->edges] = (struct dumped_edge){
            .label = edge_label(builder, edge),
            .is_back = ir_is_back_edge(function, edge),
            .is_dead = !can_run || !constants_can_take(builder->constants, edge),
        };
}

static void add_finding(const struct dump_builder *builder, const struct finding *finding)
{
    struct arena *arena = builder->words.arena;
    struct dumped_finding *shown = ARRAY_PUSH(arena, builder->dump->findings);
    *shown = (struct dumped_finding){.line = dump_line(builder, finding->location),
                                     .check = check_info(finding->check)->name,
                                     .message = text_printable(arena, finding->message)};
    ARRAY_EACH (number, finding->path_edges) {
        const struct ir_edge *edge = &finding->function->edges[*number];
        builder->dump->edges[*number].is_on_path = true;
        if (!shown->path.count)
            *ARRAY_PUSH(arena, shown->path) = edge->from;
        *ARRAY_PUSH(arena, shown->path) = edge->to;
    }
}

void dump_add_graph(struct dump_builder *builder, const struct finding_list *findings)
{
    struct arena *arena = builder->words.arena;
    const struct ir_function *function = builder->words.function;
    builder->dump->blocks = ARENA_NEW(arena, struct dumped_block, function->block_count);
    builder->dump->edges = ARENA_NEW(arena, struct dumped_edge, function->edge_count);
    struct loop_forest loops = graph_loops(arena, function);
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        builder->dump->blocks[block].loop_depth = loops.depth[block];
        add_instrs(builder, block);
        add_edges(builder, block);
    }
    ARRAY_EACH (finding, findings->findings)
        if ((*finding)->function == function)
            add_finding(builder, *finding);
}
