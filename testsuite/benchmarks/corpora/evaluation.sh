# Nine projects that are only measured. Once a rule is tuned to their findings, choose new ones.
set -e
# shellcheck source=/dev/null
. "$(dirname "$0")/steps"
apt-get update -q
apt-get install -y -q dpkg-dev bison pkg-config libcap-ng-dev libevent-dev libncurses-dev libssl-dev zlib1g-dev
"$(dirname "$0")/fetch-source" chrony flac gawk libssh2 mdadm memcached nano ninja-build openvpn
export CONFIG_SHELL=/bin/sh
(cd chrony-*/ && ./configure && record_make NODEPS=1)
(cd flac-*/ && configure --disable-asm-optimizations --disable-cpplibs --disable-ogg && record_make -C src)
(cd gawk-*/ && configure --disable-extensions --disable-mpfr && record_make -C support && record_make gawk)
(cd libssh2-*/ && configure --with-crypto=openssl && record_make -C src)
record_make -C mdadm-*/ CC="$CC" CXFLAGS=-DNO_LIBUDEV mdadm mdmon
(cd memcached-*/ && configure && record_make memcached)
(cd nano-*/ && configure && record_make -C lib CC=true AR=true RANLIB=true && : >lib/libgnu.a && record_make -C src)
(cd openvpn-*/ && configure --disable-dco --disable-lz4 --disable-lzo --disable-plugins && record_make -C src)
cd ninja-build-*/
for file in src/*.cc; do
    case $file in *test* | *bench* | *win32* | *.in.cc | */browse.cc) continue ;; esac
    record "$CXX" -std=c++11 "$file"
done
