/* Dumps as JSON, written as it comes: a tree of a large unit's facts would not fit in memory. */
#include <inttypes.h>

#include "output/dump/dump_model.h"

enum {
    JSON_VERSION = 1
};

static void write_string(struct dump_output *output, const char *string)
{
    dump_print(output, "\"");
    while (*string) {
        size_t plain = strcspn(string, "\"\\");
        text_append(output->arena, &output->text, string, plain);
        string += plain;
        if (*string)
            dump_print(output, "\\%c", *string++);
    }
    dump_print(output, "\"");
}

/* Starts a member or an element, with a comma unless it is the first. */
static void separate(struct dump_output *output, const char *space)
{
    char last = output->text.data[output->text.size - 1];
    dump_print(output, "%s%s", last == '{' || last == '[' ? "" : ",", space);
}

static void write_key(struct dump_output *output, const char *key)
{
    separate(output, "");
    dump_print(output, "\"%s\":", key);
}

static void string_member(struct dump_output *output, const char *key, const char *string)
{
    write_key(output, key);
    write_string(output, string);
}

static void number_member(struct dump_output *output, const char *key, int64_t number)
{
    write_key(output, key);
    dump_print(output, "%" PRId64, number);
}

static void boolean_member(struct dump_output *output, const char *key, bool truth)
{
    write_key(output, key);
    dump_print(output, "%s", truth ? "true" : "false");
}

static void open_array(struct dump_output *output, const char *key)
{
    write_key(output, key);
    dump_print(output, "[");
}

static void open_element(struct dump_output *output)
{
    separate(output, "\n{");
}

static void strings_member(struct dump_output *output, const char *key, const text_list *list)
{
    open_array(output, key);
    ARRAY_EACH (item, *list) {
        separate(output, "");
        write_string(output, *item);
    }
    dump_print(output, "]");
}

static void numbers_member(struct dump_output *output, const char *key, const uint32_t *numbers,
                           uint32_t count)
{
    open_array(output, key);
    for (uint32_t nth = 0; nth < count; nth++)
        dump_print(output, "%s%" PRIu32, nth ? "," : "", numbers[nth]);
    dump_print(output, "]");
}

static void lines_member(struct dump_output *output, const char *key, const numbered_list *list)
{
    open_array(output, key);
    ARRAY_EACH (item, *list) {
        separate(output, "{");
        number_member(output, "line", item->line);
        string_member(output, "text", item->text);
        dump_print(output, "}");
    }
    dump_print(output, "]");
}

static void write_blocks(struct dump_output *output, const struct function_dump *dump)
{
    open_array(output, "blocks");
    for (uint32_t rank = 0; rank < dump->function->order_count; rank++) {
        uint32_t block = dump->function->order[rank];
        open_element(output);
        number_member(output, "id", block);
        number_member(output, "loop_depth", dump->blocks[block].loop_depth);
        lines_member(output, "source", &dump->blocks[block].source);
        if (dump->has_instrs)
            lines_member(output, "instructions", &dump->blocks[block].instrs);
        dump_print(output, "}");
    }
    dump_print(output, "]");
}

static void write_edges(struct dump_output *output, const struct function_dump *dump)
{
    open_array(output, "edges");
    for (uint32_t rank = 0; rank < dump->function->order_count; rank++) {
        IR_EACH_SUCCESSOR (edge, dump->function, dump->function->order[rank]) {
            const struct dumped_edge *shown = &dump->edges[edge - dump->function->edges];
            open_element(output);
            number_member(output, "from", edge->from);
            number_member(output, "to", edge->to);
            string_member(output, "label", shown->label);
            boolean_member(output, "back", shown->is_back);
            boolean_member(output, "dead", shown->is_dead);
            dump_print(output, "}");
        }
    }
    dump_print(output, "]");
}

static void write_findings(struct dump_output *output, const struct function_dump *dump)
{
    open_array(output, "findings");
    ARRAY_EACH (finding, dump->findings) {
        open_element(output);
        string_member(output, "check", finding->check);
        number_member(output, "line", finding->line);
        string_member(output, "message", finding->message);
        numbers_member(output, "path", finding->path.items, finding->path.count);
        dump_print(output, "}");
    }
    dump_print(output, "]");
}

static void write_facts(struct dump_output *output, uint32_t block, const struct block_facts *facts)
{
    open_element(output);
    number_member(output, "id", block);
    for (enum block_set set = 0; set < SET_COUNT; set++)
        if (facts->present >> set & 1)
            strings_member(output, block_set_names[set], &facts->sets[set]);
    open_array(output, "points");
    ARRAY_EACH (point, facts->points) {
        separate(output, "{");
        string_member(output, "role", point->role);
        string_member(output, "subject", point->subject);
        number_member(output, "line", point->line);
        strings_member(output, "values", &point->values);
        dump_print(output, "}");
    }
    dump_print(output, "]}");
}

static void write_analysis(struct dump_output *output, const struct ir_function *function,
                           const struct dumped_analysis *analysis)
{
    write_key(output, analysis->name);
    dump_print(output, "{");
    boolean_member(output, "too_large", analysis->is_too_large);
    if (!analysis->is_too_large) {
        string_member(output, "direction", direction_name(analysis->direction));
        number_member(output, "passes", analysis->work.passes);
        number_member(output, "visits", (int64_t)analysis->work.visits);
        open_array(output, "blocks");
        for (uint32_t rank = 0; rank < function->order_count; rank++)
            write_facts(output, function->order[rank], &analysis->blocks[function->order[rank]]);
        dump_print(output, "]");
    }
    dump_print(output, "}");
}

static void begin(struct dump_output *output, const char *source)
{
    dump_print(output, "{");
    string_member(output, "format", "dfa-dump");
    number_member(output, "version", JSON_VERSION);
    string_member(output, "source", source);
    open_array(output, "functions");
}

static void write_function(struct dump_output *output, const struct function_dump *dump)
{
    open_element(output);
    string_member(output, "name", dump->name);
    string_member(output, "file", dump->file);
    number_member(output, "line", dump->line);
    numbers_member(output, "reverse_postorder", dump->function->order, dump->function->order_count);
    write_blocks(output, dump);
    write_edges(output, dump);
    write_findings(output, dump);
    if (dump->summary.count)
        strings_member(output, "summary", &dump->summary);
    write_key(output, "analyses");
    dump_print(output, "{");
    ARRAY_EACH (analysis, dump->analyses)
        write_analysis(output, dump->function, analysis);
    dump_print(output, "}}");
}

const struct dump_writer json_dump_writer = {"json", begin, write_function, "]}\n"};
