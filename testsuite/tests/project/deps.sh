# `make deps` and the messages of a machine that lacks something. Here the package manager is a
# mock, which records its calls and "installs" a mock compiler.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
export MACHINE=$PWD/machine

mock() {
    printf '#!/bin/sh\n%s\n' "$(cat)" >"$1"
    chmod +x "$1"
}

# new_machine USER_ID
new_machine() {
    rm -rf machine
    mkdir -p machine/{bin,archive,plugin/include}
    for tool in sh make env sed cut grep cp touch mkdir cmp cksum nproc find; do
        ln -s "$(command -v $tool)" machine/bin
    done
    mock machine/bin/id <<<"echo $1"
    mock machine/bin/sudo <<'SH'
echo sudo >>"$MACHINE/calls"; exec "$@"
SH
    mock machine/bin/apt-get <<'SH'
for word; do
    case $word in
    *-plugin-dev*) touch "$MACHINE/plugin/include/gcc-plugin.h" ;;
    dejagnu) cp "$MACHINE/archive/gcc-12" "$MACHINE/bin/runtest" ;;
    ninja-build) cp "$MACHINE/archive/gcc-12" "$MACHINE/bin/ninja" ;;
    gcc-12 | g++-12 | python3) cp "$MACHINE/archive/gcc-12" "$MACHINE/bin/$word" ;;
    esac
done
echo "$*" >>"$MACHINE/calls"
SH
    mock machine/archive/gcc-12 <<'SH'
case $1 in
-dumpfullversion) echo 12.1.0 ;;
-dumpmachine) echo mock-linux-gnu ;;
-print-file-name=plugin) echo "$MACHINE/plugin" ;;
esac
SH
    : >machine/calls
}

make_there() {
    run env -i PATH="$MACHINE/bin" MACHINE="$MACHINE" make -C "$DFA_ROOT" "$@" \
        BUILD_DIR="$MACHINE/build" PLUGIN="$MACHINE/dfa.so"
}

called() {
    grep -qE -- "$1" machine/calls
}

new_machine 0
make_there GCC=gcc-12
check "a missing compiler is named" printed "gcc-12 is not installed.*make deps"
cp machine/archive/gcc-12 machine/bin
make_there GCC=gcc-12 -j4
check "missing headers stop the build" failed
check "and their package is named once" printed_times 1 'install gcc-12-plugin-dev'
check "plain make installs nothing" not called .

new_machine 0
make_there -j4 deps compiler-is-ready GCC=gcc-12
check "under -j a later goal waits for deps" succeeded
check "deps installs the compiler" called 'install gcc-12$'
check "then its headers, its C++ compiler, Ninja and DejaGnu" called 'gcc-12-plugin-dev g\+\+-12 ninja-build .*dejagnu'
check "root needs no sudo" not called sudo

new_machine 1000
make_there deps GCC=gcc-12
check "another user gets sudo" called sudo
: >machine/calls
make_there deps GCC=gcc-12
check "with nothing missing, deps succeeds" succeeded
check "and calls neither sudo nor apt-get" not called .

new_machine 1000
rm machine/bin/sudo
make_there deps GCC=gcc-12
check "without sudo, the command for root is shown" printed 'As root, run: .*install gcc-12'

new_machine 0
cp machine/archive/gcc-12 machine/bin/arm-linux-gnueabihf-gcc
make_there deps GCC=arm-linux-gnueabihf-gcc
check "a cross compiler has packages of its own" \
    called 'gcc-12-plugin-dev-arm-linux-gnueabihf g\+\+-arm-linux-gnueabihf g\+\+ '
