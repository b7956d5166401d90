# `dfa check` on the databases that the real tools write, for GCC and for Clang.
# Needs: cmake meson bear ccache clang-14
. "$DFA_ROOT/testsuite/harness/command.sh"
needs cmake meson bear clang-14
use_as_default_compiler
use_ccache

new_project() {
    mkdir -p "$top/$1/include" && cd "$top/$1" || exit
    echo '#define FROM_HEADER 1' | tee include/early.hh >include/early.h
    { faulty_function in_c && echo 'int c = sizeof TEXT + FROM_HEADER;'; } >a.c
    { faulty_function in_cxx && echo 'int main() { return FROM_HEADER; }'; } >b.cc
    touch start.S
}

# checks_both FOLDER
checks_both() {
    local before
    before=$(snapshot)
    run dfa check -p "$1"
    found 2 && printed '^a\.c:6:12: ' && printed '^b\.cc:6:12: ' && [ "$(snapshot)" = "$before" ]
}

for compilers in gcc:g++ clang-14:clang++-14; do
    export CC=${compilers%:*} CXX=${compilers#*:}
    new_project "cmake with $CC"
    cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.18)
project(p C CXX ASM)
add_executable(program a.c b.cc start.S)
target_compile_definitions(program PRIVATE "TEXT=\"a b\"")
target_compile_options(program PRIVATE -Wall -Werror)
target_precompile_headers(program PRIVATE include/early.h)
END
    run cmake -G Ninja -B build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DCMAKE_BUILD_TYPE=Release
    check "CMake for $CC, with a precompiled header that is not built yet" checks_both build

    new_project "meson with $CC"
    cat >meson.build <<'END'
project('p', 'c', 'cpp', default_options: ['werror=true', 'b_lto=true', 'b_coverage=true'])
executable('program', 'a.c', 'b.cc', c_args: ['-DTEXT="a b"'],
           c_pch: 'include/early.h', cpp_pch: 'include/early.hh')
END
    run meson setup build
    check "Meson for $CC, with ccache and a precompiled header" checks_both build

    new_project "bear with $CC"
    cat >Makefile <<'END'
CPPFLAGS = -Iinclude -include early.h '-DTEXT="a b"' -Wp,-MMD,$@.d
all: a.o b.o start.o
END
    run bear -- make
    check "Bear for $CC" checks_both .
done
