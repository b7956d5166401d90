# The wrong compiler gets an explanation.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

echo 'int f(void) { return 0; }' >a.c
version=$("$DFA_GCC" -dumpfullversion)

# altered OLD NEW: a copy of the plugin that believes something else about its compiler.
altered() {
    python3 - "$DFA_PLUGIN" "$1" "$2" >dfa.so <<'END'
import sys
sys.stdout.buffer.write(open(sys.argv[1], "rb").read().replace(*map(str.encode, sys.argv[2:])))
END
    run "$DFA_GCC" -fplugin=./dfa.so -c a.c
}

altered "$version" "99${version#??}"
check "another version is refused" failed
check "with both versions" printed "version '99${version#??}', but this compiler has '$version'"
check "and the way to rebuild" printed "make GCC="
altered --enable-languages --ENABLE-languages
check "another configuration is named as such" printed "built for GCC configuration '"

for other in gcc-11 gcc-12 gcc-13 gcc-14; do
    if command -v $other >/dev/null && [ "$($other -dumpfullversion)" != "$version" ]; then
        run $other -fplugin="$DFA_PLUGIN" -c a.c
        check "$other gets as far as the version check" printed "built for GCC version '$version'"
    fi
done

# The loader lets a missing weak symbol pass, so look for each one here.
nm -D --undefined-only "$DFA_PLUGIN" | awk '$2 !~ /@|^_ITM_|^__(gmon|ubsan|cxa_pure)/ { print $2 }' |
    sort >needed
for program in cc1 cc1plus; do
    nm -D --defined-only "$("$DFA_GCC" -print-prog-name=$program)" | awk '{ print $3 }' | sort >offered
    # The plugin looks in namespaces only for C++.
    [ "$program" = cc1plus ] || grep get_namespace_binding needed | sort -o offered - offered
    run comm -23 needed offered
    check "$program has every symbol that the plugin uses" [ -s needed -a -z "$output" ]
done
