# Several variables that one failing call leaves unset.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

cat >a.c <<'END'
void print(int);
static int parse(const char *text, int *x, int *y, int *z)
{
    if (!*text)
        return -1;
    *x = *y = *z = 1;
    return 0;
}
void f(const char *text)
{
    int x, y, z;
    parse(text, &x, &y, &z);
    print(x);
    print(y);
    print(z);
}
END

# shows NAME [NOTED]...: the last run gave one warning, with a note for each other variable.
shows() {
    local name
    findings 1 && printed "warning: '$1' may be" && printed_times $(($# - 1)) 'note: .*same call' ||
        return
    for name in "${@:2}"; do
        printed "note: '$name' is left unset by the same call" || return
    done
}

# Each result of the log as its variable, then the line and variable of each related location.
logged() {
    python3 -c '
import json, sys
for result in json.load(sys.stdin)["runs"][0]["results"]:
    print(result["message"]["text"][1], *(
        str(place["physicalLocation"]["region"]["startLine"]) + place["message"]["text"][1]
        for place in result["relatedLocations"]))' < <(cat logs/*.sarif)
}

sarif=-fplugin-arg-dfa-sarif=logs
run dfa_gcc $sarif -fplugin-arg-dfa-write-baseline=known -c a.c
check "they are one warning with notes" shows x y z
check "a note is at its variable's use" printed "^a.c:15:11: note: 'z'"
check "and they are one SARIF result" [ "$(logged)" = "x 11x 14y 15z" ]
check "a baseline records each" [ "$(grep -c '^a.c' known)" = 3 ]
run dfa_gcc -fplugin-arg-dfa-baseline=known -c a.c
check "and hides them all" silent

grep -v ' [yz] ' known >first
run dfa_gcc $sarif -fplugin-arg-dfa-baseline=first -c a.c
check "with the first in a baseline, the next is shown" shows y z
check "in SARIF too" [ "$(logged)" = "y 11y 15z" ]
sed '13s|$| // dfa-ignore: all|' a.c >b.c
run dfa_gcc -c b.c
check "likewise with a comment" shows y z
sed '14s|$| // dfa-ignore: all|' a.c >b.c
run dfa_gcc -c b.c
check "a hidden variable gets no note" shows x z

sed '12s|.*|    int w; parse(text, \&x, \&y, \&w);\n    parse(text + 1, \&w, \&w, \&z);|' a.c >b.c
# Where every caller ignores a result, nothing shows that the call can fail.
echo 'int g(const char *text) { int x, y, z; return parse(text, &x, &y, &z) ? 0 : x; }' >>b.c
run dfa_gcc -c b.c
check "two calls give two warnings" findings 2
sed '12s|.*|    if (parse(text, \&x, \&y, \&z)) return;|' a.c >b.c
run dfa_gcc -c b.c
check "a test of the result gives none" silent
