"""What `dfa check` and `index=` cost: the part of `bench` that is about whole projects."""
from __future__ import annotations

import os
import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Callable

import checkers
from projects import dfa, write_database
from runner import Run, in_parallel, run
from units import Unit, count_lines

SECONDS_PER_FILE = 900
FUNCTION_START = re.compile(rb"\)\s*\{\n")


def checked(result: Run) -> Run:
    if result.status not in (0, 1):
        sys.exit(f"bench: dfa failed:\n{result.err}")
    return result


def total_cpu(units: list[Unit], command: Callable[[Unit], list[str]]) -> float:
    return sum(result.cpu for result in
               in_parallel(lambda unit: run(command(unit), unit.directory, SECONDS_PER_FILE), units))


def parse_only(unit: Unit) -> list[str]:
    """With the -O2 of write_database, which changes what headers hold."""
    return [checkers.GCC, *unit.flags, "-O2", "-fsyntax-only", unit.source]


def check_afresh(units: list[Unit]) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        write_database(units, Path(folder))
        return checked(dfa("check", Path(folder)))


def editable_copy(unit: Unit, folder: Path) -> Unit:
    source = Path(unit.directory, unit.source)
    return Unit(unit.directory, shutil.copy(source, str(folder)), [*unit.flags, f"-iquote{source.parent}"])


def edit_a_function(source: Path) -> None:
    text = source.read_bytes()
    starts = [found for found in FUNCTION_START.finditer(text) if text[found.end() - 3] == ord("\n")] \
        or list(FUNCTION_START.finditer(text))
    place = starts[len(starts) // 2].end()
    source.write_bytes(text[:place] + b"  { volatile int edited = 1; edited++; }\n" + text[place:])


def compiled_twice(folder: Path) -> int:
    """Only a second compile leaves a log."""
    return len(list(folder.glob(".dfa-cache/*/*.sarif")))


def link_alone(folder: Path) -> tuple[Run, int]:
    """A run that has only to link, and the size of the index."""
    index = folder / "index"
    checked(dfa("index", folder, "-o", str(index)))
    for made in (index, folder / ".dfa-cache/index"):
        made.unlink()
    return checked(dfa("index", folder, "-o", str(index))), index.stat().st_size


def show_project(units: list[Unit]) -> None:
    def show(title: str, cpu: float, reference: float, note: str = "") -> None:
        print(f"  {title:34}{cpu:8.2f} s{cpu / reference:8.3f} {note}", flush=True)

    build = total_cpu(units, lambda unit: [checkers.GCC, *unit.flags, "-O2", "-c", "-o", os.devnull, unit.source])
    show("gcc -O2", build, build)
    parse = total_cpu(units, parse_only)
    show("gcc -fsyntax-only", parse, build)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        median = sorted(units, key=lambda unit: count_lines([unit]))[len(units) // 2]
        copy = editable_copy(median, folder)
        write_database([copy if unit is median else unit for unit in units], folder)
        first = checked(dfa("check", folder)).cpu
        show("dfa check", first, build, f"or {first / parse:.2f} parses; {compiled_twice(folder)} files parsed twice")
        show("again, with no change", checked(dfa("check", folder)).cpu, first, "of the first run")
        edit_a_function(Path(copy.source))
        show("again, after an edit", checked(dfa("check", folder)).cpu, first, "of the first run")
        link, size = link_alone(folder)
        show("the link alone", link.cpu, first,
             f"of the first run; peak {link.peak_kib / 1024:.0f} MiB, index {size / 2**20:.1f} MiB")


def write_index(units: list[Unit], folder: Path) -> str:
    write_database(units, folder)
    checked(dfa("index", folder, "-o", str(folder / "index")))
    return str(folder / "index")
