#include "command/database/probe.h"

#include "command/base/process.h"
#include "command/database/flags.h"

/* The name that a standard had before it was final, or else the standard before it. */
static const struct {
    const char *flags, *stand_in;
} older_standards[] = {{"-std=c23 -std=c2y", "-std=c2x"},
                       {"-std=gnu23 -std=gnu2y", "-std=gnu2x"},
                       {"-std=c++26 -std=c++2c", "-std=c++2b"},
                       {"-std=gnu++26 -std=gnu++2c", "-std=gnu++2b"}};

static bool gcc_takes(const struct probe *probe, const struct unit *unit, const word_list *flags)
{
    struct arena *arena = probe->arena;
    struct process gcc = {.directory = unit->directory};
    const char *fixed[] = {probe->gcc, "-fsyntax-only", "-w", "-x", unit->language, "/dev/null"};
    for (size_t nth = 0; nth < COUNT_OF(fixed); nth++)
        words_add(arena, &gcc.command, fixed[nth]);
    words_add_all(arena, &gcc.command, flags);
    return process_run(arena, &gcc);
}

/* Moves flags to `taken` or `refused`, halving a group until the refused one stands alone. */
static void try_flags(const struct probe *probe, const struct unit *unit, const char **flags,
                      uint32_t count, word_list *taken, word_list *refused)
{
    words_add_all(probe->arena, taken, &(word_list){flags, count, count});
    if (gcc_takes(probe, unit, taken))
        return;
    taken->count -= count;
    if (count == 1) {
        words_add(probe->arena, refused, *flags);
        return;
    }
    try_flags(probe, unit, flags, count / 2, taken, refused);
    try_flags(probe, unit, flags + count / 2, count - count / 2, taken, refused);
}

static void learn(struct probe *probe, const struct unit *unit)
{
    word_list taken = {0}, unknown = {0}, doubtful = {0};
    ARRAY_EACH (flag, unit->flags)
        if (!is_preprocessor_flag(*flag) && !words_have(&probe->refused, *flag))
            words_add(probe->arena, words_have(&probe->taken, *flag) ? &taken : &unknown, *flag);
    /* If GCC fails for another reason, the unit's own compile will say why. */
    if (!unknown.count || !gcc_takes(probe, unit, &taken))
        return;
    try_flags(probe, unit, unknown.items, unknown.count, &taken, &doubtful);
    /* A flag can need a later one, as -mcmodel=kernel needs -fno-PIE. */
    ARRAY_EACH (flag, doubtful)
        try_flags(probe, unit, flag, 1, &taken, &probe->refused);
    ARRAY_EACH (flag, taken)
        if (!words_have(&probe->taken, *flag))
            words_add(probe->arena, &probe->taken, *flag);
}

word_list probe_flags(struct probe *probe, const struct unit *unit)
{
    learn(probe, unit);
    word_list flags = {0};
    ARRAY_EACH (flag, unit->flags) {
        if (!words_have(&probe->refused, *flag)) {
            words_add(probe->arena, &flags, *flag);
            continue;
        }
        for (size_t nth = 0; nth < COUNT_OF(older_standards); nth++)
            if (is_one_of(*flag, older_standards[nth].flags))
                words_add(probe->arena, &flags, older_standards[nth].stand_in);
    }
    return flags;
}
