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


def cppcheck_until(units: list[Unit], seconds: float) -> tuple[float, int]:
    """All of a project would take it many times as long as the build."""
    cpu = 0.0
    for count, unit in enumerate(units, 1):
        cpu += run(checkers.command("cppcheck", unit.source, unit.flags), unit.directory, SECONDS_PER_FILE).cpu
        if cpu > seconds:
            return cpu, count
    return cpu, len(units)


def editable_copy(unit: Unit, folder: Path) -> Unit:
    source = Path(unit.directory, unit.source)
    return Unit(unit.directory, shutil.copy(source, str(folder)), [*unit.flags, f"-iquote{source.parent}"])


def edit_a_function(source: Path) -> None:
    text = source.read_bytes()
    starts = [found for found in FUNCTION_START.finditer(text) if text[found.end() - 3] == ord("\n")] \
        or list(FUNCTION_START.finditer(text))
    place = starts[len(starts) // 2].end()
    source.write_bytes(text[:place] + b"  { volatile int edited = 1; edited++; }\n" + text[place:])


def link_alone(folder: Path) -> tuple[Run, int]:
    """A run that has only to link, and the size of the index."""
    index = folder / "index"
    checked(dfa("index", folder, "-o", str(index)))
    for made in (index, folder / ".dfa-cache/index"):
        made.unlink()
    return checked(dfa("index", folder, "-o", str(index))), index.stat().st_size


def show_project(units: list[Unit], with_cppcheck: bool) -> None:
    def show(title: str, cpu: float, reference: float, note: str = "") -> None:
        print(f"  {title:34}{cpu:8.2f} s{cpu / reference:8.3f} {note}", flush=True)

    build = total_cpu(units, lambda unit: [checkers.GCC, *unit.flags, "-O2", "-c", "-o", os.devnull, unit.source])
    show("gcc -O2", build, build)
    if with_cppcheck:
        cpu, count = cppcheck_until(units, build / 2)
        show("cppcheck", cpu, build, f"for {count} of the files")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        median = sorted(units, key=lambda unit: count_lines([unit]))[len(units) // 2]
        copy = editable_copy(median, folder)
        write_database([copy if unit is median else unit for unit in units], folder)
        first = checked(dfa("check", folder)).cpu
        show("dfa check", first, build)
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
