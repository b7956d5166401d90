# A fault that several callers bring to one function.
. "$DFA_ROOT/testsuite/lib/scenario.sh"

cat >a.c <<'END'
static int peek(const int *p) { return *p + 1; }

int first(void) { int x; return peek(&x); }
END
run dfa_gcc -fplugin-arg-dfa-write-baseline=known -fplugin-arg-dfa-sarif=logs -c a.c
check "it is reported in the function that holds it" printed "^a.c: In function 'peek':"
check "the path goes through the call" printed "\+--> 'peek'"
check "as does SARIF's" grep -q '"nestingLevel": 1' logs/*.sarif

printf '\nint second(void) { int y; return peek(&y); }\n' >>a.c
run dfa_gcc -c a.c
check "two callers make one finding" findings 1
run dfa_gcc -fplugin-arg-dfa-baseline=known -c a.c
check "a known caller does not mask a new one" printed "warning: .*'y'"
sed -i '3s|$| // dfa-ignore: all|' a.c
run dfa_gcc -c a.c
check "nor does one that a comment silences" printed "warning: .*'y'"
