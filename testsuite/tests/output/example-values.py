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
check("each function has a finding", len(examples) == 6)
for function, example in examples.items():
    arguments = [value["value"] for value in example["values"] if value["kind"] == "parameter"]
    check(f"{function}({', '.join(arguments)}) faults", example["isComplete"] and faults(function, arguments))
    check(f"{function} does not with zeros", not faults(function, ["0"] * len(arguments)))

example = examples_in("open", OPEN_ENDED, "-fplugin-arg-dfa-strict")["asks"]
given = {(value["kind"], value["name"], value["value"]) for value in example["values"]}
check("memory and results are named",
      given == {("parameter", "job", "non-null"), ("result", "odd(n)", "0"), ("memory", "job->size", "6")})
check("an unknown function of an input makes the example incomplete", not example["isComplete"])
