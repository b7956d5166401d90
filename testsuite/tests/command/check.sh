# What `dfa check` prints, and how it ends.
. "$DFA_ROOT/testsuite/harness/command.sh"

echo 'int fine(void) { return 0; }' >fine.c
faulty_function in_z >z.c
echo 'static inline int shared(int n) { int zero = 0; return n / zero; }' >shared.h
{ faulty_function in_a && echo '#include "shared.h"' && echo 'int a(int n) { return shared(n); }'; } >a.c
printf '#include "shared.h"\nstruct B { int b(int n); };\nint B::b(int n) { return shared(n); }\n' >b.cc
echo '#include "shared.h"
int c(int n) { return shared(n); }' >c.c

run dfa check fine.c
check "a clean file exits with 0" found 0
check "and says so" printed '^0 findings in 1 unit$'

before=$(snapshot)
run dfa check z.c c.c a.c
check "a header's finding is printed once" found 3
check "findings come in source order" \
    [ "$(grep warning: <<<"$output" | cut -d: -f1 | xargs)" = 'a.c shared.h z.c' ]
check "the totals come last" [ "$(sed -n '/^By check/,$p' <<<"$output" | xargs)" = \
    'By check: 2 maybe-uninitialized 1 div-by-zero By file: 1 a.c 1 shared.h 1 z.c 3 findings in 3 units' ]
check "nothing is written beside the sources" [ "$(snapshot)" = "$before" ]
run dfa check b.cc c.c
check "also if C and C++ share the header" found 1

printf 'int f(int c)\n{\n\tint r;\n\tif (c)\n\t\tr = 1;\n\treturn /* \xe6\xbc\xa2 */ r;\n}\n' >wide.c
run dfa check wide.c
check "the warning and its path are GCC's, to the column" [ "$(grep ^wide <<<"$output")" = \
    "$(dfa_gcc -fsyntax-only -fdiagnostics-plain-output wide.c 2>&1 | grep '^wide.c:[0-9]')" ]
check "the caret is under the read" printed '^      \| {25}\^$'

echo 'int broken = ;' >broken.c
run dfa check broken.c missing.c z.c
check "a unit that does not compile is named" refused "'broken.c' is not checked"
check "with GCC's reason" printed '^broken.c:1:14: error: expected'
check "as is one that is missing" refused "'missing.c' is not checked"
check "the rest is still checked" printed '^z.c:6:12: warning'
check "and the last line counts both" printed '^1 finding in 1 unit; 2 units could not be checked$'

{ echo '#ifdef FAULTY' && faulty_function f && echo '#endif'; } >guarded.c
run dfa check guarded.c
check "without its macro, a guarded fault is not seen" found 0
run dfa check guarded.c -- -D FAULTY -Werror
check "flags after -- reach the compiler" found 1
run dfa check guarded.c -- -fno-such-flag
check "a mistake in them shows" refused 'does not compile'
cp z.c z.txt
run dfa check z.txt
check "a file of no known language is refused" refused "'z.txt'.*-x c"
run dfa check z.txt -- -x c
check "unless -x names one" found 1

odd=$'it\'s $a "b" #c;\\ \xff'
mkdir "$odd"
cp z.c "$odd/-o $odd.c"
cd "$odd" || exit
run dfa check "./-o $odd.c"
check "any bytes may be in a name" found 1
cd "$top" || exit

echo 'int dead(int n) { int kept = n + 1; kept = 2; return kept; }' >dead.c
run dfa check dead.c z.c
check "the default checks run" printed 'dfa-maybe'
check "and no others" found 1
run dfa check dead.c z.c --enable=dead-store --disable=maybe-uninitialized --error=dead-store
check "the plugin's options apply" printed '^dead.c:.* error: .*dfa-dead-store'
check "each of them" found 1
run dfa check z.c --stats
check "--stats is passed on" printed "dfa stats for 'z.c' functions=1"
for round in first second; do
    run dfa check z.c --dump=cfg
    check "dumps go to the current folder the $round time" grep -qs in_z z.c*.dfa.txt
    rm -f z.c*.dfa.txt
done
run dfa check z.c --disable
check "a bare --disable checks nothing" found 0

run dfa --help
check "--help succeeds" succeeded
check "and lists the plugin's options" printed '^  --baseline=FILE'
sed -nE 's/^  --([a-z-]+)[= ].*/\1/p' <<<"$output" | while read -r name; do
    sed 's/\\-/-/g' "$DFA_ROOT/docs/dfa.1" | grep -A1 '^\.TP' | grep -qE "^\.B[IR]? (--)?$name\b" ||
        echo "$name"
done >undocumented
run cat undocumented
check "the manual page has each option" silent

while IFS='|' read -r arguments message; do
    # shellcheck disable=SC2086 # several words
    run dfa $arguments
    check "'dfa $arguments' is refused" refused "$message"
done <<'END'
|say what to do
chekc z.c|unknown command 'chekc'
check|name the files
check .|it is a folder
check z.c -DX|go after '--'
check z.c --stritc|unknown option '--stritc'
check z.c --enable=overflw|unknown check 'overflw'; choose from.* overflow
check z.c --sarif a.c|'--sarif' needs a value
check z.c -j 0|'-j' takes a number
check z.c -j2x|'-j' takes a number
check z.c -o out|'-o' is for
check z.c --plugin=none.so|'none.so'
check z.c --gcc=./none|cannot run
check z.c --cache=.|it holds other files
index z.c|needs '-o FILE'
baseline z.c|'record' or 'prune'
END

mkdir tools
run env PATH="$PWD/tools" "$DFA" check fine.c -- -DANEW
check "a missing Ninja is named" refused ninja-build
run sh -c '"$0" check fine.c >/dev/full' "$DFA"
check "output that cannot be written is trouble" refused 'cannot write the output'

on_terminal() {
    TERM=xterm python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' "$DFA" "$@" </dev/null
}
run on_terminal check z.c -- -DON_TERMINAL
check "a terminal gets a progress line" printed '\[1/1\] Checking z.c'
check "and colour" printed $'\033\\[01;35mwarning'
run dfa check z.c -- -DIN_PIPE
check "a pipe gets neither" not printed $'Checking|\033'
