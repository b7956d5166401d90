# The harness must be able to fail. Each input is wrong in one way, or right in every way.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

harness() {
    run env DFA_TEST_ROOT="$DFA_ROOT/testsuite/tests/harness/inputs" DFA_TESTS="$1" \
        "$DFA_ROOT/testsuite/harness/run" results 1
}

fails_with() {
    harness "$1"
    failed && printed "^(FAIL|XPASS|ERROR|UNRESOLVED): .*$2" && printed '^[0-9]+ passed, [1-9]'
}

harness right.c
check "a right test passes" succeeded
check "each directive counts at both levels" printed '^12 passed, 0 failed, 0 skipped$'
check "known misses have a line of their own" printed '^2 known misses$'
check "a missing warning fails" fails_with missing.c 'line 2: warning'
check "a note is no warning" fails_with missing.c 'line 3: warning'
check "an unexpected warning fails" fails_with excess.c 'excess errors'
check "a bogus message fails" fails_with bogus.c 'bogus'
check "a known failure that passes fails" fails_with fixed.c 'line 1'
check "a mistyped directive fails" fails_with mistyped.c 'dg-warnign'
check "findings that depend on the level fail" fails_with levels.c 'same findings'
check "code that depends on the plugin fails" fails_with code.c 'same code'
check "so does code behind a finding that is an error" fails_with code-with-error.c 'same code'
check "a compile that only the plugin fails has other code" fails_with refused.c 'same code'
harness invalid.c
check "a test that leaves no code is counted as skipped" printed ' 0 failed, 1 skipped$'
check "a false check fails" fails_with false.sh 'one is two'
check "a script that dies fails" fails_with dies.sh 'status 3'
check "a script with no result fails" fails_with empty.sh 'no result'
check "a name that matches no test fails" fails_with absent.c 'no test matches'
