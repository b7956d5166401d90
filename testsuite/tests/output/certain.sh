# A read that only its paths show to be certain. What hides maybe-uninitialized hides it too.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

cat >template <<'END'
int by_paths(int c)
{
    int r;
    if (c)
        r = 1;
    if (c)
        return 0;
    MARK
    return r;
}
int never_set(void)
{
    int n;
    MARK
    return n;
}
END

marked() {
    sed "s|MARK|$1|" template >a.c
    run dfa_gcc -c a.c
}

leaves_the_other() {
    findings 1 && printed "warning: 'n'"
}

marked ''
check "both reads are certain" printed_times 2 'is used uninitialized \[dfa-uninitialized\]'
marked '// dfa-ignore: maybe-uninitialized'
check "a comment for maybe-uninitialized hides the one with a write" leaves_the_other
marked '#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"'
check "as does the pragma" leaves_the_other
marked '// dfa-ignore: uninitialized'
check "a comment for uninitialized hides both" silent
marked '#pragma GCC diagnostic ignored "-Wuninitialized"'
check "as does its pragma" silent
marked '// dfa-ignore: overflow'
check "one for another check hides neither" findings 2
