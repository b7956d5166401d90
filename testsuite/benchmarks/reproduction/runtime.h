/* What the drivers use. It is included ahead of each program, in C and in C++. */
#ifndef DFA_REPRODUCTION_RUNTIME_H
#define DFA_REPRODUCTION_RUNTIME_H

#ifdef __cplusplus
extern "C" {
#endif

void drive_add(int number, unsigned seed, void (*driver)(void));
void *drive_memory(void);
/* In the order of the path. Of a pointer, only whether it is null is compared. */
void drive_expect(int site, unsigned long long result, int is_pointer);
int drive_enter(int site);
void drive_leave(int expected, unsigned long long result);

#ifdef __cplusplus
}
#endif

#define DRIVER(number, seed)                                                                       \
    static void driver_##number(void);                                                             \
    __attribute__((constructor)) static void add_driver_##number(void)                             \
    {                                                                                              \
        drive_add(number, seed, driver_##number);                                                  \
    }                                                                                              \
    static void driver_##number(void)

#define DRIVE_CALL(site, call)                                                                     \
    ({                                                                                             \
        int expected_##site = drive_enter(site);                                                   \
        __typeof__(call) result_##site = (call);                                                   \
        drive_leave(expected_##site, (unsigned long long)result_##site);                           \
        result_##site;                                                                             \
    })

#endif
