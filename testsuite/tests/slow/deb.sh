# Builds the Debian package, and has dpkg install it below a folder of this test.
# Needs: dpkg-dev
. "$DFA_ROOT/testsuite/harness/scenario.sh"
needs dpkg-shlibdeps
gcc_is_native || skip "the test needs a native compiler"
unset PREFIX DESTDIR PLUGINDIR BINDIR DATADIR MANDIR
PATH=$PATH:/usr/sbin:/sbin

make_deb() {
    run make -C "$DFA_ROOT" GCC="$DFA_GCC" deb DEBDIR="$PWD/my packages" "$@"
}

# new_system EDIT: an empty root, where dpkg knows this machine's packages after a sed script.
new_system() {
    rm -rf root
    mkdir -p root/var/lib/dpkg/{info,updates}
    sed "$1" /var/lib/dpkg/status >root/var/lib/dpkg/status
}

dpkg_there() {
    run dpkg --root="$PWD/root" --log=dpkg.log --force-not-root --no-triggers "$@"
    output=$(grep -v 'files list file' <<<"$output")
}

umask 077
make_deb PREFIX=/ignored
check "make deb builds a package" succeeded
package=$(echo 'my packages'/dfa_*.deb)
compiler=gcc-$("$DFA_GCC" -dumpversion)
run dpkg-deb --field "$package" Depends
for dependency in "$compiler"'[^ ]* \(= ' ninja-build libjansson; do
    check "it depends on ${dependency%%[[]*}" printed "(^|, )$dependency"
done
run dpkg-deb --contents "$package"
check "its files are root's, and all may read them" not grep -qvE '^.rw.r-.r-. root/root' <<<"$output"

new_system "/^Package: $compiler\(-.*-linux-.*\)\?\$/,/^\$/s/^Version: .*/&+1/"
dpkg_there --install "$package"
check "another build of GCC does not satisfy it" printed "dfa depends on $compiler"

new_system ''
dpkg_there --install "$package"
check "it installs beside this one" succeeded
faulty_function f >a.c
run root/usr/bin/dfa check --cache=cache a.c
check "its command finds a fault" printed '^1 finding in 1 unit'
run root/usr/bin/dfa-launch "$DFA_GCC" -c a.c
check "so does its launcher" findings 1
run "$DFA_GCC" -iplugindir="root$("$DFA_GCC" -print-file-name=plugin)" -fplugin=dfa -c a.c
check "its plugin is where -fplugin=dfa looks" findings 1
check "it has the man page" zgrep -q '^\.TH DFA' root/usr/share/man/man1/dfa.1.gz
for folder in reference maintainers; do
    check "and the manual's $folder" diff -r {"$DFA_ROOT",root/usr/share/doc/dfa}/docs/$folder
done
dpkg_there --remove dfa
check "it is removed without a trace" test "$status $(ls root)" = '0 var'

ln -s "$(command -v "$DFA_GCC")" own-gcc
run "$DFA_ROOT/plugin/make/deb" . 1 "$PWD/own-gcc" .
check "a compiler that is in no package is refused" printed 'no Debian package holds .*own-gcc'
