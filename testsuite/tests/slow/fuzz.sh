# Runs the parsers of user input under libFuzzer. DFA_FUZZ_RUNS sets how long.
# Needs: clang-14 libclang-rt-14-dev
. "$DFA_ROOT/testsuite/harness/scenario.sh"

support=$DFA_ROOT/testsuite/tests/unit/support
mapfile -t core < <(find "$DFA_ROOT/plugin" -name '*.c' ! -path '*/plugin/make/*' ! -path '*/plugin/command/*')
parsers=("$DFA_ROOT"/plugin/command/{base/*,database/*,jobs/depfile,request}.c)
run clang-14 -std=c11 -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
    -iquote "$DFA_ROOT/plugin" -iquote "$support" -o fuzzer \
    "$DFA_ROOT/testsuite/tests/slow/inputs/fuzz_entry.c" "$support"/{fuzz_*,models,reports}.c \
    -D_GNU_SOURCE= -Wno-macro-redefined "${core[@]}" "${parsers[@]}" -ljansson
check "the fuzzer builds" succeeded

mkdir corpus
run ./fuzzer -seed=1 -runs="${DFA_FUZZ_RUNS:-200000}" -max_len=1024 -timeout=10 corpus
check "no input crashes a parser or breaks its promises" succeeded
