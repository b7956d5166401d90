/* What a call reads, down to the members of a struct. */
#include <netinet/in.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <time.h>

void handle(int number);

void flags_forgotten(void)
{
    struct sigaction action;
    action.sa_handler = handle;
    sigemptyset(&action.sa_mask);
    sigaction(SIGHUP, &action, NULL); /* { dg-warning "sa_flags.*uninitialized" } */
}

void mask_forgotten(void)
{
    struct sigaction action;
    action.sa_handler = handle;
    action.sa_flags = 0;
    sigaction(SIGHUP, &action, NULL); /* { dg-warning "sa_mask.*uninitialized" } */
}

int action_complete(void)
{
    struct sigaction action, old;
    action.sa_handler = handle;
    action.sa_flags = 0;
    sigemptyset(&action.sa_mask);
    sigaction(SIGHUP, &action, &old);
    return sigaction(SIGHUP, &old, NULL);
}

void set_never_emptied(void)
{
    sigset_t signals;
    sigaddset(&signals, SIGHUP); /* { dg-warning "uninitialized" } */
}

time_t summer_time_forgotten(void)
{
    struct tm parts;
    parts.tm_year = parts.tm_mon = parts.tm_mday = parts.tm_hour = parts.tm_min = parts.tm_sec = 1;
    return mktime(&parts); /* { dg-warning "tm_isdst.*uninitialized" } */
}

int weekday_computed(void)
{
    struct tm parts;
    parts.tm_year = parts.tm_mon = parts.tm_mday = parts.tm_hour = parts.tm_min = parts.tm_sec = 1;
    parts.tm_isdst = -1;
    mktime(&parts);
    return parts.tm_wday;
}

int host_forgotten(int fd)
{
    struct sockaddr_in address;
    address.sin_family = AF_INET;
    address.sin_port = htons(80);
    return bind(fd, (struct sockaddr *)&address, sizeof address); /* { dg-warning "uninitialized" } */
}

int only_padding_unset(int fd)
{
    struct sockaddr_in address;
    address.sin_family = AF_INET;
    address.sin_port = htons(80);
    address.sin_addr.s_addr = INADDR_ANY;
    return bind(fd, (struct sockaddr *)&address, sizeof address);
}

int size_forgotten(int fd)
{
    struct sockaddr_in peer;
    socklen_t size;
    return accept(fd, (struct sockaddr *)&peer, &size); /* { dg-warning "'size' .*uninitialized" } */
}

int size_given(int fd)
{
    struct sockaddr_in peer;
    socklen_t size = sizeof peer;
    return accept(fd, (struct sockaddr *)&peer, &size) < 0 ? 0 : peer.sin_port;
}

int no_address_wanted(int fd)
{
    socklen_t size;
    return accept(fd, NULL, &size);
}

int option_size_forgotten(int fd)
{
    int value;
    socklen_t size;
    return getsockopt(fd, SOL_SOCKET, SO_ERROR, &value, &size); /* { dg-warning "'size' .*uninitialized" } */
}

int option_read(int fd)
{
    int value;
    socklen_t size = sizeof value;
    getsockopt(fd, SOL_SOCKET, SO_ERROR, &value, &size);
    return value;
}

long line_pointer_forgotten(FILE *in)
{
    char *line;
    size_t size = 0;
    return getline(&line, &size, in); /* { dg-warning "'line' .*uninitialized" } */
}

int line_allocated(FILE *in)
{
    char *line = NULL;
    size_t size;
    int sum = 0;
    while (getline(&line, &size, in) != -1)
        sum += *line;
    return sum;
}

int microseconds_forgotten(void)
{
    struct timeval span;
    span.tv_sec = 1;
    return select(0, NULL, NULL, NULL, &span); /* { dg-warning "tv_usec.*uninitialized" } */
}

int waits_for_input(int fd)
{
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(fd, &readable);
    return select(fd + 1, &readable, NULL, NULL, NULL) > 0 && FD_ISSET(fd, &readable);
}

int hard_limit_forgotten(void)
{
    struct rlimit limit;
    limit.rlim_cur = 0;
    return setrlimit(RLIMIT_CORE, &limit); /* { dg-warning "rlim_max.*uninitialized" } */
}

int hard_limit_kept(void)
{
    struct rlimit limit;
    getrlimit(RLIMIT_CORE, &limit);
    limit.rlim_cur = 0;
    return setrlimit(RLIMIT_CORE, &limit);
}

void attributes_never_made(void)
{
    pthread_attr_t attributes;
    pthread_attr_setstacksize(&attributes, 1 << 20); /* { dg-warning "uninitialized" } */
}
