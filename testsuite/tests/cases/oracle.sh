# Random functions whose right answer is known from running them.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
benchmarks=$DFA_ROOT/testsuite/benchmarks

run "$benchmarks/oracle" drawn --seed 1 --count 10
check "the oracle draws its cases" succeeded
for checker in dfa dfa-O0; do
    run "$benchmarks/score" drawn --checker $checker --verbose
    check "$checker finds each fault on its line" printed 'found 60/60 \(60 on the marked line\)'
    check "$checker raises no false alarm" printed 'false alarms 0/60$'
done
