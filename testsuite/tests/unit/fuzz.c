/* A short, repeatable run of the fuzz targets. slow/fuzz.sh runs them under libFuzzer. */
#include <stdio.h>

#include "fuzz_targets.h"
#include "graphs.h"
#include "unit.h"

enum {
    ROUNDS = 4000,
    LONGEST_INPUT = 512
};

struct input {
    char bytes[LONGEST_INPUT];
    uint32_t size;
};

/* Changes a byte, drops a run of them, or inserts a piece of the seed. */
static void mutate(struct workshop *shop, struct input *input, const char *seed)
{
    uint32_t at = draw(shop, input->size + 1);
    uint32_t from = draw(shop, strlen(seed));
    uint32_t rest = input->size - at;
    uint32_t choice = draw(shop, 3);
    if (choice == 0 && rest) {
        input->bytes[at] = (char)draw(shop, 256);
    } else if (choice == 1) {
        uint32_t length = draw(shop, rest + 1);
        memmove(input->bytes + at, input->bytes + at + length, rest - length);
        input->size -= length;
    } else {
        uint32_t length = draw(shop, strlen(seed + from)) % 16 + 1;
        if (input->size + length > LONGEST_INPUT)
            return;
        memmove(input->bytes + at + length, input->bytes + at, rest);
        memcpy(input->bytes + at, seed + from, length);
        input->size += length;
    }
}

static void fuzz(const struct fuzz_target *target)
{
    struct workshop shop;
    workshop_open(&shop, 1);
    for (int round = 0; round < ROUNDS; round++) {
        struct input input = {.size = strlen(target->seed)};
        memcpy(input.bytes, target->seed, input.size);
        for (int count = round % 6; count; count--)
            mutate(&shop, &input, target->seed);
        if (!CHECK(fuzz_target_survives(target, input.bytes, input.size))) {
            printf("%s, round %d\n", target->name, round);
            break;
        }
    }
    workshop_close(&shop);
}

TEST(the_parsers_survive_mutated_input)
{
    for (int nth = 0; nth < FUZZ_TARGET_COUNT; nth++)
        fuzz(&fuzz_targets[nth]);
}
