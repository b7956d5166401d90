#include "command/jobs/ninja.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "command/base/messages.h"
#include "command/base/process.h"
#include "support/text.h"

/* The program's path comes through the environment, where it needs no quoting. */
static const char rule[] = "rule job\n"
                           "  command = exec \"$$DFA_COMMAND\" " JOB_ACTION " $stem\n"
                           "  description = $title\n";

static void append_escaped(struct arena *arena, struct text_builder *text, const char *string)
{
    for (; *string; string++)
        text_append(arena, text, *string == '$' ? "$$" : string, *string == '$' ? 2 : 1);
}

static const char *write_manifest(struct arena *arena, const struct job_batch *batch)
{
    struct text_builder text = {0};
    text_append_string(arena, &text, rule);
    ARRAY_EACH (job, batch->jobs) {
        const char *stem = path_from(arena, batch->folder, (*job)->stem);
        text_append_string(
            arena, &text,
            arena_format(arena, "\nbuild %s.record: job\n  stem = %s\n  title = ", stem, stem));
        append_escaped(arena, &text, text_printable(arena, (*job)->title));
        text_append_string(arena, &text, "\n");
    }
    const char *path = path_joined(arena, batch->folder, "build.ninja");
    return cannot(arena, "write", path,
                  file_replace(arena, path, (struct bytes){text.data, text.size}));
}

const char *ninja_run(struct arena *arena, const struct job_batch *batch)
{
    if (!batch->jobs.count)
        return NULL;
    const char *problem = write_manifest(arena, batch);
    if (problem)
        return problem;
    (void)unlink(path_joined(arena, batch->folder, ".ninja_log"));
    setenv("DFA_COMMAND", batch->self, true);
    setenv("NINJA_STATUS", "[%f/%t] ", true);
    struct process ninja = {.directory = batch->folder, .shows_output = is_terminal(STDERR_FILENO)};
    words_add(arena, &ninja.command, "ninja");
    words_add(arena, &ninja.command, arena_format(arena, "-j%u", batch->at_once));
    if (process_run(arena, &ninja)) {
        if (ninja.shows_output)
            fputs("\033[A\033[K", stderr); /* takes the progress line away */
        return NULL;
    }
    if (ninja.is_missing)
        return "Ninja is not installed. Its package is ninja-build.";
    const char *failure = strstr(ninja.output, "FAILED: ");
    fputs(failure ? failure : ninja.output, stderr);
    return "Ninja could not finish the jobs";
}
