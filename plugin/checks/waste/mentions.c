#include "checks/waste/mentions.h"

#include "ir/describe.h"
#include "source/function_text.h"
#include "support/bits.h"
#include "support/table.h"

/* Variables are known by their names here, as the text knows them. */
struct survey {
    struct arena *arena;
    const struct function_text *text;
    uint32_t *statement_of; /* by token; 0 before the body */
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

static void number_statements(struct survey *survey)
{
    const struct token_list *tokens = &survey->text->tokens;
    survey->statement_of = ARENA_RAW(survey->arena, uint32_t, tokens->all.count);
    uint32_t statement = 0;
    for (uint32_t token = 0; token < tokens->all.count; token++) {
        survey->statement_of[token] = statement;
        statement += token_is(tokens, token, statement ? "; { }" : "{");
    }
}

static void note_seen(struct survey *survey, uint32_t var, host_location location)
{
    uint32_t token = survey->name_of[var] ? token_at(survey->text, location) : 0;
    if (token)
        *table_slot(survey->arena, &survey->seen,
                    hash_mix(survey->name_of[var], survey->statement_of[token])) = 1;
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
    const struct token_list *tokens = &survey->text->tokens;
    for (uint32_t token = 1; token < tokens->all.count; token++) {
        const struct token *word = &tokens->all.items[token];
        if (word->kind != TOKEN_WORD || !survey->statement_of[token] ||
            token_is(tokens, token - 1, ". ->"))
            continue;
        uint64_t name = name_key(word->start, word->length);
        if (!table_find(&survey->seen, hash_mix(name, survey->statement_of[token])))
            *table_slot(survey->arena, &survey->unseen, name) = 1;
    }
}

uint64_t *find_unseen_mentions(struct checker *checker, const struct ir_function *function)
{
    struct arena *arena = &checker->context.scratch;
    const struct host *host = checker->context.unit->host;
    struct survey survey = {
        .arena = arena,
        .text = function_text_read(arena, &checker->sources, host, function),
        .name_of = ARENA_NEW(arena, uint64_t, function->var_count),
    };
    uint64_t *is_unseen = bits_new(arena, function->var_count);
    if (!survey.text)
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
