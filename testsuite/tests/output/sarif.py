#!/usr/bin/env python3
"""The SARIF logs: what GitHub code scanning asks for, whatever bytes the names hold."""
from __future__ import annotations

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any
from urllib.parse import unquote_to_bytes

SOURCE = """int next(void);
int f(int c)
{
    int caf\u00e9;
    if (c)
        caf\u00e9 = next();
    return /* \u20ac */ caf\u00e9;
}
int g(void) { int x; return x; } // dfa-ignore: all
"""


def check(title: str, holds: bool) -> None:
    print("PASS:" if holds else "FAIL:", title)


def compile_in(folder: str, *arguments: str) -> subprocess.CompletedProcess[bytes]:
    command = [os.environ["DFA_GCC"], "-fplugin=" + os.environ["DFA_PLUGIN"], "-c", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, check=False)


def log_of(folder: str, *arguments: str) -> Any:
    compile_in(folder, "-fplugin-arg-dfa-sarif=logs", *arguments)
    (path,) = Path(folder, "logs").iterdir()
    log = json.loads(path.read_bytes().decode("utf-8"))
    shutil.rmtree(path.parent)
    return log


def results_of(folder: str, *arguments: str) -> Any:
    return log_of(folder, *arguments)["runs"][0]["results"]


def place(result: Any) -> Any:
    return result["locations"][0]["physicalLocation"]


def write(path: str, text: str) -> None:
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_text(text, encoding="utf-8")


def test_contents() -> None:
    log = log_of("one/build", "../src/a.c")
    (run,) = log["runs"]
    rules = run["tool"]["driver"]["rules"]
    check("the version is 2.1.0", log["version"] == "2.1.0")
    check("every rule is described", len(rules) == 12 and all(
        rule[key]["text"] for rule in rules for key in ("shortDescription", "fullDescription", "help")))
    check("hidden findings are left out", len(run["results"]) == 1)
    result = run["results"][0]
    check("a result names its rule",
          result["ruleId"] == rules[result["ruleIndex"]]["id"] == "dfa-maybe-uninitialized")
    check("the message is plain text", "'caf\u00e9'" in result["message"]["text"])
    check("paths start at the checkout", place(result)["artifactLocation"]["uri"] == "src/a.c")
    check("columns count characters", place(result)["region"] == {
        "startLine": 7, "startColumn": 20, "endLine": 7, "endColumn": 24})
    steps = [step["location"] for step in result["codeFlows"][0]["threadFlows"][0]["locations"]]
    check("the code flow runs from the declaration to the read",
          steps[0]["physicalLocation"]["region"]["startLine"] == 4
          and steps[-1]["physicalLocation"] == place(result))
    check("the level follows the options", [result["level"], "error"] == [
        "warning", results_of("one", "src/a.c", "-Werror", "-Wfatal-errors")[0]["level"]])


def test_fingerprints() -> None:
    write("two/.git", "gitdir: elsewhere\n")
    write("two/src/a.c", "\n\n" + SOURCE)
    write("two/src/b.c", SOURCE)
    first, moved, copied = (results_of(folder, file)[0]["partialFingerprints"] for folder, file in
                            [("one/build", "../src/a.c"), ("two", "src/a.c"), ("two", "src/b.c")])
    check("fingerprints outlast moved lines and checkouts", first == moved)
    check("and differ between files", all(
        first[key] != copied[key] for key in ("dfaFinding/v1", "dfaFinding/v2")))
    for name in "abc":
        write(f"two/{name}.c", "int f(void) { int a, b, c; return a + b + c; }\n")
    check("findings in one statement have their own", 9 == len({
        result["partialFingerprints"]["dfaFinding/v2"]
        for name in "abc" for result in results_of("two", name + ".c")}))


def test_names() -> None:
    name = os.fsdecode(b'odd "\xe9\\ %41#?:\x01\t.c')
    write("one/" + name, SOURCE)
    uri = place(results_of("one", name)[0])["artifactLocation"]["uri"]
    check("any file name becomes a URI", unquote_to_bytes(uri) == os.fsencode(name)
          and all(byte.isalnum() or byte in "%." for byte in uri))
    write("one/module/.git", "gitdir: ../.git/modules/module\n")
    write("one/module/m.c", SOURCE)
    check("a submodule belongs to its parent",
          place(results_of("one/module", "m.c")[0])["artifactLocation"]["uri"] == "module/m.c")
    write("one/tree/.git", "gitdir: ../modules/project/.git/worktrees/tree\n")
    write("one/modules/project/.git/worktrees/tree/commondir", "../..\n")
    write("one/tree/w.c", SOURCE)
    check("a worktree does not, whatever its repository's path holds",
          place(results_of("one/tree", "w.c")[0])["artifactLocation"]["uri"] == "w.c")


def test_text() -> None:
    write("one/braces.cc", "namespace { int peek(int *at) { return *at; } }\n"
          "int caller() { int value; return peek(&value); }\n")
    text = json.dumps(results_of("one", "braces.cc")[0]["codeFlows"])
    check("braces in messages are doubled", "'{{anonymous}}::peek'" in text)
    line = 'int f(void) { int x; return sizeof "\u00e9\u00c3\u00a9\u00e9" + x + 1; }\n'
    for charset in ("latin1", "utf-8"):
        Path("one/charset.c").write_text(line, encoding=charset)
        region = place(results_of("one", "charset.c", "-finput-charset=" + charset)[0])["region"]
        check(f"columns count the characters of {charset}",
              line[region["startColumn"] - 1:region["endColumn"] - 1] == "x")


def test_stale_logs() -> None:
    for title, text, flag, count in [
            ("a bare disable", SOURCE, "-fplugin-arg-dfa-disable", 0),
            ("a syntax error", SOURCE + "}", "-c", 0),
            ("a missing header", '#include "absent.h"\n', "-c", 0),
            ("a missing baseline", SOURCE, "-fplugin-arg-dfa-baseline=absent", 0),
            ("preprocessing", SOURCE, "-E", 1)]:
        write("stale/a.c", SOURCE)
        compile_in("stale", "-fplugin-arg-dfa-sarif=logs", "a.c")
        write("stale/a.c", text)
        compile_in("stale", "-fplugin-arg-dfa-sarif=logs", "a.c", flag)
        check(f"{title} leaves {count} logs", len(os.listdir("stale/logs")) == count)


def test_files() -> None:
    write("one/clean.c", "int f(void) { return 0; }\n")
    check("a clean unit has an empty list", results_of("one", "clean.c") == [])
    write("one/lib/a.c", SOURCE)
    for source, output in [("src/a.c", "a.o"), ("src/a.c", "a.o"), ("src/a.c", "pic.o"),
                           ("lib/a.c", "a.o")]:
        compile_in("one", "-fplugin-arg-dfa-sarif=deep/logs", source, "-o", output)
    check("each source and output has one log", len(os.listdir("one/deep/logs")) == 3)
    failure = compile_in("one", "-fplugin-arg-dfa-sarif=clean.c", "clean.c")
    check("a folder that cannot be written is an error",
          failure.returncode != 0 and b"cannot write 'clean.c/" in failure.stderr)


write("one/src/a.c", SOURCE)
os.makedirs("one/.git")
os.makedirs("one/build")
test_contents()
test_fingerprints()
test_names()
test_text()
test_stale_logs()
test_files()
