"""How to run dfa.so and each peer on one file, and how to read what they print."""
from __future__ import annotations

import functools
import hashlib
import os
import re
from pathlib import Path
from typing import NamedTuple

from runner import version_of

PLUGIN = os.path.abspath(os.environ.get("DFA_PLUGIN", "dfa.so"))
GCC = os.environ.get("DFA_GCC", "gcc")
CLANG = os.environ.get("DFA_CLANG", "clang-19")

_GCC_WARNINGS = ["-Wall", "-Wextra"]
_CLANG_WARNINGS = ["-Wall", "-Wextra", "-Wunreachable-code"]
_NO_OUTPUT = ["-S", "-o", os.devnull]
# cppcheck reads no system header, and is told of the system instead. Any -D keeps it to one configuration.
_CPPCHECK = ["-q", "--enable=warning,style", "--library=posix", "--library=gnu",
             "-D__STDC__=1", "-D__GNUC__=12", "-D__linux__", "-D__x86_64__",
             "-D__LITTLE_ENDIAN=1234", "-D__BYTE_ORDER=1234", "-DSIZE_MAX=18446744073709551615UL",
             "--template={file}:{line}:{column}: warning: {severity}: {message} [{id}]"]

# name -> (program, flags that go after the file's own flags)
CHECKERS: dict[str, tuple[str, list[str]]] = {
    "dfa": (GCC, ["-O2", f"-fplugin={PLUGIN}", *_NO_OUTPUT]),
    "dfa-O0": (GCC, ["-O0", f"-fplugin={PLUGIN}", *_NO_OUTPUT]),
    "dfa-strict": (GCC, ["-O2", f"-fplugin={PLUGIN}", "-fplugin-arg-dfa-strict", *_NO_OUTPUT]),
    "gcc-O0": (GCC, ["-O0", *_GCC_WARNINGS, *_NO_OUTPUT]),
    "gcc-O2": (GCC, ["-O2", *_GCC_WARNINGS, *_NO_OUTPUT]),
    "gcc-analyzer": (GCC, ["-O0", "-fanalyzer", *_NO_OUTPUT]),
    "clang": (CLANG, [*_CLANG_WARNINGS, "-fsyntax-only"]),
    "clang-conditional": (CLANG, [*_CLANG_WARNINGS, "-Wconditional-uninitialized", "-fsyntax-only"]),
    "clang-analyzer": (CLANG, ["--analyze", "--analyzer-output", "text", "-o", os.devnull]),
    "cppcheck": ("cppcheck", _CPPCHECK),
    "cppcheck-warning": ("cppcheck", _CPPCHECK),  # the same run, read without its remarks on style
}

# The fault that a warning's bracketed tag stands for. A tag for a fault that dfa.so does not check is ignored.
_KINDS = {
    "uninit": r".*uninitialized.*|core\.UndefinedBinaryOperatorResult"
              r"|(ctu)?uninitvar|legacyUninitvar|uninitdata|uninitStructMember|unassignedVariable",
    "div-by-zero": r".*div(ision)?-by-zero|core\.DivideZero|zerodiv(cond)?",
    "null-deref": r".*null-(dereference|argument)|dfa-late-null-check|-Wnonnull"
                  r"|core\.(NullDereference|NonNullParamChecker)|unix\.cstring\.NullArg"
                  r"|nullPointer(DefaultArg|RedundantCheck)?|ctunullpointer",
    "shift": r".*shift-count.*|core\.BitwiseShift|shiftTooManyBits|shiftNegative",
    "bounds": r".*array-bounds=?|-Wstringop-over(flow=|read)|-Waggressive-loop-optimizations"
              r"|arrayIndexOutOfBounds(Cond)?|negative(Container)?Index|ctuArrayIndex|objectIndex"
              r"|(bufferAccess|container|stl)OutOfBounds",
    "overflow": r"dfa-overflow|-W(integer-|shift-)?overflow=?|integerOverflow(Cond)?",
    "constant-condition": r"dfa-constant-condition|-Wunreachable-code.*|-Wtautological-.*|-Wtype-limits|-Wbool-compare"
                          r"|-Waddress|knownConditionTrueFalse|identicalConditionAfterEarlyExit"
                          r"|(opposite|identical)InnerCondition|incorrectLogicOperator|comparisonError"
                          r"|multiCondition|unsignedLessThanZero|unsignedPositive",
}
# Clang's checkers that report several faults under one tag, and the words that tell those apart.
_MIXED_TAGS = r"core\.(CallAndMessage|NullDereference|VLASize)|unix\.(StdCLibraryFunctions|Stream)"
_KINDS_BY_WORDS = {
    "uninit": r"uninitialized|undefined pointer|garbage",
    "null-deref": r"is null|null pointer|be NULL",
}
_CPPCHECK_GAVE_UP = re.compile(
    r"\[(syntaxError|unknownMacro|preprocessorErrorDirective|internal\w*Error|cppcheckError)\]$", re.M)
_WARNING = re.compile(r"^(.+?):(\d+):(?:\d+:)? (?:warning|error): (.*)$", re.M)


class Finding(NamedTuple):
    file: str
    line: int
    kind: str
    text: str


def plugin_flags(options: list[str]) -> list[str]:
    return [f"-fplugin={PLUGIN}", *(f"-fplugin-arg-dfa-{option}" for option in options)]


def for_clang(flags: list[str]) -> list[str]:
    """Leaves out GCC's code generation options, many of which Clang refuses."""
    return [flag for flag in flags if flag == "-fshort-wchar" or not flag.startswith(("-f", "-m"))]


def _for_cppcheck(flags: list[str]) -> list[str]:
    spellings = {"-I": "-I", "-iquote": "-I", "-D": "-D", "-U": "-U", "-include": "--include="}
    kept, words = [], iter(flags)
    for word in words:
        if word in spellings:
            kept.append(spellings[word] + next(words))
        elif word.startswith(("-I", "-D", "-U")):
            kept.append(word)
    return kept


def command(checker: str, source: str, flags: list[str]) -> list[str]:
    program, extra = CHECKERS[checker]
    if checker.startswith("cppcheck"):
        flags = _for_cppcheck(flags)
    if checker.startswith("clang"):
        flags = for_clang(flags)
    return [program, *flags, *extra, source]


@functools.cache
def identity(checker: str) -> list[str]:
    """Changes with each build of the checker."""
    plugin = Path(PLUGIN).read_bytes() if checker.startswith("dfa") else b""
    return [version_of(CHECKERS[checker][0]), hashlib.sha256(plugin).hexdigest()]


def has_failed(checker: str, status: int, output: str) -> bool:
    return status != 0 or (checker.startswith("cppcheck") and bool(_CPPCHECK_GAVE_UP.search(output)))


def _kind(checker: str, text: str) -> str | None:
    if checker == "cppcheck-warning" and text.startswith("style: "):
        return None
    tags: list[str] = re.findall(r" \[([-\w.=+]+)\]", text)
    if checker.startswith("dfa"):
        tags = [tag for tag in tags if tag.startswith("dfa-")]
    for tag in tags:
        if re.fullmatch(_MIXED_TAGS, tag):
            return next((kind for kind, words in _KINDS_BY_WORDS.items() if re.search(words, text)), None)
        for kind, pattern in _KINDS.items():
            if re.fullmatch(pattern, tag):
                return kind
        if tag.startswith("dfa-"):
            return tag
    return None


def findings(checker: str, output: str) -> list[Finding]:
    return [Finding(file, int(line), kind, text)
            for file, line, text in _WARNING.findall(output)
            if (kind := _kind(checker, text))]


def messages(output: str) -> list[str]:
    """Cuts the output before each warning, so that its notes stay with it."""
    starts = [match.start() for match in _WARNING.finditer(output)]
    return [output[start:end] for start, end in zip(starts, [*starts[1:], len(output)])]
