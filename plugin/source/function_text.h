/* A function as its author wrote it, and the way between its tokens and the IR's locations. */
#ifndef DFA_SOURCE_FUNCTION_TEXT_H
#define DFA_SOURCE_FUNCTION_TEXT_H

#include "ir/ir.h"
#include "source/source.h"
#include "support/table.h"

struct function_text {
    const struct host *host;
    const struct ir_function *function;
    const struct source *source;
    struct token_list tokens; /* from its name to its closing brace */
    bool is_whole;            /* has no #include or #line inside */
};

/* Null if the text cannot be read, or starts and ends in different files. */
const struct function_text *function_text_read(struct arena *arena, struct source_cache *sources,
                                               const struct host *host,
                                               const struct ir_function *function);

/* Zero it and set `sources`, whose arena it uses. */
struct function_texts {
    struct source_cache *sources;
    struct table numbers;
    ARRAY(const struct function_text *) read;
};

/* Likewise, but reads each function only once. */
const struct function_text *function_text_kept(struct function_texts *texts,
                                               const struct host *host,
                                               const struct ir_function *function);

/* The token at a location, or the name of the macro that it comes from; 0 if there is none. */
uint32_t token_at(const struct function_text *text, host_location location);
/* 0 if the compiler cannot point there. */
host_location token_location(const struct function_text *text, uint32_t token);

#endif
