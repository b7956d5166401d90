/* libFuzzer's entry. The first byte of an input picks the target. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "fuzz_targets.h"

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    (void)argc;
    (void)argv;
    for (int nth = 0; nth < FUZZ_TARGET_COUNT; nth++) {
        char path[64];
        (void)snprintf(path, sizeof path, "corpus/%s", fuzz_targets[nth].name);
        FILE *seed = fopen(path, "wb");
        if (!seed || fprintf(seed, "%c%s", nth, fuzz_targets[nth].seed) < 0 || fclose(seed) != 0)
            abort();
    }
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size && !fuzz_target_survives(&fuzz_targets[*data % FUZZ_TARGET_COUNT], data + 1, size - 1))
        abort();
    return 0;
}
