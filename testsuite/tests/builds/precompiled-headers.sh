# A precompiled header is a saved heap, which may have been made with the plugin or without it.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

for language in c c++; do
    for maker in dfa_gcc "$DFA_GCC"; do
        title="$language, header made by $maker"
        { printf 'static inline ' && faulty_function in_header; } >common.h
        { echo '#include "common.h"' && faulty_function f; } >user
        echo 'int g(int c) { return in_header(c); }' >>user

        rm -f common.h.gch
        run dfa_gcc -x $language -c user
        expected=$(grep -F '[dfa-' <<<"$output")
        check "$title: both faults are found without it" findings 2

        run "$maker" -x $language-header common.h
        check "$title: it is made in silence" silent
        run dfa_gcc -x $language -H -Winvalid-pch -S user -o checked.s
        check "$title: it is used" printed '^! common.h.gch'
        check "$title: the findings are the same" test "$(grep -F '[dfa-' <<<"$output")" = "$expected"
        run "$DFA_GCC" -x $language -H -Winvalid-pch -S user -o plain.s
        check "$title: it serves without the plugin too" printed '^! common.h.gch'
        check "$title: the code is the same" cmp plain.s checked.s
    done
done
