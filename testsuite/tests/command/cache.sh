# A second run redoes only what has changed, whatever happened to the first.
. "$DFA_ROOT/testsuite/harness/command.sh"

header="odd \$name #1.h"
mkdir src
echo '#define START = 0' >"src/$header"
printf '#include "%s"\nint a(void) { int r START; return r; }\n' "$header" >src/a.c
faulty_function b >src/b.c
database ../src/a.c 'cc -c ../src/a.c' ../src/b.c 'cc -c ../src/b.c'
watch_compiles

run dfa check -p build
first=$output
check "the first run checks all" redid check a.c b.c
touch src/*
run dfa check -p build
check "the second checks nothing, though the dates are new" redid check
check "and prints the same" [ "$output" = "$first" ]
check "with the same status" found 1

echo '#define START    ' >new.h
touch -r "src/$header" new.h
mv new.h "src/$header"
run dfa check -p build
check "a header counts, even with its old size and date" found 2
check "for the unit that includes it" redid check a.c

database ../src/a.c 'cc -c ../src/a.c' ../src/b.c 'cc -DX -c ../src/b.c'
run dfa check -p build
check "a flag counts for its unit" redid check b.c
check "and what was kept for the old one is removed" [ "$(find build/.dfa-cache/* -type d | wc -l)" = 2 ]
run dfa check -p build --disable=uninitialized
check "an option counts" found 1

echo 'int b(void) { return 1; }' >src/b.c
faulty_function b >edited.c
# shellcheck disable=SC2016 # for the script
echo '[ "$job" != "collect b.c" ] || cp ../edited.c ../src/b.c' >hook
run dfa check -p build
rm hook
run dfa check -p build
check "an edit during the compile is seen by the next run" found 2

echo '#include "made.h"' >>src/b.c
run dfa check -p build
check "a unit whose header is missing fails" refused "'src/b.c'"
touch src/made.h
run dfa check -p build
check "and is tried again" found 2

for damage in 'truncate -s 20' rm; do
    for file in $(find build/.dfa-cache -type f ! -name CACHEDIR.TAG -printf '%f\n' | sort -u); do
        # shellcheck disable=SC2086 # several words
        find build/.dfa-cache -name "$file" -exec $damage {} +
        run dfa check -p build
        found 2 || echo "$damage $file"
    done
done >harmed
run cat harmed
check "no damage to the cache changes the answer" silent

# start_and_hold: begins a run in the background, whose check of b.c waits for the file `go`.
start_and_hold() {
    rm -rf build/.dfa-cache go held
    # shellcheck disable=SC2016 # for the script
    echo '[ "$job" != "check b.c" ] || { touch ../held; until [ -f ../go ]; do sleep 0.05; done; }' >hook
    "$DFA" "${watch[@]}" check -j1 -p build >held.log 2>&1 &
    held=$!
    eventually test -f held
}

start_and_hold
dfa check -p build >second.log 2>&1 &
second=$!
check "a second run waits for the first" eventually grep -q 'waiting for another run' second.log
touch go
wait $held $second
check "and both give the answer" [ "$(grep -l '^2 findings in 2 units$' held.log second.log | wc -l)" = 2 ]

start_and_hold
kill -TERM $held
wait $held
check "a signal ends the run" [ $? = 143 ]
check "and its jobs" flock -w 20 build/.dfa-cache true
rm hook
run dfa check -p build
check "the next run finishes the work" found 2
check "and keeps what was done" redid check b.c

start_and_hold
kill -KILL $held
wait $held 2>/dev/null
touch go
run dfa check -p build
check "nor does a killed run do harm" found 2
rm hook

run dfa check src/a.c src/b.c
run dfa check src/a.c src/b.c
check "named files have a cache too" redid check
old=$(echo user-cache/dfa/*)
run dfa check src/a.c
check "which stays while it is in use" test -d "$old"
touch -d '15 days ago' "$old/CACHEDIR.TAG"
run dfa check src/a.c
check "and goes after two weeks" not test -d "$old"

mkdir scratch
XDG_CACHE_HOME='' HOME='' TMPDIR=$PWD/scratch run dfa check src/a.c
check "with no home, a temporary folder serves" found 1
check "and is removed" rmdir scratch
rm -r build/.dfa-cache
run dfa check -p build --cache='my cache'
check "--cache chooses the folder" test -f 'my cache/CACHEDIR.TAG' -a ! -e build/.dfa-cache
touch build/.dfa-cache
run dfa check -p build
check "a build that can hold no cache is still checked" found 2
