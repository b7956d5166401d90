"""Holds the models of the C library against the system's headers, and against the library itself."""
from __future__ import annotations

import os
import re
import subprocess
import sys
from pathlib import Path

PLUGIN = Path(os.environ["DFA_ROOT"], "plugin")
INPUTS = Path(__file__).resolve().parent / "inputs"
CC = os.environ.get("DFA_NATIVE_CC", "gcc").split()
MODELS = [str(path) for folder in ("c", "posix") for path in sorted(PLUGIN.glob(f"models/{folder}/*.model"))]
PARSER = ["support/*.c", "summary/text/*.c", "summary/summary.c", "summary/bind/library.c", "ir/scalar.c", "ir/span.c"]

# The headers declare other functions, or other types, under each of these.
DIALECTS = {
    "gnu": ["-D_GNU_SOURCE"],
    "fortified": ["-D_GNU_SOURCE", "-O2", "-D_FORTIFY_SOURCE=2"],
    "large-file": ["-D_GNU_SOURCE", "-O2", "-D_FORTIFY_SOURCE=2", "-D_FILE_OFFSET_BITS=64"],
    "posix": ["-std=c17", "-D_POSIX_C_SOURCE=200809L"],
}
ISO_HEADERS = ("complex ctype fenv inttypes locale math setjmp signal stdio stdlib string threads time uchar wchar "
               "wctype").split()
# Only glibc before 2.33 declares these.
OUTDATED = {"__xstat", "__xstat64", "__lxstat", "__lxstat64", "__fxstat", "__fxstat64"}
FEWEST_FUNCTIONS, FEWEST_OUTCOMES = 500, 750


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE).stdout


def report(title: str, problems: list[str]) -> None:
    for problem in problems:
        print("|", problem)
    print(f"{'FAIL' if problems else 'PASS'}: {title}")


def build_checker() -> None:
    sources = [*INPUTS.glob("*.c"), *(path for pattern in PARSER for path in PLUGIN.glob(pattern))]
    sources.remove(INPUTS / "probes_fortified.c")
    gcc = [*CC, "-Wall", "-Wextra", "-fno-builtin", "-iquote", str(PLUGIN), "-U_FORTIFY_SOURCE"]
    output_of(*gcc, *DIALECTS["fortified"], "-c", str(INPUTS / "probes_fortified.c"))
    output_of(*gcc, *DIALECTS["gnu"], "-pthread", "-ffunction-sections", "-Wl,--gc-sections", "-o", "check",
              *map(str, sources), "probes_fortified.o", "-ldw", "-lm", "-ldl")


def declare(dialect: str, names: list[str]) -> None:
    """Makes a library whose debugging information has the type of each name that the dialect declares."""
    flags = [*DIALECTS[dialect], "-w", "-iquote", str(INPUTS)]
    text = output_of(*CC, *flags, "-E", "-P", str(INPUTS / "headers.h"))
    known = {label: name for name, label in re.findall(r'(\w+) \([^;{]*\) __asm__ \("" "(\w+)"\)', text)}
    known.update((name, name) for name in re.findall(r"\b(?!__builtin)(\w+) \((?!\*)", text))
    lines = ['#include "headers.h"', "void (*declared_socket_addresses)(struct sockaddr *, const struct sockaddr *);"]
    for name in names:
        # Later releases of glibc give these labels to the same declarations.
        real = known.get(name) or known.get(name.removeprefix("__isoc23_"))
        if real:
            lines += [f"#undef {real}", f"__typeof__({real}) *declared_{name};"]
        else:
            lines += [f"#if __has_builtin(__builtin_{name})", f"__typeof__(__builtin_{name}) *declared_{name};",
                      "#endif"]
    Path(f"{dialect}.c").write_text("\n".join(lines) + "\n")
    output_of(*CC, *flags, "-g", "-shared", "-nostdlib", "-o", f"{dialect}.so", f"{dialect}.c")


def check(verb: str, dialect: str, *more: Path) -> dict[str, set[str]]:
    """What the checker says, by the first word of each line."""
    said: dict[str, set[str]] = {"bound": set(), "provoked": set(), "wrong": set()}
    for line in output_of("./check", verb, f"{dialect}.so", *MODELS, *map(str, more)).splitlines():
        kind, rest = line.split(" ", 1)
        said[kind].add(rest)
    return said


def test_iso_library(names: list[str]) -> None:
    Path("iso.c").write_text("".join(f"#include <{header}.h>\n" for header in ISO_HEADERS))
    text = output_of(*CC, "-std=c17", "-E", "-P", "iso.c")
    declared = set(re.findall(r"\bextern [\w *]*?\b([a-z]\w*) \((?!\*)", text))
    print(f"ISO C17 has {len(declared)} functions; there are {len(names)} models")
    report("the functions of ISO C17 are found", [] if len(declared) > 480 else ["too few"])
    report("each function of ISO C17 has a model", sorted(declared - set(names)))


def test_prototypes(names: list[str]) -> None:
    report("no function has two models", sorted({name for name in names if names.count(name) > 1}))
    bound: set[str] = set()
    for dialect in DIALECTS:
        declare(dialect, names)
        said = check("bind", dialect)
        bound |= said["bound"]
        # POSIX's strerror_r has a label, and is known by that.
        wrong = {line for line in said["wrong"] if dialect != "posix" or not line.startswith("strerror_r ")}
        report(f"each model fits its declaration in the {dialect} dialect", sorted(wrong))
    report("each model binds in some dialect", sorted(set(names) - bound - OUTDATED))
    path = INPUTS / "wrong-prototypes.model"
    refused = {line.split()[0] for line in check("bind", "gnu", path)["wrong"]}
    for name in output_of("./check", "names", str(path)).split():
        report(f"a wrong prototype of {name} is refused", [] if name in refused else ["it binds"])


def test_behaviour() -> None:
    said = check("probe", "fortified")
    report("each call does what its model says", sorted(said["wrong"]))
    listed = {name: int(count) for name, _, count in map(str.split, said["provoked"])}
    print(f"{len(listed)} functions were called, in {len(said['provoked'])} of their {sum(listed.values())} outcomes")
    is_enough = len(listed) >= FEWEST_FUNCTIONS and len(said["provoked"]) >= FEWEST_OUTCOMES
    report("enough outcomes are provoked", [] if is_enough else ["too few"])
    path = INPUTS / "wrong-behaviour.model"
    wrong = check("probe", "fortified", path)["wrong"]
    for reason, name in re.findall(r"^# (.*)\n\w+ \*?(\w+)\(", path.read_text(), re.MULTILINE):
        is_refuted = any(line.startswith(f"{name} {reason}") for line in wrong)
        report(f"a wrong model of {name} is refuted: {reason}", [] if is_refuted else sorted(wrong))


if not output_of(*CC, "-dumpmachine").strip().endswith("64-linux-gnu"):
    print("UNSUPPORTED: the probes need glibc on a 64-bit Linux")
    sys.exit()
build_checker()
model_names = output_of("./check", "names", *MODELS).split()
test_iso_library(model_names)
test_prototypes(model_names)
test_behaviour()
