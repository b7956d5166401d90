# `make` puts the command beside the plugin, and builds the plugin even without Jansson.
. "$DFA_ROOT/testsuite/harness/command.sh"

faulty_function f >a.c
mkdir broken
echo '#error "Jansson is not installed"' >broken/jansson.h
CPATH=$PWD/broken run make -C "$DFA_ROOT" GCC="$DFA_GCC" PLUGIN="$PWD/out/dfa.so"
check "without Jansson, make succeeds" succeeded
check "builds the plugin alone" test -f out/dfa.so -a ! -e out/dfa
check "and names the package" printed libjansson-dev

run make -C "$DFA_ROOT" GCC="$DFA_GCC" PLUGIN="$PWD/out/dfa.so"
ln -s out/dfa link
run ./link check a.c
check "with it, the command finds the plugin beside itself, also through a link" found 1
