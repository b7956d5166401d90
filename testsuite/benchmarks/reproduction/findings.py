"""Checks a program, and reads the findings and their example values from the SARIF log."""
from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any, NamedTuple

import checkers
from runner import run

from .programs import Program

COMMAND = os.path.join(os.path.dirname(checkers.PLUGIN), "dfa")


class Place(NamedTuple):
    file: str
    line: int
    column: int
    end_column: int


class Value(NamedTuple):
    kind: str
    name: str
    value: str
    place: Place


class Finding(NamedTuple):
    check: str
    message: str
    function: str
    place: Place
    values: tuple[Value, ...] | None
    is_complete: bool


def _place(location: Any) -> Place:
    physical = location["physicalLocation"]
    region = physical["region"]
    return Place(os.path.basename(physical["artifactLocation"]["uri"]), region["startLine"], region["startColumn"],
                 region["endColumn"])


def _finding(result: Any) -> Finding:
    location, example = result["locations"][0], result.get("properties", {}).get("example")
    values = example and tuple(Value(value["kind"], value["name"], value["value"], _place(value["location"]))
                               for value in example["values"])
    return Finding(result["ruleId"].removeprefix("dfa-"), result["message"]["text"],
                   location["logicalLocations"][0]["name"], _place(location), values,
                   bool(example and example["isComplete"]))


def findings_in(program: Program, folder: Path) -> list[Finding]:
    logs = folder / f"{program.main_file}.logs"
    logs.mkdir()
    for name, text in program.files.items():
        (folder / name).write_text(text)
    if len(program.files) > 1:
        checked = run([COMMAND, "check", "-j1", f"--plugin={checkers.PLUGIN}", f"--gcc={checkers.GCC}",
                       f"--cache={logs}/cache", f"--sarif={logs}/all.sarif", *program.files, "--", *program.flags],
                      folder)
    else:
        checked = run([checkers.GCC, *checkers.plugin_flags([f"sarif={logs}"]), *program.flags, "-w", "-S", "-o",
                       os.devnull, program.main_file], folder)
    log = next(logs.glob("*.sarif"), None)
    if not log or checked.status not in (0, len(program.files) > 1):
        raise SystemExit(f"{program.main_file} could not be checked:\n{checked.err}")
    return [_finding(result) for result in json.loads(log.read_text())["runs"][0]["results"]]
