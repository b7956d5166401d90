# Builds from the source archive with no git, switches compilers, and removes the source.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
unset PREFIX DESTDIR PLUGINDIR BINDIR DATADIR MANDIR PLUGIN BUILD_DIR UBSAN GCC GXX
export CFLAGS=-O0

mkdir checkout no-git
tar -C "$DFA_ROOT" -c --exclude=./.build --exclude=./.git --exclude='./dfa[-_]*' . | tar -x -C checkout
printf '#!/bin/sh\ntouch "%s"\nexit 1\n' "$PWD/git-was-called" >no-git/git
chmod +x no-git/git
PATH=$PWD/no-git:$PATH
faulty_function f >a.c

make_there() {
    run make -C dfa-*/ --no-print-directory -j2 GCC="$DFA_GCC" "$@"
}

loads_in() {
    run "$1" -fplugin="$(echo ./dfa-*/dfa.so)" -c a.c
    findings 1
}

run make -C checkout dist
run tar -tf checkout/dfa-[0-9]*.tar.gz
check "the archive has the licence" printed '^dfa-[0-9.]+/docs/COPYING$'
check "and nothing that was built" not printed '\.(so|o|pyc)$'
tar -xf checkout/dfa-[0-9]*.tar.gz
rm -r checkout

make_there
check "it builds" loads_in "$DFA_GCC"
run readelf --dynamic dfa-*/dfa.so
check "the plugin needs only the C library" test "$(grep NEEDED <<<"$output" | grep -o 'lib[^ ]*\.so')" = libc.so
run nm --dynamic --defined-only dfa-*/dfa.so
check "it exports only what GCC looks for" test "$(awk '{ print $3 }' <<<"$output" | xargs)" = \
    'plugin_init plugin_is_GPL_compatible'
make_there
check "a second make does nothing" silent
touch dfa-*/plugin/support/table.h
make_there
check "a changed header rebuilds its users" printed 'support/table\.c'
check "and only those" not printed 'support/arena\.c'

other=$(gcc_is_at_least 12 && echo gcc-11 || echo gcc-12)
if "$DFA_ROOT/plugin/make/deps" --check "$other" "${other/gcc/g++}"; then
    make_there GCC="$other"
    check "switching to $other rebuilds" loads_in "$other"
    check "and the first compiler refuses that plugin" not loads_in "$DFA_GCC"
    make_there
    check "switching back compiles nothing" not printed '\.c'
    check "and restores the plugin" loads_in "$DFA_GCC"
else
    echo "UNSUPPORTED: switching compilers needs $other"
fi

make_there install PREFIX="$PWD/prefix"
make_there clean
check "clean leaves the source alone" test "$(cd dfa-*/ && echo .b* *)" = '.b* Makefile README.md docs plugin testsuite'
rm -r dfa-*/
run "$DFA_GCC" -fplugin="$(find prefix -name dfa.so)" -c a.c
check "the installed plugin works with the source gone" findings 1
run prefix/bin/dfa-launch "$DFA_GCC" -c a.c
check "so does the launcher" findings 1
run prefix/bin/dfa check --cache=cache a.c
check "and the command" printed '^1 finding in 1 unit'
check "git was never needed" test ! -e git-was-called
