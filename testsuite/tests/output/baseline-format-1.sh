# A baseline that release 21d55d6 wrote hides what it recorded, and nothing else.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

inputs=$DFA_ROOT/testsuite/tests/output/inputs/format-1
record=-fplugin-arg-dfa-write-baseline

# edited SCRIPT [BASELINE]: compiles the recorded source after an edit.
edited() {
    sed "$1" "$inputs/old.cc" >old.cc
    run dfa_gxx -fsyntax-only -fplugin-arg-dfa-baseline="${2:-old.baseline}" old.cc
}

cp "$inputs"/old.* .
run dfa_gxx -fsyntax-only old.cc
check "the source has findings" findings 11
edited ''
check "the baseline hides them all" silent
for line in $(seq 2 "$(wc -l <old.baseline)"); do
    sed "${line}d" old.baseline >short
    edited '' short
    # One record stands for both functions named `call`.
    count=$(sed -n "${line}p" old.baseline | grep -q '^old.cc call ' && echo 2 || echo 1)
    check "line $line hides $count of them" findings "$count"
done

edited 's/^        r = 1;/        take(1);/'
check "a possible fault that has become certain stays hidden" silent
edited 's/int yours; return peek(&yours)/int mine; return peek(\&mine)/'
check "as does one that callers of one name bring" silent
edited 's/^    int r;/    int r; if (c > 9) { int r;\n    return r;\n}/'
check "a record that fits loosely still hides only one finding" findings 1
edited 's/^    return r;/    return r + 1;/'
check "a changed line is new" findings 1

new_fault='1a int fresh() { int n; return n; }'
edited "$new_fault"
check "a new fault is shown" findings 1
cp old.baseline mixed
run dfa_gxx -fsyntax-only $record=mixed old.cc
check "recording keeps the old lines" cmp -n "$(wc -c <old.baseline)" old.baseline mixed
check "and adds the new one in format 2" \
    [ "$(tail -n 2 mixed | cut -d' ' -f1,2 | xargs)" = "dfa-baseline 2 old.cc fresh" ]
edited "$new_fault" mixed
check "the mixed file hides both kinds" silent

run dfa_gxx -fsyntax-only $record=new old.cc
cat new old.baseline new old.baseline >joined
edited "$new_fault" joined
check "so do concatenated files" silent
edited 's/^    } else {/    } else if (take(0)) {\nint t;\ntake(t);\n&/' joined
check "in which a repeated record hides no second fault" findings 1

cp "$inputs/old.cc" .
run dfa_gxx -fsyntax-only -fplugin-arg-dfa-sarif=logs old.cc
check "SARIF keeps that release's fingerprints" cmp <(sort "$inputs/old.fingerprints") \
    <(grep -oE '"dfaFinding/v1": "[0-9a-f]+' logs/*.sarif | cut -d'"' -f4 | sort -u)
