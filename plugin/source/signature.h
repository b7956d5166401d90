/*
 * What tells apart declarations of one name, as their author wrote it. Unlike the compiler's
 * types, the text is the same in every template instance, for every target and in every GCC.
 * Each function takes the position of the declared name, and returns tokens as source_tokens does.
 */
#ifndef DFA_SOURCE_SIGNATURE_H
#define DFA_SOURCE_SIGNATURE_H

#include "source/source.h"

/* The name, the parameters without their names, and the qualifiers; a template's whole head. */
const char *function_signature(struct arena *arena, const struct source *source, int line,
                               int column);

/* The statement that holds a lambda, as far as the lambda's body. */
const char *lambda_signature(struct arena *arena, const struct source *source, int line,
                             int column);

/* The template arguments of a specialization; "" for any other class. */
const char *class_signature(struct arena *arena, const struct source *source, int line, int column);

#endif
