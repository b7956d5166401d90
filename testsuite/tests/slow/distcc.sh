# A distcc server on the loopback, with its default restrictions.
# Debian starts a daemon when distcc is installed, so `make deps-slow` leaves that to you.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
command -v distccd >/dev/null || skip "distcc is not installed"
[ "$DFA_GCC" = gcc ] || skip "the server knows compilers by name"
isolate

distccd --daemon --no-detach --listen 127.0.0.1 --allow 127.0.0.1 --log-stderr --verbose >server.log 2>&1 &
eventually grep -q listening server.log
export DISTCC_HOSTS=127.0.0.1
faulty_function f >a.c

# A new state folder makes the client forget that the server has failed it.
distributed() {
    run env DISTCC_DIR="$(mktemp -dp .)" timeout 60 distcc gcc "$@"
}

DISTCC_FALLBACK=0 distributed -c a.c
check "the server compiles without the plugin" silent
DISTCC_FALLBACK=0 distributed -fplugin="$DFA_PLUGIN" -c a.c
check "it refuses a job with the plugin" failed
check "for that reason" grep -q 'fplugin.*not supported' server.log
distributed -fplugin="$DFA_PLUGIN" -c a.c
check "the client then compiles it, with the warning" findings 1
