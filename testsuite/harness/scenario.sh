# shellcheck shell=bash
# Helpers for scenario tests. docs/maintainers/testing.md describes them.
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

# needs PROGRAM...: a missing tool fails the scenario.
needs() {
    local program
    for program; do
        command -v "$program" >/dev/null && continue
        echo "FAIL: $program is missing; run 'make deps-slow'"
        exit 1
    done
}

# recipe NAME: prints the fenced block after `<!-- recipe: NAME -->`, on whichever page of the manual.
recipe() {
    find "$DFA_ROOT/README.md" "$DFA_ROOT/docs" -name '*.md' \
        -exec sed -n "/^<!-- recipe: $1 -->\$/,/^\`\`\`\$/p" {} + | sed '1,/^```/d; $d' | grep ''
}

# follow NAME [EDIT]: runs a recipe's commands as a user who has pasted them would, perhaps after a
# sed script.
follow() {
    local commands
    commands=$(recipe "$1") || { echo "FAIL: the manual has no recipe $1" && exit 1; }
    run env DFA="$DFA_PLUGIN" sh -ec "$(sed "${2:-}" <<<"$commands")"
}

# Makes gcc, g++, cc and c++ on the PATH the compilers under test.
use_as_default_compiler() {
    gcc_is_native || skip "the test needs a native compiler"
    mkdir default-compiler
    ln -s "$(command -v "$DFA_GCC")" default-compiler/gcc
    ln -s "$(command -v "$DFA_GXX")" default-compiler/g++
    ln -s gcc default-compiler/cc
    ln -s g++ default-compiler/c++
    PATH=$PWD/default-compiler:$PATH
}

# Puts the launcher on the PATH with a copy of the plugin, in a folder whose name has a space.
use_launcher() {
    mkdir 'my tools'
    cp "$DFA_PLUGIN" "$DFA_ROOT/plugin/launcher/dfa-launch" 'my tools'
    DFA_PLUGIN="$PWD/my tools/dfa.so"
    PATH="$PWD/my tools:$PATH"
}

# Undoes DejaGnu's CCACHE_DISABLE, with a cache of the scenario's own.
use_ccache() {
    needs ccache
    unset CCACHE_DISABLE
    export CCACHE_DIR=$PWD/cache CCACHE_CONFIGPATH=/dev/null
}

# faulty_function NAME: C or C++ with one maybe-uninitialized read, at line 6 and column 12.
faulty_function() {
    printf '%s\n' "int $1(int c)" '{' '    int r;' '    if (c)' '        r = 1;' '    return r;' '}'
}

# Puts a gcc on the PATH for which -fplugin=dfa is the plugin under test.
pretend_installed() {
    mkdir installed
    ln -s "$DFA_PLUGIN" installed/dfa.so
    printf '#!/bin/sh\nexec "%s" -iplugindir="%s" "$@"\n' "$(command -v "$DFA_GCC")" \
        "$PWD/installed" >installed/gcc
    chmod +x installed/gcc
    PATH=$PWD/installed:$PATH
}

# Starts the scenario again in namespaces of its own, where the only network is the loopback and
# the servers that it starts end with it.
isolate() {
    if [ $$ != 1 ] || [ -z "${DFA_ISOLATED:-}" ]; then
        local command=(unshare --net --pid --fork --kill-child)
        "${command[@]}" true 2>/dev/null || skip "a private network needs root"
        DFA_ISOLATED=yes exec "${command[@]}" bash "$0"
    fi
    needs ip
    ip link set lo up
}

# eventually COMMAND...: waits up to 30 seconds for a command to succeed.
eventually() {
    for _ in {1..150}; do
        "$@" 2>/dev/null && return
        sleep 0.2
    done
    return 1
}
