# All of Linux for x86-64 with its default configuration, and the kernel's model file.
set -e
apt-get update -q
apt-get install -y -q linux-source-6.1 flex bison bc libelf-dev libssl-dev
tar xf /usr/src/linux-source-6.1.tar.xz
cd linux-source-6.1
make ARCH=x86_64 defconfig
make ARCH=x86_64 -j"$(nproc)" CC="$CC" prepare
# The tools that read objects would fail on the recorder's empty ones. One file insists on -O0,
# and levels are not recorded.
# shellcheck disable=SC2016 # make expands it
RECORD_ONLY=1 make ARCH=x86_64 -j"$(nproc)" CC="$CC" --ignore-errors 'rule_cc_o_c=$(call cmd,cc_o_c)' cmd_objtool= \
    CFLAGS_jitterentropy.o=-U__OPTIMIZE__ .
echo "models=$(dirname "$0")/../../../plugin/models/linux.model" >.dfa.conf
