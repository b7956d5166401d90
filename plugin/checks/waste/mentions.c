#include "checks/waste/mentions.h"

#include "ir/describe.h"
#include "support/bits.h"
#include "support/table.h"
#include "support/text.h"

/* Variables are known by their names here, as the text knows them. */
struct survey {
    struct arena *arena;
    const struct host *host;
    const struct source *source;
    size_t start, end;      /* of the function's body */
    uint32_t *statement_of; /* by offset from `start` */
    uint64_t *name_of;      /* by variable; 0 for a temporary */
    struct table seen;      /* a name and a statement whose code has it */
    struct table unseen;    /* a name */
};

static uint64_t name_key(const char *name, size_t length)
{
    uint64_t key = 1;
    for (size_t at = 0; at < length; at++)
        key = hash_mix(key, (unsigned char)name[at]);
    return key;
}

static size_t offset_of(const struct survey *survey, host_location location)
{
    struct source_position position = survey->host->position(location);
    bool is_here = position.file && strcmp(position.file, survey->source->path) == 0;
    return is_here ? source_offset(survey->source, position.line, position.column) : 0;
}

static void number_statements(struct survey *survey)
{
    const char *code = survey->source->code;
    while (survey->start < survey->end && code[survey->start] != '{')
        survey->start++;
    survey->statement_of = ARENA_RAW(survey->arena, uint32_t, survey->end - survey->start);
    uint32_t statement = 0;
    for (size_t at = survey->start; at < survey->end; at++) {
        survey->statement_of[at - survey->start] = statement;
        statement += code[at] == ';' || code[at] == '{' || code[at] == '}';
    }
}

static void note_seen(struct survey *survey, uint32_t var, host_location location)
{
    size_t at = survey->name_of[var] ? offset_of(survey, location) : 0;
    if (at >= survey->start && at < survey->end)
        *table_slot(survey->arena, &survey->seen,
                    hash_mix(survey->name_of[var], survey->statement_of[at - survey->start])) = 1;
}

static void note_code(struct survey *survey, const struct ir_function *function)
{
    for (uint32_t var = 0; var < function->var_count; var++)
        note_seen(survey, var, function->vars[var].location);
    for (uint32_t number = 0; number < function->instr_count; number++) {
        const struct ir_instr *instr = &function->instrs[number];
        /* An unknown value stands for `x = x`, among others. */
        if (instr->dest != IR_NONE && instr->op != IR_UNDEFINE && instr->a.kind != OPERAND_UNKNOWN)
            note_seen(survey, instr->dest, instr->location);
        for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
            const struct ir_operand *operand = ir_operand_at(instr, nth);
            if (operand->kind == OPERAND_VAR || operand->kind == OPERAND_ADDRESS)
                note_seen(survey, operand->var, instr->location);
        }
    }
}

static void note_text(struct survey *survey)
{
    const char *code = survey->source->code;
    bool is_member = false;
    for (size_t at = survey->start, length = 0; at < survey->end; at += length ? length : 1) {
        for (length = 0; is_identifier_byte(code[at + length]);)
            length++;
        uint64_t name = name_key(code + at, length);
        if (length && !is_member &&
            !table_find(&survey->seen, hash_mix(name, survey->statement_of[at - survey->start])))
            *table_slot(survey->arena, &survey->unseen, name) = 1;
        if (!is_space(code[at]))
            is_member = code[at] == '.' || (code[at] == '>' && code[at - 1] == '-');
    }
}

uint64_t *find_unseen_mentions(struct checker *checker, const struct ir_function *function)
{
    struct arena *arena = &checker->context.scratch;
    const struct host *host = checker->context.unit->host;
    struct survey survey = {
        .arena = arena,
        .host = host,
        .source = source_open(&checker->sources, host->position(function->location).file),
        .name_of = ARENA_NEW(arena, uint64_t, function->var_count),
    };
    uint64_t *is_unseen = bits_new(arena, function->var_count);
    survey.start = offset_of(&survey, function->location);
    survey.end = offset_of(&survey, function->end_location);
    if (survey.start >= survey.end)
        return is_unseen;
    struct describer words = {arena, host, function};
    for (uint32_t var = 0; var < function->var_count; var++) {
        const char *name = describe_var(&words, var);
        survey.name_of[var] = name ? name_key(name, strlen(name)) : 0;
    }
    number_statements(&survey);
    note_code(&survey, function);
    note_text(&survey);
    for (uint32_t var = 0; var < function->var_count; var++)
        if (table_find(&survey.unseen, survey.name_of[var]))
            bits_set(is_unseen, var);
    return is_unseen;
}
