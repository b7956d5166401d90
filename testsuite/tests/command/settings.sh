# .dfa.conf, and paths in options, with jobs that run in another folder.
. "$DFA_ROOT/testsuite/harness/command.sh"

mkdir -p 'pro[j]ect'/{src,vendor} && cd 'pro[j]ect' || exit
faulty_function ours >src/a.c
faulty_function theirs >vendor/v.c
faulty_function made >../made_gen.c
database ../src/a.c 'cc -c ../src/a.c' ../vendor/v.c 'cc -c ../vendor/v.c' ../../made_gen.c 'cc -c ../../made_gen.c'
watch_compiles

run dfa check -p build --exclude='vendor/*' --exclude='*_gen.c'
check "globs start from the current folder" found 1
check "and leave the rest" printed '^src/a.c:6'
run dfa check -p build
check "without them all is reported" found 3

echo 'exclude=vendor' >.dfa.conf
run dfa check -p build
check "a new .dfa.conf counts" found 2
check "for the units below it" redid check a.c v.c
echo 'exclude=source' >.dfa.conf
run dfa check -p build
check "as does an edit of it" found 3
echo disable >vendor/.dfa.conf
run dfa check -p build
check "a nearer one can turn the plugin off" found 2
echo 'error=all' >other.conf
run dfa check -p build --settings=other.conf
check "--settings replaces them all" printed_times 3 ': error: '
rm vendor/.dfa.conf

printf 'strict\nstritc\n' >.dfa.conf
run dfa check -p build
check "a mistake is named with its line" refused "\.dfa\.conf:2: unknown option 'stritc'"
check "once" printed_times 1 stritc

echo 'sarif=logs' >.dfa.conf
run dfa check -p build
check "the build's own SARIF folder is left alone" test ! -e logs
rm .dfa.conf

echo 'int get(int *out); int use(void) { int v; get(&v); return v; }' >src/a.c
printf '%s\n' 'int get(int *out)' '  gives 0 sets *out' '  gives -1 environment' >our.model
run dfa check -p build src/a.c --models=our.model
check "a model's path starts from the current folder" printed "^src/a.c:1:.*'v' may be used"
echo 'int get(int *out) gives 0 sets *out' >our.model
run dfa check -p build src/a.c --models=our.model
check "and an edit of it counts" found 0
echo 'int get(int *out) gievs 0' >our.model
run dfa check -p build --models=our.model
check "a mistake in it is named" refused 'our.model:1: '
check "before any unit fails" not printed 'not checked'

mkdir .git
run dfa check -p build
cd src || exit
run dfa check -p ../build
check "a run from another folder of the checkout collects nothing" redid collect
check "checks nothing" redid check
check "and names a file outside that folder in full" printed '^/.*/vendor/v.c:6:12: warning'
