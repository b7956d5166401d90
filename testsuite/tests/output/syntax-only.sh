# -fsyntax-only gives the same findings as a compile, runs no optimizer and leaves no file.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

mkdir work && cd work || exit
export TMPDIR=$PWD
cat >a.c <<'END'
int data = 1;
int f(void) { int x; int nested(void) { return data; } return x + nested(); }
int g(void) __attribute__((alias("f")));
END
cat >b.cc <<'END'
#include <string>
struct a { virtual ~a(); };
struct b { virtual int f(); };
struct c : a, virtual b { c(); int f() override; std::string s; };
c::c() {}
int c::f() { int x; return x; }
static c instance;
END
echo 'int h(void) { int x; return x; }' >c.h

for flags in "" "-O2 -g" "-O2 -flto -fsanitize=address" "-pipe -fopenmp"; do
    for file in a.c b.cc; do
        read -ra words <<<"$flags"
        run dfa_gcc -fsyntax-only "${words[@]}" $file
        check "$file is checked with '$flags'" findings 1
    done
done
run dfa_gcc -fsyntax-only c.h
check "a header is checked" findings 1
check "no file is left" [ "$(find . -type f | sort | xargs)" = "./a.c ./b.cc ./c.h" ]

run dfa_gcc -fsyntax-only -Werror a.c
check "-Werror fails the check" failed
run dfa_gcc -fsyntax-only -MD -MF a.d a.c
check "dependencies are still written" grep -q 'a\.c' a.d

echo 'int f(void) { __asm__("" : : "i"(f())); return 0; }' >back-end.c
run dfa_gcc -c back-end.c
check "the back end rejects an impossible constraint" failed
run dfa_gcc -fsyntax-only back-end.c
check "but it does not run" silent
