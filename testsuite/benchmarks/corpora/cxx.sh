# C++ libraries and programs, from hand-managed C++98 to C++17 with optional and unique_ptr.
set -e
# shellcheck source=/dev/null
. "$(dirname "$0")/steps"
apt-get update -q
apt-get install -y -q dpkg-dev cmake libssl-dev zlib1g-dev
"$(dirname "$0")/fetch-source" patchelf protobuf pugixml wabt zeromq3
cmake -S zeromq3-*/ -B zeromq-build -DBUILD_TESTS=OFF -DBUILD_SHARED=OFF -DWITH_DOCS=OFF -DWITH_TLS=OFF \
    -DWITH_LIBBSD=OFF -DWITH_LIBSODIUM=OFF -DZMQ_BUILD_TESTS=OFF
record_make -C zeromq-build
cmake -S wabt-*/ -B wabt-build -DBUILD_TESTS=OFF -DBUILD_LIBWASM=OFF
record_make -C wabt-build
(cd pugixml-*/ && record "$CXX" -std=c++11 src/*.cpp)
(cd patchelf-*/ && record "$CXX" '-std=c++17 -D_FILE_OFFSET_BITS=64 -DPACKAGE_STRING="patchelf"' src/*.cc)
cd protobuf-*/
for folder in "" /io /stubs /util /util/internal /compiler /compiler/cpp; do
    for file in src/google/protobuf"$folder"/*.cc; do
        case $file in *test* | *mock* | *.pb.cc) continue ;; esac
        record "$CXX" '-std=c++14 -Isrc -DHAVE_ZLIB' "$file"
    done
done
