/* Calls that cannot fail as they are written, that use only an address, or that let other code run. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <arpa/inet.h>
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

void take(long number);
void fill(char *bytes);
void *work(void *context);

void clocks(char *text)
{
    struct timespec precise;
    struct timeval coarse;
    struct tm parts;
    time_t now;
    char year[8];
    clock_gettime(CLOCK_MONOTONIC, &precise);
    gettimeofday(&coarse, NULL);
    time(&now);
    localtime_r(&now, &parts);
    strftime(year, sizeof year, "%Y", &parts);
    take(precise.tv_sec + coarse.tv_sec + parts.tm_year + localtime(&now)->tm_mon + year[3]);
    strcpy(text, ctime(&now));
}

void system_facts(pid_t child)
{
    struct utsname names;
    struct in_addr address;
    char host[256];
    int ends[2], status;
    uname(&names);
    gethostname(host, sizeof host);
    pipe(ends);
    waitpid(child, &status, 0);
    inet_pton(AF_INET, "127.0.0.1", &address);
    take(strlen(names.release) + strlen(host) + ends[1] + status + address.s_addr);
}

void threads(void)
{
    pthread_attr_t attributes;
    pthread_t thread;
    size_t size;
    void *value;
    int answer;
    pthread_attr_init(&attributes);
    pthread_attr_getstacksize(&attributes, &size);
    pthread_create(&thread, &attributes, work, &answer);
    pthread_join(thread, &value);
    take(size + (value != NULL));
}

void formatting(int number)
{
    char text[16], *copy, *end;
    snprintf(text, sizeof text, "%d", number);
    asprintf(&copy, "%s", text);
    take(strtol(copy, &end, 10));
    take(*end + text[1]);
}

void only_addresses(FILE *stream, pthread_key_t key, Dl_info *info)
{
    char secret[32], buffer[BUFSIZ];
    int marker;
    mlock(secret, sizeof secret);
    setvbuf(stream, buffer, _IOFBF, sizeof buffer);
    pthread_setspecific(key, &marker);
    dladdr(&marker, info);
    fill(secret);
    fclose(stream);
}

static int *shared;
static int is_done;

int set_by_another_thread(pthread_cond_t *changed, pthread_mutex_t *mutex)
{
    shared = NULL;
    pthread_cond_wait(changed, mutex);
    return *shared;
}

void on_signal(int number)
{
    is_done = number;
    shared = &is_done;
}

int set_by_a_handler(void)
{
    is_done = 0;
    raise(SIGUSR1);
    return 100 / is_done;
}

int set_by_closing(void)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        return 0;
    fputs("text", stream);
    fclose(stream);
    return *text / size;
}

int set_through_a_vector(int fd)
{
    int word = 0;
    struct iovec part = {&word, sizeof word};
    return readv(fd, &part, 1) == sizeof word ? 100 / word : 0;
}

static int open_or_explain(const char *path, FILE **stream)
{
    FILE *opened = fopen(path, "r");
    if (!opened)
        return errno;
    *stream = opened;
    return 0;
}

int failure_sets_errno(const char *path)
{
    FILE *stream;
    errno = 0;
    return open_or_explain(path, &stream) ? 0 : fgetc(stream);
}

int defensive_tests(int fd, char *bytes)
{
    ssize_t count = read(fd, bytes, 8);
    if (count == -1)
        return errno ? errno : EIO;
    if (count < 0 || count > 8)
        return EIO;
    return 0;
}

int needless_tests(char *text)
{
    struct timespec now;
    sigset_t signals;
    if (clock_gettime(CLOCK_MONOTONIC, &now) != 0 || sigemptyset(&signals) == -1)
        return -1;
    if (snprintf(text, 8, "%ld", now.tv_sec) < 0 || !localtime(&now.tv_sec))
        return -2;
    return 0;
}
