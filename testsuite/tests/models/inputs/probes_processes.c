/* Probes of processes, signals and threads. Signals go only to the probe itself. */
#include "probe.h"

/* A child that ends once the pipe is closed. */
static pid_t start_child(int *holder)
{
    int ends[2];
    char byte = 0;
    pipe(ends);
    pid_t child = fork();
    if (child == 0) {
        close(ends[1]);
        _exit(read(ends[0], &byte, 1) != 0);
    }
    *holder = ends[1];
    return child;
}

static pid_t brief_child(void)
{
    int holder = -1;
    pid_t child = start_child(&holder);
    close(holder);
    return child;
}

static void probe_children(void)
{
    int holder = -1;
    pid_t child = start_child(&holder);
    CALL(waitpid, child, UNSET(int), WNOHANG);
    CALL(waitpid, child, UNSET(int), WNOHANG | WCONTINUED);
    CALL(wait4, child, UNSET(int), WNOHANG, UNSET(struct rusage));
    close(holder);
    CALL(waitpid, child, UNSET(int), 0);
    CALL(waitpid, brief_child(), NULL, 0);
    CALL(wait4, brief_child(), UNSET(int), 0, UNSET(struct rusage));
    brief_child();
    CALL(wait, UNSET(int));
    CALL(wait, UNSET(int)), CALL(waitpid, -1, UNSET(int), 0);
    CALL(wait3, UNSET(int), 0, UNSET(struct rusage));
    char *arguments[] = {"none", NULL};
    CALL(execv, "./none", &*arguments), CALL(execvp, "./none", &*arguments);
    CALL(execve, "./none", &*arguments, NULL), CALL(execl, "./none", "none", NULL);
    CALL(posix_spawn, UNSET(pid_t), "./none", NULL, NULL, &*arguments, NULL);
    CALL(posix_spawn_file_actions_init, UNSET(posix_spawn_file_actions_t));
    CALL(posix_spawnattr_init, UNSET(posix_spawnattr_t));
}

void probe_processes(void)
{
    probe_children();
    CALL(getpid), CALL(getppid), CALL(getpgrp), CALL(gettid), CALL(getuid), CALL(getegid);
    CALL(getresuid, UNSET(uid_t), UNSET(uid_t), UNSET(uid_t));
    CALL(getresgid, UNSET(gid_t), UNSET(gid_t), UNSET(gid_t));
    int count = CALL(getgroups, 0, NULL) + 1;
    CALL(getgroups, count, room(count * sizeof(gid_t)));
    for (int wrong = 0; wrong >= -1000; wrong -= 1000) {
        CALL(getpgid, wrong), CALL(getsid, wrong), CALL(getpriority, PRIO_PROCESS + wrong, 0);
        CALL(getrlimit, RLIMIT_NOFILE + wrong, UNSET(struct rlimit));
        CALL(getrlimit64, RLIMIT_NOFILE + wrong, UNSET(struct rlimit64));
        CALL(getrusage, RUSAGE_SELF + wrong, UNSET(struct rusage));
        CALL(sched_getaffinity, wrong, sizeof(cpu_set_t), UNSET(cpu_set_t));
        CALL(sysconf, _SC_PAGESIZE + wrong), CALL(confstr, _CS_PATH + wrong, room(64), 64);
    }
    CALL(uname, UNSET(struct utsname)), CALL(sysinfo, UNSET(struct sysinfo));
    CALL(gethostname, room(256), 256), CALL(gethostname, room(1), 1);
    CALL(getpagesize), CALL(getdtablesize), CALL(sched_yield);
    CALL(dlopen, NULL, RTLD_LAZY), CALL(dlopen, "./none", RTLD_LAZY), CALL(dlerror), CALL(dlerror);
    CALL(dlsym, RTLD_DEFAULT, "stat"), CALL(dlsym, RTLD_DEFAULT, "none");
}

static void ignore(int number)
{
    (void)number;
}

static void probe_masks(int number)
{
    sigset_t *signals = UNSET(sigset_t);
    CALL(sigfillset, UNSET(sigset_t)), CALL(sigemptyset, signals);
    CALL(sigdelset, signals, number), CALL(sigaddset, signals, number);
    CALL(sigismember, signals, number);
    int how = number > 0 ? SIG_BLOCK : -1;
    CALL(sigprocmask, how, signals, UNSET(sigset_t)), CALL(sigprocmask, how, signals, NULL);
    CALL(pthread_sigmask, how, signals, UNSET(sigset_t));
    CALL(pthread_sigmask, how, NULL, UNSET(sigset_t));
    CALL(sigpending, UNSET(sigset_t));
    CALL(sigtimedwait, signals, UNSET(siginfo_t), SET(struct timespec, 0));
    if (CALL(raise, number) == 0)
        CALL(sigwait, signals, UNSET(int));
    if (CALL(kill, getpid(), number) == 0)
        CALL(sigwaitinfo, signals, UNSET(siginfo_t));
}

static void probe_interruptions(void)
{
    struct itimerval often = {{0, 2000}, {0, 2000}}, never = {0};
    sigset_t none;
    sigemptyset(&none);
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = ignore}, NULL);
    setitimer(ITIMER_REAL, &often, NULL);
    CALL(nanosleep, SET(struct timespec, 9, 0), UNSET(struct timespec));
    CALL(sleep, 9), CALL(usleep, 900000), CALL(pause), CALL(sigsuspend, &none);
    setitimer(ITIMER_REAL, &never, NULL);
}

void probe_signals(void)
{
    struct sigaction *action = UNSET(struct sigaction);
    action->sa_handler = ignore;
    action->sa_flags = 0;
    sigemptyset(&action->sa_mask);
    for (int number = SIGUSR1; number; number = number > 0 ? -1 : 0) {
        CALL(signal, number, ignore);
        CALL(sigaction, number, action, NULL);
        CALL(sigaction, number, NULL, UNSET(struct sigaction));
        probe_masks(number);
    }
    CALL(sigaltstack, NULL, UNSET(stack_t));
    timer_t *timer = UNSET(timer_t);
    struct sigevent *event = UNSET(struct sigevent);
    event->sigev_notify = SIGEV_NONE;
    CALL(timer_create, 1000, event, UNSET(timer_t));
    if (CALL(timer_create, CLOCK_MONOTONIC, event, timer) == 0) {
        CALL(timer_settime, *timer, 0, SET(struct itimerspec, 0), UNSET(struct itimerspec));
        CALL(timer_gettime, *timer, UNSET(struct itimerspec));
        CALL(timer_delete, *timer);
    }
    probe_interruptions();
}

static void *give_back(void *context)
{
    return context;
}

static int give_one(void *context)
{
    return !context;
}

static void probe_attributes(void)
{
    pthread_attr_t *attributes = UNSET(pthread_attr_t);
    pthread_mutexattr_t *of_mutex = UNSET(pthread_mutexattr_t);
    pthread_condattr_t *of_condition = UNSET(pthread_condattr_t);
    CALL(pthread_attr_init, attributes), CALL(pthread_mutexattr_init, of_mutex);
    CALL(pthread_condattr_init, of_condition);
    CALL(pthread_attr_getstacksize, attributes, UNSET(size_t));
    CALL(pthread_attr_getguardsize, attributes, UNSET(size_t));
    CALL(pthread_attr_getdetachstate, attributes, UNSET(int));
    CALL(pthread_attr_getstack, attributes, UNSET(void *), UNSET(size_t));
    CALL(pthread_mutexattr_settype, of_mutex, PTHREAD_MUTEX_RECURSIVE);
    CALL(pthread_mutexattr_gettype, of_mutex, UNSET(int));
    CALL(pthread_condattr_getclock, of_condition, UNSET(clockid_t));
    CALL(pthread_attr_setstacksize, attributes, PTRDIFF_MAX);
    CALL(pthread_create, UNSET(pthread_t), attributes, give_back, NULL);
    CALL(pthread_attr_destroy, attributes);
}

static void probe_locks(void)
{
    pthread_mutex_t *mutex = UNSET(pthread_mutex_t);
    pthread_cond_t *condition = UNSET(pthread_cond_t);
    pthread_rwlock_t *lock = UNSET(pthread_rwlock_t);
    sem_t *semaphore = UNSET(sem_t);
    CALL(pthread_mutex_init, mutex, NULL), CALL(pthread_cond_init, condition, NULL);
    CALL(pthread_mutex_lock, mutex), CALL(pthread_mutex_trylock, mutex);
    CALL(pthread_cond_timedwait, condition, mutex, SET(struct timespec, 0));
    CALL(pthread_cond_signal, condition), CALL(pthread_cond_broadcast, condition);
    CALL(pthread_mutex_unlock, mutex), CALL(pthread_mutex_destroy, mutex);
    CALL(pthread_rwlock_init, lock, NULL), CALL(pthread_rwlock_rdlock, lock);
    CALL(pthread_rwlock_trywrlock, lock), CALL(pthread_rwlock_unlock, lock);
    CALL(pthread_spin_init, UNSET(pthread_spinlock_t), 0);
    CALL(pthread_barrier_init, UNSET(pthread_barrier_t), NULL, 1);
    CALL(pthread_barrier_init, UNSET(pthread_barrier_t), NULL, 0);
    CALL(sem_init, UNSET(sem_t), 0, -1), CALL(sem_init, semaphore, 0, 1);
    CALL(sem_wait, semaphore), CALL(sem_trywait, semaphore), CALL(sem_post, semaphore);
    CALL(sem_getvalue, semaphore, UNSET(int));
    for (int again = 0; again < 2; again++)
        CALL(sem_timedwait, semaphore, SET(struct timespec, 0));
}

static void probe_iso_threads(void)
{
    thrd_t *thread = UNSET(thrd_t);
    mtx_t *mutex = UNSET(mtx_t);
    cnd_t *condition = UNSET(cnd_t);
    tss_t *key = UNSET(tss_t);
    CALL(thrd_create, thread, give_one, NULL), CALL(thrd_join, *thread, UNSET(int));
    CALL(mtx_init, mutex, mtx_plain), CALL(cnd_init, condition), CALL(mtx_lock, mutex);
    CALL(cnd_timedwait, condition, mutex, SET(struct timespec, 0)), CALL(mtx_unlock, mutex);
    CALL(tss_create, key, NULL), CALL(tss_set, *key, room(4)), CALL(tss_get, *key);
    CALL(thrd_sleep, SET(struct timespec, 0, 1), UNSET(struct timespec));
    CALL(thrd_sleep, SET(struct timespec, -1, 0), UNSET(struct timespec));
}

void probe_threads(void)
{
    pthread_t *thread = UNSET(pthread_t);
    pthread_key_t *key = UNSET(pthread_key_t);
    CALL(pthread_create, thread, NULL, give_back, room(4));
    CALL(pthread_join, *thread, UNSET(void *));
    CALL(pthread_join, pthread_self(), UNSET(void *));
    CALL(pthread_key_create, key, NULL);
    CALL(pthread_setspecific, *key, room(4)), CALL(pthread_getspecific, *key);
    CALL(pthread_setcancelstate, PTHREAD_CANCEL_ENABLE, UNSET(int));
    CALL(pthread_setcancelstate, -1, UNSET(int));
    probe_attributes();
    probe_locks();
    probe_iso_threads();
}
