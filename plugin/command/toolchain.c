#include "command/toolchain.h"

#include <stdlib.h>

#include "command/base/messages.h"
#include "command/base/process.h"

static const char *const steering_variables[] = {"CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH",
                                                 "GCC_EXEC_PREFIX", "COMPILER_PATH"};
static const char *const writing_variables[] = {"DEPENDENCIES_OUTPUT", "SUNPRO_DEPENDENCIES",
                                                "GCC_COMPARE_DEBUG", "GCC_EXTRA_DIAGNOSTIC_OUTPUT"};

/* The first line of the answer, or null. */
static const char *ask(struct arena *arena, const char *gcc, const char *question)
{
    struct process process = {0};
    words_add(arena, &process.command, gcc);
    words_add(arena, &process.command, question);
    if (!process_run(arena, &process))
        return NULL;
    return arena_substring(arena, process.output, strcspn(process.output, "\n"));
}

/* Beside the command, then where `make install` puts it, with PREFIX and without. */
static const char *find_plugin(struct arena *arena, const struct toolchain *tools)
{
    const char *folder = path_folder(arena, tools->self);
    const char *path = path_joined(arena, folder, "dfa.so");
    if (file_exists(path))
        return path;
    const char *target = ask(arena, tools->gcc, "-dumpmachine");
    const char *version = ask(arena, tools->gcc, "-dumpversion");
    const char *plugins = ask(arena, tools->gcc, "-print-file-name=plugin");
    if (!target || !version || !plugins)
        return NULL;
    path = arena_format(arena, "%s/../lib/gcc/%s/%s/plugin/dfa.so", folder, target, version);
    if (!file_exists(path))
        path = path_joined(arena, plugins, "dfa.so");
    return file_exists(path) ? path : NULL;
}

static uint64_t prepare_environment(uint64_t digest)
{
    for (size_t nth = 0; nth < COUNT_OF(writing_variables); nth++)
        unsetenv(writing_variables[nth]);
    /* `gcc` may be a link to ccache. */
    setenv("CCACHE_DISABLE", "1", true);
    for (size_t nth = 0; nth < COUNT_OF(steering_variables); nth++) {
        const char *value = getenv(steering_variables[nth]);
        digest = hash_string(digest, value ? value : "");
    }
    return digest;
}

const char *toolchain_find(struct arena *arena, const char *gcc, const char *plugin,
                           struct toolchain *tools)
{
    tools->self = path_resolved(arena, "/proc/self/exe");
    tools->gcc = gcc ? gcc : file_exists(DFA_GCC_PATH) ? DFA_GCC_PATH : path_name(DFA_GCC_PATH);
    /* The jobs run in other folders. A link keeps its name, which a driver may go by. */
    if (strchr(tools->gcc, '/'))
        tools->gcc = path_joined(arena, path_resolved(arena, "."), tools->gcc);
    tools->digest = prepare_environment(digest_program(0, tools->self));
    const char *compiler = ask(arena, tools->gcc, "-print-prog-name=cc1");
    if (!compiler)
        return arena_format(arena, "cannot run " QUOTED("%s") "; name a GCC with --gcc=PROGRAM",
                            tools->gcc);

    plugin = plugin ? plugin : find_plugin(arena, tools);
    if (!plugin)
        return arena_format(arena,
                            "dfa.so is not installed for " QUOTED("%s") "; run " QUOTED(
                                "make install") ", or name it with --plugin=FILE",
                            tools->gcc);
    /* GCC names a plugin after its file. */
    tools->plugin = path_joined(arena, path_resolved(arena, "."), plugin);
    if (!file_exists(tools->plugin))
        return cannot(arena, "use the plugin", plugin, "there is no such file");
    tools->digest = digest_program(digest_program(tools->digest, compiler), tools->plugin);
    return NULL;
}
