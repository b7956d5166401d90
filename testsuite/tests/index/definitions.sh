# Which definition a call in another file runs.
. "$DFA_ROOT/testsuite/harness/command.sh"

# setter NAME CONDITION [PREFIX]: sets its argument only where the condition holds.
setter() {
    printf '%s\n' "${3:-} void $1(int c, int *out)" '{' "    if ($2)" '        *out = 1;' '}'
}

# user NAME CALLEE
user() {
    printf '%s\n' "void $2(int c, int *out);" "int $1(int c)" '{' '    int r;' "    $2(c, &r);" \
        '    return r;' '}'
}

user use fill >user.c
setter fill 'c > 0' >lazy.c
setter fill 1 >eager.c
run dfa check user.c lazy.c
check "a callee that may leave its argument unset is found" found 1
check "the path goes into its file" printed 'lazy.c:3'
run dfa check user.c eager.c
check "one that always sets it is not" found 0

for order in 'lazy.c eager.c' 'eager.c lazy.c'; do
    # shellcheck disable=SC2086
    run dfa check user.c $order
    check "two definitions count as unknown: $order" found 0
done

database ../user.c 'cc -c ../user.c' ../lazy.c 'cc -c ../lazy.c -o a.o' \
    ../lazy.c 'cc -fPIC -DSHARED -c ../lazy.c -o b.o'
run dfa check -p build
check "one source that is compiled twice is one definition" found 1
setter fill CONDITION >either.c
database ../user.c 'cc -c ../user.c' ../either.c 'cc -DCONDITION=c -c ../either.c -o a.o' \
    ../either.c 'cc -DCONDITION=1 -c ../either.c -o b.o'
run dfa check -p build
check "unless the compiles differ in it" found 0

setter fill 'c > 0' '__attribute__((weak))' >weak-lazy.c
setter fill 1 '__attribute__((weak))' >weak-eager.c
run dfa check user.c weak-lazy.c
check "a weak definition alone may be replaced" found 0
run dfa check user.c weak-lazy.c eager.c
check "a strong one replaces it, for the better" found 0
run dfa check user.c weak-eager.c lazy.c
check "or for the worse" found 1

wrapper() {
    setter helper "$2" static
    echo "void $1(int c, int *out) { helper(c, out); }"
}
wrapper fill 'c > 0' >first.c
wrapper fill_always 1 >second.c
user use_always fill_always >other.c
run dfa check user.c other.c first.c second.c
check "static functions of one name are kept apart" found 1
check "so the right caller is blamed" printed '^user.c:6:'
{ setter fill 'c > 0' static && echo 'void keep(int c, int *p) { fill(c, p); }'; } >private.c
run dfa check user.c private.c
check "a static function is no definition for another file" found 0

echo 'void fill(int *out, int c, int d) { if (c) *out = d; }' >misfit.c
run dfa check user.c misfit.c
check "a definition with other parameters is not used" found 0

{ echo 'extern "C"' && user use fill; } >from-cxx.cc
run dfa check from-cxx.cc lazy.c
check "C is called from C++" found 1
check "the callee has its plain name" printed "'fill' (is called|returns)"
user use fill >mangled.cc
run dfa check mangled.cc lazy.c
check "but not without extern \"C\"" found 0

echo 'struct Box { int size, spare; explicit Box(int n); int room() const; };' >box.h
printf '%s\n' '#include "box.h"' 'Box::Box(int n) : size(n) {}' \
    'int Box::room() const { return size + spare; }' >box.cc
printf '%s\n' '#include "box.h"' 'int measure(int n) { Box box(n); return box.room(); }' >boxes.cc
run dfa check boxes.cc box.cc
check "a constructor and a method in another file are followed" printed '^boxes.cc:2:.*box.spare'
sed -i 's/size(n)/size(n), spare(0)/' box.cc
run dfa check boxes.cc box.cc
check "and are silent once all is set" found 0

cat >counter.c <<'END'
static int count;
void step(void);
void bump(void) { count++; }
int mean(int sum) { count = 0; step(); return sum / count; }
END
echo 'void bump(void); void step(void) { bump(); }' >calls-back.c
run dfa check counter.c calls-back.c
check "a call back changes the caller's static variable" found 0
echo 'static int count; void step(void) { count++; }' >own-count.c
run dfa check counter.c own-count.c
check "a static variable of the same name is another one" found 1
