/* Dumps as one Graphviz graph, with a cluster for each function and a table for each block. */
#include <inttypes.h>

#include "output/dump/dump_model.h"

/* A graph is for looking at. The other formats hold everything. */
enum {
    WRAP_COLUMN = 56,
    LONGEST_TEXT = 100,
    MOST_ITEMS = 40
};

#define PATH_COLOUR "#c62828"
#define DEAD_COLOUR "#b0b0b0"
#define FAINT "<font color=\"#666666\">"
#define OPEN_CELL "<tr><td align=\"left\" balign=\"left\""

/* Graphviz expands escapes such as \N even in a table. XML excludes U+FFFE and U+FFFF. */
static void write_escaped(struct dump_output *output, const char *text)
{
    for (unsigned count = 0; *text && count < LONGEST_TEXT; text += utf8_length(text), count++) {
        if (*text == '\\')
            dump_print(output, "\\\\");
        else if (strchr("&<>\"]", *text))
            dump_print(output, "&#%d;", *text);
        else if (strncmp(text, "\xef\xbf", 2) == 0 && (unsigned char)text[2] >= 0xbe)
            dump_print(output, "?");
        else
            text_append(output->arena, &output->text, text, utf8_length(text));
    }
    if (*text)
        dump_print(output, "...");
}

static void write_list(struct dump_output *output, const text_list *list, size_t column)
{
    dump_print(output, "{");
    for (uint32_t nth = 0; nth < list->count && nth < MOST_ITEMS; nth++) {
        size_t width = strlen(list->items[nth]) + 2;
        bool wraps = nth && column + width > WRAP_COLUMN;
        column = (wraps ? 6 : column) + width;
        dump_print(output, "%s", wraps ? ",<br/>\n      " : nth ? ", " : "");
        write_escaped(output, list->items[nth]);
    }
    if (list->count > MOST_ITEMS)
        dump_print(output, ", and %" PRIu32 " more", list->count - MOST_ITEMS);
    dump_print(output, "}<br/>");
}

static void write_lines(struct dump_output *output, const numbered_list *list, const char *colour)
{
    if (!list->count)
        return;
    dump_print(output, OPEN_CELL " bgcolor=\"%s\">", colour);
    ARRAY_EACH (item, *list) {
        dump_print(output, FAINT "%d</font>  ", item->line);
        write_escaped(output, item->text);
        dump_print(output, "<br/>");
    }
    dump_print(output, "</td></tr>\n");
}

/* An empty gen or kill set is left out. */
static bool shows_set(const struct block_facts *facts, enum block_set set)
{
    return (facts->present >> set & 1) && (set >= SET_IN || facts->sets[set].count);
}

static void write_facts(struct dump_output *output, const char *name,
                        const struct block_facts *facts)
{
    if (!facts->present && !facts->points.count)
        return;
    dump_print(output, OPEN_CELL " bgcolor=\"#f1f6fb\"><font point-size=\"9\">");
    dump_print(output, "<font color=\"#1f5c99\">%s</font><br/>", name);
    for (enum block_set set = 0; set < SET_COUNT; set++) {
        if (shows_set(facts, set)) {
            dump_print(output, FAINT "%-4s</font> ", block_set_names[set]);
            write_list(output, &facts->sets[set], 5);
        }
    }
    ARRAY_EACH (point, facts->points) {
        dump_print(output, FAINT "%d %.3s</font> ", point->line, point->role);
        write_escaped(output, point->subject);
        dump_print(output, " ");
        write_list(output, &point->values, 10 + strlen(point->subject));
    }
    dump_print(output, "</font></td></tr>\n");
}

static const char *block_colour(const struct function_dump *dump, uint32_t block)
{
    const struct ir_function *function = dump->function;
    bool is_dead = block != IR_ENTRY, is_on_path = false;
    for (uint32_t nth = 0; nth < function->blocks[block].predecessor_count; nth++) {
        const struct dumped_edge *edge =
            &dump->edges[ir_predecessor(function, block, nth) - function->edges];
        is_dead &= edge->is_dead;
        is_on_path |= edge->is_on_path;
    }
    IR_EACH_SUCCESSOR (edge, function, block)
        is_on_path |= dump->edges[edge - function->edges].is_on_path;
    return is_on_path ? PATH_COLOUR : is_dead ? DEAD_COLOUR : "#37474f";
}

static void write_block(struct dump_output *output, const struct function_dump *dump,
                        uint32_t block)
{
    const char *colour = block_colour(dump, block);
    dump_print(output,
               "f%" PRIu32 "b%" PRIu32 " [label=<<table border=\"1\" cellborder=\"0\" "
               "cellspacing=\"0\" cellpadding=\"3\" color=\"%s\">\n" OPEN_CELL
               " bgcolor=\"%s\"><font color=\"white\">B%" PRIu32 "%s",
               output->function_count, block, colour, colour, block, block_role(block));
    if (dump->blocks[block].loop_depth)
        dump_print(output, ", loop depth %" PRIu32, dump->blocks[block].loop_depth);
    dump_print(output, "</font></td></tr>\n");
    write_lines(output, &dump->blocks[block].source, "white");
    write_lines(output, &dump->blocks[block].instrs, "#f5f5f5");
    ARRAY_EACH (analysis, dump->analyses)
        if (!analysis->is_too_large)
            write_facts(output, analysis->name, &analysis->blocks[block]);
    dump_print(output, "</table>>];\n");
}

static void write_edge(struct dump_output *output, const struct ir_edge *edge,
                       const struct dumped_edge *shown)
{
    dump_print(output, "f%" PRIu32 "b%" PRIu32 " -> f%" PRIu32 "b%" PRIu32 " [label=\" %s \"",
               output->function_count, edge->from, output->function_count, edge->to, shown->label);
    if (shown->is_on_path)
        dump_print(output,
                   ", color=\"" PATH_COLOUR "\", fontcolor=\"" PATH_COLOUR "\", penwidth=2.5");
    else if (shown->is_dead)
        dump_print(output, ", color=\"" DEAD_COLOUR "\", fontcolor=\"" DEAD_COLOUR "\"");
    dump_print(output, "%s];\n", shown->is_back ? ", style=dashed" : "");
}

static void write_title(struct dump_output *output, const struct function_dump *dump)
{
    dump_print(output, "label=<<table border=\"0\">" OPEN_CELL "><font point-size=\"14\">");
    write_escaped(output, dump->name);
    dump_print(output, ", line %d</font><br/>", dump->line);
    ARRAY_EACH (line, dump->summary) {
        write_escaped(output, *line);
        dump_print(output, "<br/>");
    }
    ARRAY_EACH (analysis, dump->analyses) {
        if (analysis->is_too_large)
            dump_print(output, FAINT "%s: the function is too large</font><br/>", analysis->name);
        else
            dump_print(output, FAINT "%s: %s, passes %" PRIu32 ", visits %" PRIu64 "</font><br/>",
                       analysis->name, direction_name(analysis->direction), analysis->work.passes,
                       analysis->work.visits);
    }
    ARRAY_EACH (finding, dump->findings) {
        dump_print(output, "<font color=\"" PATH_COLOUR "\">line %d: ", finding->line);
        write_escaped(output, finding->message);
        dump_print(output, "</font><br/>");
    }
    dump_print(output, "</td></tr></table>>;\n");
}

static void begin(struct dump_output *output, const char *source)
{
    dump_print(output, "/* %s */\n", text_percent_encoded(output->arena, source, "/._-+"));
    dump_print(output, "digraph dfa {\n"
                       "graph [fontname=\"Courier\", fontsize=10, labeljust=l, ranksep=0.25];\n"
                       "node [shape=plain, fontname=\"Courier\", fontsize=10];\n"
                       "edge [fontname=\"Courier\", fontsize=10, arrowsize=0.7];\n");
}

static void write_function(struct dump_output *output, const struct function_dump *dump)
{
    const struct ir_function *function = dump->function;
    dump_print(output, "subgraph cluster_%" PRIu32 " {\ncolor=\"#dddddd\";\n",
               output->function_count);
    write_title(output, dump);
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        write_block(output, dump, function->order[rank]);
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        IR_EACH_SUCCESSOR (edge, function, function->order[rank])
            write_edge(output, edge, &dump->edges[edge - function->edges]);
    dump_print(output, "}\n");
}

const struct dump_writer dot_dump_writer = {"dot", begin, write_function, "}\n"};
