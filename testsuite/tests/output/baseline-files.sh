# Baselines as users edit, save and build with them.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

record=-fplugin-arg-dfa-write-baseline
known=-fplugin-arg-dfa-baseline
faulty_function f >x.c
faulty_function g >y.c
echo 'int clean(void) { return 0; }' >clean.c
dfa_gcc -w $record=known -c x.c

for path in ./x.c sub/../x.c .//x.c "$PWD/x.c"; do
    sed "s|^x.c|$path|" known >edited
    run dfa_gcc $known=edited -c x.c
    check "the path ${path/$PWD/ABSOLUTE} matches" silent
done

for charset in UTF-16LE UTF-16BE UTF-32LE; do
    for mark in '' '\xef\xbb\xbf'; do
        { printf '%b' "$mark" && sed 's/$/\r/' known; } | iconv -f UTF-8 -t $charset >wide
        dfa_gcc -w $record=wide -c y.c
        run dfa_gcc $known=wide -c x.c y.c clean.c
        check "$charset${mark:+ with a mark} is read and extended" silent
        check "in the same form" [ "$(iconv -f $charset -t UTF-8 wide | grep -c $'\r$')" = 3 ]
    done
done
head -c -1 wide >short
run dfa_gcc $known=short -c x.c
check "half a character is an error" printed "'short': it starts as UTF-32LE, but is cut short"

mkdir label=linux=1
run dfa_gcc -w $record=label=linux=1/known -fplugin-arg-dfa-sarif=label=linux=1/sarif \
    -fplugin-arg-dfa-dump=cfg -fplugin-arg-dfa-dump-dir=label=linux=1/dumps -c x.c
check "a path may hold '='" [ "$(echo label=linux=1/*)" = "$(echo label=linux=1/{dumps,known,sarif})" ]
run dfa_gcc $known=label=linux=1/known -c x.c
check "when it is read too" silent

if [ "$(id -u)" = 0 ] && cp known owned && chown 1234:4321 owned 2>/dev/null; then
    chmod 604 owned
    dfa_gcc -w $record=owned -c y.c
    check "root's recording keeps the owner and the mode" \
        [ "$(stat -c %u:%g:%a owned) $(wc -l <owned)" = "1234:4321:604 3" ]
fi

mkdir -p {one,two,marked/one,marked/two,copy}/gen
for folder in one two marked/one marked/two copy; do
    faulty_function generated >$folder/gen/parser.c
done
touch copy/Makefile marked/{one,two}/{Makefile,CMakeCache.txt}
(cd one && dfa_gcc -w $record=../builds -c gen/parser.c)
run eval "(cd two && dfa_gcc $known=../builds -c gen/parser.c)"
check "a generated source is known in a second build folder" silent
run eval "(cd copy && dfa_gcc $known=../builds -c gen/parser.c)"
check "but a copy under a recursive make is new" findings 1
dfa_gcc -w $record=marked/known -c marked/one/gen/parser.c
run dfa_gcc $known=marked/known -c marked/two/gen/parser.c
check "a build tool's folders are recognized from outside" silent

prerequisites() {
    [ "$(tr -d '\\\n' <"$1" | sed 's| /usr/[^ ]*||g' | tr -s ' ')" = "$2" ]
}
cp known 'my known'
run dfa_gcc $known='my known' -MD -c clean.c
check "-MD lists the baseline" prerequisites clean.d 'clean.o: clean.c my known'
check "quoted for make" grep -qF 'my\ known' clean.d
run dfa_gcc $known=known -MMD -MP -save-temps -c x.c
check "so does a separate preprocessor" prerequisites x.d 'x.o: x.c knownknown:'
run dfa_gcc $known=known $record=./known -MMD -c x.c
check "unless the build writes it" prerequisites x.d 'x.o: x.c'
echo '// dfa-ignore: all' >grammar.y
printf '#line 1 "grammar.y"\nint f(void) { int x; return x; }\n' >grammar.c
run dfa_gcc -MMD -c grammar.c
check "a file that #line names is listed if it is read" \
    prerequisites grammar.d 'grammar.o: grammar.c grammar.y'

{ cat known && seq -f 'other.c f overflow x %016.0f' 1000 && echo '<<<<<<< HEAD'; } >large
run dfa_gcc $known=large -c clean.c
check "a unit with no finding reads only the start of a large baseline" silent
run dfa_gcc $known=large -c x.c
check "one with a finding sees damage anywhere" printed "'large': line 1003: "
sed -i '3s/^/damage /' large
run dfa_gcc $known=large -c clean.c
check "damage near the start is always an error" printed "'large': line 3: "
run dfa_gcc $known=absent -c clean.c
check "as is a missing file" printed "'absent': No such file"
run dfa_gcc $record=fresh -c clean.c
check "recording no finding makes an empty baseline" [ "$(cat fresh)" = "dfa-baseline 2" ]
