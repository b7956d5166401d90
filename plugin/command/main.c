/* The dfa command: runs the plugin on a whole project. docs/reference/command.md is its manual. */
#include <errno.h>
#include <locale.h>
#include <stdio.h>

#include "command/actions.h"
#include "command/jobs/ninja.h"
#include "command/screen.h"
#include "support/version.h"

static enum exit_status run_job(struct arena *arena, const char *stem)
{
    const char *problem = job_perform(arena, path_resolved(arena, stem));
    if (problem)
        say_error("%s", problem);
    return problem ? STATUS_TROUBLE : STATUS_CLEAN;
}

static enum exit_status run(struct arena *arena, const word_list *arguments)
{
    if (arguments->count == 2 && is_same(arguments->items[0], JOB_ACTION))
        return run_job(arena, arguments->items[1]);
    if (is_screen_command(arguments))
        return screen_passes(arena, arguments) ? STATUS_CLEAN : STATUS_FINDINGS;
    struct request request;
    const char *problem = request_parse(arena, arguments, &request);
    if (problem) {
        say_error("%s", problem);
        say_note(QUOTED("dfa --help") " lists the commands and the options");
        return STATUS_TROUBLE;
    }
    if (request.action == ACTION_HELP || request.action == ACTION_VERSION) {
        fputs(request.action == ACTION_HELP ? request_help(arena) : "dfa " DFA_VERSION "\n",
              stdout);
        return STATUS_CLEAN;
    }
    /* Like GCC, take sources for UTF-8 when counting columns. */
    setlocale(LC_CTYPE, "C.UTF-8");
    return act_on(arena, &request);
}

int main(int argc, char **argv)
{
    struct arena arena = {0};
    word_list arguments = {0};
    for (int nth = 1; nth < argc; nth++)
        words_add(&arena, &arguments, argv[nth]);
    enum exit_status status = run(&arena, &arguments);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        say_error("cannot write the output: %s", strerror(errno));
        status = STATUS_TROUBLE;
    }
    arena_release(&arena);
    return status;
}
