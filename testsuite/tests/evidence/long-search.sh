#!/bin/bash
# A search that runs out of budget on the track of a fault gets more, and so finishes.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

# Each try at a path explores all the cases, and learns of just one more pair of tests.
write_parser() {
    echo 'int get(int), act(int); int parse(int a, int b, int c, int d, int e, int f) {'
    echo "int status$1;"
    for flag in a b c d e f; do
        echo "if ($flag) act(0); if (!$flag) act(1);"
    done
    echo 'switch (get(0)) {'
    for ((number = 1; number <= 400; number++)); do
        echo "case $number: if (get($number)) status = act(1); else status = 2; break;"
    done
    echo 'default: if (get(1)) return 0; if (get(2)) return 1; if (get(3)) status = 0; }'
    echo 'return status; }'
}

write_parser '' >faulty.c
run dfa_gcc -c faulty.c
check "the read is found" findings 1
write_parser ' = 0' >correct.c
run dfa_gcc -c correct.c
check "its twin is silent" silent
