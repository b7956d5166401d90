/* Puts the dump of one function together. */
#ifndef DFA_OUTPUT_DUMP_DUMP_BUILDER_H
#define DFA_OUTPUT_DUMP_DUMP_BUILDER_H

#include "dataflow/constants/constants.h"
#include "dataflow/solver/genkill.h"
#include "ir/describe.h"
#include "output/dump/dump_model.h"
#include "source/source.h"
#include "support/table.h"

struct dump_builder {
    struct analysis_context *context; /* everything goes in its scratch arena */
    struct source_cache *sources;
    struct describer words;
    struct function_dump *dump;
    const char **names; /* by variable; null for a temporary */
    struct constants *constants;
    struct dumped_analysis *analysis; /* the one being added */
    struct table labels;              /* how often it has used each */
    uint32_t items_left;              /* for its sets and points */
};

/* Fills in the blocks, the edges and the findings. */
void dump_add_graph(struct dump_builder *builder, const struct finding_list *findings);
void dump_add_topic(struct dump_builder *builder, enum dump_topic topic);

/* dump_reaching.c and dump_summary.c */
void dump_add_reaching(struct dump_builder *builder);
void dump_add_chains(struct dump_builder *builder);
void dump_add_uninit(struct dump_builder *builder);
void dump_add_summary(struct dump_builder *builder);

/* C-like text, in which a temporary is %N. */
const char *dump_instr_text(const struct dump_builder *builder, const struct ir_instr *instr);

/* The rest is for the topics. `work` is null if the function is too large for the analysis. */
void dump_begin_analysis(struct dump_builder *builder, const char *name, enum direction direction,
                         const struct solver_work *work);

/* Makes a text printable, and tells repeats apart as "i" and "i#2". Null stays null. */
const char *dump_label(struct dump_builder *builder, const char *text);
void dump_add_item(struct dump_builder *builder, text_list *list, const char *label);

/* Adds an analysis with gen, kill, in and out. `sets` is null if the function is too large. */
void dump_begin_sets(struct dump_builder *builder, const char *name, const struct genkill *sets);
/* Fills in `bits`, by block_set. False if no fact reaches the block. */
bool dump_block_sets(const struct genkill *sets, uint32_t block, uint64_t *const *bits);
/* `labels` is by bit, and null for the bits to leave out. */
void dump_add_sets(struct dump_builder *builder, const struct genkill *sets,
                   const char *const *labels);

/* Yields the list of the point's values, which is valid until the next point. */
text_list *dump_add_point(struct dump_builder *builder, uint32_t block, int line, const char *role,
                          const char *subject);

static inline int dump_line(const struct dump_builder *builder, host_location location)
{
    return builder->words.host->position(location).line;
}

#endif
