/* The return code gets a constant on the failure branch only, so success returns garbage. */
#include <errno.h>

extern int link_is_up(int port);
extern void start_traffic(int port);
extern void note_event(const char *what, int port);

int bring_up_port(int port)
{
    int code;

    note_event("probing", port);
    if (link_is_up(port)) {
        start_traffic(port);
    } else {
        note_event("no carrier", port);
        code = -ENETDOWN;
    }
    return code; /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
}
