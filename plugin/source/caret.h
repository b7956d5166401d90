/* Finds the identifier that a warning is about, since GCC locates only whole expressions. */
#ifndef DFA_SOURCE_CARET_H
#define DFA_SOURCE_CARET_H

#include "ir/host.h"
#include "source/source.h"

/* How far past the end of an extent the word may lie. */
enum caret_reach {
    CARET_REST_OF_CLAUSE,  /* GCC may have located only the `if`, or the name being declared */
    CARET_MACRO_ARGUMENTS, /* the extent ends with the name of a macro */
};

/* Where `word` is most likely read. The line is 0 if the word is not there. */
struct source_position caret_find(const struct source *source, struct source_extent extent,
                                  enum caret_reach reach, const char *word);

#endif
