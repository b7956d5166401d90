# dfa baseline record and prune.
. "$DFA_ROOT/testsuite/harness/command.sh"

mkdir src
{ faulty_function one && faulty_function two; } >src/a.c
faulty_function three >src/b.c
database ../src/a.c 'cc -c ../src/a.c' ../src/b.c 'cc -c ../src/b.c'

# recorded FUNCTION...
recorded() {
    [ "$(awk '/^src/ { print $2 }' known | sort | xargs)" = "$*" ]
}

run dfa baseline record -p build
check "a baseline must be named" refused 'name the baseline'
run dfa baseline prune -p build --baseline=known
check "prune wants one that is there" refused "cannot read baseline 'known'"
for round in first second; do
    rm -f known
    run dfa baseline record -p build --baseline=known
    check "record writes the findings the $round time" recorded one three two
done
check "it succeeds" succeeded
check "and counts them" printed '^known: 3 findings added, 3 in all$'
run dfa check -p build --baseline=known
check "check then finds nothing" found 0
run dfa_gcc -fplugin-arg-dfa-baseline=known -fsyntax-only src/a.c
check "nor does an ordinary compile" silent

sed -i '1a # Ours.' known
sed -i '/ one /s/$/ # harmless/; / two /i # About two.' known
faulty_function four >>src/b.c
run dfa check -p build --baseline=known
check "a new finding shows" found 1
{ echo 'int one(int c) { return c; }' && faulty_function two; } >src/a.c
run dfa baseline prune -p build --baseline=known
check "prune drops what is fixed, and adds nothing" recorded three two
check "it counts them" printed '^known: 1 finding dropped, 2 in all$'
run dfa baseline record -p build --baseline=known
check "record adds what is new" recorded four three two
check "both keep every comment" [ "$(grep '#' known | xargs)" = '# Ours. # harmless # About two.' ]

cp known before
echo 'syntax error' >>src/b.c
run dfa baseline prune -p build --baseline=known
check "prune refuses while a unit does not compile" refused 'nothing is pruned'
check "and leaves the file" cmp -s known before
sed -i '$d' src/b.c

mkdir src/moved
mv src/b.c src/moved
faulty_function other >src/other.c
faulty_function gone >src/gone.c
echo 'int dead(int n) { int kept = n + 1; kept = 2; return kept; }' >>src/a.c
run dfa baseline record src/other.c src/gone.c src/a.c --enable=dead-store --baseline=known
rm src/gone.c
database ../src/a.c 'cc -c ../src/a.c' ../src/moved/b.c 'cc -c ../src/moved/b.c'
run dfa baseline prune -p build --baseline=known
check "prune keeps a moved file, another build's file and a check that is off" \
    recorded dead four other three two

echo 'baseline=known' >.dfa.conf
run dfa check -p build
check ".dfa.conf can name the baseline" found 0
sed 's/$/\r/' known | iconv -t UTF-16 >wide
sed '/ two /d; s/$/\r/' known | iconv -t UTF-16 >expected
mv wide known
sed -i 's/int r;/int r = 0;/' src/a.c
run dfa baseline prune -p build
check "also for prune, which keeps the encoding and the line endings" cmp -s known expected

echo 'not a baseline' >known
run dfa baseline record -p build
check "a damaged one is refused" refused "'known': line 1"
check "and left alone" grep -qx 'not a baseline' known

mkdir manual && cd manual || exit
PATH=${DFA%/*}:$PATH
faulty_function f >a.c
database ../a.c 'cc -c ../a.c'
follow baseline
check "the manual's commands work" printed '^dfa.baseline: 0 findings dropped, 1 in all$'
