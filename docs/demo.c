/* Three faults for `make demo`. GCC alone reports none, even with -Wall -Wextra -O2. */
#include <stddef.h>

struct reading {
    int valid, value;
};

extern void log_error(const char *message);
extern int parse_port(const char *text, int *port);

/* The cause of this one is in demo-port.c. */
int port_to_use(const char *setting)
{
    int port;

    if (parse_port(setting, &port) != 0)
        log_error("bad port");
    return port;
}

int timeout_ms(int interactive)
{
    int timeout;

    if (interactive)
        timeout = 500;
    return timeout;
}

int average(const struct reading *readings, size_t length)
{
    int sum = 0, count = 0;

    for (size_t i = 0; i < length; i++)
        if (readings[i].valid) {
            sum += readings[i].value;
            count++;
        }
    return sum / count;
}

/* Correct, and not reported: `scale` is read only where it was set. */
int convert(int value, int metric)
{
    int scale;

    if (metric)
        scale = value < 0 ? 100 : 1000;
    if (value == 0)
        log_error("no value");
    return metric ? value * scale : value;
}
