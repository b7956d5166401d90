# With every check on, the build succeeds and the assembly stays the same.
# Needs: csmith libcsmith-dev valgrind
. "$DFA_ROOT/testsuite/harness/scenario.sh"

needs csmith valgrind
gcc_is_native || skip "the test needs the headers of this machine"

unharmed() {
    run "$DFA_ROOT/testsuite/benchmarks/harm" "$@"
    succeeded && printed ' [1-9][0-9]* files, 0 harmed'
}

check "on Csmith programs" unharmed --subject csmith --count 20
check "on the C++ library" unharmed --subject library --level O0
check "under Valgrind" unharmed --subject csmith --count 2 --level O0 --under valgrind
check "with GCC collecting at every chance" unharmed --subject csmith --count 2 --level O0 --under gc
check "the same in C++" unharmed --under gc "$DFA_ROOT"/testsuite/tests/import/{constructors,exceptions}.cc

# A compiler that adds a flag which changes the code, whenever it loads a plugin.
printf '#!/bin/sh\ncase $* in *-fplugin=*) set -- "$@" -fverbose-asm ;; esac\nexec "%s" "$@"\n' \
    "$DFA_GCC" >meddler
chmod +x meddler
DFA_GCC=$PWD/meddler run "$DFA_ROOT/testsuite/benchmarks/harm" --subject csmith --count 1
check "a change would be noticed" printed 'the assembly changed'
