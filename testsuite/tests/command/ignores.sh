# --unused-ignores lists the comments that are mistyped or silence nothing.
. "$DFA_ROOT/testsuite/harness/command.sh"

mkdir vendor system
echo '/* dfa-ignore: all */' | tee vendor/v.h >system/s.h
cat >shared.h <<'END'
static inline int shared(void)
{
    int unset; // dfa-ignore: uninitialized
    return unset;
}
END
cat >a.c <<'END'
#include "shared.h"
#include "vendor/v.h"
#include <s.h>
const char *text = "// dfa-ignore: all";
int used(void)
{
    int unset;
    // The caller does not look.
    // dfa-ignore: uninitialized
    return unset;
}
int idle(void) { return 0; } // dfa-ignore: overflow
int typo(void) { return 0; } // dfa-ignore: overflw
int near(void) { return 0; } /* DFA ignore: overflow */
int off(void) { return 0; }  // dfa-ignore: dead-store
END
printf '#include "shared.h"\nint b(void) { return shared(); }\n' >b.c

# listed PATTERN PLACE...: just these places have such a warning.
listed() {
    [ "$(grep -E "warning: .*$1" <<<"$output" | cut -d: -f1,2 | xargs)" = "${*:2}" ]
}

run dfa check a.c b.c --exclude=vendor -- -isystem system
check "they are not listed unasked" found 0
run dfa check a.c b.c --exclude=vendor --unused-ignores -- -isystem system
check "one that silences nothing is listed" listed 'silences nothing' a.c:12
check "as are mistyped ones" listed mistyped a.c:13 a.c:14
check "they count for the status" exited 1
check "and in the last line" printed '^0 findings and 3 unused comments in 2 units$'
run dfa check a.c --unused-ignores --enable=dead-store -- -O2 -Isystem
check "a check that is on, and a header of ours that no unit needs it in, count too" \
    listed 'silences nothing' a.c:12 a.c:15 shared.h:3 system/s.h:1 vendor/v.h:1
run dfa check b.c --unused-ignores
check "a project without any is clean" found 0

echo 'int f(void) { int unset; return unset; } // dfa-ignore: overflow' >wrong.c
run dfa check wrong.c
check "a comment for the wrong check gets its note" printed "note: .*must say 'dfa-ignore: uninit"
