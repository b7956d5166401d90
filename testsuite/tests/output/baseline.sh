# Recording findings, and seeing only the new ones afterwards.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

record=-fplugin-arg-dfa-write-baseline
known=-fplugin-arg-dfa-baseline
top=$PWD
project=$'my caf\xc3\xa9'

mkdir -p "$project"/{src,lib,ci} && cd "$project" || exit
echo 'static inline int shared(void) { int h; return h; }' >lib/shared.h
for n in $(seq 24); do
    printf '#include "../lib/shared.h"\nint f(int c)\n{\n    int x;\n    return x + shared();\n}\n' \
        >"src/unit $n.c"
done

statuses=0 jobs=()
for file in src/*.c; do
    dfa_gcc -Werror $record=ci/known -c "$file" -o /dev/null 2>/dev/null &
    jobs+=($!)
done
for job in "${jobs[@]}"; do
    wait "$job" || statuses=1
done
check "recording passes -Werror" [ $statuses = 0 ]
check "a parallel build records each finding once" [ "$(grep -c uninitialized ci/known)" = 25 ]
check "under a version" [ "$(head -n 1 ci/known)" = "dfa-baseline 2" ]
check "in sorted order" sort -c <(tail -n +2 ci/known)
check "in a form fit for review" grep -qE '^\.\./src/unit%207.c f uninitialized x [0-9a-f]{16}$' ci/known
check "and leaves nothing else" [ "$(ls -A ci)" = known ]
cp ci/known "$top/recorded"
run dfa_gcc $record=ci/known -c 'src/unit 1.c'
check "recording again changes nothing" cmp ci/known "$top/recorded"

run dfa_gcc -Werror $known=ci/known -c 'src/unit 1.c'
check "known findings are hidden" silent
cp -r . "$top/other" && mkdir "$top/build" && cd "$top/build" || exit
run dfa_gcc -O2 $known=../other/ci/known -c "$top/other/src/unit 1.c"
check "in another checkout, built out of tree" silent

cd "$top/other" || exit
unit='src/unit 1.c'
{ printf '\xef\xbb\xbf/* caf\xe9 */\n\n' && sed 's/    /\t/; s/$/\r/; s/ + /+/' 'src/unit 2.c'; } |
    head -c -2 >"$unit"
run dfa_gcc $known=ci/known -c "$unit"
check "after moving lines and saving on another system" silent

sed 's/    int x;/    int x, y;\n    c = y;/; s/return x/c += x; return c/' 'src/unit 2.c' >"$unit"
run dfa_gcc $known=ci/known -c "$unit"
check "a changed line is new" printed "warning: .*'x'"
sed 's/^{/{ if (c) { int x;\n    return x + shared();\n}/' 'src/unit 2.c' >"$unit"
run dfa_gcc $known=ci/known -c "$unit"
check "a second fault like the first is new" findings 1
sed 's/^{/{ int y; if (c) return y;/' 'src/unit 2.c' >"$unit"
run dfa_gcc $known=ci/known -c "$unit"
check "a new fault above a known one is shown" printed "warning: .*'y'"
check "alone" findings 1
mkdir copy && cp 'src/unit 2.c' copy/
run dfa_gcc $known=ci/known -c 'copy/unit 2.c'
check "a copy in another folder is new" findings 1
rm 'src/unit 2.c'
run dfa_gcc $known=ci/known -c 'copy/unit 2.c'
check "a file that has moved is not" silent

unit='src/unit 3.c'
{ printf '\xef\xbb\xbf# caf\xe9\r\n\r\n' && sed 's/$/\r/' "$top/recorded"; } | head -c -2 >ci/known
run dfa_gcc $known=ci/known -c "$unit" 'src/unit 9.c'
check "a baseline that an editor saved still works" silent
sed '3s/.....$//' "$top/recorded" >ci/known && cp ci/known damaged
run dfa_gcc $known=ci/known -c "$unit"
check "damage is an error" failed
check "that gives the line" printed "error: dfa: cannot read baseline 'ci/known': line 3: "
run dfa_gcc $record=ci/known -c "$unit"
check "recording gives it too" printed "cannot write baseline 'ci/known': line 3: "
check "and keeps the file" cmp damaged ci/known
run dfa_gcc $known=absent -c "$unit"
check "a missing baseline is an error" printed "error: .*'absent': No such file"
mkfifo pipe
run dfa_gcc $record=pipe -c "$unit"
check "only a regular file is replaced" printed "'pipe': not a regular file"

# A limit on file size kills the compiler in mid-write or, if ignored, acts as a full disk.
echo 'int g(void) { int z; return z; }' >new.c
cp "$top/recorded" ci/known
run eval "(ulimit -c 0 -f 1; dfa_gcc $record=ci/known -fsyntax-only new.c)"
check "a killed compile fails" failed
check "and does no damage" cmp "$top/recorded" ci/known
run eval "(trap '' XFSZ; ulimit -f 1; dfa_gcc $record=ci/known -fsyntax-only new.c)"
check "a full disk is reported" printed "cannot write baseline 'ci/known': File too large"
check "and does no damage either" cmp "$top/recorded" ci/known
chmod 640 ci/known && ln -s ci/known link
run dfa_gcc $record=link -c new.c
check "the next compile records, through a link too" grep -q '^\.\./new.c g ' ci/known
check "keeps the permissions" [ "$(stat -c %a ci/known)" = 640 ]
check "and tidies up" [ "$(ls -A ci)" = known ]

echo 'template <class T> struct box { box() { T v; sink = v; } long sink; };' >box.h
printf '#include "box.h"\nbox<int> a;\n' >a.cc
printf '#include "box.h"\nbox<long> b;\n' >b.cc
run dfa_gxx $record=templates -c a.cc
check "a template's finding is recorded without template arguments" grep -q '^box.h box::box ' templates
run dfa_gxx $known=templates -c b.cc
check "and is known in every instance" silent
