/* What a dump says about one function, in any format. Every text in it is printable UTF-8. */
#ifndef DFA_OUTPUT_DUMP_DUMP_MODEL_H
#define DFA_OUTPUT_DUMP_DUMP_MODEL_H

#include "dataflow/solver/solver.h"
#include "output/dump/dump.h"
#include "support/text.h"

typedef ARRAY(const char *) text_list;

struct numbered_text {
    int line;
    const char *text;
};

typedef ARRAY(struct numbered_text) numbered_list;

struct dumped_block {
    uint32_t loop_depth;
    numbered_list source, instrs;
};

struct dumped_edge {
    const char *label; /* empty for EDGE_ALWAYS */
    bool is_back, is_dead, is_on_path;
};

struct dumped_finding {
    int line;
    const char *check, *message;
    ARRAY(uint32_t) path; /* blocks */
};

enum block_set {
    SET_GEN,
    SET_KILL,
    SET_IN, /* at the block's start, whatever the direction */
    SET_OUT,
    SET_COUNT
};

extern const char *const block_set_names[SET_COUNT];

/* What holds at one use or one definition. */
struct point_fact {
    int line;
    const char *role; /* "use", "definition" or "expression" */
    const char *subject;
    text_list values;
};

struct block_facts {
    uint32_t present; /* a bit for each block_set that the analysis has here */
    text_list sets[SET_COUNT];
    ARRAY(struct point_fact) points;
};

struct dumped_analysis {
    const char *name;
    bool is_too_large; /* then the rest means nothing */
    enum direction direction;
    struct solver_work work;
    struct block_facts *blocks;
};

struct function_dump {
    const struct ir_function *function;
    const char *name, *file;
    int line;
    bool has_instrs;
    text_list summary; /* its lines, if that is asked for */
    struct dumped_block *blocks;
    struct dumped_edge *edges;
    ARRAY(struct dumped_finding) findings;
    ARRAY(struct dumped_analysis) analyses;
};

struct dump_output {
    struct arena *arena, *scratch;
    struct text_builder text;
    uint32_t function_count; /* written so far */
};

void dump_print(struct dump_output *output, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

static inline const char *direction_name(enum direction direction)
{
    return direction == FORWARD ? "forward" : "backward";
}

static inline const char *block_role(uint32_t block)
{
    return block == IR_ENTRY ? " (entry)" : block == IR_EXIT ? " (exit)" : "";
}

struct dump_writer {
    const char *extension;
    void (*begin)(struct dump_output *output, const char *source);
    void (*function)(struct dump_output *output, const struct function_dump *dump);
    const char *ending;
};

extern const struct dump_writer text_dump_writer, json_dump_writer, dot_dump_writer;

#endif
