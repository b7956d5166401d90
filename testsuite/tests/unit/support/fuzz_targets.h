/* Each parser of user input, with what must hold for any bytes at all. */
#ifndef DFA_UNIT_FUZZ_TARGETS_H
#define DFA_UNIT_FUZZ_TARGETS_H

#include "support/files.h"

struct fuzz_target {
    const char *name;
    bool (*holds)(struct arena *arena, struct bytes input);
    const char *seed; /* valid input that uses all of the syntax */
};

enum {
    FUZZ_TARGET_COUNT = 9
};

extern const struct fuzz_target fuzz_targets[FUZZ_TARGET_COUNT];

/* Runs a target on a copy of exactly the input's size, so that ASan sees any read beyond it. */
bool fuzz_target_survives(const struct fuzz_target *target, const void *data, size_t size);

#endif
