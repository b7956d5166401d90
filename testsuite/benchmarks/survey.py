"""What a checker reports on a whole corpus. Each run is remembered, for each build of the checker."""
from __future__ import annotations

import hashlib
import os
import tempfile
from pathlib import Path
from typing import NamedTuple

import checkers
import projects
from checkers import Finding
from runner import CACHE, in_parallel, remembered, run
from units import Unit

ACROSS_FILES = "dfa-check"
SECONDS_PER_FILE = 120
BYTES_PER_FILE = 4 << 30


class Output(NamedTuple):
    directory: str
    text: str
    cpu: float
    has_failed: bool
    hit_limit: bool


class Survey(NamedTuple):
    findings: dict[Finding, str]  # each with all that the checker printed about it
    cpu: float
    failed: int
    stopped: int


def _digest(*path: str) -> str:
    return hashlib.sha256(Path(*path).read_bytes()).hexdigest()


def on_file(checker: str, unit: Unit) -> Output:
    command = checkers.command(checker, unit.source, unit.flags)

    def compute() -> tuple[int, float, str]:
        result = run(command, unit.directory, SECONDS_PER_FILE, BYTES_PER_FILE)
        return result.status, result.cpu, result.err

    status, cpu, text = remembered(["survey", checkers.identity(checker), unit.directory, command,
                                    _digest(unit.directory, unit.source), SECONDS_PER_FILE], compute)
    hit_limit = status != 0 and cpu > 0.9 * SECONDS_PER_FILE
    return Output(unit.directory, text, cpu, checkers.has_failed(checker, status, text) and not hit_limit, hit_limit)


def on_project(units: list[Unit]) -> Output:
    def compute() -> tuple[int, float, str]:
        with tempfile.TemporaryDirectory() as folder:  # so that the command starts with no cache
            projects.write_database(units, Path(folder))
            result = projects.dfa("check", Path(folder))
        return result.status, result.cpu, result.out.decode(errors="replace") + result.err

    status, cpu, text = remembered(["survey", checkers.identity("dfa"), _digest(projects.COMMAND), units,
                                    [_digest(unit.directory, unit.source) for unit in units]], compute)
    return Output(str(CACHE), text, cpu, status not in (0, 1), False)


def survey(checker: str, units: list[Unit], home: Path) -> Survey:
    """Names files from `home`. All warnings of one kind on one line are one finding."""
    if checker == ACROSS_FILES:
        outputs = [on_project(members) for members in projects.projects_in(units).values()]
    else:
        outputs = in_parallel(lambda unit: on_file(checker, unit), units)
    found: dict[tuple[str, int, str], tuple[Finding, str]] = {}
    for output in outputs:
        for message in checkers.messages(output.text):
            for finding in checkers.findings(checker, message):
                path = Path(output.directory, finding.file).resolve()
                file = os.path.relpath(path, home.resolve()) if path.is_relative_to(home.resolve()) else str(path)
                found.setdefault((file, finding.line, finding.kind), (finding._replace(file=file), message))
    return Survey(dict(found.values()), sum(output.cpu for output in outputs),
                  sum(output.has_failed for output in outputs), sum(output.hit_limit for output in outputs))
