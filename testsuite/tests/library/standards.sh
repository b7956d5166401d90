# The models of the C++ library give the same findings under every standard.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

for name in smart-pointers containers streams optional utility; do
    source=$DFA_ROOT/testsuite/tests/library/$name.cc
    expected=$(grep -n dg-warning "$source" | grep -v xfail | cut -d: -f1)
    standards=(17 20 2b)
    grep -q 'std=c++17' "$source" || standards=(11 20 2b)
    for standard in "${standards[@]}"; do
        run dfa_gxx -std="c++$standard" -O1 -fsyntax-only "$source"
        check "$name.cc in C++$standard" test "$(grep -F '[dfa-' <<<"$output" | cut -d: -f2)" = "$expected"
    done
done
