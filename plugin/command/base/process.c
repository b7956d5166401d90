#include "command/base/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/text.h"

enum {
    CANNOT_START = 126,
    NO_SUCH_PROGRAM = 127,
    MOST_OUTPUT = 1 << 20
};

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP};
static volatile sig_atomic_t running_child, received_signal;

static void pass_on(int number)
{
    received_signal = number;
    if (running_child > 0)
        kill(running_child, number);
}

/* A signal that is ignored, as under nohup, stays so. */
static void handle_ending_signals(void (*handler)(int))
{
    for (size_t nth = 0; nth < COUNT_OF(ending_signals); nth++) {
        struct sigaction before, after = {.sa_handler = handler, .sa_flags = SA_RESTART};
        if (sigaction(ending_signals[nth], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(ending_signals[nth], &after, NULL);
    }
}

_Noreturn static void become(const struct process *process, char *const *command, int output)
{
    handle_ending_signals(SIG_DFL);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    if (process->directory && chdir(process->directory) != 0) {
        dprintf(STDERR_FILENO, "cannot enter '%s': %s\n", process->directory, strerror(errno));
        _exit(CANNOT_START);
    }
    execvp(command[0], command);
    int error = errno;
    dprintf(STDERR_FILENO, "cannot run '%s': %s\n", command[0], strerror(error));
    _exit(error == ENOENT ? NO_SUCH_PROGRAM : CANNOT_START);
}

static void read_output(struct arena *arena, int pipe_end, struct text_builder *output)
{
    char buffer[BUFSIZ];
    for (ssize_t count; (count = read(pipe_end, buffer, sizeof buffer)) > 0;)
        if (output->size < MOST_OUTPUT)
            text_append(arena, output, buffer, (size_t)count);
}

/* Returns the status as `waitpid` gives it, or -1 with errno set. */
static int run_with_pipe(struct arena *arena, const struct process *process, const int ends[2],
                         struct text_builder *output)
{
    word_list command = {0};
    words_add_all(arena, &command, &process->command);
    words_add(arena, &command, NULL);
    pid_t child = fork();
    if (child == 0)
        become(process, (char *const *)command.items,
               process->shows_output ? STDERR_FILENO : ends[1]);
    close(ends[1]);
    if (child < 0)
        return -1;
    running_child = child;
    if (received_signal)
        kill(child, received_signal);
    read_output(arena, ends[0], output);
    int status = -1;
    waitpid(child, &status, 0);
    running_child = 0;
    return status;
}

bool process_run(struct arena *arena, struct process *process)
{
    struct text_builder output = {0};
    int ends[2];
    int status = -1;
    handle_ending_signals(pass_on);
    if (pipe2(ends, O_CLOEXEC) == 0) {
        status = run_with_pipe(arena, process, ends, &output);
        close(ends[0]);
    }
    if (status < 0 || WIFSIGNALED(status))
        text_append_string(
            arena, &output,
            arena_format(arena, "%s: %s\n", process->command.items[0],
                         status < 0 ? strerror(errno) : strsignal(WTERMSIG(status))));
    handle_ending_signals(SIG_DFL);
    if (received_signal)
        raise(received_signal);
    process->output = text_string(&output);
    process->is_missing = WIFEXITED(status) && WEXITSTATUS(status) == NO_SUCH_PROGRAM;
    return status == 0;
}
