. "$DFA_ROOT/testsuite/lib/scenario.sh"
check "one is two" test 1 = 2
