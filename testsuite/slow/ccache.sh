# Each thing that the manual says of ccache: the trap, then the way round it.
# Needs: ccache
. "$DFA_ROOT/testsuite/lib/scenario.sh"
needs ccache
cp "$DFA_PLUGIN" dfa.so
DFA_PLUGIN=$PWD/dfa.so
use_as_default_compiler
unset CCACHE_DISABLE # which DejaGnu sets
export CCACHE_DIR=$PWD/cache CCACHE_CONFIGPATH=/dev/null

start_afresh() {
    rm -rf cache
    faulty_function f >a.c
}

cached() {
    run ccache gcc -fplugin="$DFA_PLUGIN" "$@" -c a.c
}

hits() {
    [ "$(ccache --print-stats | awk '/^(direct|preprocessed)_cache_hit/ { n += $2 } END { print n }')" = "$1" ]
}

build_by_recipe() {
    rm -f a.o
    follow builds.md ccache
}

add_ignore_comment() {
    sed -i 's|return r;|& /* dfa-ignore: all */|' a.c
}

start_afresh
echo 'a.o:' >Makefile
build_by_recipe
build_by_recipe
check "the second build is a hit" hits 1
check "a hit prints the warning again" findings 1
echo >>dfa.so
build_by_recipe
check "a new plugin is a miss" hits 1
add_ignore_comment
build_by_recipe
check "the recipe notices an ignore comment" findings 0

start_afresh
cached
add_ignore_comment
cached
check "without CCACHE_COMMENTS the comment is overlooked" findings 1

start_afresh
run ccache gcc -iplugindir="$PWD" -fplugin=dfa -c a.c
echo >>dfa.so
run ccache gcc -iplugindir="$PWD" -fplugin=dfa -c a.c
check "under its short name a new plugin is overlooked" hits 1

start_afresh
echo 'int clean;' >clean.c
dfa_gcc -fplugin-arg-dfa-write-baseline=baseline -c clean.c
cached -fplugin-arg-dfa-baseline=baseline
CCACHE_EXTRAFILES=$PWD/baseline cached -fplugin-arg-dfa-baseline=baseline
run dfa_gcc -fplugin-arg-dfa-write-baseline=baseline -c a.c
cached -fplugin-arg-dfa-baseline=baseline
check "an edited baseline is overlooked" findings 1
CCACHE_EXTRAFILES=$PWD/baseline cached -fplugin-arg-dfa-baseline=baseline
check "CCACHE_EXTRAFILES makes it count" findings 0

for option in sarif write-baseline; do
    start_afresh
    cached "-fplugin-arg-dfa-$option=written"
    rm -r written
    cached "-fplugin-arg-dfa-$option=written"
    check "a hit does not serve $option" test ! -e written
    CCACHE_RECACHE=1 cached "-fplugin-arg-dfa-$option=written"
    check "CCACHE_RECACHE serves $option" grep -rq maybe-uninitialized written
    rm -r written
done
