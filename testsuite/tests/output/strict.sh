# How a finding that rests on a doubt is shown.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

cat >doubt.c <<'END'
extern int ready;
void other(void);
int f(void) { int v; if (ready) v = 1; other(); if (ready) return v; return 0; }
END
run dfa_gcc -c doubt.c
check "a doubt is silent by default" silent
run dfa_gcc -fplugin-arg-dfa-strict -c doubt.c
check "and strict names it on the first line" printed 'warning: .* \(strict: [a-z].*\) \[dfa-'
