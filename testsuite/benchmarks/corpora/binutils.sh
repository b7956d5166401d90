# GNU binutils: mature user-space C.
set -e
apt-get update -q
apt-get install -y -q binutils-source flex bison
tar xf /usr/src/binutils/binutils-*.tar.xz
mkdir -p build
cd build
"$(echo ../binutils-*/configure)" --disable-nls --disable-gprofng --disable-werror --disable-gold CFLAGS=-O0 MAKEINFO=true
make -j"$(nproc)" MAKEINFO=true all-binutils all-gas all-ld
