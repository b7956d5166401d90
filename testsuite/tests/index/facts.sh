# What only the whole project knows.
. "$DFA_ROOT/testsuite/harness/command.sh"

cat >scale.c <<'END'
int scale(int mode)
{
    int factor;
    if (mode == 1)
        factor = 10;
    else if (mode == 2)
        factor = 100;
    return factor;
}
END
echo 'int scale(int); int main(void) { return scale(1) + scale(2); }' >main.c
run dfa check scale.c main.c
check "a path that every caller rules out is not reported" found 0
run dfa check scale.c main.c -- -fPIC
check "a shared library has other callers" found 1
run dfa check scale.c main.c -- -fPIC -fvisibility=hidden
check "but not for a hidden function" found 0
sed 's/main/run/' main.c >run.c
run dfa check scale.c run.c
check "code with no main is a library" found 1
echo 'int scale(int); int (*const hook)(int) = scale;' >hook.c
run dfa check scale.c main.c hook.c
check "a function whose address is taken has other callers" found 1
echo 'int scale(int); int third(void) { return scale(3); }' >third.c
run dfa check scale.c main.c third.c
check "one caller that allows the path is enough" printed '^scale.c:8:'
echo 'this is not C' >broken.c
run dfa check scale.c main.c broken.c
check "a unit that does not compile may have been a caller" printed '^scale.c:8:'

cat >trusts.c <<'END'
#include <stdlib.h>
int *trusts(void)
{
    int *cell = malloc(sizeof *cell);
    *cell = 1;
    return cell;
}
END
for name in one two three; do
    sed "s/trusts/$name/" trusts.c >"trusts-$name.c"
    sed "s/trusts/$name/; s/\*cell = 1;/if (cell) *cell = 1;/" trusts.c >"tests-$name.c"
done
run dfa check trusts.c tests-*.c
check "a result that the rest of the project tests is expected to fail" found 1
run dfa check trusts.c trusts-*.c
check "one that nobody tests is not" found 0

cat >stop.c <<'END'
#include <stdlib.h>
void give_up(void) { exit(1); }
END
cat >careful.c <<'END'
void give_up(void);
int first(const int *p, int c) { int r; if (c) r = *p; else give_up(); return r; }
END
run dfa check careful.c stop.c
check "a function of another file is known never to return" found 0
echo 'int failures; void give_up(void) { failures++; }' >go-on.c
run dfa check careful.c go-on.c
check "or to return" found 1

echo 'struct job { struct job *next; int id, retries; }; extern struct job *jobs;' >job.h
cat >make.c <<'END'
#include <stdlib.h>
#include "job.h"
struct job *jobs;
void submit(int id)
{
    struct job *job = malloc(sizeof *job);
    if (!job)
        return;
    job->id = id;
    job->next = jobs;
    jobs = job;
}
END
printf '%s\n' '#include "job.h"' 'int is_spent(const struct job *job) { return job->retries > 3; }' >read.c
run dfa check make.c read.c
check "a member that nothing sets is reported where it is read" printed "^read.c:2:.*'job->retries'"
check "the path starts at the allocation" printed 'make.c:6'
printf '%s\n' '#include "job.h"' 'void reset(struct job *job) { job->retries = 0; }' >set.c
run dfa check make.c read.c set.c
check "a store in any file may set it" found 0
printf '%s\n' '#include "job.h"' 'struct job *newest(void) { return jobs; }' >give.c
run dfa check make.c read.c give.c
check "so may the users of a library that hands the object out" found 0
run dfa check make.c read.c give.c scale.c main.c
check "but a program has no such users" found 1
