# The options, and GCC's own switches for the matching warnings.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

cat >a.c <<'END'
int next(void);
int sure(void) { int x; return x; }
int unsure(int c) { int y; if (c) y = next(); next(); return y; }
END

dfa=-fplugin-arg-dfa

# levels EXPECTED FLAGS...: what the two findings are, in order, and the exit status to match.
levels() {
    local expected=$1 wanted_status=0
    shift
    run dfa_gcc -c "${file:-a.c}" "$@"
    [[ $expected != *error* ]] || wanted_status=1
    [ "$status" = "$wanted_status" ] &&
        [ "$(sed -nE 's/^[^ ]+ (warning|error): .*\[dfa-.*/\1/p' <<<"$output" | xargs)" = "$expected" ]
}

check "disable=LIST" levels warning $dfa-disable=uninitialized
check "enable after disable" levels warning $dfa-disable=all $dfa-enable=maybe-uninitialized
check "a bare disable" levels "" $dfa-disable $dfa-error=all
check "error=LIST" levels "warning error" $dfa-error=maybe-uninitialized
check "and it does not blame -Werror" not printed '\[-Werror\]'
check "no-error=LIST" levels "warning error" -Werror $dfa-no-error=uninitialized
check "no-error=all" levels "warning warning" -Werror $dfa-no-error=all
check "-Werror=" levels "warning error" -Werror=maybe-uninitialized
check "-Wno-error=" levels "error warning" -Werror -Wno-error=maybe-uninitialized
check "-Werror= for another warning" levels "warning warning" -Werror=overflow
check "the plugin's options outrank GCC's" \
    levels "warning warning" -Werror=maybe-uninitialized $dfa-no-error=all
check "-Wno- leaves the plugin on" \
    levels "warning warning" -Wall -Wno-uninitialized -Wno-maybe-uninitialized

file=pragma.c
{ echo '#pragma GCC diagnostic error "-Wmaybe-uninitialized"' && cat a.c; } >$file
check "a pragma makes an error" levels "warning error"
{ echo '#pragma GCC diagnostic warning "-Wmaybe-uninitialized"' && cat a.c; } >$file
check "a pragma keeps a warning" levels "error warning" -Werror
{ cat a.c && echo '#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"'; } >$file
check "a later pragma changes nothing" levels "warning warning"
check "nor does it under -Werror" levels "error error" -Werror
check "nor under -Werror=" levels "warning error" -Werror=maybe-uninitialized

rejected() {
    run dfa_gcc -c a.c "$1"
    failed && printed "error: dfa: .*$2" && not printed '\[dfa-'
}
check "a mistyped option" rejected $dfa-basline=x "did you mean 'baseline'\?"
check "a mistyped check" rejected $dfa-enable=overflow,dead-stor "did you mean 'dead-store'\?"
check "a mistyped dump" rejected $dfa-dump=livenes "did you mean 'liveness'\?"
check "a name like no other" rejected $dfa-dump-format=postscript "choose from text, json, dot$"
check "a missing value" rejected $dfa-sarif "needs a value"
check "an unwanted value" rejected $dfa-strict=0 "takes no value"

run dfa_gcc $dfa-help $dfa-version -pipe -x c -c /dev/null -o empty.o
check "help and version leave the compile alone" succeeded
check "help lists the options" printed '^  write-baseline=FILE +[A-Z]'
check "version names the compiler" printed "^dfa [0-9.]+ for GCC $("$DFA_GCC" -dumpfullversion)$"

run dfa_gcc $dfa-stats -w -c a.c
check "stats counts the work" printed "note: dfa stats for 'a.c' functions=2 blocks=[1-9].* findings=2 "
check "and does not look like a place in a file" not printed ':[0-9]+:'

mkdir objects
run dfa_gcc $dfa-dump=cfg -w -c a.c -o objects/b.o
check "dumps go where GCC's own do" grep -q unsure objects/b.c*
run dfa_gcc $dfa-dump=cfg $dfa-dump-dir=facts $dfa-dump-function=sure $dfa-dump-format=json -w -c a.c
check "dump-dir and dump-format are obeyed" grep -q '"sure"' facts/*.json
check "dump-function is obeyed" not grep -q unsure facts/*.json
