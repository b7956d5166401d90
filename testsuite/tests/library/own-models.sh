# models=FILE, starting from the manual's example.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

models=-fplugin-arg-dfa-models
recipe models >my.model
recipe modelled-code >a.c

run dfa_gcc -c a.c
check "without the models, nothing is found" silent
run dfa_gcc $models=my.model -c a.c
check "with them, two faults are" findings 2
check "a function fills its argument only on success" printed "^a.c:19:.*'port'.*uninitialized"
check "an allocator leaves memory unset" printed "^a.c:26:.*backlog.*uninitialized"
expected=$output

sed 's/$/\r/' my.model >crlf.model
{ printf '\xef\xbb\xbf' && sed 's/^    /\t/; G' my.model; } >marked.model
iconv -t UTF-16 crlf.model >wide.model
for file in crlf.model marked.model wide.model; do
    run dfa_gcc $models=$file -c a.c
    check "$file reads the same" test "$output" = "$expected"
done

echo 'read_port(path, port) sets *port' >later.model
run dfa_gcc $models=my.model $models=later.model -MMD -c a.c
check "a later file overrides an earlier one" findings 1
check "-MMD lists both" grep -q 'my.model later.model' a.d

echo 'void *malloc(size_t size) gives fresh size bytes sets result[] = 0' >zeroing.model
printf '%s\n' '#include <stdlib.h>' 'int f(void) { int *p = malloc(4); return p ? *p : 0; }' >heap.c
run dfa_gcc -c heap.c
check "the built-in malloc leaves memory unset" findings 1
run dfa_gcc $models=zeroing.model -c heap.c
check "a user's model overrides it" silent

echo 'trap(...) never returns' >trap.model
echo 'static void trap(int n) {} int f(int c) { int r; if (c) r = 1; else trap(1); return r; }' >own.c
run dfa_gcc -c own.c
check "a body that returns leaves a fault" findings 1
run dfa_gcc $models=trap.model -c own.c
check "a model stands in for a static function's body" silent

echo 'app::Link::read(int &out) gives true sets *out
    gives false environment' >method.model
echo 'namespace app { inline namespace v2 { template <class T> struct Link { bool read(int &); }; } }
int f(app::Link<char> &link) { int n; link.read(n); return n; }' >method.cc
run dfa_gxx $models=method.model -c method.cc
check "a method is named without inline namespaces and template arguments" findings 1

echo 'reset() sets ::parts = 0' >global.model
echo 'extern int parts; void reset(void); int f(int n) { reset(); return n / parts; }' >global.c
run dfa_gcc $models=global.model -c global.c
check "a model may set a global" findings 1

printf '%s\n' 'read_port(path, port)' '' '    sets *prot' >typo.model
run dfa_gcc $models=typo.model -c a.c
check "a mistake stops the compile" failed
check "and has its line and cause" printed "typo.model:3: 'prot' is not a parameter of 'read_port'"
printf '%s\n' 'read_port(path, port)' '    sets port->number' >member.model
run dfa_gcc $models=member.model -c a.c
check "so has one that only the types show" printed "error: .*member.model:2: 'number'"
echo 'read_port(port) sets *port' >short.model
run dfa_gcc $models=short.model -c a.c
check "a model that does not fit gets a note" printed "note: .*'read_port' is not used: short.model:1"
check "and is no error" findings 0
run dfa_gcc $models=absent.model -c a.c
check "a missing file is named" printed 'error: .*absent.model: No such file'
