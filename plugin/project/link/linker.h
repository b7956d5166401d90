/* What the steps of a link share. */
#ifndef DFA_PROJECT_LINK_LINKER_H
#define DFA_PROJECT_LINK_LINKER_H

#include "dataflow/context.h"
#include "project/load/loader.h"

struct resolution {
    struct stored_export chosen;
    uint32_t definition_count;
    bool is_in_conflict;
    bool has_unseen_callers;
};

struct linker {
    struct arena *arena;
    struct store_writer writer;
    ARRAY(struct manifest) units; /* by key */
    bool is_complete, has_program;
    struct table resolution_numbers; /* by symbol */
    ARRAY(struct resolution) resolutions;
};

/* All the code for one word size, as one unit. */
struct program {
    struct loader loader;
    struct linker *linker;
    struct ir_unit unit;
    struct analysis_context context;
    ARRAY(const struct manifest *) homes; /* by function id */
    uint64_t *is_repeat;                  /* likewise: a later copy of a header's function */
};

static inline uint64_t definition_of(const struct ir_function *function)
{
    return ((const struct stored_function *)function)->definition;
}

static inline uint64_t link_record(struct linker *linker, uint64_t key, const struct codec *codec)
{
    return store_add_coded(linker->arena, &linker->writer, key, codec);
}

/* symbols.c */
void resolve_symbols(struct linker *linker);
/* summaries.c */
void store_summaries(struct program *program);
/* bases.c: the units that each summary rests on. */
void store_bases(struct program *program);
/* facts.c */
void store_facts(struct program *program);

#endif
