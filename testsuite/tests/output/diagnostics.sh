# How findings reach the user through GCC's diagnostics.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

cat >a.c <<'END'
int later(void);
int first(int c)
{
    int r;
    if (c)
        r = later();
    return r;
}
int later(void) { int x; return x; }
END
echo 'int f(void) { int x = 0; return x; }' >clean.c

run dfa_gcc -c a.c
check "findings need neither -Wall nor -O" findings 2
check "the first line has the place, the name, the tag and the CWE" \
    printed "^a.c:7:12: warning: .*'r'.* \[dfa-maybe-uninitialized\] \[CWE-457\]$"
check "the function is named" printed_times 2 "^a.c: In function '(first|later)':$"
check "each path starts afresh" not printed '\([0-9]+\) .*warning'
check "the path shows the declaration" printed '^[ |]+4 \|     int r;'
check "so no note repeats it" not printed 'note:'
plain=$output
run dfa_gcc -c a.c
check "two runs print the same bytes" [ "$output" = "$plain" ]
run dfa_gcc -O2 -c a.c
check "findings are in source order at any level" \
    [ "$(grep -o '^a.c:[0-9]*:' <<<"$output" | xargs)" = "a.c:7: a.c:9:" ]

run dfa_gcc -fdiagnostics-path-format=none -c a.c
check "without the path, a note shows the declaration" printed "^a.c:4:9: note: 'r' is declared here"
run dfa_gcc -fno-diagnostics-show-caret -c a.c
check "as it does when the path has no places" printed "^a.c:4:9: note: 'r' is declared here"
run dfa_gcc -fdiagnostics-path-format=separate-events -c a.c
check "a path of notes shows it once" printed_times 1 '^a.c:4:9: note: '

run dfa_gcc -fdiagnostics-color=always -c a.c
check "names are coloured like GCC's" printed $'\'\e\\[01m\e\\[Kr\e\\[m\e\\[K\''
run env LC_ALL=C.UTF-8 "$DFA_GCC" -fplugin="$DFA_PLUGIN" -c a.c
check "quotes follow the locale" printed $'warning: .*\xe2\x80\x98r\xe2\x80\x99'

json_has_findings() {
    python3 -c '
import json, sys
found = [item for item in json.load(sys.stdin) if item["kind"] == "warning"]
assert [item["locations"][0]["caret"]["line"] for item in found] == [7, 9]
assert all(item["path"] and item["metadata"]["cwe"] == 457 for item in found)
assert all("[dfa-" in item["message"] for item in found)' <<<"$output"
}
# GCC 16 has only SARIF.
if ! gcc_is_at_least 16; then
    run dfa_gcc -fdiagnostics-format=json -fplugin-arg-dfa-stats -c a.c
    check "JSON output is whole, even with stats" json_has_findings
fi
if gcc_is_at_least 13; then
    run dfa_gcc -fdiagnostics-format=sarif-stderr -fplugin-arg-dfa-stats -c a.c
    check "GCC's own SARIF is whole, even with stats" \
        python3 -c 'import json, sys; json.load(sys.stdin)' <<<"$output"
    check "GCC's own SARIF carries the paths" printed '"codeFlows"'
fi

run dfa_gcc -w -fplugin-arg-dfa-error=all -c a.c
check "-w silences everything" silent
run dfa_gcc -Werror -c a.c -o failed.o
check "-Werror makes errors" printed_times 2 'error: .*\[dfa-.*\[-Werror\]'
check "and leaves no object" [ "$status" != 0 -a ! -e failed.o ]
run dfa_gcc -Werror -c clean.c
check "correct code passes -Werror" silent

mkdir system
echo 'static inline int helper(void) { int x; return x; }
#define TWICE(v) ((v) + (v))' >system/lib.h
printf '#include <lib.h>\nint f(void) { return helper(); }\n' >uses.c
printf '#include <lib.h>\nint f(void) { int mine; return TWICE(mine); }\n' >macro.c
run dfa_gcc -isystem system -c uses.c
check "system headers are silent" silent
run dfa_gcc -isystem system -Wsystem-headers -c uses.c
check "unless -Wsystem-headers asks" findings 1
run dfa_gcc -I system -c uses.c
check "other headers are not" findings 1
run dfa_gcc -isystem system -c macro.c
check "a system macro does not hide the user's variable" printed '^macro.c:2:38: warning'

run dfa_gcc -E a.c -o a.i
check "-E is silent" silent
run dfa_gcc -c a.i
check "preprocessed input is checked" findings 2
run dfa_gcc -x c -c - -o a.o <a.c
check "standard input is checked" findings 2
run dfa_gcc -flto -O2 -fPIC -c a.c
check "-flto compiles are checked" findings 2
run dfa_gcc -flto -O2 -shared -nostdlib -fplugin-arg-dfa-stats a.o -o a.so
check "the -flto link is silent" silent
{ cat a.c && echo 'int g(void) { return missing; }'; } >broken.c
run dfa_gcc -c broken.c
check "after a compile error there is only that error" printed_times 1 'error|warning'

printf 'int f(int n)\n{\n    int caf\xc3\xa9;\n    return n %% caf\xc3\xa9;\n}\n' >'100%s%n.c'
run dfa_gcc -fplugin-arg-dfa-stats -c '100%s%n.c'
check "names are never format strings" printed "stats for '100%s%n.c'"
check "a name that the locale lacks is escaped" printed "^100%s%n.c:4:16: warning: .*'caf.U000000e9'"

run dfa_gcc -O2 --param ggc-min-expand=0 --param ggc-min-heapsize=0 -c a.c
check "findings outlive garbage collection" [ "$output" = "$plain" ]
run dfa_gcc -ftime-report -c clean.c
check "-ftime-report has a line for the plugin" printed '^ dfa +:'

cat >macros.c <<'END'
#define likely(test) __builtin_expect(!!(test), 1)
#define usually(test) likely(test)
#define DECLARE(name) int name, name##_too
#define GIVE(value) return value##_too
int branch(int c)
{
    int r;
    if (usually(c > 1))
        r = 1;
    return r;
}
int pasted(void)
{
    DECLARE(r);
    GIVE(r);
}
END
run dfa_gcc -fdiagnostics-path-format=separate-events -c macros.c
check "a branch in a macro is shown where it is used" printed '^macros.c:8:[0-9]+: note: \(2\) '
check "so is a declaration" printed "^macros.c:14:[0-9]+: note: \(1\) 'r_too' is declared"
check "and the last step" printed '^macros.c:15:[0-9]+: note: \(2\) '
check "no step is in a definition" not printed '^macros.c:[1-4]:[0-9]+: note: \('
run dfa_gcc -c macros.c
check "the drawn path has the user's line" printed ' 8 \|     if \(usually'
check "and not the macro's" not printed '#define (likely|usually|DECLARE)'
run dfa_gcc -fdiagnostics-path-format=none -c macros.c
check "a note is at the macro's use" printed "^macros.c:14:[0-9]+: note: 'r_too' is declared here"
