# Under -Wall -O2, GCC does not repeat a fault that the plugin has dealt with.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

flags=(-Wall -Wextra -Wnull-dereference -O2 -c)

# once TITLE FILE: reads the program from standard input.
once() {
    local title=$1 file=$2
    { echo 'int next(void); void take(int); void keep(int *);' && cat; } >"$file"
    run "$DFA_GCC" "${flags[@]}" "$file"
    check "$title: GCC alone warns" printed 'warning: '
    run dfa_gcc "${flags[@]}" "$file"
    check "$title: the plugin warns" findings 1
    check "$title: and GCC does not" printed_times 1 'warning: '
    run dfa_gcc "${flags[@]}" -fplugin-arg-dfa-write-baseline=known \
        -fplugin-arg-dfa-baseline=known "$file"
    check "$title: the baseline hides both" silent
    sed -i '2,$s|$| // dfa-ignore: all|' "$file"
    run dfa_gcc "${flags[@]}" "$file"
    check "$title: a comment hides both" silent
}

once "a certain read" a.c <<'END'
int f(void) { int x; return x + 1; }
END
once "a possible read" a.c <<'END'
void f(int c) { int x; if (c) x = next();
    next();
    take(x);
    take(x + 1); }
END
once "an inlined read" a.c <<'END'
static int inner(int c) { int x; if (c) x = next(); next(); return x; }
void f(int c) {
    take(inner(c)); }
END
once "a member" a.c <<'END'
struct pair { int a, b; };
void f(int c) { struct pair p; p.a = 1; if (c) p.b = next();
    take(p.a);
    take(p.b); }
END
once "a template" a.cc <<'END'
template <typename T> void f(int c) { T x; if (c) x = next(); next();
    take(x); }
template void f<int>(int);
template void f<long>(int);
END
once "an index" a.c <<'END'
int table[4];
int f(void) { int i = 4;
    return table[i]; }
END
once "a null pointer" a.c <<'END'
int f(void) { int *p = 0;
    return *p; }
END
once "a null argument" a.c <<'END'
__attribute__((nonnull)) void need(int *);
void f(void) { int *p = 0;
    need(p); }
END

cat >b.c <<'END'
int table[4];
int f(void) { int x; return x; }
int g(void) { int i = 4; return table[i]; }
END
run dfa_gcc "${flags[@]}" -fplugin-arg-dfa-disable=array-bounds b.c
check "GCC keeps the faults that the plugin leaves to it" printed '^b.c:3:.*\[-Warray-bounds'

echo 'int f(void) { int x; return x; }' >c.c
run dfa_gcc "${flags[@]}" -Werror c.c
check "an error of the plugin's takes the place of GCC's" printed_times 1 '^c.c:.* error: '
check "and it is the plugin's that is shown" printed 'error: .*\[dfa-'
run dfa_gcc "${flags[@]}" -Werror -Wno-error=uninitialized -Wno-error=maybe-uninitialized c.c
check "-Wno-error= leaves one warning" printed_times 1 'warning: |error: '
echo 'int next(void); int f(int c) { int x; if (c) x = next(); next(); return x; }' >c.c
run dfa_gcc "${flags[@]}" -Werror -Wno-error=maybe-uninitialized c.c
check "as it does for the possible reads alone" printed_times 1 'warning: |error: '
