# index=FILE in an ordinary build.
. "$DFA_ROOT/testsuite/harness/command.sh"

echo '#define LIMIT 0' >limit.h
cat >deep.c <<'END'
#include "limit.h"
void deep(int c, int *out) { if (c > LIMIT) *out = 1; }
END
echo 'void deep(int, int *); void middle(int c, int *out) { deep(c, out); }' >middle.c
echo 'void middle(int, int *); int top(int c) { int r; middle(c, &r); return r; }' >top.c
echo 'int aside(void) { return 1; }' >aside.c
database ../top.c 'cc -c ../top.c' ../middle.c 'cc -c ../middle.c' ../deep.c 'cc -c ../deep.c' \
    ../aside.c 'cc -c ../aside.c'
compile() {
    run dfa_gcc -fplugin-arg-dfa-index=project.index "$@" -c top.c
}

run dfa index -p build -o project.index
check "the index is written" succeeded
for level in -O0 -O2; do
    compile "$level" -g -S -o with.s
    check "a build at $level finds a fault two files down" findings 1
    "$DFA_GCC" "$level" -g -gno-record-gcc-switches -S top.c -o without.s
    compile "$level" -g -gno-record-gcc-switches -S -o with.s
    check "and its code is unchanged" cmp with.s without.s
done
check "each step is in its own file" printed '^ +\|deep.c:2:'
compile -MD
check "-MD lists the index" grep -q project.index top.d

database ../aside.c 'cc -c ../aside.c' ../deep.c 'cc -c ../deep.c' ../middle.c 'cc -c ../middle.c' \
    ../top.c 'cc -c ../top.c'
rm -rf build/.dfa-cache user-cache
touch ./*.c
run dfa index -p build -j1 -o again.index
check "the same sources give the same bytes" cmp project.index again.index

echo 'int aside(void) { return 2; }' >aside.c
compile
check "an edit to an unrelated file takes nothing away" findings 1
cp -p limit.h limit.old
echo '#define LIMIT 9' >limit.h
touch -r limit.old limit.h
touch project.index
compile -fplugin-arg-dfa-stats
check "one to a header two files down does, whatever its size and time" findings 0
check "stats counts it" printed 'index-changed-files=1'
mv limit.old limit.h
compile
check "undoing it brings the finding back" findings 1
mv deep.c deep.old
compile
check "a source that is gone is not used either" findings 0
mv deep.old deep.c

# is_refused FILE CAUSE
is_refused() {
    run dfa_gcc -fplugin-arg-dfa-index="$1" -c top.c
    failed && printed "error: dfa: cannot read the index '$1': .*$2" && not printed 'internal compiler'
}
with_version() {
    cp project.index "$1"
    printf '%b' "$2" | dd of="$1" bs=1 seek=8 conv=notrunc status=none
}
with_version old.index '\0\0\0\0'
with_version new.index '\377\377\377\177'
head -c -1 project.index >short.index
: >empty.index
mkfifo pipe.index
check "a missing index is an error" is_refused missing.index 'No such file'
check "so is an old one" is_refused old.index 'older release.*rebuild'
check "a newer one" is_refused new.index 'newer release'
check "one that is cut short" is_refused short.index 'damaged'
check "an empty one" is_refused empty.index 'not an index'
check "another kind of file" is_refused top.c 'not an index'
check "a pipe" is_refused pipe.index 'not a regular file'
