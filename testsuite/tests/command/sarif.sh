# --sarif=FILE writes the project's findings as one run.
. "$DFA_ROOT/testsuite/harness/command.sh"

# holds EXPRESSION: in Python, of the log's one `run` and of its `results`.
holds() {
    python3 -c 'import json, sys
log = json.load(open("dfa.sarif", encoding="utf-8"))
(run,) = log["runs"]
results = run["results"]
def artifacts(value):
    parts = value.values() if isinstance(value, dict) else value if isinstance(value, list) else []
    own = [value["artifactLocation"]] if isinstance(value, dict) and "artifactLocation" in value else []
    return own + [found for part in parts for found in artifacts(part)]
def uris(value):
    return [artifact["uri"] for artifact in artifacts(value)]
sys.exit(not eval(sys.argv[1]))' "$1"
}

fingerprints() {
    cat "$@" | grep -oE '"dfaFinding/v2": "[0-9a-f]+"' | sort -u
}

mkdir -p project/{.git,one,'two words'} && cd project || exit
echo 'static inline int shared(void) { int h; return h; }' >shared.h
for folder in one 'two words'; do
    printf '#include "../shared.h"\nstatic int f(void) { int x; return x + shared(); }\n' >"$folder/a.c"
    dfa_gcc -w -fplugin-arg-dfa-sarif=logs -fsyntax-only "$folder/a.c"
done
database ../one/a.c 'cc -c ../one/a.c' '../two words/a.c' 'cc -c "../two words/a.c"'

run dfa check -p build --sarif=dfa.sarif
check "the findings are still printed" found 3
check "the header's is listed once, and all in order" \
    holds '[uris(r["locations"]) for r in results] == [["one/a.c"], ["shared.h"], ["two%20words/a.c"]]'
check "each URI starts from the checkout" \
    holds 'all(a["uriBaseId"] == "%SRCROOT%" and ":" not in a["uri"] for a in artifacts(results))'
check "which the run names" holds 'run["originalUriBaseIds"]["%SRCROOT%"]["uri"].endswith("/project/")'
check "each result has its rule and its path" holds \
    'all(run["tool"]["driver"]["rules"][r["ruleIndex"]]["id"] == r["ruleId"] and r["codeFlows"] for r in results)'
check "the run has succeeded" holds 'run["invocations"][0]["executionSuccessful"] and "properties" not in run'
check "the fingerprints are those of a build's logs" [ "$(fingerprints dfa.sarif)" = "$(fingerprints logs/*)" ]
(cd build && dfa check -p . -j1 --cache=../other-cache --sarif=again.sarif >/dev/null)
check "the bytes do not depend on the folder or the cache" cmp -s dfa.sarif build/again.sarif
run dfa check -p build --sarif=/dev/stdout
check "it can go into a pipe" printed '"version": "2.1.0"'

printf 'struct %s { int f() { int x; return x; } };\n' Row Column >table.h
for use in 'Row().f()' 'Column().f()' 'Row().f() + Column().f()'; do
    printf '#include "table.h"\nint use%s() { return %s; }\n' ${#use} "$use" >${#use}.cc
done
faulty_function outside >../outside.c
echo 'syntax error' >broken.c
run dfa check ./*.cc ../outside.c broken.c --sarif=dfa.sarif
check "methods of one name are listed once each" holds \
    '[r["locations"][0]["logicalLocations"][0]["fullyQualifiedName"] for r in results][1:] == ["Row::f", "Column::f"]'
check "a file outside the checkout has an absolute URI" holds 'uris(results[0])[0].startswith("file:///")'
check "a unit that fails is in the log" \
    holds 'not run["invocations"][0]["executionSuccessful"] and uris(run["invocations"]) == ["broken.c"]'
run dfa check broken.c --sarif=dfa.sarif
check "even if it is the only one" holds 'results == [] and run["tool"]["driver"]["name"] == "dfa"'

run dfa check -p build --sarif=shared.h/x
check "a log that cannot be written is trouble" refused "cannot write 'shared.h/x'"
