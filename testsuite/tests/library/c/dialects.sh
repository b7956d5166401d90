# The headers rename and wrap functions as the flags say. The findings stay the same.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

findings_with() {
    run dfa_gcc -fsyntax-only "$@"
    succeeded && sed -nE 's/^[^:]*:([0-9]+):.*(\[dfa-[a-z-]+\]).*/\1 \2/p' <<<"$output"
}

has_findings() {
    local expected=$1 found
    shift
    found=$(findings_with "$@") && diff <(echo "$expected") <(echo "$found")
}

for source in "$DFA_ROOT"/testsuite/tests/library/c/*.c; do
    plain=$(findings_with "$source")
    grep -q dg-warning "$source" && check "${source##*/} has findings to compare" [ -n "$plain" ]
    for flags in '-O2 -D_FORTIFY_SOURCE=2' '-O2 -D_FORTIFY_SOURCE=3 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64' \
        '-x c++ -fpermissive -O2 -D_FORTIFY_SOURCE=2'; do
        # shellcheck disable=SC2086 # the flags are several words
        check "${source##*/} has the same with $flags" has_findings "$plain" $flags "$source"
    done
done
