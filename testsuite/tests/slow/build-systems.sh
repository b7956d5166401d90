# The manual's recipes, each with the real tool, on a program of one C and one C++ file. The path
# of the plugin has a space, as does the project's where the tool allows it, and ccache is at hand.
# Needs: cmake meson ninja-build autoconf automake libtool ccache clang-tidy-14
. "$DFA_ROOT/testsuite/harness/scenario.sh"
needs cmake meson ninja autoreconf automake libtoolize clang-tidy-14
use_as_default_compiler
use_launcher
use_ccache
top=$PWD
sloppy_probe='int main(void) { int unset; return unset; }'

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

# logs_both FOLDER
logs_both() {
    [ "$(grep -rl '"ruleId"' "$1" | wc -l)" = 2 ]
}

# The two faults, and nothing from a probe.
records_both() {
    [ "$(grep -c uninitialized known)" = 2 ] && logs_both sarif
}

# The projects stop with an error of their own if the probe fails.
fails_only_on_findings() {
    failed && printed 'error: .*dfa-maybe' && not printed 'the probe failed'
}

tidy_accepts() {
    run clang-tidy-14 -p build --checks='-*,misc-unused-parameters,clang-diagnostic-unused*' \
        --warnings-as-errors='*' a.c b.cc
    succeeded
}

new_project 'make project'
printf 'CFLAGS = -O2\nprogram: a.o b.o\n\t%s\n' "\$(CXX) -o \$@ \$^" >Makefile
follow make
check Make checks_both ./program
rm ./*.o
follow make-options
check "Make, with an option" logs_both sarif

cmake_lists() {
    cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.18)
project(p C CXX)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(CheckCSourceCompiles)
check_c_source_compiles("$sloppy_probe" SLOPPY)
if(NOT SLOPPY)
  message(FATAL_ERROR "the probe failed")
endif()
$1
add_executable(program a.c b.cc)
END
}

new_project 'cmake project'
cmake_lists ''
follow cmake
check "CMake, from the command line" checks_both build/program
check "clang-tidy accepts CMake's commands" tidy_accepts
rm -r build
follow cmake '1s/$/";--error=all"/'
check "CMake's probes pass under error=all" fails_only_on_findings
rm -r build
CMAKE_C_COMPILER_LAUNCHER='dfa-launch;--error=all' run sh -c 'cmake -B build && cmake --build build'
check "even if they go through the launcher" fails_only_on_findings

new_project 'cmake lists'
cmake_lists "set(CMAKE_C_COMPILER_LAUNCHER ccache)
$(recipe cmake-lists)"
for round in first second; do
    rm -rf build
    run sh -c 'cmake -G Ninja -B build -DDFA=ON && cmake --build build'
    check "CMake, from CMakeLists.txt, the $round time" checks_both build/program
    check "its option is obeyed the $round time" logs_both build/sarif
done
run sh -c 'cmake -G Ninja -B plain && cmake --build plain'
check "which still builds without the plugin" findings 0

new_project 'meson project'
cat >meson.build <<END
project('p', 'c', 'cpp')
assert(meson.get_compiler('c').compiles('$sloppy_probe'), 'the probe failed')
executable('program', 'a.c', 'b.cc')
END
follow meson
check Meson checks_both build/program
for round in first second; do
    rm -rf build known sarif
    follow meson "s|--save=[^ ]*|'--write-baseline=$PWD/known' '--sarif=$PWD/sarif' & ccache|"
    check "Meson with ccache writes the baseline and the logs the $round time" records_both
done
check "clang-tidy accepts Meson's commands" tidy_accepts
rm -r build
follow meson 's/--save/--error=all &/'
check "Meson's probes pass under error=all" fails_only_on_findings

new_project autotools
cat >configure.ac <<END
AC_INIT([p], [1])
AM_INIT_AUTOMAKE([foreign])
AC_PROG_CC
AC_PROG_CXX
LT_INIT
AC_COMPILE_IFELSE([AC_LANG_SOURCE([$sloppy_probe])], [], [AC_MSG_ERROR([the probe failed])])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
END
printf '%s\n' 'lib_LTLIBRARIES = liba.la' 'liba_la_SOURCES = a.c' 'bin_PROGRAMS = program' \
    'program_SOURCES = b.cc' 'program_LDADD = liba.la' >Makefile.am
run autoreconf --install
follow autotools
check "Autotools with Libtool" checks_both ./program
run make distclean
follow autotools 's/dfa-launch/& --error=all/g'
check "configure's probes pass under error=all" fails_only_on_findings
