"""Runs the dfa command on the projects of a corpus."""
from __future__ import annotations

import json
import os
from pathlib import Path

import checkers
from runner import CACHE, Run, run
from units import Unit

COMMAND = str(Path(checkers.PLUGIN).with_name("dfa"))
SECONDS_PER_PROCESS = 900


def projects_in(units: list[Unit]) -> dict[str, list[Unit]]:
    """Each folder that a recipe unpacks is one project. Files that are made in `build` are of the first."""
    projects: dict[str, list[Unit]] = {}
    for unit in units:
        name = Path(unit.directory, unit.source).resolve().relative_to(CACHE.resolve()).parts[1]
        projects.setdefault(next(iter(projects), name) if name == "build" else name, []).append(unit)
    return projects


def write_database(units: list[Unit], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    entries = [{"directory": unit.directory, "file": unit.source,
                "arguments": ["cc", "-O2", *unit.flags, "-c", unit.source]} for unit in units]
    (folder / "compile_commands.json").write_text(json.dumps(entries))


def dfa(verb: str, folder: Path, *options: str) -> Run:
    """Works on the database in a folder, and keeps its cache there."""
    jobs = ["-j", os.environ["JOBS"]] if os.environ.get("JOBS") else []
    return run([COMMAND, verb, "-p", str(folder), *jobs, *options], CACHE, SECONDS_PER_PROCESS)
