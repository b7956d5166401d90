#include "project/link.h"

#include <stdlib.h>

#include "infer/infer.h"
#include "project/link/linker.h"
#include "project/load/stored_host.h"
#include "support/quotes.h"

struct input {
    struct store store;
    struct manifest manifest;
    uint64_t digest;
};

static const char *read_input(struct arena *arena, const char *path, struct input *input)
{
    const char *problem = store_open(&input->store, STORE_UNIT, path);
    struct record record;
    for (uint32_t nth = 0; !problem && nth < input->store.count; nth++) {
        if (store_record(&input->store, nth, &record))
            input->digest = hash_mix(input->digest, record.digest);
        else
            problem = store_damage(STORE_UNIT);
    }
    if (!problem && store_find(&input->store, key_for(KEY_MANIFEST, 0), &record) != RECORD_FOUND)
        problem = store_damage(STORE_UNIT);
    if (problem)
        return arena_format(arena, "cannot read " QUOTED("%s") ": %s", path, problem);
    struct codec codec = codec_reading(arena, arena, record.contents);
    code_manifest(&codec, &input->manifest);
    return NULL;
}

static int compare_inputs(const void *left, const void *right)
{
    const struct input *a = left, *b = right;
    if (a->manifest.unit != b->manifest.unit)
        return a->manifest.unit < b->manifest.unit ? -1 : 1;
    return (a->digest > b->digest) - (a->digest < b->digest);
}

static void merge_inputs(struct linker *linker, struct input *inputs, size_t count)
{
    key_list units = {0};
    struct codec nothing = codec_writing(linker->arena), codec = nothing;
    qsort(inputs, count, sizeof *inputs, compare_inputs);
    for (struct input *input = inputs; input < inputs + count; input++) {
        if (input != inputs && input->manifest.unit == input[-1].manifest.unit)
            continue;
        *ARRAY_PUSH(linker->arena, linker->units) = input->manifest;
        *ARRAY_PUSH(linker->arena, units) = input->manifest.unit;
        link_record(linker, key_for(KEY_SOURCE, input->manifest.source), &nothing);
        for (uint32_t nth = 0; nth < input->store.count; nth++) {
            struct record record = store_verified_record(&input->store, nth);
            if (record.key != key_for(KEY_MANIFEST, 0) && record.key != key_for(KEY_DETAILS, 0))
                store_add(linker->arena, &linker->writer, record);
        }
    }
    code_keys(&codec, &units);
    link_record(linker, key_for(KEY_UNITS, 0), &codec);
}

static bool find_record(struct loader *loader, uint64_t key, struct record *record)
{
    const struct store_writer *writer = &((struct program *)loader)->linker->writer;
    uint32_t number = table_find(&writer->numbers, key);
    if (number)
        *record = writer->records.items[number - 1];
    return number != 0;
}

static const struct ir_function *find_function(struct loader *loader, uint64_t definition)
{
    return loader_recall(loader, definition);
}

static void add_functions(struct program *program, const struct manifest *home,
                          struct table *origins)
{
    struct ir_unit *unit = &program->unit;
    for (uint32_t nth = 0; nth < home->definitions.count; nth++) {
        const struct ir_function *function =
            load_own_function(&program->loader, home->definitions.items[nth]);
        *ARRAY_PUSH(&unit->arena, program->homes) = home;
        if ((*table_slot(&unit->arena, origins, home->origins.items[nth]))++)
            bits_set(program->is_repeat, function->id);
    }
}

static void load_program(struct program *program)
{
    struct ir_unit *unit = &program->unit;
    struct table origins = {0};
    uint32_t most_functions = 0;
    ARRAY_EACH (home, program->linker->units)
        most_functions += home->definitions.count;
    program->is_repeat = bits_new(&unit->arena, most_functions);
    stored_host_install(&program->loader);
    loader_know_globals(&program->loader, NULL);
    ARRAY_EACH (home, program->linker->units)
        if (home->address_bits == unit->address_type.bits)
            add_functions(program, home, &origins);
    ARRAY_EACH (function, unit->functions) {
        load_body((struct stored_function *)*function);
        number_dispatches(unit, *function);
    }
    /* As if the callers were in the same file: the declaration's promises then bind the body. */
    ARRAY_EACH (callee, unit->callees)
        if ((*callee)->body && !(*callee)->body->declared)
            unit->functions.items[(*callee)->body->id]->declared = (*callee)->declared;
}

/* False if a record that the units should have is missing. */
static bool analyse_program(struct program *program)
{
    if (setjmp(program->loader.on_damage))
        return false;
    load_program(program);
    infer_unit(&program->context, INFER_ALL, NULL, NULL);
    store_summaries(program);
    store_bases(program);
    store_facts(program);
    return true;
}

static bool link_word_size(struct linker *linker, uint8_t address_bits)
{
    struct program program = {.loader = {.unit = &program.unit,
                                         .first_location = 1,
                                         .location_limit = UINT32_MAX,
                                         .find = find_record,
                                         .function_of = find_function},
                              .linker = linker,
                              .unit.address_type = {SCALAR_POINTER, address_bits, 0},
                              .context.unit = &program.unit};
    bool is_sound = analyse_program(&program);
    context_release(&program.context);
    arena_release(&program.loader.scratch);
    arena_release(&program.unit.arena);
    return is_sound;
}

static const char *link_inputs(struct linker *linker, struct input *inputs, size_t count,
                               const char *index_file)
{
    bool is_linked[UINT8_MAX + 1] = {false};
    merge_inputs(linker, inputs, count);
    resolve_symbols(linker);
    ARRAY_EACH (unit, linker->units) {
        if (!is_linked[unit->address_bits] && !link_word_size(linker, unit->address_bits))
            return "cannot link the units: one of them is damaged";
        is_linked[unit->address_bits] = true;
    }
    return store_write(linker->arena, &linker->writer, STORE_INDEX, index_file);
}

const char *project_link(struct arena *arena, const char *const *unit_files, size_t count,
                         const char *index_file)
{
    struct arena own = {0};
    struct linker linker = {.arena = &own, .is_complete = true};
    struct input *inputs = ARENA_NEW(&own, struct input, count);
    const char *problem = NULL;
    size_t opened = 0;
    for (size_t nth = 0; nth < count && !problem; nth++) {
        linker.is_complete &= unit_files[nth] != NULL;
        if (unit_files[nth])
            problem = read_input(&own, unit_files[nth], &inputs[opened++]);
    }
    problem = problem ? problem : link_inputs(&linker, inputs, opened, index_file);
    problem = problem ? arena_format(arena, "%s", problem) : NULL;
    while (opened--)
        store_close(&inputs[opened].store);
    arena_release(&own);
    return problem;
}
