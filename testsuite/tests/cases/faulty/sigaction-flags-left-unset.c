/* The handler and the mask of a struct sigaction are set but its flags are not, and libc reads all three. */
#include <signal.h>
#include <stddef.h>

static volatile sig_atomic_t reload_wanted;

static void on_hangup(int number)
{
    reload_wanted = number;
}

int watch_for_reload(void)
{
    struct sigaction action;

    sigemptyset(&action.sa_mask);
    action.sa_handler = on_hangup;
    return sigaction(SIGHUP, &action, NULL); /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
}
