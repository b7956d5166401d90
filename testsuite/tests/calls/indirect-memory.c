/* An object that a helper allocates, two levels of pointers, and a pointer kept in a global. */
#include <stdlib.h>

struct job {
    int id, retries;
};

static struct job *job_new(int id)
{
    struct job *job = (struct job *)malloc(sizeof *job); /* { dg-note "allocated" } */
    if (!job)
        abort();
    job->id = id;
    return job;
}

int member_that_helper_left_out(void)
{
    struct job *first = job_new(1);
    return first->retries; /* { dg-warning "'first->retries' is used uninitialized" } */
}

int member_that_helper_set(void)
{
    struct job *first = job_new(1);
    return first->id;
}

struct request {
    int *answer;
};

static int serve(struct request *request, int key)
{
    if (key < 0) /* { dg-note "skipped" } */
        return -1;
    *request->answer = key;
    return 0;
}

int two_levels(int key)
{
    int reply;
    struct request request = {&reply};
    serve(&request, key);
    return reply; /* { dg-warning "'reply' may be used uninitialized" } */
}

int two_levels_checked(int key)
{
    int reply;
    struct request request = {&reply};
    return serve(&request, key) == 0 ? reply : 0;
}

static int *target;

static int deliver(int key)
{
    if (key < 0)
        return -1;
    *target = key;
    return 0;
}

int kept_in_global(int key)
{
    int reply;
    target = &reply;
    deliver(key);
    return reply; /* { dg-warning "'reply' may be used uninitialized" } */
}

int kept_in_global_checked(int key)
{
    int reply;
    target = &reply;
    return deliver(key) == 0 ? reply : 0;
}
