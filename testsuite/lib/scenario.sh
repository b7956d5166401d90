# shellcheck shell=bash
# Helpers for scenario tests. docs/testing.md describes them.
set -u

# Each of these compiles with the plugin.
dfa_gcc() {
    "$DFA_GCC" -fplugin="$DFA_PLUGIN" "$@"
}

dfa_gxx() {
    "$DFA_GXX" -fplugin="$DFA_PLUGIN" "$@"
}

# run COMMAND...: keeps all that it prints in $output and its exit status in $status.
output='' status=0
run() {
    output=$("$@" 2>&1) && status=0 || status=$?
}

# check TITLE COMMAND...: one result, which passes if the command does.
check() {
    local title=$1
    shift
    if "$@"; then
        echo "PASS: $title"
    else
        printf '%s\n' "not true: $*" "the last run ended with $status and printed:" "$output" |
            sed 's/^/| /'
        echo "FAIL: $title"
    fi
}

# skip REASON: ends a scenario that does not apply to this compiler.
skip() {
    echo "UNSUPPORTED: $1"
    exit 0
}

# The rest are conditions for `check`. Patterns are those of grep -E.
not() {
    ! "$@"
}

succeeded() {
    [ "$status" = 0 ]
}

failed() {
    [ "$status" != 0 ]
}

silent() {
    succeeded && [ -z "$output" ]
}

printed() {
    grep -qaE -- "$1" <<<"$output"
}

# printed_times COUNT PATTERN
printed_times() {
    [ "$(grep -caE -- "$2" <<<"$output")" = "$1" ]
}

# findings COUNT: the last run succeeded with that many of the plugin's findings.
findings() {
    succeeded && printed_times "$1" '\[dfa-[a-z-]+\]'
}

gcc_is_at_least() {
    [ "$("$DFA_GCC" -dumpfullversion | cut -d. -f1)" -ge "$1" ]
}

# Whether the compiler's programs can run on this machine.
gcc_is_native() {
    [ "$("$DFA_GCC" -dumpmachine)" = "$(gcc -dumpmachine 2>/dev/null || "$DFA_GCC" -dumpmachine)" ]
}
