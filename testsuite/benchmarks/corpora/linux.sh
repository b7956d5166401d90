# Three subsystems of Linux: macros, inline asm, goto clean-up. Compiles at -O2 only.
set -e
apt-get update -q
apt-get install -y -q linux-source-6.1 flex bison bc libelf-dev libssl-dev
tar xf /usr/src/linux-source-6.1.tar.xz
cd linux-source-6.1
make defconfig
make -j"$(nproc)" CC="$CC" mm/ fs/ext4/ net/ipv4/
