# Flags that change how GCC runs must change neither the findings nor the code.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

cp "$DFA_ROOT/testsuite/tests/builds/inputs/sample.c" .
cp sample.c sample.cc

same_findings() {
    run dfa_gcc "$@"
    succeeded && [ "$(grep -F '[dfa-' <<<"$output")" = "$expected" ]
}

same_code() {
    "$DFA_GCC" -w -frandom-seed=1 "$@" -S -o code.s && mv code.s plain.s &&
        dfa_gcc -w -frandom-seed=1 "$@" -S -o code.s && cmp plain.s code.s
}

flag_sets=(
    -save-temps -pipe -flto '-flto -ffat-lto-objects' --coverage -fprofile-generate -pg
    -finstrument-functions -fstack-protector-all '-fexceptions -fnon-call-exceptions' -fopenmp
    -fsanitize=address -fsanitize=undefined
)
gcc_is_native && flag_sets+=(-fsanitize=thread)
gcc_is_at_least 12 && flag_sets+=(-ftrivial-auto-var-init=zero)

for source in sample.c sample.cc; do
    run dfa_gcc -c $source
    check "$source has its faults" findings "$(grep -c 'fault \*/' $source)"
    expected=$(grep -F '[dfa-' <<<"$output")
    for flags in "${flag_sets[@]}"; do
        read -ra words <<<"$flags"
        check "$source has the same findings with $flags" same_findings -O2 "${words[@]}" -c $source
        # The assembly of -flto holds the command line.
        [[ $flags = -flto* ]] ||
            check "$source has the same code with $flags" same_code -O2 "${words[@]}" $source
    done
    run dfa_gcc -O2 -fsanitize=undefined -fno-sanitize-recover=all -c $source
    check "$source keeps its unset reads where UBSan aborts" printed_times 2 dfa-maybe-uninitialized
    check "$source gains no finding there" test -z "$(grep -F '[dfa-' <<<"$output" | grep -vxF "$expected")"
done

{ faulty_function f && echo 'int main(int n, char **v) { return f(n) - 1; }'; } >program.c
run dfa_gcc -O2 -flto -c program.c
run dfa_gcc -O2 -flto program.o -o checked
check "an -flto link is silent" silent
"$DFA_GCC" -O2 -flto program.c -o plain
check "and gives the same program" cmp plain checked
run dfa_gcc -O2 -flto program.c -o checked
check "compiling and linking at once warns once" findings 1
