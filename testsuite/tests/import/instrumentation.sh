# Flags that add code to a function leave its findings as they are.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

warnings() {
    dfa_gcc "$@" -S -o /dev/null "$DFA_ROOT/testsuite/tests/import/inputs/instrumented.c" 2>&1 |
        grep -E 'warning:|error:'
}

warnings >plain
check "the plain compile has eight findings" test "$(grep -c dfa- plain)" = 8

for flags in -fsanitize=address -fsanitize=undefined -fsanitize=thread \
    '-fsanitize=undefined -fno-sanitize-recover=all' \
    --coverage -finstrument-functions -fstack-protector-all -ftrapv -fexceptions \
    '-fexceptions -fnon-call-exceptions' -D_FORTIFY_SOURCE=2 -flto -fPIC; do
    for level in -O0 -O2; do
        # shellcheck disable=SC2086 # several flags
        warnings $level $flags | grep dfa- >flagged
        check "$level $flags" diff plain flagged
    done
done
