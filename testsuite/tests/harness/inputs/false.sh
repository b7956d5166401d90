. "$DFA_ROOT/testsuite/harness/scenario.sh"
check "one is two" test 1 = 2
