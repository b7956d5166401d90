# Random functions whose right answer is known from running them.
. "$DFA_ROOT/testsuite/lib/scenario.sh"
tools=$DFA_ROOT/testsuite/tools

run "$tools/oracle" drawn --seed 1 --count 10
check "the oracle draws its cases" succeeded
for checker in dfa dfa-O0; do
    run "$tools/score" drawn --checker $checker --verbose
    check "$checker finds each fault on its line" printed 'found 60/60 \(60 on the marked line\)'
    check "$checker raises no false alarm" printed 'false alarms 0/60$'
done
