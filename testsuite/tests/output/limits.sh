# A function that is too large for an analysis gets a note, which never fails a build.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

# generate COUNT: a function with that many variables, all live across twice as many blocks.
generate() {
    echo 'int t(int); void big(int c) {'
    seq "$1" | sed 's/.*/int v& = t(0); if (t(v&)) v& = c;/'
    seq "$1" | sed 's/.*/t(v&);/'
    echo '}'
}
flags=(-fsyntax-only -Werror -fplugin-arg-dfa-disable=all -fplugin-arg-dfa-enable=dead-store)

generate 12000 >big.c
run dfa_gcc "${flags[@]}" big.c
check "the note says what was left out" \
    printed "^big.c:1:18: note: dfa: 'big' is too large: dead stores are not checked$"
check "and the compile succeeds" succeeded
run dfa_gcc "${flags[@]}" -w -fplugin-arg-dfa-stats big.c
check "-w silences the note" not printed 'too large'
check "stats still counts it" printed ' limits-hit=1 '
check "as a body that was not checked in full" printed ' skipped-too-large=1 '
run "${DFA_PLUGIN%/*}/dfa" check --cache=cache --disable=all --enable=dead-store big.c
check "the command passes the note on" printed "^big.c:1:18: note: dfa: 'big' is too large"

generate 100 >small.c
run dfa_gcc "${flags[@]}" small.c
check "a smaller function gets none" silent
