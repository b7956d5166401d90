#!/bin/bash
# The commands that the manual gives for a whole project, on a fault that crosses two files.
. "$DFA_ROOT/testsuite/harness/command.sh"
use_as_default_compiler
PATH=${DFA%/*}:$PATH

mkdir src
echo 'int parse(int c, int *n) { if (c < 0) return -1; *n = c; return 0; }' >src/parse.c
echo 'int parse(int, int *); int use(int c) { int n; return parse(c, &n) ? n : 0; }' >src/use.c
echo 'all: src/parse.o src/use.o' >Makefile
database ../src/parse.c 'cc -c ../src/parse.c' ../src/use.c 'cc -c ../src/use.c'

# A run with findings exits with 1, and a reader goes on to the next line.
keep_going='1i set +e'

follow check-project "$keep_going"
check "the project has the fault" printed '^1 finding in 2 units'
check "the callee's file does not" printed '^0 findings in 1 unit'
check "the report is where the page says" test -s report/index.html

follow index
check "an ordinary build finds it with the index" findings 1

echo baseline=dfa.baseline >.dfa.conf
run dfa baseline record -p build
follow maintain "$keep_going"
check "a recorded finding can be seen again" printed '^1 finding in 2 units'
check "pruning keeps it" printed '^dfa.baseline: 0 findings dropped, 1 in all'
check "and it is hidden otherwise" printed '^0 findings and 0 unused comments'
