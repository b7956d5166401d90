"""How to run dfa.so and each peer on one file, and how to read what they print."""
from __future__ import annotations

import os
import re
from typing import NamedTuple

PLUGIN = os.path.abspath(os.environ.get("DFA_PLUGIN", "dfa.so"))
GCC = os.environ.get("DFA_GCC", "gcc")
CLANG = os.environ.get("DFA_CLANG", "clang-19")

_GCC_WARNINGS = ["-Wall", "-Wextra", "-Wnull-dereference"]
_CLANG_WARNINGS = ["-Wall", "-Wextra", "-Wunreachable-code"]
_NO_OUTPUT = ["-S", "-o", os.devnull]

# name -> (program, flags that go after the file's own flags)
CHECKERS: dict[str, tuple[str, list[str]]] = {
    "dfa": (GCC, ["-O2", f"-fplugin={PLUGIN}", *_NO_OUTPUT]),
    "dfa-O0": (GCC, ["-O0", f"-fplugin={PLUGIN}", *_NO_OUTPUT]),
    "dfa-strict": (GCC, ["-O2", f"-fplugin={PLUGIN}", "-fplugin-arg-dfa-strict", *_NO_OUTPUT]),
    "gcc-O0": (GCC, ["-O0", *_GCC_WARNINGS, *_NO_OUTPUT]),
    "gcc-O2": (GCC, ["-O2", *_GCC_WARNINGS, "-Wmaybe-uninitialized", *_NO_OUTPUT]),
    "gcc-analyzer": (GCC, ["-O0", "-fanalyzer", *_NO_OUTPUT]),
    "clang": (CLANG, [*_CLANG_WARNINGS, "-fsyntax-only"]),
    "clang-conditional": (CLANG, [*_CLANG_WARNINGS, "-Wconditional-uninitialized", "-fsyntax-only"]),
    "clang-analyzer": (CLANG, ["--analyze", "--analyzer-output", "text", "-o", os.devnull]),
    "cppcheck": ("cppcheck", ["-q", "--enable=warning,style",
                              "--template={file}:{line}:{column}: warning: {message} [{id}]"]),
}

# The fault that a warning's bracketed tag stands for; any other tag is ignored.
_KINDS = {
    "uninit": r"uninit|Undef",
    "div-by-zero": r"div-by-zero|division-by-zero|DivideZero|zerodiv",
    "null-deref": r"null-dereference|late-null-check|null-argument|NullDereference|nullPointer|NonNullParam",
    "shift": r"shift-count|BitwiseShift|shiftTooManyBits|shiftNegative",
    "bounds": r"array-bounds|arrayIndexOutOfBounds|negativeIndex",
    "overflow": r"-overflow$|^-Woverflow|integerOverflow",
    "constant-condition": r"constant-condition|unreachable-code|knownConditionTrueFalse|identicalCondition",
}
_WARNING = re.compile(r"^(.+?):(\d+):(?:\d+:)? (?:warning|error): (.*)$", re.M)


class Finding(NamedTuple):
    file: str
    line: int
    kind: str
    text: str


def plugin_flags(options: list[str]) -> list[str]:
    return [f"-fplugin={PLUGIN}", *(f"-fplugin-arg-dfa-{option}" for option in options)]


def command(checker: str, source: str, flags: list[str]) -> list[str]:
    program, extra = CHECKERS[checker]
    if checker == "cppcheck":
        flags = [flag for flag in flags if flag.startswith(("-I", "-D"))]
    return [program, *flags, *extra, source]


def _kind(checker: str, text: str) -> str | None:
    tags: list[str] = re.findall(r"\[([-\w.=+]+)\]", text)
    if checker.startswith("dfa"):
        tags = [tag for tag in tags if tag.startswith("dfa-")]
    for tag in tags:
        if tag == "core.CallAndMessage":
            return "uninit" if "uninitialized" in text else "null-deref"
        if tag.startswith(("-Wformat", "-Wstringop")):
            continue
        for kind, pattern in _KINDS.items():
            if re.search(pattern, tag):
                return kind
        if tag.startswith("dfa-"):
            return tag
    return None


def findings(checker: str, output: str) -> list[Finding]:
    return [Finding(file, int(line), kind, text)
            for file, line, text in _WARNING.findall(output)
            if (kind := _kind(checker, text))]
