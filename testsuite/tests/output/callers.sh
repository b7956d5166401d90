# An unset read inside a callee is reported at the call. What hid it at the read still hides it.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

record=-fplugin-arg-dfa-write-baseline

cat >a.c <<'END'
static int peek(const int *p) { return *p + 1; }

int first(void) { int x; return peek(&x); }
END
run dfa_gcc $record=known -fplugin-arg-dfa-sarif=logs -c a.c
check "it is reported in the caller" printed "^a.c: In function 'first':"
check "at the argument" printed "^a.c:3:39: warning: 'x' is used uninitialized in 'peek'"
check "the path goes through the call" printed "\+--> 'peek'"
check "as does SARIF's" grep -q '"nestingLevel": 1' logs/*.sarif
check "the baseline gets one record" [ "$(grep -c '^a.c' known)" = 1 ]

printf '\nint second(void) { int y; return peek(&y); }\n' >>a.c
run dfa_gcc -c a.c
check "each caller has a finding" findings 2
run dfa_gcc -fplugin-arg-dfa-baseline=known -c a.c
check "a known caller is hidden" findings 1
check "and does not mask a new one" printed "warning: 'y'"
sed -i '3s|$| // dfa-ignore: all|' a.c
run dfa_gcc -c a.c
check "a comment at one call silences one" findings 1
check "and not the other" printed "warning: 'y'"

cat >plain.c <<'END'
static int peek(const int *p) { return *p; } // dfa-ignore: maybe-uninitialized
int f(void) { int x; return peek(&x); }
END
run dfa_gcc -c plain.c
check "a comment for a possible read does not hide one that no write reaches" findings 1
sed -i 's/maybe-//' plain.c
run dfa_gcc -c plain.c
check "one for its own check does" silent

cat >b.c <<'END'
static int peek(const int *p) { return *p + 1; }
int f(int c)
{
    if (c) {
        int v;
        return peek(&v);
    }
    int v;
    return peek(&v);
}
END
for line in 5 8; do
    sed "${line}s|\$| // dfa-ignore: uninitialized|" b.c >declared.c
    run dfa_gcc -c declared.c
    check "a comment on the declaration in line $line leaves the other variable" findings 1
    check "and silences its own" not printed "^declared.c:$((line + 1)):.*warning"
done

inputs=$DFA_ROOT/testsuite/tests/output/inputs/moved
cp "$inputs"/* .
run dfa_gcc -c moved.c
check "the recorded source has findings" findings 6
check "none of which is in the callee" not printed '^show.h.*warning'
run dfa_gcc -fplugin-arg-dfa-baseline=moved.baseline -c moved.c
check "a baseline of release 21d55d6 hides them" silent
run dfa_gcc $record=moved.baseline -c moved.c
check "and recording adds nothing to it" cmp moved.baseline "$inputs/moved.baseline"
for line in $(seq 2 "$(wc -l <moved.baseline)"); do
    sed "${line}d" moved.baseline >short
    run dfa_gcc -fplugin-arg-dfa-baseline=short -c moved.c
    check "its line $line hides one of them" findings 1
done
echo 'void fresh(void) { int v; show(&v); }' | cat moved.c - >longer && mv longer moved.c
run dfa_gcc -fplugin-arg-dfa-baseline=moved.baseline -c moved.c
check "it does not hide a new caller" findings 1
cp "$inputs/moved.c" .

# at_read TEXT [FLAG]...: compiles with a line put before the read in `show`, which 4 calls reach.
at_read() {
    sed -e '1i #pragma GCC diagnostic push' -e "/print(\*p)/i $1" \
        -e '$a #pragma GCC diagnostic pop' "$inputs/show.h" >show.h
    rm -f new
    run dfa_gcc "${@:2}" -c moved.c
}

# hides COUNT TEXT: in the terminal, and from a baseline that is recorded.
hides() {
    at_read "$2" $record=new
    findings $((6 - $1)) && [ "$(grep -c '^[a-z]*\.[ch] ' new)" = $((6 - $1)) ]
}

hides_possible() {
    printed "warning: 'n'" && not printed "warning: 'v'"
}

pragma='#pragma GCC diagnostic'
check "a comment at the read hides each call" hides 4 '// dfa-ignore: all'
at_read '// dfa-ignore: maybe-uninitialized'
check "as does one that names its check" hides_possible
check "one for another check hides none" hides 0 '// dfa-ignore: overflow'
check "a pragma at the read hides them" hides 3 "$pragma ignored \"-Wuninitialized\""
at_read "$pragma ignored \"-Wmaybe-uninitialized\""
check "as does that for -Wmaybe-uninitialized" hides_possible
check "one for another warning hides none" hides 0 "$pragma ignored \"-Woverflow\""
at_read "$pragma error \"-Wmaybe-uninitialized\""
check "a pragma at the read makes an error" printed_times 1 "^moved.c.*error: .*\[dfa-"
at_read "$pragma warning \"-Wmaybe-uninitialized\"" -fplugin-arg-dfa-error=all
check "or keeps a warning" printed_times 1 "^moved.c.*warning: .*\[dfa-"
