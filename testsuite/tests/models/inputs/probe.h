/*
 * `CALL(stat, "file", UNSET(struct stat))` makes that call, holds it against the model of `stat`,
 * and has its result. A probe must be a correct caller, and should set no more than it has to.
 */
#ifndef DFA_MODELS_PROBE_H
#define DFA_MODELS_PROBE_H

#include "headers.h"
#include "pool.h"

void probe_before(const char *function, const char *file, int line, const int64_t *arguments);
void probe_after(int64_t result);
/* Forks. False in the parent, once the child has ended. */
bool probe_in_child(void);

#define EACH(m, ...) __VA_OPT__(EACH_0(m, __VA_ARGS__))
#define EACH_0(m, x, ...) m(0, x) __VA_OPT__(, EACH_1(m, __VA_ARGS__))
#define EACH_1(m, x, ...) m(1, x) __VA_OPT__(, EACH_2(m, __VA_ARGS__))
#define EACH_2(m, x, ...) m(2, x) __VA_OPT__(, EACH_3(m, __VA_ARGS__))
#define EACH_3(m, x, ...) m(3, x) __VA_OPT__(, EACH_4(m, __VA_ARGS__))
#define EACH_4(m, x, ...) m(4, x) __VA_OPT__(, EACH_5(m, __VA_ARGS__))
#define EACH_5(m, x, ...) m(5, x) __VA_OPT__(, EACH_6(m, __VA_ARGS__))
#define EACH_6(m, x) m(6, x)

/* Evaluates an argument once, and notes it. The last one to be evaluated starts the probe. */
#define NOTED(nth, x)                                                                              \
    ({                                                                                             \
        __auto_type value = (x);                                                                   \
        noted[nth] = (int64_t)value;                                                               \
        probe_before(name, __FILE__, __LINE__, noted);                                             \
        value;                                                                                     \
    })

#define PROBED(function)                                                                           \
    const char *name = #function;                                                                  \
    int64_t noted[8] = {0};                                                                        \
    probe_before(name, __FILE__, __LINE__, noted)

#define CALL(function, ...)                                                                        \
    ({                                                                                             \
        PROBED(function);                                                                          \
        __auto_type returned = (function)(EACH(NOTED, __VA_ARGS__));                               \
        probe_after((int64_t)returned);                                                            \
        returned;                                                                                  \
    })

/* For a function whose result is void or a struct. */
#define DO(function, ...)                                                                          \
    do {                                                                                           \
        PROBED(function);                                                                          \
        (function)(EACH(NOTED, __VA_ARGS__));                                                      \
        probe_after(0);                                                                            \
    } while (0)

/* For a call that ends the process. */
#define END(function, ...)                                                                         \
    do {                                                                                           \
        if (probe_in_child()) {                                                                    \
            DO(function, __VA_ARGS__);                                                             \
            _exit(0);                                                                              \
        }                                                                                          \
    } while (0)

/* Each runs in a process of its own, in a folder with the ten-byte "file" and its "link". */
void probe_memory(void);
void probe_strings(void);
void probe_wide_text(void);
void probe_numbers(void);
void probe_time(void);
void probe_streams(void);
void probe_formats(void);
void probe_endings(void);
void probe_files(void);
void probe_folders(void);
void probe_transfers(void);
void probe_control(void);
void probe_sockets(void);
void probe_addresses(void);
void probe_processes(void);
void probe_signals(void);
void probe_threads(void);
void probe_exhaustion(void);
void probe_fortified(void);

#endif
