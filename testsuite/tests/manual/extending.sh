#!/bin/bash
# The code in docs/maintainers/extending.md fits the plugin's headers.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

compile_block() {
    sed -n "/^<!-- compiles: $1 -->/,/^\`\`\`\$/p" "$DFA_ROOT/docs/maintainers/extending.md" |
        sed '1,2d;$d' >"$1.c"
    # The page has the reader add the new check's id.
    run "$DFA_GCC" -std=c11 -Wall -Wextra -Wpedantic -Werror -I"$DFA_ROOT/plugin" \
        -DCHECK_UNIT_DIVISOR=CHECK_COUNT -fsyntax-only "$1.c"
}

for block in check analysis; do
    compile_block $block
    check "the page has the $block" test -s $block.c
    check "the $block compiles" succeeded
done
