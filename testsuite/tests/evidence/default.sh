#!/bin/bash
# Without `strict`, exactly the findings that meet the rule of evidence remain.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

for name in idioms.c assumptions.c; do
    source=$DFA_ROOT/testsuite/tests/evidence/$name
    grep -n 'dg-warning {' "$source" | cut -d: -f1 >slips
    for level in -O0 -O2; do
        run dfa_gcc "$level" -c "$source"
        check "$name compiles at $level" succeeded
        dfa_gcc "$level" -c "$source" 2>&1 | grep ': warning: ' | cut -d: -f2 >reported
        check "only the slips in $name are reported at $level" diff slips reported
    done
done
