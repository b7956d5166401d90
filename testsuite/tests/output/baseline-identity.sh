# Which findings a baseline takes to be the same.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

record=-fplugin-arg-dfa-write-baseline=known
known=-fplugin-arg-dfa-baseline=known
body='{ int x; return x; }'

# told_apart TITLE DEFINITIONS USE OTHER-USE: each unit lowers only the function that it uses.
told_apart() {
    echo "$2" >a.h
    printf '#include "a.h"\nint use() { return %s; }\n' "$3" >one.cc
    printf '#include "a.h"\nint use() { return %s; }\n' "$4" >two.cc
    rm -f known
    dfa_gxx -std=c++17 -w -fsyntax-only $record one.cc
    run dfa_gxx -std=c++17 -O2 -fsyntax-only $known one.cc two.cc
    check "$1 are told apart" findings 1
    check "$1: the recorded one is hidden" not printed 'from one.cc'
}

told_apart methods "struct A { int f() $body };
struct B { int f() $body };" 'A().f()' 'B().f()'
told_apart overloads "inline int f(int) $body
inline int f(long) $body" 'f(1)' 'f(1L)'
told_apart "overloads on unnamed classes' types" "struct A {}; struct B {};
inline int f(const A) $body
inline int f(const B) $body" 'f(A())' 'f(B())'
told_apart "const overloads" "struct A { int f() $body
int f() const $body }; using C = const A;" 'A().f()' 'C().f()'
told_apart namespaces "namespace a { inline int f() $body }
namespace b { inline int f() $body }" 'a::f()' 'b::f()'
told_apart conversions "struct A { operator int() $body
operator long() $body };" 'A().operator int()' 'A().operator long()'
told_apart "call operators" "struct A { int operator()(int) $body
int operator()(long) $body };" 'A()(1)' 'A()(1L)'
told_apart "constructors and destructors" "extern int n; struct A { A(int) {} A() { int x; n = x; }
~A() { int x; n = x; } };" '!new A' '(A(1), 0)'
told_apart specializations "template <class T> struct A { int f() $body };
template <class T> struct A<T *> { int f() $body };" 'A<int>().f()' 'A<int *>().f()'
told_apart "constrained templates" "template <class T, decltype(T::a) * = nullptr> int f(T) $body
template <class T, decltype(T::b) * = nullptr> int f(T) $body
struct A { enum { a }; }; struct B { enum { b }; };" 'f(A())' 'f(B())'
told_apart lambdas "template <bool B> int f() { auto a = [](auto) $body;
auto b = [](auto) $body; if constexpr (B) return a(1); else return b(1); }" 'f<true>()' 'f<false>()'
told_apart "lambdas of two functions" "inline int f() { return [] $body(); }
inline int g() { return [] $body(); }" 'f()' 'g()'
told_apart "local classes" "inline int f() { struct L { int m() $body }; return L().m(); }
inline int g() { struct L { int m() $body }; return L().m(); }" 'f()' 'g()'
told_apart "callers of one name" "inline int peek(int *p) { return *p; }
struct A { int f() { int x; return peek(&x); } };
struct B { int f() { int x; return peek(&x); } };" 'A().f()' 'B().f()'
printf '#include "a.h"\nint use() { return A().f() + B().f(); }\n' >both.cc
run dfa_gxx -fsyntax-only $known both.cc
check "a known caller does not mask a new one of its name" \
    printed "In member function 'int B::f\(\)'"
check "and is hidden itself" findings 1

# These values are in users' baselines, whatever their GCC, target and flags.
cp "$DFA_ROOT/testsuite/tests/output/inputs/format-2/kinds.cc" .
for flags in "-O0 -DTYPE=int" "-O2 -DTYPE=long" "-Os -fPIC -DTYPE=char"; do
    rm -f known
    # shellcheck disable=SC2086
    dfa_gxx -std=c++17 -w -fsyntax-only $flags $record kinds.cc
    run diff known "$DFA_ROOT/testsuite/tests/output/inputs/format-2/kinds.baseline"
    check "fingerprints never change: $flags" silent
done
sed -i -E '/^(#|\/\/)/!{s/([(,=]) ?/\1\n    /g; s/\<(return|int|const) /\1\n/g; s/count/renamed/g}' kinds.cc
run dfa_gxx -std=c++17 -fsyntax-only -DTYPE=int $known kinds.cc
check "they outlast wrapped lines and renamed parameters" silent

# after BEFORE AFTER: records one body of a function, and compiles another.
after() {
    local head='int g(int, const char *); struct s { int a, b; }; int f(int c) {'
    rm -f known
    printf '%s\n%b\n}\n' "$head" "$1" >a.c
    dfa_gcc -w -fsyntax-only $record a.c
    printf '%s\n%b\n}\n' "$head" "$2" >a.c
    run dfa_gcc -fsyntax-only $known a.c
}

after 'int x; if (c) return g(x, "a b");' 'int x;\nif (c > 1) {\nreturn g(\nx,\n"a "\n"b");\n}'
check "a statement is known under another layout and another header" silent
after 'int x; return x;' 'int x; if (c) x = 1; return x;'
check "a certain fault that becomes possible is known" silent
after 'int a, b, d; return a + b + d;' 'int a, b, d;\nreturn a +\nb + d;'
check "several faults in one statement are all known" silent
after 'int x, y = 0; return x + y;' 'int x, y; return x + y;'
check "a second fault in a statement is new" findings 1
check "and is the one that is shown" printed "warning: 'y'"
after 'int x = 0, y; return x + y;' 'int x, y; return x + y;'
check "also if it comes first" printed "warning: 'x'"
after 'int x, y = 0; return x + y;' 'int x = 0, y; return x + y;'
check "or takes the place of the first" findings 1
after 'struct s v; v.b = 0; return v.a + v.b;' 'struct s v; v.a = 0; return v.a + v.b;'
check "as is another member" findings 1
after 'struct s v; return v.a;' 'struct s v; return v.a;'
sed -i 's/ v\.a / v /' known
run dfa_gcc -fsyntax-only $known a.c
check "a finding that was recorded in other words is known" silent
