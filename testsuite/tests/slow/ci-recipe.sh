# The manual's example for CI: its commands, and the files that it uploads.
# Needs: cmake git
. "$DFA_ROOT/testsuite/harness/scenario.sh"
needs cmake git
use_as_default_compiler
PATH=${DFA_PLUGIN%/*}:$PATH

workflow=$(recipe workflow)
log=$(sed -n 's/^ *sarif_file: //p' <<<"$workflow")
report=$(sed -n 's/^ *path: //p' <<<"$workflow")/index.html

# gate FOLDER: as a job does, in a new checkout of what is staged.
gate() {
    git -C project checkout-index --all --prefix="$PWD/$1/"
    git init --quiet "$1"
    run env -C "$1" bash -ec "$(sed -n '/name: Gate/,/- name/s/^ \{10\}//p' <<<"$workflow")"
}

git init --quiet project
cd project || exit
printf '%s\n' 'cmake_minimum_required(VERSION 3.13)' 'project(p C)' 'add_library(p src/a.c)' >CMakeLists.txt
mkdir src
faulty_function old_fault >src/a.c
git add .
follow record
check "today's finding is recorded" grep -q old_fault dfa.baseline
cd ..

gate first
check "the gate passes with it" succeeded
check "and leaves an empty log to upload" grep -qE '"results": ?\[\]' "first/$log"

faulty_function new_fault >>project/src/a.c
git -C project add src
gate second
check "a new finding fails the gate" test "$status" = 1
check "the log has it" grep -q new_fault "second/$log"
check "with a path from the top of the checkout" grep -qE '"uri": ?"src/a.c"' "second/$log"
check "and not the old one" not grep -q old_fault "second/$log"
check "the report has it" grep -q '"function":"new_fault"' "second/$report"

echo 'not C' >>project/src/a.c
git -C project add src
gate third
check "a file that does not compile fails the gate" test "$status" = 2
check "and there is still a log" test -s "third/$log"
