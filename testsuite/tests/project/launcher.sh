# The compiler launcher by itself. slow/ has it with each build system and ccache.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
use_launcher
faulty_function f >a.c

run dfa-launch "$DFA_GCC" -c a.c
check "it adds the plugin that is beside it" findings 1
run dfa-launch env "$DFA_GCC" a.c -c -fplugin-arg-dfa-disable=all
check "the plugin follows another launcher and precedes its own options" silent
echo '-c a.c -fplugin-arg-dfa-error=all' >arguments
run dfa-launch "$DFA_GCC" @arguments
check "and precedes a response file" printed 'error: .*\[dfa-'
run dfa-launch --error=all "--sarif=$PWD/my logs" "$DFA_GCC" -c a.c
check "the compiler's status is the launcher's" test "$status" = 1
check "options reach the plugin whole" grep -rq ruleId 'my logs'
run dfa-launch "$DFA_GCC" -x c -c - -o a.o <a.c
check "standard input reaches the compiler" findings 1

mkdir elsewhere
ln -s "$PWD/my tools/dfa-launch" elsewhere/link
run elsewhere/link "$DFA_GCC" -c a.c
check "a link to the launcher finds the plugin" findings 1
cp 'my tools/dfa-launch' elsewhere/copy
run elsewhere/copy --plugin='my tools/dfa.so' "--sarif=$PWD/it's \$here" --save=saved "$DFA_GCC"
check "--save runs nothing" silent
run env -C elsewhere ../saved -c ../a.c
check "the script works from any folder" findings 1
check "and keeps its options" test -d "it's \$here"

for probe in conftest.c b/meson-private/tmp1/testfile.c b/CMakeFiles/CMakeScratch/Try/src.c; do
    install -D a.c "$probe"
    run dfa-launch "$DFA_GCC" -c "$probe"
    check "$probe is a probe" silent
done
for source in conftests.c tests/conftest.c b/CMakeFiles/p.dir/unity.c; do
    install -D a.c "$source"
    run dfa-launch "$DFA_GCC" -Ib/meson-private/ -c "$source"
    check "$source is none" findings 1
done

# cache_settings ARGUMENT...: what ccache and Icecream would be told.
cache_settings() {
    run env -u CCACHE_DISABLE dfa-launch ./show -MD "$@"
}
printf '#!/bin/sh\nenv | grep -E "^(CCACHE|ICECC)"\n' >show
chmod +x show
install -D a.c project/src/a.c
cache_settings -c project/src/a.c
check "without settings there is no more to hash" not printed 'EXTRAFILES|ICECC'
echo '# sarif=logs' >project/.dfa.conf
cache_settings -c project/src/a.c
check "the settings above the source are hashed" printed '^CCACHE_EXTRAFILES=project/.*/.dfa.conf$'
check "and keep the compile on this machine" printed '^ICECC=no'
check "a comment leaves the cache on" not printed CCACHE_DISABLE
echo 'sarif=logs' >>project/.dfa.conf
cache_settings -c project/src/a.c
check "settings that ask for files turn it off" printed CCACHE_DISABLE
cache_settings -c a.c -fplugin-arg-dfa-settings=project/.dfa.conf
check "as do those that are named" printed CCACHE_DISABLE

# A name without spaces, wherever the checkout is.
here=/proc/$$/cwd
touch own.index own.model 'my own.model'
cache_settings -c a.c -fplugin-arg-dfa-index="$here/own.index" -fplugin-arg-dfa-models="$here/own.model"
check "Icecream is told to ship the index and the models" printed '^ICECC_EXTRAFILES=/.*own.index:/.*own.model$'
check "and may then use a worker" not printed '^ICECC=no'
for path in own.model "$here/my own.model"; do
    cache_settings -c a.c -fplugin-arg-dfa-models="$path"
    check "${path##*/}, which cannot be shipped, keeps the compile here" printed '^ICECC=no'
done

rejected() {
    local pattern=$1
    shift
    run dfa-launch "$@"
    failed && printed "$pattern"
}
check "no compiler" rejected 'no compiler is named' --strict
check "an absent compiler" rejected "'no-such-gcc' is not installed" no-such-gcc -c a.c
check "a flag before the compiler" rejected "'-c' stands before" -c a.c
check "a missing value" rejected '--save needs a value' --save "$DFA_GCC"
check "a mistyped option" rejected "did you mean 'strict'" --strct "$DFA_GCC" -c a.c
run dfa-launch --help
check "--help gives the usage" printed '^usage: dfa-launch'
