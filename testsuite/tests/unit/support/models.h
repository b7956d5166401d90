/* Parses and prints models, for the tests of the text form. */
#ifndef DFA_UNIT_MODELS_H
#define DFA_UNIT_MODELS_H

#include "summary/text/model.h"

/* As the function f, with the parameters a, b, c and so on. */
const char *printed_summary(struct arena *arena, const struct summary *summary,
                            uint32_t parameter_count);
/* The first model of a file as it is printed, or "LINE: the mistake". Types are optional. */
const char *reprinted_model(struct arena *arena, const char *file,
                            const struct signature *signature, uint32_t parameter_count);

#endif
