# With the launcher, ccache saves work and never changes an answer.
# Needs: ccache
. "$DFA_ROOT/testsuite/harness/scenario.sh"
use_as_default_compiler
use_launcher
use_ccache
echo 'a.o:' >Makefile

# ccache does not keep the result for a file that is newer than the compile.
write_source() {
    cat >a.c
    touch -d '1 minute ago' a.c
}

hits() {
    [ "$(ccache --print-stats | awk '/^(direct|preprocessed)_cache_hit/ { n += $2 } END { print n }')" = "$1" ]
}

# by_recipe [OPTION]
by_recipe() {
    rm -f a.o
    CFLAGS=-Werror follow ccache "s|dfa-launch|& ${1:-}|g"
}

failed_on_finding() {
    failed && printed 'error: .*\[dfa-'
}

faulty_function f | write_source
by_recipe --no-error=all
by_recipe --no-error=all
check "the second build is a hit" hits 1
check "a hit prints the warning again" findings 1
echo >>"$DFA_PLUGIN"
by_recipe --no-error=all
check "a new plugin is a miss" hits 1

# notices_comments TITLE COMMAND...
notices_comments() {
    local title=$1
    shift
    faulty_function f | sed 's|return r;|& /* dfa-ignore: all */|' | write_source
    "$@"
    check "$title: a comment hides the finding" findings 0
    faulty_function f | write_source
    "$@"
    check "$title: without it the build fails" failed_on_finding
}

mkdir masquerade
ln -s "$(command -v ccache)" masquerade/gcc
notices_comments "the recipe" by_recipe
notices_comments "no -MD" run dfa-launch ccache gcc -Werror -c a.c
notices_comments "-MMD" run dfa-launch ccache gcc -MMD -Werror -c a.c
notices_comments "gcc as a link to ccache" run dfa-launch masquerade/gcc -MD -Werror -c a.c
notices_comments "ccache in front" run ccache dfa-launch gcc -Werror -c a.c

with_macro() {
    printf '%s\n' "#define GIVE return r $1" 'int f(void) { int r; GIVE; }' | write_source
    by_recipe
}
with_macro '/* dfa-ignore: all */'
check "a comment in a macro's definition hides the finding" findings 0
with_macro ''
check "and its removal is noticed" failed_on_finding

faulty_function f | write_source
run dfa_gcc -fplugin-arg-dfa-write-baseline=known -c a.c
by_recipe --baseline=known
check "a baseline hides the finding" findings 0
sed -i /uninitialized/d known
by_recipe --baseline=known
check "without its line the build fails" failed_on_finding

for option in sarif=written write-baseline=written 'dump=cfg --dump-dir=written'; do
    by_recipe "--no-error=all --$option"
    rm -r written
    by_recipe "--no-error=all --$option"
    check "a second build still serves ${option%%=*}" grep -rqE 'maybe-uninitialized|return' written
    rm -r written
done

# ccache does not keep the result for a file that is newer than the compile.
write_settings() {
    cat >.dfa.conf
    touch -d '1 minute ago' .dfa.conf
}
by_recipe --no-error=all
echo 'exclude=a.c' | write_settings
by_recipe --no-error=all
check "a new settings file is noticed" findings 0
echo 'exclude=b.c' | write_settings
by_recipe --no-error=all
check "and so is its edit" findings 1
printf '# logs\rsarif = written' | iconv -t UTF-16 | write_settings
by_recipe --no-error=all
rm -r written
by_recipe --no-error=all
check "a second build still serves sarif in the settings" grep -rq maybe-uninitialized written
rm .dfa.conf

faulty_function f | write_source
run ccache gcc -fplugin="$DFA_PLUGIN" -c a.c
faulty_function f | sed 's|return r;|& /* dfa-ignore: all */|' | write_source
run ccache gcc -fplugin="$DFA_PLUGIN" -c a.c
check "with the bare flag a comment is overlooked, as the manual warns" findings 1
