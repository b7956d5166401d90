# dump=summaries, in each format.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

cat >a.c <<'END'
int parse(const char *text, int *out)
{
    if (!*text)
        return -1;
    *out = 1;
    return 0;
}
int ratio(int a, int b) { return a / b; }
int half(int a) { return a / 2; }
int relay(int count) { return ratio(100, count); }
END

# dumped TOPICS FORMAT [FLAG]...: the dump becomes the last run's output.
dumped() {
    rm -f a.c.dfa.*
    dfa_gcc -fplugin-arg-dfa-dump="$1" -fplugin-arg-dfa-dump-format="$2" "${@:3}" -c a.c
    run cat a.c.dfa.*
}

only=-fplugin-arg-dfa-dump-function
dumped summaries text $only=parse
check "a summary starts with the function and its parameters" printed '^  summary: parse\(text, out\)'
check "it has the needs, with their lines" printed '^ +needs non-null text at line 3$'
check "and those of only some paths" printed 'needs? non-null out at line 5$'
check "an outcome has its condition" printed '^ +when \*text == 0 +gives -1$'
check "and its effects" printed_times 1 'sets \*out = 1$'
dumped summaries text $only=relay
check "a callee's need becomes the caller's" printed 'needs non-zero count at line 10$'
dumped summaries text $only=half
check "a function that nothing calls has a summary" printed 'summary: half\(a\)'
check "and no need that it does not have" not printed 'needs? '

dumped summaries text
sed -n '/^  summary: /,/^  reverse postorder/{/^  reverse postorder/!s/^.\{11\}//p}' a.c.dfa.txt >text
check "each function has one" printed_times 4 '^  summary: '
dumped summaries json
python3 -c '
import json, sys
for function in json.load(sys.stdin)["functions"]:
    print(*function["summary"], sep="\n")' <a.c.dfa.json >json
check "JSON has the same lines" cmp text json
dumped summaries dot
check "a graph has them in its title" printed 'label=<.*needs non-zero b at line 8'
dumped all text -O2
check "all includes them, whatever the level" printed 'needs non-zero count at line 10$'
for format in text json dot; do
    dumped reaching $format
    check "another topic leaves them out of $format" not printed 'summary|non-zero'
done
