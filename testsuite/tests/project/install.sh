# Installs the plugin that has just been built, into folders of this test.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
unset PREFIX DESTDIR PLUGINDIR BINDIR DATADIR MANDIR

make_here() {
    run make -C "$DFA_ROOT" GCC="$DFA_GCC" "$@"
}

no_file_in() {
    [ -d "$1" ] && [ -z "$(find "$1" -type f)" ]
}

faulty_function f >a.c
folder=$("$DFA_GCC" -print-file-name=plugin)

make_here install DESTDIR="$PWD/staged files"
run "$DFA_GCC" -iplugindir="staged files$folder" -fplugin=dfa -c a.c
check "DESTDIR holds the plugin in the compiler's plugin folder" findings 1
run "staged files/usr/local/bin/dfa-launch" "$DFA_GCC" -c a.c
[ -e "$folder/dfa.so" ] || check "the launcher says when a compiler has no plugin" printed 'not installed for'
mkdir -p own/plugin
cp "staged files$folder/dfa.so" own/plugin
printf '#!/bin/sh\nexec "%s" -B own/ "$@"\n' "$DFA_GCC" >own/gcc
chmod +x own/gcc
run "staged files/usr/local/bin/dfa-launch" own/gcc -c a.c
check "the launcher finds it in that folder" findings 1
run "staged files/usr/local/bin/dfa" check --cache=cache --gcc=own/gcc a.c
check "so does the command" printed '^1 finding in 1 unit'
manual="staged files/usr/local/share/man/man1/dfa.1"
run dfa_gcc -fplugin-arg-dfa-version -fsyntax-only -x c /dev/null
check "the man page has the plugin's version" printed "$(sed -n 's/^.TH.*"dfa \([0-9.]*\)".*/\1/p' "$manual" | grep . || echo none)"

run dfa_gcc -fplugin-arg-dfa-help -fsyntax-only -x c /dev/null
names=$(sed -nE 's/^  ([a-z][a-z-]+)(=[^ ]*)?  .*/\1/p' <<<"$output")
check "help lists the options and the checks" test "$(wc -w <<<"$names")" -ge 20
for name in $names; do
    sed 's/\\-/-/g' "$manual" | grep -A1 '^\.T[PQ]' | grep -qE "^\.B[IR]? $name\b" || echo "$name"
done >undocumented
run cat undocumented
check "the man page has each of them" silent

make_here uninstall DESTDIR="$PWD/staged files"
check "uninstall removes every file" no_file_in "staged files"

# shellcheck disable=SC2088 # not every shell expands the tilde for make
prefix='~/.local'
HOME=$PWD/home make_here install PREFIX=$prefix
check "a folder that is not on the PATH is pointed out" printed '^Add .*/home/.local/bin to your PATH'
HOME=$PWD/home PATH=$PATH:$PWD/home/.local/bin make_here install PREFIX=$prefix
check "and one that is, is not" not printed PATH
run eval "$(sed -n 's/^Use it with: //p' <<<"$output") -c a.c"
check "with PREFIX, the command that is shown works" findings 1
run home/.local/bin/dfa-launch "$DFA_GCC" -c a.c
check "the launcher finds the plugin under PREFIX" findings 1
run home/.local/bin/dfa check --cache=cache --html=report a.c
check "so does the command, under PREFIX" printed '^1 finding in 1 unit'
check "which needs no other file for its report" grep -q 'function showFinding' report/index.html
check "the kernel's models are under PREFIX" test -f home/.local/share/dfa/linux.model
check "the man page is under PREFIX" test -f home/.local/share/man/man1/dfa.1
HOME=$PWD/home make_here uninstall PREFIX=$prefix
check "uninstall honours PREFIX" no_file_in home

make_here install PREFIX="$PWD/bare" has_jansson= PLUGIN="$PWD/bare/built/dfa.so"
check "without Jansson, the rest is installed" test "$status $(ls bare/bin)" = '0 dfa-launch'
check "and the missing command is explained" printed libjansson-dev

touch obstacle
make_here install PREFIX="$PWD/obstacle"
check "a folder that cannot be written fails the install" failed
check "and PREFIX is suggested" printed 'Without root'

make_here demo PLUGIN="$PWD/demo/dfa.so"
check "the demo shows its three faults" findings 3
check "one of which crosses two files" printed '^docs/demo-port.c:.* note: '
