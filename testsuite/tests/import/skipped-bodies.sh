# `stats` counts each function body that was not checked, by cause.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

# skips EXPECTED FLAGS...: the nonzero counts are just these.
skips() {
    local expected=$1
    shift
    run dfa_gcc -fplugin-arg-dfa-stats -fsyntax-only "$@"
    printed 'dfa stats' &&
        [ "$(grep -oE 'skipped-[a-z-]+=[1-9][0-9]*' <<<"$output" | sed s/skipped-// | xargs)" = "$expected" ]
}

cat >all-used.c <<'END'
#include <stdlib.h>
#include <byteswap.h>
static int helper(int n) { return n; }
int user(int n) { int nested(void) { return n; } return helper(nested()); }
int other_name(int n) __attribute__((alias("user")));
END
check "nothing is skipped where all is used" skips '' -O2 all-used.c

cat >unused.c <<'END'
static int unused_static(int n) { return n; }
static inline int unused_inline(int n) { return n; }
END
check "at -O0 an unused inline function is skipped" skips unused=1 -O0 unused.c
check "at -O2 an unused static one is too" skips unused=2 -O2 unused.c

cp unused.c common.h
"$DFA_GCC" -O2 common.h
echo '#error the precompiled header is not used' >common.h
echo '#include "common.h"' >user.c
check "those of a precompiled header count" skips unused=2 -O2 user.c
mkdir system
cp unused.c system/library.h
echo '#include <library.h>' >user.c
check "those of a system header do not" skips '' -O2 -isystem system user.c
echo 'static int declared(int n);' >system/library.h
echo 'static int declared(int n) { return n; }' >>user.c
check "unless it only declares them" skips unused=1 -O2 -isystem system user.c

cat >classes.cc <<'END'
struct used { used(int n) : size(n) {} int size; };
struct unused { unused(int n) : size(n) {} int get() { return size; } int size; };
template <class T> struct box { T get(); T never() { return T(); } T item; };
template <class T> T box<T>::get() { return [this] { return item; }(); }
template <class T> T no_instance(T n) { return n; }
int user(int n) { return used(n).size + box<int>().get() + box<char>().get(); }
END
for level in -O0 -O2; do
    check "$level: methods and templates count once each" skips 'unused=2 template=2' $level classes.cc
done

echo 'struct part { part(); }; struct whole { part p; }; void user() { whole w; }' >implicit.cc
check "an implicit constructor is generated" skips generated=1 implicit.cc

if [[ $("$DFA_GCC" -dumpmachine) = x86_64-* ]]; then
    echo '__attribute__((naked)) void entry(void) { __asm__("ret"); }' >naked.c
    check "a naked function is counted" skips naked=1 naked.c
fi

{ faulty_function f && echo 'int g(void) { return missing; }'; } >broken.c
check "after an error every body is counted" skips after-error=2 broken.c
cp broken.c broken.cc
check "in C++ too" skips after-error=2 broken.cc
