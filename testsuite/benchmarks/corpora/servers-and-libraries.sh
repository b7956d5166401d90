# Nine servers, system tools and libraries, on which the plugin is developed.
set -e
# shellcheck source=/dev/null
. "$(dirname "$0")/steps"
apt-get update -q
apt-get install -y -q dpkg-dev bison cmake pkg-config libexpat1-dev libpcap-dev libssl-dev zlib1g-dev
"$(dirname "$0")/fetch-source" dnsmasq e2fsprogs exiv2 haproxy libjpeg-turbo libxml2 lighttpd mbedtls tcpdump
export CONFIG_SHELL=/bin/sh
(cd dnsmasq-*/ && record "$CC" '-DVERSION="0"' src/*.c)
(cd mbedtls-*/ && record "$CC" '-Iinclude -Ilibrary' library/*.c)
record_make -C haproxy-*/ CC="$CC" TARGET=linux-glibc USE_OPENSSL=1 haproxy
(cd tcpdump-*/ && configure && record_make)
(cd lighttpd-*/ && configure --enable-shared --without-pcre2 --with-openssl && record_make -C src CC_FOR_BUILD=gcc)
(cd e2fsprogs-*/ && configure --enable-libuuid --enable-libblkid && record_make BUILD_CC=gcc libs progs)
(cd libxml2-*/ && configure --without-python && record_make libxml2.la xmllint xmlcatalog)
cmake -S libjpeg-turbo-*/ -B build-libjpeg -DWITH_SIMD=OFF -DENABLE_SHARED=OFF
record_make -C build-libjpeg
cmake -S exiv2-*/ -B build-exiv2 -DEXIV2_BUILD_SAMPLES=OFF -DBUILD_SHARED_LIBS=OFF
record_make -C build-exiv2
