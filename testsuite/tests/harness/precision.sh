# benchmarks/precision, on a corpus of two files.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

cat >tiny.sh <<'END'
mkdir tiny-1.0 && cd tiny-1.0
printf '%s\n' 'int one(void) { int a; return a; }' 'int two(void) { int b; return b; }' \
    'int six(void) { int c; return c; }' 'int half(int n) { return 2 / n; }' >a.c
printf '%s\n' 'int half(int n);' 'int f(void) { int unused; return half(0); }' >b.c
RECORD_ONLY=1 "$CC" -c a.c
RECORD_ONLY=1 "$CC" -c b.c
END

precision() {
    verb=$1
    shift
    run env XDG_CACHE_HOME="$PWD/cache" JOBS=1 "$DFA_ROOT/testsuite/benchmarks/precision" "$verb" tiny.sh "$@"
}

# label CHECKER: calls the finding on line 1 true, and the others false.
label() {
    env XDG_CACHE_HOME="$PWD/cache" JOBS=1 "$DFA_ROOT/testsuite/benchmarks/precision" sample tiny.sh --checker "$1" |
        sed 's/\t1\tuninit\t?/\t1\tuninit\ttrue/; s/\t?\t/\tfalse\t/' >rows
    cat rows >>tiny-labels.tsv
}

refuses() {
    failed && printed "^precision: tiny-labels.tsv$1"
}

precision table --checker dfa
check "a finding with no label stops the tally" refuses ': 3 sampled findings of dfa have no label'

label dfa
label dfa-check
label gcc-O2
precision table --checker dfa --checker dfa-check --checker gcc-O2
check "a file at a time" printed '^\| dfa \| 3 \| 3 \| 1 \| 33% \(all labelled\) \| 16666.7 \| 33333.3 \|.* 0 \| 0 \|$'
check "across files, the division is found too" printed '^\| dfa-check \| 4 \| 4 \| 1 \| 25% '
check "a peer's warning of another kind is not counted" printed '^\| gcc-O2 \| 3 \| 3 \| 1 \|'
precision table --checker dfa --size 2
check "a sample has an interval" printed '^\| dfa \| 3 \| 2 \| (1 \| 50% \(33% to 67%\)|0 \| 0% \(0% to 33%\))'

cp tiny-labels.tsv good.tsv
cat rows >>tiny-labels.tsv
precision table --checker dfa
check "a second label is refused" refuses ':11: this finding is labelled twice'
sed 's/true/yes/' good.tsv >tiny-labels.tsv
precision table --checker dfa
check "an unknown verdict is refused" refuses ":1: the verdict is 'yes'"
tr '\t' ' ' <good.tsv >tiny-labels.tsv
precision table --checker dfa
check "spaces for tabs are refused" refuses ':1: expected checker, file'
