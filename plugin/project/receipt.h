/* What a unit has asked of the index. While the answers stay the same, so do its findings. */
#ifndef DFA_PROJECT_RECEIPT_H
#define DFA_PROJECT_RECEIPT_H

#include "project/index.h"

struct answer {
    uint64_t key;
    uint64_t digest; /* 0 if there was no such record */
};

typedef ARRAY(struct answer) answer_list;

/* Null, or a message. */
const char *receipt_write(struct arena *arena, const answer_list *answers, const char *file);
/* False too if the receipt cannot be read. */
bool receipt_stands(const struct index *index, const char *receipt_file);

#endif
