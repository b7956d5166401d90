# compile_commands.json in the forms that tools write, and damaged.
. "$DFA_ROOT/testsuite/harness/command.sh"

mkdir src 'my include' build
echo '#define FROM_HEADER 1' >'my include/header.h'
{
    echo '#include <header.h>'
    echo '_Static_assert(sizeof TEXT == sizeof "a b", "the macro has lost its quotes");'
    faulty_function f
} >src/a.c
flags='-I"../my include" -DTEXT=\"a\ b\"'

# takes TITLE COMMAND
takes() {
    database ../src/a.c "$2"
    run dfa check -p build
    check "$1" found 1
}

takes "a command is split as by the shell" "cc $flags -c ../src/a.c"
check "the file is named from the current folder" printed '^src/a.c:8:12: warning'
takes "with single quotes too" "cc -I '../my include' '-DTEXT=\"a b\"' -c ../src/a.c"
takes "launchers are passed over" "env A=1 ccache distcc gcc $flags -c ../src/a.c"
takes "as is the plugin's own" "dfa-launch --error=all gcc -fplugin=dfa -fplugin-arg-dfa-disable $flags ../src/a.c"
takes "-Wp and -Xclang can carry the preprocessor's flags" \
    "cc -Wp,-MD,a.d,-DTEXT=\\\"abc\\\" -Xclang -I -Xclang '../my include' -c ../src/a.c"
takes "Intel's -x is no language" "icx -xHost $flags -c ../src/a.c"
takes "other sources of the command are left to their own entries" "cc $flags ../src/a.c b.c -lm"

printf '%s\r\n' '-I "../my include"' @inner.rsp >build/outer.rsp
echo "'-DTEXT=\"a b\"'" | iconv -t UTF-16 >build/inner.rsp
takes "response files nest" "cc @outer.rsp -c ../src/a.c"
echo '-DTEXT=0LL' >build/inner.rsp
run dfa check -p build
check "and an edit of one counts" refused 'does not compile'
echo @outer.rsp >build/inner.rsp
run dfa check -p build
check "a circle of them is refused" refused 'outer.rsp.*nest more than 16 deep'
yes @empty.rsp | head -1001 >build/inner.rsp
touch build/empty.rsp
run dfa check -p build
check "as are too many" refused 'more than 1000 response files'
truncate -s 17M build/inner.rsp
run dfa check -p build
check "and too large ones" refused 'inner.rsp.*exceed 16 MiB'

takes "Clang's flags are left out" "clang $flags -Weverything -Qunused-arguments -fcolor-diagnostics \
    -fsanitize=memory -target x86_64-linux -mllvm -inline-threshold=9 -flto=thin -fno-builtin \
    -Xclang -include-pch -Xclang x.pch -march=no-such-cpu -std=c23 -Werror=unknown-one -c ../src/a.c"
check "and named" printed 'left out: .*-fsanitize=memory'
check "but not those that GCC takes" not printed -fno-builtin
printf '#ifdef __CHAR_UNSIGNED__\n%s\n#endif\n' "$(faulty_function g)" >src/sign.c
for sign in unsigned:1 signed:0; do
    database ../src/sign.c "clang -fno-such-one -f${sign%:*}-char -fno-such-two -c ../src/sign.c"
    run dfa check -p build
    check "-f${sign%:*}-char stays in force between them" found "${sign#*:}"
done

database ../src/a.c "gcc $flags -Wall -Werror -pedantic-errors -Wmissing-prototypes -MD -MP -MF a.d \
    -MT a.o -Wp,-MMD,.a.o.d -save-temps=cwd --coverage -fstack-usage -fcallgraph-info -gsplit-dwarf \
    -fdump-tree-all=trees -fopt-info-all=info -aux-info aux -dumpdir ./ -time=times \
    -fdiagnostics-format=json --write-dependencies -o a.o -c ../src/a.c"
before=$(snapshot)
DEPENDENCIES_OUTPUT=$PWD/more.d run dfa check -p build
check "-Werror makes no error" printed '^src/a.c:8:12: warning'
check "no flag writes into the build" [ "$(snapshot)" = "$before" ]

echo 'static inline int early(void) { return 0; }' >build/early.h
"$DFA_GCC" -x c-header build/early.h
echo 'static inline int early(void) { int unset; return unset; }' >build/early.h
echo 'int g(void) { return early(); }' >src/late.c
database early.h 'gcc -x c-header -c early.h' ../src/late.c 'gcc -Winvalid-pch -include early.h -c ../src/late.c'
run dfa check -p build
check "a stale precompiled header is not used" printed '^build/early.h:1:.*dfa-uninit'
check "nor is its entry a unit" printed 'in 1 unit$'

echo 'template <class T> T f() { T t; return t; } int g() { return f<int>(); }' >src/plus.c
for command in 'ccache /usr/bin/x86_64-linux-gnu-g++-12' 'gcc -x c++'; do
    database ../src/plus.c "$command -c ../src/plus.c -x c"
    run dfa check -p build
    check "'$command' takes a .c file for C++" found 1
done

printf '#if TWO\n%s\n#endif\n%s\n' "$(faulty_function two)" "$(faulty_function both)" >src/twice.c
database ../src/twice.c 'cc -c ../src/twice.c -o 1.o' "$PWD/src/twice.c" 'cc -c ../src/twice.c -o 2.o' \
    ../src/twice.c 'cc -DTWO -c ../src/twice.c' start.S 'cc -c start.S' old.f90 'gfortran -c old.f90' \
    ../src/twice.c 'clang -cc1 -triple x -DOTHER ../src/twice.c'
run dfa check -p build
check "a file is checked with each set of flags, and reported once" found 2
check "other languages and repeats are no units" printed 'in 2 units$'

database ../src/sign.c 'cc -funsigned-char -c ../src/sign.c' ../src/twice.c 'cc -c ../src/twice.c' \
    ../src/a.c 'cc @gone.rsp -c ../src/a.c'
run dfa check -p build
check "a missing response file fails its unit" refused "'src/a.c' is not checked: .*gone.rsp"
check "and only that" printed '^2 findings in 2 units'
run dfa check -p build src/sign.c
check "files beside -p are the only ones checked" printed '^1 finding in 1 unit'
run dfa check -p build src/late.c
check "they must be in the database" refused "'src/late.c': the database has no"

entry='{"directory": "..", "file": "src/a.c", "arguments": ["cc", "-Imy include", "-DTEXT=\"a b\"", "src/a.c"]}'
for charset in UTF-8 UTF-16; do
    printf '\xef\xbb\xbf[\r\n%s\r\n]' "$entry" | iconv -f UTF-8 -t ${charset/16/16LE} >build/compile_commands.json
    run dfa check -p build/compile_commands.json
    check "arguments, a relative directory and $charset with a mark are read" found 1
done

while IFS='|' read -r text message; do
    echo "$text" >build/compile_commands.json
    run dfa check -p build
    check "refused: $message" refused "compile_commands.json': $message"
done <<END
|line 2: .*end of file
[$entry,|line 2: .*expected
{}|it is not a list
[]|it lists no compile.*clean first
[$entry, 7]|entry 2: it is not an object
[{"directory": "/"}]|entry 1: it has no string "file"
[{"file": "a.c", "directory": 1}]|entry 1: it has no string "directory"
[{"file": "a.c", "directory": "/"}]|entry 1: it has neither
[{"file": "a.c", "directory": "/", "arguments": [1]}]|entry 1: one of its
[{"file": "a.c", "directory": "/", "command": " "}]|entry 1: its command is empty
[{"file": "a.c", "directory": "/", "command": "cc 'a.c"}]|entry 1: a quotation mark
$(printf '%.0s[' {1..3000})|line 1: maximum parsing depth
END
truncate -s 1025M build/compile_commands.json
run dfa check -p build
check "a huge database is refused unread" refused 'exceeds 1024 MiB'
echo '[{"file": "a.c", "directory": "gone", "command": "cc -O2 a.c"}]' >build/compile_commands.json
run dfa check -p build
check "a folder that is gone is named" printed "cannot enter '.*/gone'"
rm build/compile_commands.json
run dfa check -p build
check "a build with no database gets advice" refused 'CMAKE_EXPORT_COMPILE_COMMANDS'
