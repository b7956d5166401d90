"""The values in a SARIF log make the fault happen when the function is run with them."""
from __future__ import annotations

import json
import os
import subprocess
from pathlib import Path
from typing import Any

SOURCE = """
static const int table[8] = {1, 2, 3, 4, 5, 6, 7, 8};
int no_turn(int count, int flags)
{
    int parts = 0;
    for (int nth = 0; nth < count; nth++)
        parts = nth + 1;
    return flags & 0x30 ? 60 / parts : 0;
}
int ordered(long long low, long long high, signed char step)
{
    int parts = 0;
    if (step >= -3 || low + step >= high)
        parts = 1;
    return high < low && high > 1000 ? 60 / parts : 0;
}
int rest(unsigned n)
{
    int parts = 0;
    if (n % 7 != 3)
        parts = 1;
    return n > 4000000000u ? 60 / parts : 0;
}
int limit(int column)
{
    return column >= 0 && column <= 7 ? table[column + 1] : 0;
}
int shift(unsigned count)
{
    return count <= 32 ? 1u << count : 0;
}
static int parts_for(int jobs, int spare)
{
    if (jobs - spare == 12)
        return 0;
    return 4;
}
int through_callee(int jobs, int spare)
{
    return spare > 2 ? 60 / parts_for(jobs, spare) : 0;
}
static int same(int a, int b)
{
    if (a != b)
        return 0;
    return 1;
}
int behind_predicate(int key)
{
    int parts = 0;
    return same(key, 41) ? 60 / parts : 0;
}
int after_long_loop(int key)
{
    int parts = 0, sum = 0;
    for (int nth = 0; nth < 20; nth++)
        sum += nth;
    return key == sum ? 60 / parts : 0;
}
"""
OPEN_ENDED = """
int odd(int);
struct job { int size; };
int asks(const struct job *job, int n)
{
    int parts = 0;
    if (job->size <= 5)
        parts = 1;
    return odd(n) ? 0 : 60 / parts;
}
"""
NAMED = """
#include <stdlib.h>
#include <sys/stat.h>
int next(void);
void fill(int *to);
struct job { int size; struct job *parent; };
int modes[1];
static int size_of(const struct job *inner) { return inner->size; }
int in_callee(const struct job *job)
{
    int parts = 0;
    return size_of(job->parent) == 7 && modes[0] == 2 ? 60 / parts : 0;
}
long fails(const char *path)
{
    struct stat status;
    stat(path, &status);
    return status.st_size;
}
int second_turn(void)
{
    int parts = 0, last = 0;
    for (int nth = 0; nth < 2; nth++)
        last = next();
    return last == 9 ? 60 / parts : 0;
}
int filled(void)
{
    int parts = 0, level;
    fill(&level);
    return level == 3 ? 60 / parts : 0;
}
"""
GCC = os.environ["DFA_GCC"]


def check(title: str, holds: bool) -> None:
    print(f"{'PASS' if holds else 'FAIL'}: {title}")


def examples_in(name: str, source: str, *flags: str) -> dict[str, Any]:
    Path(f"{name}.c").write_text(source)
    subprocess.run([GCC, f"-fplugin={os.environ['DFA_PLUGIN']}", f"-fplugin-arg-dfa-sarif={name}", "-w", "-c",
                    *flags, f"{name}.c"], check=True)
    results = json.loads(next(Path(name).glob("*.sarif")).read_text())["runs"][0]["results"]
    return {result["locations"][0]["logicalLocations"][0]["name"]: result["properties"]["example"]
            for result in results}


def faults(function: str, arguments: list[str]) -> bool:
    Path("run.c").write_text(f"{SOURCE}\nint main(void) {{ {function}({', '.join(arguments)}); return 0; }}\n")
    subprocess.run([os.environ["DFA_NATIVE_CC"], "-w", "-fsanitize=undefined", "-fsanitize-undefined-trap-on-error",
                    "-o", "run", "run.c"], check=True)
    return subprocess.run(["./run"], check=False).returncode < 0


examples = examples_in("closed", SOURCE)
check("each function has a finding", len(examples) == 8)
for function, example in examples.items():
    arguments = [value["value"] for value in example["values"] if value["kind"] == "parameter"]
    check(f"{function}({', '.join(arguments)}) faults", example["isComplete"] and faults(function, arguments))
    check(f"{function} does not with zeros", not faults(function, ["0"] * len(arguments)))

example = examples_in("open", OPEN_ENDED, "-fplugin-arg-dfa-strict")["asks"]
given = {(value["kind"], value["name"], value["value"]) for value in example["values"]}
check("memory and results are named",
      given == {("parameter", "job", "non-null"), ("result", "odd(n)", "0"), ("memory", "job->size", "6")})
check("an unknown function of an input makes the example incomplete", not example["isComplete"])


def listed(example: Any) -> list[str]:
    return [f"{value['name']} = {value['value']}" for value in example["values"]]


examples = examples_in("named", NAMED)
check("memory is named from the entry, not as a callee has it", listed(examples["in_callee"]) == [
    "job = non-null", "job->parent = non-null", "job->parent->size = 7", "modes[0] = 2"])
check("a call that must fail is listed, though nothing tests it",
      "stat(path, &status) = -1" in listed(examples["fails"]))
check("each run of a call is listed if one is", listed(examples["second_turn"]) == ["next() = 0", "next() = 9"])
check("these are complete", all(examples[name]["isComplete"] for name in ["in_callee", "fails", "second_turn"]))
check("a local that a call has filled is no input", not examples["filled"]["isComplete"])

Path("caller.c").write_text("int is_ready(void);\nint f(void) { int parts = 0; return is_ready() ? 60 / parts : 0; }\n")
Path("callee.c").write_text("int next(void);\n\nint is_ready(void) { return next() == 5; }\n")
subprocess.run([f"{os.environ['DFA_ROOT']}/dfa", "check", f"--gcc={GCC}", f"--plugin={os.environ['DFA_PLUGIN']}",
                "--cache=cache", "--sarif=both.sarif", "caller.c", "callee.c"], capture_output=True, check=False)
example = json.loads(Path("both.sarif").read_text())["runs"][0]["results"][0]["properties"]["example"]
place = example["values"][0]["location"]["physicalLocation"]
check("a value in another file has its place there", listed(example) == ["next() = 5"]
      and place["artifactLocation"]["uri"].endswith("callee.c") and place["region"]["startLine"] == 3)
