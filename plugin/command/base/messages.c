#include "command/base/messages.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/text.h"

__attribute__((format(printf, 2, 0))) static void say(const char *kind, const char *format,
                                                      va_list arguments)
{
    struct arena arena = {0};
    fflush(stdout);
    fprintf(stderr, "dfa: %s: %s\n", kind,
            text_printable(&arena, arena_vformat(&arena, format, arguments)));
    arena_release(&arena);
}

void say_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("error", format, arguments);
    va_end(arguments);
}

void say_note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("note", format, arguments);
    va_end(arguments);
}

bool is_terminal(int stream)
{
    const char *kind = getenv("TERM");
    return isatty(stream) && kind && strcmp(kind, "dumb") != 0;
}

void show_progress(const char *text)
{
    if (is_terminal(STDERR_FILENO))
        fprintf(stderr, "\r%s\033[K", text);
}

const char *cannot(struct arena *arena, const char *verb, const char *path, const char *problem)
{
    return problem ? arena_format(arena, "cannot %s " QUOTED("%s") ": %s", verb, path, problem)
                   : NULL;
}
