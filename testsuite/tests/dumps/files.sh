# Where dumps go, what they select, and what the text and the graph look like.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

arg=-fplugin-arg-dfa
mkdir one two objects
cp "$DFA_ROOT/testsuite/tests/dumps/inputs/facts.c" .
cp facts.c one
cp facts.c two

count_in() {
    [ "$(find "$2" -type f | wc -l)" = "$1" ]
}

run dfa_gcc -w -c facts.c
check "nothing is dumped unasked" not test -e facts.c.dfa.txt

run dfa_gcc -w $arg-dump=liveness,busy -c facts.c -o objects/facts.o
check "dumping prints nothing" silent
run cat objects/facts.c.dfa.txt
check "the dump lies beside the object" printed '^function loop, line 3 of facts.c$'
check "it has the back edges" printed '^  back edges: B[0-9]+->B[0-9]+$'
check "it has the solver's work" printed '^  liveness: backward, passes [0-9]+, visits [0-9]+$'
check "it has the sets" printed '^      out  \{a - b\}$'
check "it marks dead edges" printed '^    -> B[0-9]+ true \(dead\)$'
check "it has only the named topics" not printed 'reaching|[0-9] > '

for folder in one two; do
    (cd $folder && dfa_gcc -w $arg-dump=cfg $arg-dump-dir=../shared/dumps -c facts.c) &
done
dfa_gcc -w $arg-dump=cfg $arg-dump-dir=shared/dumps -c one/facts.c -o objects/pic.o
wait
check "equal names and second builds do not collide" count_in 3 shared
dfa_gcc -w $arg-dump=cfg $arg-dump-dir=shared/dumps -c one/facts.c -o objects/pic.o
check "a rebuild replaces its dump" count_in 3 shared

run dfa_gcc -w $arg-dump=cfg $arg-dump-dir=facts.c/below -c facts.c
check "an unusable folder is an error" failed
check "which names the file and the cause" printed "cannot write .*facts.c/below/.*Not a directory"

dfa_gcc -w $arg-dump=all $arg-dump-function=loo -c facts.c
check "a unit without the function leaves no file" not test -e facts.c.dfa.txt
dfa_gcc -w $arg-dump=all $arg-dump-function=loop -c facts.c
run grep '^function' facts.c.dfa.txt
check "dump-function selects one function" test "$output" = 'function loop, line 3 of facts.c'

cat >shapes.cc <<'SOURCE'
namespace plane { struct Square { int area(); int side; }; }
int plane::Square::area() { return side * side; }
template <class T> T area(T side) { return side * side; }
int subarea() { return area(1); }
SOURCE
for wanted in area:2 Square::area:1 plane::Square::area:1 subarea:1; do
    dfa_gxx $arg-dump=cfg "$arg-dump-function=${wanted%:*}" -c shapes.cc
    run cat shapes.cc.dfa.txt
    check "dump-function=${wanted%:*} in C++" printed_times "${wanted##*:}" '^function'
done

dfa_gcc -w $arg-dump=all $arg-dump-format=dot -c facts.c
run cat facts.c.dfa.dot
check "the graph has the source" printed 'last = a \* b;'
check "dead edges are grey" printed_times 2 ' -> .*color="#b0b0b0"'
check "the back edge is dashed" printed_times 1 ' -> .*style=dashed'
check "a finding's path is highlighted" printed ' -> .*penwidth'
