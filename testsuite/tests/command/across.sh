# The command's stages work together: a fault across files, and what an edit makes it redo.
. "$DFA_ROOT/testsuite/harness/command.sh"

cat >callee.c <<'END'
int get(int fails, int *out)
{
    if (fails)
        return -1;
    *out = 1;
    return 0;
}
int peek(const int *in)
{
    return *in;
}
END
echo 'int get(int, int *); int use(int c) { int v; get(c, &v); return v; }' >caller.c
echo 'int peek(const int *); int lend(void) { int w; return peek(&w); }' >lender.c
echo 'int apart(int n) { return n + 1; }' >apart.c
database ../callee.c 'cc -c ../callee.c' ../caller.c 'cc -c ../caller.c' ../lender.c 'cc -c ../lender.c' \
    ../apart.c 'cc -c ../apart.c'
watch_compiles

run dfa check caller.c
check "a file alone has no finding" found 0
run dfa check -p build
check "the project has" found 2
check "the warning is in the caller" printed "^caller.c:1:.*'v' may be used"
check "and its path goes into the callee" printed '^callee.c:3:.* note: '
run dfa check -p build caller.c
check "a file beside -p still learns from the rest" found 1

linked=$(stat -c %i build/.dfa-cache/index)
run dfa check -p build
check "a second run collects nothing" redid collect
check "links nothing" [ "$(stat -c %i build/.dfa-cache/index)" = "$linked" ]
check "and checks nothing" redid check

sed -i 's/n + 1/n + 2/' apart.c
run dfa check -p build
check "an edit collects its unit" redid collect apart.c
check "and checks no other that has not asked about it" redid check apart.c
sed -i 's|return \*in;|& // dfa-ignore: uninitialized|' callee.c
run dfa check -p build --unused-ignores
check "a comment in the callee's file silences the caller's finding, and so is used" \
    printed '^1 finding and 0 unused comments'
sed -i 's|// dfa-ignore|// dfa-ignorf|' callee.c
run dfa check -p build
check "a change of only that comment counts" found 2

run dfa index -p build -o project.index
check "dfa index is silent" silent
check "and reuses the work" redid collect
run dfa_gcc -fsyntax-only -fplugin-arg-dfa-index=project.index caller.c
check "an ordinary compile finds the fault with it" findings 1
touch -d '1 hour ago' project.index
run dfa index -p build -o project.index -j1 --cache=other
check "the same index again leaves the file alone" test project.index -ot apart.c
run dfa check caller.c --index=project.index
check "check can use it too" found 1
echo damaged >damaged.index
run dfa check caller.c lender.c --index=damaged.index
check "a damaged one is named, once" printed_times 1 '^dfa: error: .*damaged.index'

sed -i 's/return -1/return *out = -1/' callee.c
run dfa check -p build
check "a fix in the callee clears the caller" not printed "'v'"
check "which is not collected again" redid collect callee.c
run dfa check caller.c --index=project.index
check "nor does the old index bring it back" found 0

echo 'syntax error' >>callee.c
run dfa index -p build -o partial.index
check "dfa index names a unit that does not compile" refused "'callee.c'"
check "and writes the index of the rest" test -s partial.index
mkdir vendor
mv callee.c vendor
echo disable >vendor/.dfa.conf
run dfa check vendor/callee.c caller.c
check "a unit for which the plugin is off need not compile" found 0
