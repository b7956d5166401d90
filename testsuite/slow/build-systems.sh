# The manual's recipes, each with the real tool, on a program of one C and one C++ file.
# Needs: cmake meson ninja-build autoconf automake libtool
. "$DFA_ROOT/testsuite/lib/scenario.sh"
needs cmake meson ninja autoreconf automake libtoolize
use_as_default_compiler
top=$PWD

new_project() {
    mkdir "$top/$1"
    cd "$top/$1" || exit
    faulty_function in_c >a.c
    { faulty_function in_cxx && echo 'int main() { return in_cxx(1) - 1; }'; } >b.cc
}

# checks_both PROGRAM
checks_both() {
    succeeded && printed 'a\.c:6:12: .*dfa-maybe' && printed 'b\.cc:6:12: .*dfa-maybe' && "$1"
}

new_project make
printf 'CFLAGS = -O2\nprogram: a.o b.o\n\t%s\n' "\$(CXX) -o \$@ \$^" >Makefile
follow builds.md make
check Make checks_both ./program

cmake_lists() {
    printf '%s\n' 'cmake_minimum_required(VERSION 3.15)' 'project(p C CXX)' "$1" \
        'add_executable(program a.c b.cc)' >CMakeLists.txt
}

new_project cmake
cmake_lists ''
follow builds.md cmake
check "CMake, from the command line" checks_both build/program

new_project cmake-lists
cmake_lists "$(recipe builds.md cmake-lists)"
run env DFA="$DFA_PLUGIN" sh -c 'cmake -G Ninja -B build && cmake --build build'
check "CMake, from CMakeLists.txt" checks_both build/program
run sh -c 'cmake -G Ninja -B plain && cmake --build plain'
check "which still builds without the plugin" findings 0

new_project meson
printf '%s\n' "project('p', 'c', 'cpp')" "executable('program', 'a.c', 'b.cc')" >meson.build
CC=gcc CXX=g++ follow builds.md meson
check Meson checks_both build/program

new_project autotools
printf '%s\n' 'AC_INIT([p], [1])' 'AM_INIT_AUTOMAKE([foreign])' AC_PROG_CC AC_PROG_CXX LT_INIT \
    'AC_CONFIG_FILES([Makefile])' AC_OUTPUT >configure.ac
printf '%s\n' 'lib_LTLIBRARIES = liba.la' 'liba_la_SOURCES = a.c' 'bin_PROGRAMS = program' \
    'program_SOURCES = b.cc' 'program_LDADD = liba.la' >Makefile.am
run autoreconf --install
follow builds.md autotools
check "Autotools with Libtool" checks_both ./program
