# A scheduler, a client that takes no jobs, and a worker, all on the loopback.
# Debian starts a daemon when icecc is installed, so `make deps-slow` leaves that to you.
. "$DFA_ROOT/testsuite/lib/scenario.sh"
command -v icecc-scheduler >/dev/null || skip "icecc is not installed"
isolate
use_as_default_compiler
PATH=${DFA_PLUGIN%/*}:$PATH

# The daemons drop their privileges.
chmod 755 .
mkdir -m 777 farm
farm=$PWD/farm

# daemon NAME PORT JOBS
daemon() {
    ICECC_TEST_SOCKET=$farm/$1.socket iceccd -N "$1" -p "$2" -m "$3" -s 127.0.0.1 -b "$farm/$1" \
        -l "$farm/$1.log" -vvv >/dev/null 2>&1 &
    eventually grep -q "login $1" "$farm/scheduler.log"
}

icecc-scheduler -l "$farm/scheduler.log" -vvv >/dev/null 2>&1 &
eventually grep -q 'scheduler ready' "$farm/scheduler.log"
check "the client joins" daemon client 10246 0
check "the worker joins" daemon worker 10247 1
export ICECC_TEST_SOCKET=$farm/client.socket ICECC_TEST_REMOTEBUILD=1 ICECC_PREFERRED_HOST=worker
export ICECC_DEBUG=debug ICECC_LOGFILE=$PWD/icecc.log

# The scheduler holds a job back for as long as the worker's machine is under load.
printf '#!/bin/sh\nexec timeout 90 "%s" "$@"\n' "$(command -v icecc)" >default-compiler/icecc
chmod +x default-compiler/icecc
job() {
    rm -f icecc.log a.o
    "$@"
    if tail -n 1 icecc.log | grep -q 'asking for host'; then
        skip "the machine is too busy for the worker to get a job"
    fi
}

distributed() {
    job run icecc gcc -fplugin="$DFA_PLUGIN" "$@" -c a.c -o a.o
}

built_remotely() {
    [ -s a.o ] && grep -q '</wait for cs' icecc.log && ! grep -q building_local icecc.log
}

echo 'int f(int c) { return c; }' >a.c
echo 'a.o:' >Makefile
job follow builds.md icecream
check "the recipe builds a clean file on the worker" built_remotely

faulty_function f >a.c
ICECC_CARET_WORKAROUND=0 distributed
check "the plugin runs on the worker" built_remotely
check "and its warning comes back" findings 1
job follow builds.md icecream
check "the recipe shows the warning" findings 1

sed -i 's|return r;|& /* dfa-ignore: all */|' a.c
job follow builds.md icecream
check "the recipe honours an ignore comment" findings 0
ICECC_CARET_WORKAROUND=0 distributed
check "which the worker alone does not see" findings 1

faulty_function f >a.c
run dfa_gcc -fplugin-arg-dfa-write-baseline=baseline -c a.c
distributed -fplugin-arg-dfa-baseline="$PWD/baseline"
check "a baseline holds" silent
check "but only by compiling again here" not built_remotely

echo 'int f(int c) { return c; }' >a.c
distributed -fplugin-arg-dfa-sarif="$PWD/sarif"
check "a worker takes a job that asks for SARIF" built_remotely
check "and the log is lost" test ! -e sarif
faulty_function f >a.c
ICECC=no distributed -fplugin-arg-dfa-sarif="$PWD/sarif"
check "ICECC=no gives SARIF" grep -rq maybe-uninitialized sarif
