# .dfa.conf and settings=: which file is read, how, and what a mistake in it gives.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
dfa=-fplugin-arg-dfa
mkdir -p 'my [1] project'/{src/deep,third_party,build}
cd 'my [1] project' || exit
faulty_function f | tee src/a.c src/deep/b.c >third_party/c.c

is_error() {
    failed && printed 'error: .*\[dfa-'
}

run dfa_gcc -MD -c src/a.c
check "without settings a finding is a warning" findings 1
check "and no more is listed" not grep -q conf a.d
echo error=all >.dfa.conf
run dfa_gcc -c src/deep/b.c
check "the file above the source is read" is_error
run env -C / "$DFA_GCC" -fplugin="$DFA_PLUGIN" -fsyntax-only "$PWD/src/a.c"
check "wherever the compiler runs" is_error
run dfa_gcc -x c -fsyntax-only - <src/a.c
check "standard input is in the current folder" is_error
mkdir ../outside
run env -C ../outside "$DFA_GCC" -fplugin="$DFA_PLUGIN" -save-temps -c "$PWD/src/a.c"
check "-save-temps does not move the source" is_error
cp src/a.c ../outside
run dfa_gcc -c ../outside/a.c
check "a source elsewhere has no settings" findings 1
run dfa_gcc $dfa-no-error=all -c src/a.c
check "the command line overrides the file" findings 1
run dfa_gcc $dfa-settings=/dev/null -c src/a.c
check "/dev/null stands for no settings" findings 1

: >src/deep/.dfa.conf
run dfa_gcc -MD -c src/deep/b.c
check "only the nearest file is read" findings 1
check "-MD lists it" grep -q ' src/deep/.dfa.conf' b.d
echo disable >off.conf
run dfa_gcc $dfa-settings=off.conf -MMD -c src/a.c
check "settings= takes its place" silent
check "a file that turns the plugin off is listed too" grep -q ' off.conf' a.d

recipe settings >.dfa.conf
cd build || exit
run dfa_gcc $dfa-write-baseline=../dfa.baseline -c ../src/a.c
run dfa_gcc -MD -c ../src/a.c ../third_party/c.c
check "the manual's paths and globs start from the file's folder" silent
check "and stay relative in -MD" grep -q ' \.\./dfa.baseline' a.d
faulty_function g >../src/new.c
run dfa_gcc -c ../src/new.c
check "and a new finding fails" is_error
cd .. || exit

# reads FORMAT [CHARSET]: settings that printf writes exclude the file "src/a #1.c".
cp src/a.c 'src/a #1.c'
reads() {
    # shellcheck disable=SC2059
    printf -- "$1" | if [ "${2:-}" ]; then iconv -f UTF-8 -t "$2"; else cat; fi >.dfa.conf
    run dfa_gcc -c 'src/a #1.c' src/a.c
    findings 1 && printed '^src/a.c'
}
check "a byte-order mark and CR LF" reads '\xef\xbb\xbfexclude=src/*1.c\r\n\r\n'
check "CR, and no last line ending" reads '# one\rexclude=src/*1.c'
check "UTF-16" reads '# é\r\nexclude=src/*1.c\r\n' UTF-16
check "Latin-1 in a comment" reads '# \xe9\nexclude=src/*1.c # \xe9\n'
check "blanks" reads '\t exclude = src/*1.c\xc2\xa0 \n'
check "a # inside a word" reads 'exclude=src/*#1.c\n'
check "quotes" reads 'exclude="src/a #1.c" # why\n'
check "a pasted flag" reads '-fplugin-arg-dfa-exclude=src/*1.c\n--strict\n'

refused() {
    run dfa_gcc -c src/a.c
    failed && printed "error: dfa: $1" && printed_times 1 error:
}
# rejects FORMAT PATTERN
rejects() {
    # shellcheck disable=SC2059
    printf "$1" >.dfa.conf
    refused "$2"
}
check "a mistyped option" rejects '# x\r\n\r\nstrct\r\n' ".dfa.conf:3: .*did you mean 'strict'"
run dfa_gcc $dfa-disable -c src/a.c
check "does not matter with the plugin off" silent
check "a mistyped check" rejects 'error=overflo' ".dfa.conf:1: unknown check 'overflo'"
check "a missing value" rejects 'exclude= # later' ".dfa.conf:1: 'exclude' needs a value"
check "settings in settings" rejects 'settings=.dfa.conf' '.dfa.conf:1: .*command line only'
check "an open quote" rejects 'exclude="a' '.dfa.conf:1: .*quote'
check "a null byte" rejects 'strict\n#\0\n' '.dfa.conf:2: .*null byte'
check "Latin-1 in a value" rejects 'exclude=\xe9' '.dfa.conf:1: .*not in UTF-8'
check "UTF-16 that is cut short" rejects '\xff\xfes\0t' "cannot read settings '.dfa.conf': .*UTF-16"
check "a line past the limit" rejects '#%4096s' '.dfa.conf:1: .*over 4096 bytes'
check "but not one at it" reads '#%4095s\nexclude=src/*1.c'
truncate -s 1G .dfa.conf
check "a file past the limit" refused "cannot read settings '.dfa.conf': .*1 MiB"
rm .dfa.conf
mkfifo .dfa.conf
check "a pipe" refused "cannot read settings '.dfa.conf': not a regular file"
ln -sf gone .dfa.conf
check "a broken link" refused "cannot read settings '.dfa.conf': No such file"
run dfa_gcc $dfa-settings=absent -c src/a.c
check "a named file that is missing" printed "cannot read settings 'absent': No such file"

rm .dfa.conf
echo error=all >.dfa.conf
if chown 12345 .dfa.conf 2>/dev/null; then
    run dfa_gcc -c src/a.c
    check "another user's file is read" is_error
    chmod 1777 .
    run dfa_gcc -c src/a.c
    check "but not in a folder that all may write to" findings 1
fi
