# Five widely used C programs, on which the plugin is developed.
set -e
# shellcheck source=/dev/null
. "$(dirname "$0")/steps"
apt-get update -q
apt-get install -y -q dpkg-dev bison pkg-config libcurl4-openssl-dev libexpat1-dev libncurses-dev libssl-dev zlib1g-dev
"$(dirname "$0")/fetch-source" curl git libarchive redis util-linux
(
    cd curl-*/
    configure --with-openssl --enable-websockets --disable-manual
    record "$CC" '-DHAVE_CONFIG_H -DBUILDING_LIBCURL -Iinclude -Ilib' lib/*.c lib/*/*.c
    record "$CC" '-DHAVE_CONFIG_H -Iinclude -Ilib -Isrc' src/*.c
)
(
    cd libarchive-*/
    configure --without-xml2
    record "$CC" '-DHAVE_CONFIG_H -I. -Ilibarchive -Ilibarchive_fe' \
        libarchive/*.c libarchive_fe/*.c cat/*.c cpio/*.c tar/*.c
)
(
    cd util-linux-*/
    configure --disable-asciidoc --without-python --without-systemd
    record_make
)
record_make -C redis-*/src CC="$CC" MALLOC=libc
record_make -C git-*/ CC="$CC" NO_GETTEXT=1 COMPUTE_HEADER_DEPENDENCIES=no git git-daemon git-remote-http
