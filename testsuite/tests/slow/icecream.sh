# A scheduler, a client that takes no jobs, and a worker, all on the loopback.
# Debian starts a daemon when icecc is installed, so `make deps-slow` leaves that to you.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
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
cat >default-compiler/icecc <<END
#!/bin/sh
timeout 90 "$(command -v icecc)" "\$@"
status=\$?
[ \$status != 124 ] || touch timed-out
exit \$status
END
chmod +x default-compiler/icecc
job() {
    rm -f icecc.log a.o
    "$@"
    if [ -e timed-out ] && grep -q 'No suitable host' "$farm/scheduler.log"; then
        skip "the machine is too busy for the worker to get a job"
    fi
}

distributed() {
    job run icecc gcc -fplugin="$DFA_PLUGIN" "$@" -c a.c -o a.o
}

launched() {
    job run dfa-launch "$@" icecc gcc -c a.c -o a.o
}

built_remotely() {
    [ -s a.o ] && grep -q '</wait for cs' icecc.log && ! grep -q building_local icecc.log
}

echo 'int f(int c) { return c; }' >a.c
echo 'a.o:' >Makefile
job follow icecream
check "the recipe builds a clean file on the worker" built_remotely

faulty_function f >a.c
ICECC_CARET_WORKAROUND=0 distributed
check "the plugin runs on the worker" built_remotely
check "and its warning comes back" findings 1
job follow icecream
check "the recipe shows the warning" findings 1

sed -i 's|return r;|& /* dfa-ignore: all */|' a.c
job follow icecream
check "the recipe honours an ignore comment" findings 0
ICECC_CARET_WORKAROUND=0 distributed
check "which the worker alone does not see" findings 1

faulty_function f >a.c
run dfa_gcc -fplugin-arg-dfa-write-baseline=baseline -c a.c
launched --baseline="$PWD/baseline"
check "a baseline holds" silent
check "but only by compiling again here" not built_remotely
echo 'int f(int c) { return c; }' >a.c
launched --baseline="$PWD/baseline"
check "with a baseline, a clean file is built on the worker" built_remotely

distributed -fplugin-arg-dfa-sarif="$PWD/sarif"
check "a worker takes a job that asks for SARIF" built_remotely
check "and the log is lost" test ! -e sarif
faulty_function f >a.c
ICECC=no distributed -fplugin-arg-dfa-sarif="$PWD/sarif"
check "ICECC=no gives SARIF" grep -rq maybe-uninitialized sarif

# From here on, what is printed is the worker's.
export ICECC_CARET_WORKAROUND=0

cat >a.c <<'END'
int read_port(int *port), read_depth(int *depth);
int port(void) { int value; read_port(&value); return value; }
int depth(void) { int level; read_depth(&level); return level; }
END
printf '%s\n' 'int read_port(int *port)' '    gives 0 sets *port' '    gives -1 environment' >own.model
launched
check "alone, the file gives no finding" findings 0
launched --models="$PWD/own.model"
check "the models reach the worker" built_remotely
check "and it uses them" findings 1
cp own.model 'my own.model'
for path in own.model "$PWD/my own.model"; do
    launched --models="$path"
    check "${path##*/}, which cannot be shipped, is used here" findings 1
done

cat >depth.c <<'END'
char *getenv(const char *);
int read_depth(int *depth) { if (!getenv("DEPTH")) return -1; *depth = 1; return 0; }
END
cat >compile_commands.json <<END
[{"directory": "$PWD", "file": "a.c", "command": "gcc -c a.c"},
 {"directory": "$PWD", "file": "depth.c", "command": "gcc -c depth.c"}]
END
job follow icecream-index
check "the index and the models reach the worker" built_remotely
check "and it finds a fault with each" findings 2
check "with a step in the other file" printed 'depth\.c:2:'

sed -i 's/return -1/*depth = 0/' depth.c
job follow icecream-index
check "once the index changes, the worker's old copy is not used" findings 1
job follow icecream-index 's/dfa\.index/second.index/'
check "under a new name, it is shipped" built_remotely
check "and the worker no longer has that finding" findings 1
