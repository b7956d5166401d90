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
