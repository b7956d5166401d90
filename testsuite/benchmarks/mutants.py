"""Draws assignments to delete from real code. No checker under test has a say in the choice.

Candidates are found by their text. Whether a later read needs one is left to LLVM's optimizer:
the variable is given a marked value where it is declared, and that value must be optimized away
in the original, but not once the assignment is gone.
"""
from __future__ import annotations

import os
import random
import re
import tempfile
from pathlib import Path
from typing import Callable, Iterator, NamedTuple

import checkers
from runner import Run, remembered, run, version_of
from units import Unit

KINDS = ["sole", "default", "branch", "part"]
LONGEST_FILE = 2000
MARKER = "value_before_any_write"

_NAME = r"[A-Za-z_]\w*"
_TYPE = rf"\s+(?!(?:return|else|goto|case|do|static|extern|typedef)\b)(?:{_NAME}[\s*]+)+"
_VALUE = r"\s*=\s*(?P<value>[^={;][^;]*);"
_INITIALIZER = re.compile(rf"(?P<keep>{_TYPE}(?P<name>{_NAME})){_VALUE}")
_ASSIGNMENT = re.compile(rf"(?P<keep>\s+)(?P<name>{_NAME})(?P<part>(?:\.{_NAME}|\[[0-9A-Z_]+\])*){_VALUE}")


class Mutant(NamedTuple):
    unit: Unit
    kind: str
    function: str
    place: str
    declared: int  # lines count from 0
    line: int
    replacement: str

    def original(self) -> list[str]:
        return read_lines(self.unit)

    def mutated(self) -> list[str]:
        lines = self.original()
        lines[self.line] = self.replacement
        return lines


def read_lines(unit: Unit) -> list[str]:
    return Path(unit.directory, unit.source).read_text("latin-1").split("\n")


def compile_edited(unit: Unit, lines: list[str], command: Callable[[str, list[str]], list[str]]) -> Run:
    """Runs command(source, flags) on an edited copy of the unit's file."""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, Path(unit.source).name)
        copy.write_text("\n".join(lines), "latin-1")
        result = run(command(str(copy), [*unit.flags, "-iquote", os.path.dirname(unit.source) or "."]), unit.directory)
        return result._replace(err=result.err.replace(f"{folder}/", ""))


def _function_bodies(lines: list[str]) -> Iterator[tuple[str, range]]:
    name, start = "", None
    for number, line in enumerate(lines):
        if heading := re.match(rf"(?:{_NAME}[\s*]+)*({_NAME})\s*\(", line):
            name = heading[1]
        elif line.rstrip() == "{":
            start = number + 1
        elif line.startswith("}") and start is not None:
            yield name, range(start, number)
            start = None


def _declaration(lines: list[str], before: range, name: str) -> int | None:
    """The nearest line that declares the name, unless it also initializes it."""
    declares = re.compile(rf"{_TYPE}(?:[^;(),]+,[\s*]*)*{name}\s*(?:\[[^\]]*\]\s*)*([=,;])")
    for number in reversed(before):
        if name in lines[number] and (found := declares.match(lines[number])):
            return number if found[1] != "=" and ";" in lines[number] else None
    return None


def _indent(line: str) -> int:
    return len(line.expandtabs()) - len(line.expandtabs().lstrip())


def _kind(lines: list[str], body: range, place: str, declared: int, line: int) -> str:
    if not place.isidentifier():
        return "part"
    if _indent(lines[line]) > _indent(lines[declared]):
        return "branch"
    assigns = re.compile(rf"(?<![\w.>]){place}\s*=[^=]")
    return "default" if any(assigns.search(lines[other]) for other in body if other != line) else "sole"


def _candidates(unit: Unit) -> Iterator[Mutant]:
    lines = read_lines(unit)
    for function, body in _function_bodies(lines) if len(lines) <= LONGEST_FILE else ():
        for number in body:
            line = lines[number]
            declared: int | None
            if (found := _INITIALIZER.match(line)) and not re.search(rf",[\s*]*{_NAME}\s*(=|$)", found["value"]):
                declared, place, kept = number, found["name"], found["keep"] + "; "
            elif found := _ASSIGNMENT.match(line):
                declared = _declaration(lines, range(body.start, number), found["name"])
                place, kept = found["name"] + found["part"], found["keep"]
            if found and declared is not None:
                # The value is still computed, so that only the write is lost.
                rest = f"{kept}(void) ({found['value']});{line[found.end():]}"
                yield Mutant(unit, _kind(lines, body, place, declared, number), function, place, declared, number, rest)


def _marker_survives(mutant: Mutant, lines: list[str]) -> bool | None:
    """None if the code does not compile."""
    def command(source: str, flags: list[str]) -> list[str]:
        return [checkers.CLANG, *checkers.for_clang(flags), "-w", "-O2", "-S", "-emit-llvm", "-o", "-", source]

    def compute() -> bool | None:
        result = compile_edited(mutant.unit, lines, command)
        return None if result.status else MARKER.encode() in result.out

    marking = f"; extern __typeof__({mutant.place}) {MARKER}; {mutant.place} = {MARKER};"
    lines[mutant.declared] = lines[mutant.declared].replace(";", marking, 1)
    return remembered(["marker", version_of(checkers.CLANG), mutant.unit, lines], compute)


def _is_needed(mutant: Mutant) -> bool:
    if not _marker_survives(mutant, mutant.mutated()):
        return False
    return mutant.line == mutant.declared or _marker_survives(mutant, mutant.original()) is False


def draw(units: list[Unit], seed: int, per_kind: int) -> list[Mutant]:
    """Takes the first needed candidates of each kind in a shuffled list, and one at most from a function."""
    candidates = [mutant for unit in units for mutant in _candidates(unit)]
    random.Random(seed).shuffle(candidates)
    drawn: dict[tuple[str, str], Mutant] = {}
    for mutant in candidates:
        home = (mutant.unit.source, mutant.function)
        has_room = sum(other.kind == mutant.kind for other in drawn.values()) < per_kind
        if has_room and home not in drawn and _is_needed(mutant):
            drawn[home] = mutant
    return list(drawn.values())
