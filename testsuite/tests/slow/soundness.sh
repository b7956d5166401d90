# What the analyses claim holds when the program runs.
# Needs: csmith libcsmith-dev
. "$DFA_ROOT/testsuite/harness/scenario.sh"

needs csmith
gcc_is_native || skip "the test runs what it compiles"
soundness=$DFA_ROOT/testsuite/benchmarks/soundness
by_hand=$DFA_ROOT/testsuite/tests/slow/inputs/claims.c
helpers=$DFA_ROOT/testsuite/tests/slow/inputs/summaries.c

all_held() {
    succeeded && printed ' 0 failed; tested [1-9][0-9]+ constants, [1-9][0-9]+ ranges, [0-9]+ edges, [1-9][0-9]* calls'
}

for level in O0 O2; do
    run "$soundness" --level "$level" "$by_hand"
    check "switches, casts, unions, tables and jumps at -$level" all_held
    run "$soundness" --level "$level" "$helpers"
    check "summaries that are easy to get wrong at -$level" all_held
done
for generator in csmith helpers; do
    run "$soundness" --generator "$generator" --count 20
    check "twenty programs from $generator" all_held
done

"$soundness" --print 139 >hard.c
run dfa_gcc -w -fplugin-arg-dfa-stats -I/usr/include/csmith -DUSE_MATH_MACROS -S hard.c
check "a search runs out of budget on this seed" printed ' searches-out-of-budget=[1-9]'
run "$soundness" hard.c
check "and the claims about it hold" printed ' 1 programs, 0 failed; tested [1-9]'

run "$soundness" --break-folding "$by_hand"
check "a wrong folding rule is caught" printed 'false constant claim'
run "$soundness" --break folding --generator csmith --first 10 --count 1
check "a Csmith program catches it too" printed '^10: false'

run "$soundness" --break range --generator helpers --count 3
check "a range that is too narrow is caught" printed 'false range claim'
for part in outcome effect value condition ending; do
    run "$soundness" --break "$part" --generator helpers --count 3
    check "a summary with a wrong $part is caught" printed 'false call claim'
done

printf '%s\n' 'static volatile int sink;' 'int main(void) {' 'int unset;' 'sink = unset;' '}' >fault.c
run "$soundness" fault.c
check "a certain fault on a line that runs is caught" printed 'false fault claim at line 4'

cat >unreached.c <<'END'
static volatile int sink;
int main(void)
{
    int unset, zero = 0, sometimes = 0;
    if (sink == 1)
        sink = unset;
    if (sink == 2)
        sink = sink / zero;
    if (sink == 0)
        sometimes = 1;
    sink = 1 + sink / sometimes;
}
END
run "$soundness" unreached.c
check "certain faults are counted, and a possible one may run" \
    printed ' 0 failed; .*; 2 statements that always fail did not run'
sed -i 's/sink == 2/sink == 0/' unreached.c
run "$soundness" unreached.c
check "a certain bad value on a line that runs is caught" printed 'false fault claim at line 8'
