# Runs the manual's task as VS Code would, and reads the output with the $gcc matcher's pattern.
. "$DFA_ROOT/testsuite/harness/scenario.sh"
pretend_installed

# run_task FILE [FLAG]...: prints the problems, as FILE|LINE|COLUMN|SEVERITY|MESSAGE.
run_task() {
    python3 - "$(recipe vscode)" "$PWD" "$@" <<'PYTHON'
import json, re, subprocess, sys

tasks, folder, file, *flags = sys.argv[1:]
task, = json.loads(tasks.replace("${workspaceFolder}", folder).replace("${file}", f"{folder}/{file}"))["tasks"]
assert task["problemMatcher"]["base"] == "$gcc"
done = subprocess.run([task["command"], *task["args"], *flags], cwd=task["options"]["cwd"], stderr=subprocess.PIPE)
for line in done.stderr.decode().splitlines():
    if problem := re.match(r"^(.*?):(\d+):(\d*):?\s+(?:fatal\s+)?(warning|error):\s+(.*)$", line):
        print(*problem.groups(), sep="|")
PYTHON
}

one_problem() {
    succeeded && printed_times 1 . && printed "^$PWD/$1\|6\|12\|$2\|.*'r'.*\[dfa-maybe-uninitialized\]"
}

mkdir 'my project'
cd 'my project' || exit
faulty_function f | tee a.c >b.cc
echo 'int f(int c) { return c; }' >clean.c

run run_task a.c
check "a C finding is one problem that names its variable" one_problem a.c warning
run run_task b.cc
check "so is a C++ finding" one_problem b.cc warning
run run_task a.c -fplugin-arg-dfa-error=all
check "an error keeps its severity" one_problem a.c error
run run_task clean.c -fplugin-arg-dfa-stats
check "a clean file has no problem, and statistics are none" silent
check "no file is left behind" test "$(echo *)" = 'a.c b.cc clean.c'
