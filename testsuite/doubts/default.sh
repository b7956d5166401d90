#!/bin/bash
# Without `strict`, exactly the findings that rest on no doubt remain.
. "$DFA_ROOT/testsuite/lib/scenario.sh"

idioms=$DFA_ROOT/testsuite/doubts/idioms.c
grep -n 'dg-warning {' "$idioms" | cut -d: -f1 >slips

for level in -O0 -O2; do
    dfa_gcc "$level" -c "$idioms" 2>&1 | grep ': warning: ' | cut -d: -f2 >reported
    check "only the slips are reported at $level" diff slips reported
done
