# The manual's recipe for a kernel module, against Debian's kernel headers.
# Needs: linux-headers-generic
. "$DFA_ROOT/testsuite/harness/command.sh"

use_launcher # for its path with a space
for configuration in /usr/src/linux-headers-*/.config; do
    export KERNEL=${configuration%/*}
done
needs "$KERNEL/scripts/mod/modpost"
grep -q "^CONFIG_CC_VERSION_TEXT=.* $("$DFA_GCC" -dumpfullversion)" "$KERNEL/.config" ||
    skip "the kernel is built with another compiler"

printf '%s\n' 'obj-m := sample.o' 'ccflags-y := -Werror' >Kbuild
{
    printf '%s\n' '#include <linux/module.h>' 'MODULE_LICENSE("GPL");' 'int f(int c);'
    faulty_function f
} >sample.c
follow kbuild
check "the fault is the one finding" findings 1
check "it is a warning despite -Werror" printed 'sample\.c:9:12: warning: .*dfa-maybe'
check "the module is built" test -s sample.ko

# The kernel's gen_compile_commands.py makes its entries from these lines.
database "$PWD/sample.c" "$(sed -nE 's/^(saved)?cmd_[^ ]* := .*(gcc(-[0-9]+)? .* -c -o [^ ]+ [^ ]+).*/\2/p' .sample.o.cmd)"
sed -i "s|$PWD/build|$KERNEL|" build/compile_commands.json
before=$(snapshot)
run dfa check -p build
check "dfa check finds it from the kernel's command" found 1
check "with all of its flags" not printed 'left out'
check "and writes nothing" [ "$(snapshot)" = "$before" ]

idioms=$DFA_ROOT/testsuite/tests/library/linux
{ printf '%s\n' '#include <linux/module.h>' 'MODULE_LICENSE("GPL");' "#include \"$idioms/idioms.c\""; } >sample.c
echo "models=$DFA_ROOT/plugin/models/linux.model" >.dfa.conf
echo 'obj-m := sample.o' >Kbuild
follow kbuild
check "the kernel's models fit its headers" not printed 'is not used'
check "and find the same faults with them" diff <(grep -n dg-warning "$idioms/idioms.c" | cut -d: -f1) \
    <(grep ': warning: .*\[dfa-' <<<"$output" | cut -d: -f2)
