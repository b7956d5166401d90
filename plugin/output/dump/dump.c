/* Chooses the functions to dump and the file to put them in. */
#include "output/dump/dump.h"

#include <stdio.h>
#include <stdlib.h>

#include "infer/infer.h"
#include "output/dump/dump_builder.h"
#include "output/fingerprint.h"

const char *const dump_topic_names[DUMP_TOPIC_COUNT] = {
    "cfg",      "reaching",  "chains", "uninit", "constants",
    "liveness", "available", "busy",   "values", "summaries"};
const char *const dump_format_names[DUMP_FORMAT_COUNT] = {"text", "json", "dot"};

dump_set dump_set_named(const char *name, size_t length)
{
    for (enum dump_topic topic = 0; topic < DUMP_TOPIC_COUNT; topic++)
        if (strlen(dump_topic_names[topic]) == length &&
            memcmp(name, dump_topic_names[topic], length) == 0)
            return 1U << topic;
    return length == 3 && memcmp(name, "all", length) == 0 ? (1U << DUMP_TOPIC_COUNT) - 1 : 0;
}

bool dump_format_named(const char *name, enum dump_format *format)
{
    for (enum dump_format known = 0; known < DUMP_FORMAT_COUNT; known++) {
        if (strcmp(name, dump_format_names[known]) == 0) {
            *format = known;
            return true;
        }
    }
    return false;
}

void dump_print(struct dump_output *output, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    struct arena_mark mark = arena_here(output->scratch);
    text_append_string(output->arena, &output->text,
                       arena_vformat(output->scratch, format, arguments));
    arena_rewind(output->scratch, mark);
    va_end(arguments);
}

/* "area" selects `Shape::area` and `area<int>` too. */
static bool is_selected(const char *name, const char *wanted)
{
    size_t length = strlen(wanted);
    int depth = 0;
    for (const char *at = name; *at; at++) {
        bool starts_name = at == name || (at[-1] == ':' && depth == 0);
        if (starts_name && strncmp(at, wanted, length) == 0 && (!at[length] || at[length] == '<'))
            return true;
        depth += (*at == '<') - (*at == '>');
    }
    return false;
}

struct chosen_function {
    const struct ir_function *function;
    const char *name;
    struct source_position position;
};

typedef ARRAY(struct chosen_function) function_list;

static int in_source_order(const void *left, const void *right)
{
    const struct chosen_function *a = left, *b = right;
    int order = strcmp(a->position.file, b->position.file);
    if (!order)
        order = (a->position.line > b->position.line) - (a->position.line < b->position.line);
    if (!order)
        order = strcmp(a->name, b->name);
    return order ? order
                 : (a->function->id > b->function->id) - (a->function->id < b->function->id);
}

static function_list choose_functions(struct arena *arena, const struct ir_unit *unit,
                                      const char *wanted)
{
    function_list chosen = {0};
    ARRAY_EACH (function, unit->functions) {
        const char *name = unit->host->name(arena, (*function)->declaration);
        struct source_position position = unit->host->position((*function)->location);
        position.file = position.file ? position.file : "";
        if (name &&
            (wanted ? is_selected(name, wanted) : !((*function)->flags & FUNCTION_ARTIFICIAL)))
            *ARRAY_PUSH(arena, chosen) = (struct chosen_function){*function, name, position};
    }
    if (chosen.count)
        qsort(chosen.items, chosen.count, sizeof *chosen.items, in_source_order);
    return chosen;
}

static const struct function_dump *build_dump(struct dump_builder *builder,
                                              const struct chosen_function *chosen,
                                              const struct finding_list *findings, dump_set topics)
{
    struct arena *arena = &builder->context->scratch;
    const struct ir_function *function = chosen->function;
    builder->words = (struct describer){arena, builder->context->unit->host, function};
    builder->dump = ARENA_RAW(arena, struct function_dump, 1);
    *builder->dump = (struct function_dump){.function = function,
                                            .name = text_printable(arena, chosen->name),
                                            .file = text_printable(arena, chosen->position.file),
                                            .line = chosen->position.line,
                                            .has_instrs = topics >> DUMP_CFG & 1};
    builder->names = ARENA_RAW(arena, const char *, function->var_count);
    for (uint32_t var = 0; var < function->var_count; var++)
        builder->names[var] = dump_label(builder, describe_var(&builder->words, var));
    builder->constants = constants_solve(builder->context, function);
    dump_add_graph(builder, findings);
    for (enum dump_topic topic = 0; topic < DUMP_TOPIC_COUNT; topic++)
        if (topics >> topic & 1)
            dump_add_topic(builder, topic);
    return builder->dump;
}

/* In a shared folder, the hash keeps apart two `util.c`, and two builds of one. */
static const char *dump_path(struct arena *arena, const struct dump_settings *settings,
                             const char *extension)
{
    if (!settings->directory)
        return arena_format(arena, "%s.dfa.%s", settings->base, extension);
    return arena_format(arena, "%s/%s.dfa.%s", settings->directory,
                        unit_file_stem(arena, settings->source, settings->base), extension);
}

const char *dump_unit(struct arena *arena, const struct ir_unit *unit,
                      const struct finding_list *findings, const struct dump_settings *settings)
{
    static const struct dump_writer *const writers[DUMP_FORMAT_COUNT] = {
        &text_dump_writer, &json_dump_writer, &dot_dump_writer};
    const struct dump_writer *writer = writers[settings->format];
    function_list chosen = choose_functions(arena, unit, settings->function);
    if (settings->function && !chosen.count)
        return NULL;

    struct analysis_context context = {.unit = unit};
    infer_unit(&context, settings->topics >> DUMP_SUMMARIES & 1 ? INFER_ALL : INFER_CALLED, NULL,
               NULL);
    struct source_cache sources = {.arena = arena};
    struct dump_output output = {.arena = arena, .scratch = &context.scratch};
    writer->begin(&output, text_printable(arena, settings->source));
    ARRAY_EACH (function, chosen) {
        struct dump_builder builder = {.context = &context, .sources = &sources};
        writer->function(&output, build_dump(&builder, function, findings, settings->topics));
        output.function_count++;
        arena_rewind(&context.scratch, (struct arena_mark){0});
    }
    dump_print(&output, "%s", writer->ending);
    context_release(&context);

    const char *path = dump_path(arena, settings, writer->extension);
    const char *problem =
        file_replace(arena, path, (struct bytes){output.text.data, output.text.size});
    return problem
               ? arena_format(arena, "cannot write the dump " QUOTED("%s") ": %s", path, problem)
               : NULL;
}
