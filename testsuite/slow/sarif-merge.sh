# The manual's command merges the logs of a parallel build into one run.
# Needs: jq
. "$DFA_ROOT/testsuite/lib/scenario.sh"

mkdir .git one two
echo 'static inline int shared(void) { int h; return h; }' >shared.h
for folder in one two; do
    printf '#include "../shared.h"\nint f(void) { int x; return x + shared(); }\n' >$folder/a.c
    (cd $folder && dfa_gcc -w -fplugin-arg-dfa-sarif=../sarif -c a.c) &
done
wait

run bash -c "$(sed -n '/^find sarif /,/dfa.sarif$/p' "$DFA_ROOT/docs/sarif.md")"
check "the command runs" silent
run jq -r '.runs[] | .tool.driver.name, .results[].locations[0].physicalLocation.artifactLocation.uri' \
    dfa.sarif
check "one run lists the header's finding once" \
    [ "$(xargs <<<"$output")" = "dfa one/a.c shared.h two/a.c" ]

rm -r sarif
printf 'struct %s { int f() { int x; return x; } };\n' Row Column >table.h
for use in 'Row().f()' 'Column().f()' 'Row().f() + Column().f()'; do
    printf '#include "table.h"\nint use() { return %s; }\n' "$use" >use.cc
    dfa_gxx -w -fplugin-arg-dfa-sarif=sarif -c use.cc -o "${#use}.o"
done
run bash -c "$(sed -n '/^find sarif /,/dfa.sarif$/p' "$DFA_ROOT/docs/sarif.md")"
run jq -r '.runs[].results[].locations[0].logicalLocations[0].fullyQualifiedName' dfa.sarif
check "methods of one name are listed once each" [ "$(sort <<<"$output" | xargs)" = "Column::f Row::f" ]
