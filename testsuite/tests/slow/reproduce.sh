# The example values of a finding make its fault happen.
# Needs: csmith libcsmith-dev valgrind
. "$DFA_ROOT/testsuite/harness/scenario.sh"

needs csmith
needs valgrind
gcc_is_native || skip "the test runs what it compiles"
reproduce=$DFA_ROOT/testsuite/benchmarks/reproduce

all_reproduced() {
    succeeded && printed '^reproduced ([1-9][0-9]*) of \1 '
}

run "$reproduce" --source oracle --first 3 --count 2
check "the oracle's unset reads and null pointers" all_reproduced
for seed in 7 13; do
    run "$reproduce" --source guises --first $seed --count 1
    check "guise $seed" all_reproduced
done
run "$reproduce" --source csmith --first 5 --count 1
check "faults planted in Csmith's functions" all_reproduced

cat >exact.c <<'END'
void sink(int);
void unset(int key)
{
    int v;
    if (key != 40)
        v = 1;
    sink(v);
}
void zero(int key)
{
    int parts = 0;
    if (key != 40)
        parts = 1;
    sink(60 / parts);
}
END
run "$reproduce" exact.c
check "both watchers see their fault" printed '^reproduced 2 of 2 '
run "$reproduce" --wrong-values exact.c
check "wrong values fail the run" failed
check "under Valgrind" printed '^exact.c:7: maybe-uninitialized in unset: did not: no fault'
check "and under the sanitizers" printed '^exact.c:14: div-by-zero in zero: did not: no fault'

cat >uncounted.c <<'END'
void sink(int);
static int *nowhere(void) { return (int *)8; }
void earlier_fault(void)
{
    int parts = 0;
    sink(*nowhere());
    sink(60 / parts);
}
void late_test(int parts)
{
    sink(60 / parts);
    if (!parts)
        sink(0);
}
END
run "$reproduce" uncounted.c
check "another fault does not count" printed ':7: div-by-zero in earlier_fault: did not: another fault'
check "a finding with no values is shown" printed ':11: div-by-zero in late_test: no values'
check "and both are in the total" printed '^reproduced 0 of 2 '
