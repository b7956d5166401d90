# exclude=: nothing is reported in the files, and their functions are still understood.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
dfa=-fplugin-arg-dfa
mkdir -p project/{lib/zip/tests,library,build}
cd project || exit
faulty_function f | tee lib/zip/tests/a.c library/a.c >../generated.pb.c
ln -s lib/zip linked

# leaves COUNT GLOB [FILE]
leaves() {
    run dfa_gcc "$dfa-exclude=$2" -c "${3:-lib/zip/tests/a.c}"
    findings "$1"
}
for glob in lib lib/ 'lib/*' './lib/**' 'l?b/*/a.[ch]' '*.c' '**/tests/' '**/lib' 'lib/**/a.c' \
    lib/zip/tests/a.c 'linked/*' '../project/lib/*' "$PWD/lib/*"; do
    check "${glob#"$PWD"} matches" leaves 0 "$glob"
done
for glob in li 'library/*' tests a.c '*.h' '**/test' '*/project/*' '['; do
    check "$glob does not match" leaves 1 "$glob"
done
check "a folder is no mere prefix" leaves 1 lib library/a.c
check "the source may be named in any way" leaves 0 'lib/*' build/../linked/tests/a.c
check "a leading star reaches outside" leaves 0 '*.pb.c' ../generated.pb.c
check "a later star does not" leaves 1 'lib/*' ../generated.pb.c

cat >lib/get.h <<'END'
static inline int get(int key, int *out) { if (key < 0) return -1; *out = key; return 0; }
static inline int peek(const int *in) { return *in; }
int theirs(void) { int unset; return unset; }
END
cat >main.c <<'END'
#include "lib/get.h"
int careless(int key) { int value; get(key, &value); return value; }
int careful(int key) { int value; return get(key, &value) ? theirs() : value; }
int hands_over(void) { int blank; return peek(&blank); }
END
run dfa_gcc -c main.c
check "the header has a finding of its own" findings 3
run dfa_gcc $dfa-exclude=lib $dfa-sarif=logs $dfa-write-baseline=known -c main.c
check "wrong calls of excluded functions are still found" printed_times 2 '^main.c.*\[dfa-'
check "and nothing else" findings 2
check "the log and the baseline have those" test "$(grep -rl careless logs known | wc -l)" = 2
check "and not the excluded finding" not grep -rq theirs logs known
run dfa_gcc $dfa-exclude=main.c -c main.c
check "a header is not excluded with the file that includes it" findings 1
