"""Compiles the examples in the manual. docs/maintainers/testing.md describes their markup."""
from __future__ import annotations

import os
import re
import shlex
import subprocess
from pathlib import Path

ROOT = Path(os.environ["DFA_ROOT"])
MARK = re.compile(r"^<!-- example: (.*) -->$", re.M)
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)


class Stale(Exception):
    """An example no longer does what the manual says."""


def compile_example(name: str, flags: list[str], code: str) -> str:
    Path(name).write_text(code, encoding="utf-8")
    driver = os.environ["DFA_GCC" if name.endswith(".c") else "DFA_GXX"]
    command = [driver, f"-fplugin={os.environ['DFA_PLUGIN']}", *flags, "-S", "-o", "example.s", name]
    return subprocess.run(command, capture_output=True, text=True).stderr


def lines_of(output: str) -> list[str]:
    """GCC's versions differ in how they indent a path, and pages show the quotes of a UTF-8 terminal."""
    return [" ".join(line.split()) for line in re.sub("[\u2018\u2019]", "'", output).splitlines() if line.strip()]


def check_output(shown: str, actual: str) -> None:
    def warnings(output: str) -> list[str]:
        return [line for line in lines_of(output) if re.search(r": (warning|error): ", line)]

    if not warnings(shown) or warnings(shown) != warnings(actual):
        raise Stale(f"the warnings differ; GCC prints:\n{actual}")
    rest = iter(lines_of(actual))
    for line in lines_of(shown):
        if not any(line in printed for printed in rest):
            raise Stale(f"the line `{line}` is not printed; GCC prints:\n{actual}")


def apply_diff(code: str, diff: str) -> str:
    for hunk in filter(None, re.split(r"^@@.*\n", diff, flags=re.M)):
        lines = [line or " " for line in hunk.splitlines()]
        old, new = ("".join(f"\n{line[1:]}" for line in lines if line[0] != sign) + "\n" for sign in "+-")
        if f"\n{code}".count(old) != 1:
            raise Stale(f"these lines do not stand exactly once in the faulty code:{old}")
        code = f"\n{code}".replace(old, new)[1:]
    return code


def check_example(words: list[str], text: str) -> None:
    name, *flags = words
    blocks = BLOCK.findall(text)
    if len(blocks) < 3:
        raise Stale("an example needs three blocks: the fault, the warning and the fix")
    (_, code), (_, shown), (language, fix) = blocks[:3]
    check_output(shown, compile_example(name, flags, code))
    if left := compile_example(name, flags, apply_diff(code, fix) if language == "diff" else fix):
        raise Stale(f"the fix is not silent:\n{left}")


def main() -> None:
    for page in [*ROOT.glob("*.md"), *sorted(ROOT.glob("docs/**/*.md"))]:
        _, *parts = MARK.split(page.read_text(encoding="utf-8"))
        for mark, text in zip(parts[::2], parts[1::2]):
            try:
                check_example(shlex.split(mark), text)
                print(f"PASS: {page.name}: {mark}")
            except Stale as reason:
                print(f"{reason}\nFAIL: {page.name}: {mark}")


if __name__ == "__main__":
    main()
