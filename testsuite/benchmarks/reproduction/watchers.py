"""Builds and runs drivers under Valgrind or the sanitizers, and reads the first fault of each run."""
from __future__ import annotations

import os
import re
from pathlib import Path
from typing import NamedTuple

import checkers
from runner import run

from .drivers import CannotDrive

HERE = Path(__file__).resolve().parent
GXX = os.environ.get("DFA_GXX", "g++")


class Watcher(NamedTuple):
    name: str
    flags: list[str]
    launcher: list[str]
    faults: dict[str, str]  # check -> how the watcher words its fault


_UNSET = r"depends on uninitialised value|Use of uninitialised value|points to uninitialised byte"
VALGRIND = Watcher(
    "valgrind", [],
    ["valgrind", "-q", "--exit-on-first-error=yes", "--error-exitcode=1", "--read-inline-info=no", "--vgdb=no",
     "--leak-check=no"],
    {"uninitialized": _UNSET, "maybe-uninitialized": _UNSET})
# An empty optional is valid memory, so only the library's own assertion can see it.
SANITIZERS = Watcher(
    "sanitizers",
    ["-fsanitize=address,null,nonnull-attribute,integer-divide-by-zero,shift-exponent,bounds,signed-integer-overflow",
     "-fno-sanitize-recover=all", "-D_GLIBCXX_ASSERTIONS"],
    ["env", "ASAN_OPTIONS=symbolize=0:detect_leaks=0:handle_abort=1:print_legend=0",
     "UBSAN_OPTIONS=symbolize=0:print_stacktrace=1"],
    {"null-dereference": r"runtime error: .*null pointer|Assertion '.*(_M_is_engaged\(\)|!= pointer\(\))' failed",
     "div-by-zero": r"runtime error: division by zero",
     "shift-count": r"runtime error: shift exponent",
     "array-bounds": r"runtime error: index .* out of bounds|AddressSanitizer: \w+-buffer-(over|under)flow",
     "overflow": r"runtime error: (signed integer overflow|negation of|division of)"})
WATCHERS = [VALGRIND, SANITIZERS]


class Run(NamedTuple):
    log: str
    stack: set[tuple[str, int]]  # of the fault


def _must_run(command: list[str], folder: Path) -> str:
    result = run(command, folder, seconds=600)
    if result.status:
        raise SystemExit(f"{' '.join(command)} failed:\n{result.err[-2000:]}")
    return result.out.decode() + result.err


def build_runtime(folder: Path) -> Path:
    _must_run([checkers.GCC, "-g", "-c", str(HERE / "runtime.c")], folder)
    return folder / "runtime.o"


def _places(text: str) -> set[tuple[str, int]]:
    return {(file, int(line)) for file, line in re.findall(r"([-\w.]+):(\d+)", text)}


def _first_stack(log: str) -> str:
    stack = re.search(r"(^(==\d+== +(at|by)| +#\d+) 0x.*\n)+", log, re.M)
    return stack[0] if stack else ""


def _stacks(logs: list[str], folder: Path) -> list[set[tuple[str, int]]]:
    """The sanitizers give addresses, which are looked up once for all runs."""
    stacks = list(map(_first_stack, logs))
    frames = [re.findall(r"#\d+ (0x\w+) .*/drivers\+", stack) for stack in stacks]
    addresses = sorted({address for stack in frames for address in stack})
    found = _must_run(["addr2line", "-e", "drivers", *addresses], folder).splitlines() if addresses else []
    lines = dict(zip(addresses, found))
    return [_places(" ".join([text, *(lines[address] for address in stack)])) for text, stack in zip(stacks, frames)]


def watch(watcher: Watcher, files: dict[str, str], flags: list[str], runtime: Path, folder: Path) -> dict[int, Run]:
    """The last run of each driver, by its number."""
    folder.mkdir()
    for name, text in files.items():
        (folder / name).write_text(text)
    compiler = GXX if any(name.endswith(".cc") for name in files) else checkers.GCC
    built = run([compiler, "-g1", "-w", "-no-pie", "-pipe", "-include", str(HERE / "runtime.h"), *flags,
                 *watcher.flags, *files, str(runtime), "-o", "drivers"], folder)
    if built.status:
        cause = re.search(r"^.*(error|undefined reference).*", built.err, re.M)
        raise CannotDrive(f"the batch does not build: {cause[0] if cause else built.err}")
    output = _must_run([*watcher.launcher, "./drivers"], folder)
    if "\n@finished\n" not in output:
        raise SystemExit(f"{watcher.name} stopped early:\n{output[-2000:]}")
    parts = re.split(r"^@run (\d+)\n", output, flags=re.M)
    logs = dict(zip(map(int, parts[1::2]), parts[2::2]))
    return {number: Run(log, stack) for (number, log), stack in zip(logs.items(), _stacks([*logs.values()], folder))}
