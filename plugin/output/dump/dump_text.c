/* Dumps as text. */
#include <inttypes.h>

#include "output/dump/dump_model.h"

static void begin(struct dump_output *output, const char *source)
{
    dump_print(output, "source %s\n", source);
}

static void write_list(struct dump_output *output, const text_list *list)
{
    dump_print(output, "{");
    ARRAY_EACH (item, *list)
        dump_print(output, "%s%s", item == list->items ? "" : ", ", *item);
    dump_print(output, "}\n");
}

static void write_shape(struct dump_output *output, const struct function_dump *dump)
{
    const struct ir_function *function = dump->function;
    dump_print(output, "  reverse postorder:");
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        dump_print(output, " B%" PRIu32, function->order[rank]);
    dump_print(output, "\n  back edges:");
    bool has_any = false;
    for (uint32_t edge = 0; edge < function->edge_count; edge++) {
        if (dump->edges[edge].is_back)
            dump_print(output, " B%" PRIu32 "->B%" PRIu32, function->edges[edge].from,
                       function->edges[edge].to);
        has_any |= dump->edges[edge].is_back;
    }
    dump_print(output, "%s\n", has_any ? "" : " none");
}

static void write_summary(struct dump_output *output, const struct function_dump *dump)
{
    ARRAY_EACH (analysis, dump->analyses) {
        if (analysis->is_too_large)
            dump_print(output, "  %s: the function is too large\n", analysis->name);
        else
            dump_print(output, "  %s: %s, passes %" PRIu32 ", visits %" PRIu64 "\n", analysis->name,
                       direction_name(analysis->direction), analysis->work.passes,
                       analysis->work.visits);
    }
    ARRAY_EACH (finding, dump->findings) {
        dump_print(output, "  finding on line %d (%s): %s", finding->line, finding->check,
                   finding->message);
        ARRAY_EACH (block, finding->path)
            dump_print(output, "%s B%" PRIu32, block == finding->path.items ? "; path" : "",
                       *block);
        dump_print(output, "\n");
    }
}

static void write_facts(struct dump_output *output, const char *name,
                        const struct block_facts *facts)
{
    if (facts->present || facts->points.count)
        dump_print(output, "    %s\n", name);
    for (enum block_set set = 0; set < SET_COUNT; set++) {
        if (facts->present >> set & 1) {
            dump_print(output, "      %-4s ", block_set_names[set]);
            write_list(output, &facts->sets[set]);
        }
    }
    ARRAY_EACH (point, facts->points) {
        dump_print(output, "      line %d, %s %s: ", point->line, point->role, point->subject);
        write_list(output, &point->values);
    }
}

static void write_block(struct dump_output *output, const struct function_dump *dump,
                        uint32_t block)
{
    dump_print(output, "\n  B%" PRIu32 "%s, loop depth %" PRIu32 "\n", block, block_role(block),
               dump->blocks[block].loop_depth);
    ARRAY_EACH (line, dump->blocks[block].source)
        dump_print(output, "    %5d | %s\n", line->line, line->text);
    ARRAY_EACH (instr, dump->blocks[block].instrs)
        dump_print(output, "    %5d > %s\n", instr->line, instr->text);
    ARRAY_EACH (analysis, dump->analyses)
        if (!analysis->is_too_large)
            write_facts(output, analysis->name, &analysis->blocks[block]);
    IR_EACH_SUCCESSOR (edge, dump->function, block) {
        const struct dumped_edge *shown = &dump->edges[edge - dump->function->edges];
        dump_print(output, "    -> B%" PRIu32 "%s%s%s%s\n", edge->to, *shown->label ? " " : "",
                   shown->label, shown->is_back ? " (back)" : "", shown->is_dead ? " (dead)" : "");
    }
}

static void write_function(struct dump_output *output, const struct function_dump *dump)
{
    dump_print(output, "\nfunction %s, line %d of %s\n", dump->name, dump->line, dump->file);
    ARRAY_EACH (line, dump->summary)
        dump_print(output, "  %s %s\n", line == dump->summary.items ? "summary:" : "        ",
                   *line);
    write_shape(output, dump);
    write_summary(output, dump);
    for (uint32_t rank = 0; rank < dump->function->order_count; rank++)
        write_block(output, dump, dump->function->order[rank]);
}

const struct dump_writer text_dump_writer = {"txt", begin, write_function, ""};
