# Six more projects to develop on: nginx, OpenSSH, rsync, tmux, Vim and JsonCpp.
set -e
apt-get update -q
apt-get install -y -q dpkg-dev autoconf automake bison pkg-config libevent-dev libncurses-dev libssl-dev zlib1g-dev
"$(dirname "$0")/fetch-source" libjsoncpp nginx openssh rsync tmux vim
build() {
    (cd "$1" && shift && "$@" && make -j"$(nproc)")
}
build nginx-*/ ./configure --without-http_rewrite_module --with-cc-opt=-O0
(cd openssh-*/ && autoreconf -fi)
build openssh-*/ ./configure CFLAGS=-O0
(cd rsync-*/ && make -f prepare-source.mak conf)
build rsync-*/ ./configure CFLAGS=-O0 --disable-xxhash --disable-zstd --disable-lz4 --disable-md2man
build tmux-*/ ./configure CFLAGS=-O0
build vim-*/src ./configure CFLAGS=-O0 --disable-gui --without-x --disable-nls
cd libjsoncpp-*/
for file in src/lib_json/*.cpp; do
    "$CXX" -Iinclude -c "$file" -o /dev/null
done
