# A compile that fails without the plugin fails with it, whatever becomes of the finding.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

dfa=-fplugin-arg-dfa

failed_with_diagnostic() {
    failed && printed 'error: .*\[(-Werror|dfa-)'
}

# still_fails TITLE FILE FLAGS...
still_fails() {
    local title=$1 file=$2
    shift 2
    run "$DFA_GCC" -O2 -c "$file" "$@"
    check "$title: GCC alone fails" failed_with_diagnostic
    run dfa_gcc -O2 -c "$file" "$@"
    check "$title: so does the plugin" failed
    run dfa_gcc -O2 -c "$file" "$@" $dfa-no-error=all
    check "$title: under no-error" failed_with_diagnostic
    run dfa_gcc -O2 -c "$file" "$@" $dfa-write-baseline=known
    check "$title: under write-baseline" failed_with_diagnostic
    run dfa_gcc -O2 -c "$file" "$@" $dfa-baseline=known $dfa-error=all
    check "$title: with a baseline" failed_with_diagnostic
    check "$title: which hides the finding" not printed '\[dfa-'
    sed '/^[^#]/s|$| // dfa-ignore: all|' "$file" >ignored.c
    run dfa_gcc -O2 -c ignored.c "$@"
    check "$title: with a comment" failed_with_diagnostic
}

# repeated_as WARNING: reads a fault that both GCC and the plugin find from standard input.
repeated_as() {
    { echo 'int next(void), table[4]; void show(const char *);' && cat; } >a.c
    run dfa_gcc -O2 -c a.c "-W$1"
    check "-W$1: the plugin warns" findings 1
    check "-W$1: and GCC does not" not printed '\[-W'
    still_fails "-Werror=$1" a.c "-Werror=$1"
    still_fails "-Werror -W$1" a.c -Werror "-W$1"
    { echo "#pragma GCC diagnostic error \"-W$1\"" && cat a.c; } >pragma.c
    still_fails "a pragma for -W$1" pragma.c
}

repeated_as uninitialized <<'END'
int f(void) { int x; return x; }
END
repeated_as maybe-uninitialized <<'END'
int f(int c) { int x; if (c) x = next(); next(); return x; }
END
repeated_as null-dereference <<'END'
int f(void) { int *p = 0; return *p; }
END
repeated_as nonnull <<'END'
__attribute__((nonnull)) void need(int *);
void f(void) { int *p = 0; need(p); }
END
repeated_as array-bounds <<'END'
int f(void) { int i = 4; return table[i]; }
END
repeated_as aggressive-loop-optimizations <<'END'
int f(void) { int sum = 0; for (int i = 0; i <= 4; i++) sum += table[i]; return sum; }
END
repeated_as stringop-overflow <<'END'
void f(void) { char text[8]; int end = 8; text[end] = 1; show(text); }
END
run dfa_gcc -O2 -c a.c -Warray-bounds -Werror=stringop-overflow
with_plugin=$status
run "$DFA_GCC" -O2 -c a.c -Warray-bounds -Werror=stringop-overflow
check "a suppressed warning uncovers no error" test "$with_plugin" = "$status"

cat >a.c <<'END'
void show(const char *);
void f(void) { char text[8]; show(text); }
END
still_fails "a certain read that GCC calls possible" a.c -Werror=maybe-uninitialized

cat >a.c <<'END'
int next(void); void take(int);
void f(int c) {
    int x;
    if (c) x = next();
    next();
#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wmaybe-uninitialized"
    take(x);
#pragma GCC diagnostic pop
}
END
still_fails "a pragma that is popped" a.c

cat >a.c <<'END'
void keep(char *);
int f(void) {
    char text[4];
    int first = text[0];
    __builtin_memset(text, 0, 8);
    keep(text);
    return first;
}
END
still_fails "another fault of the same variable" a.c -Wmaybe-uninitialized -Werror=stringop-overflow

if gcc_is_at_least 12; then
    cat >a.c <<'END'
__attribute__((nonnull)) void need(int *);
static void inner(void) { int *p = 0; need(p); }
#pragma GCC diagnostic error "-Wnonnull"
void f(void) { inner(); }
END
    still_fails "a pragma around the caller" a.c
fi

echo 'int f(void) { int x; return x; } int empty[0];' >a.c
run dfa_gcc -O2 -Wall -pedantic-errors $dfa-no-error=all -c a.c
check "-pedantic-errors still fails" failed

echo 'int next(void); int f(int c) { int x; if (c) x = next(); next(); return x; }' >a.c
run dfa_gcc -O2 -Wall -flto -fPIC -c a.c
run "$DFA_GCC" -O2 -flto -Werror=maybe-uninitialized -shared -nostdlib a.o -o a.so
check "an error asked of an -flto link is given" failed_with_diagnostic
