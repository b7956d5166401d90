# A function belongs to the file that defines it, wherever it is declared.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

mkdir include
cat >include/api.h <<'END'
int faulty(int c);
int fill(int *out, int key);
int caller(int key);
int early(int c);
static inline int in_header(int c) { int r; if (c) r = 1; return r; }
#ifdef __cplusplus
struct widget {
    widget(int c);
    int method(int c);
    static int shared(int c);
    int size;
};
template <class T> int generic(T c);
#endif
END
{
    faulty_function early
    echo '#include <api.h>'
    faulty_function faulty
    cat <<'END'
int fill(int *out, int key) { if (key < 0) return -1; *out = key; return in_header(key); }
int caller(int key) { int value; fill(&value, key); return value; }
int careful(int key) { int value; return fill(&value, key) < 0 && key < 0 ? 0 : value; }
#ifdef __cplusplus
widget::widget(int c) { int r; if (c) r = 1; size = r; }
int widget::method(int c) { int r; if (c) r = 1; return r; }
int widget::shared(int c) { int r; if (c) r = 1; return r; }
template <> int generic(int c) { int r; if (c) r = 1; return r; }
#endif
END
} >user
echo '#include <api.h>' >all.h

own_findings() {
    grep -F '[dfa-' <<<"$output" | grep '^user:'
}

for language in c c++; do
    count=3
    [ $language = c ] || count=7
    compile=(dfa_gcc -x "$language" -fsyntax-only)
    rm -f all.h.gch
    run "${compile[@]}" -Iinclude user
    check "$language: with -I, the header's fault is found too" findings $((count + 1))
    expected=$(own_findings)
    run "${compile[@]}" -isystem include user
    check "$language: with -isystem, only the header's fault is left out" findings $count
    check "$language: the others are the same" test "$(own_findings)" = "$expected"
    "$DFA_GCC" -x $language-header -isystem include all.h
    sed -i 's/^#include <api.h>$//' user
    run "${compile[@]}" -isystem include -include all.h -Winvalid-pch -Werror=invalid-pch user
    check "$language: and with a precompiled header" test "$(own_findings)" = "$expected"
    sed -i 's/^$/#include <api.h>/' user
done

cat >atoi.c <<'END'
#include <stdlib.h>
int atoi(const char *text)
{
    int number;
    if (*text)
        number = *text - '0';
    return number;
}
END
run dfa_gcc -fsyntax-only atoi.c
check "a function of the C library that the user defines is checked" findings 1
