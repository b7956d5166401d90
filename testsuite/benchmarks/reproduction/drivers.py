"""Writes the code that calls a finding's function with its example values.

Parameters are passed, and memory is set before the call. Each call whose result is given is wrapped
where it stands, so that runtime.c can make the environment answer to suit. No line moves.
"""
from __future__ import annotations

import random
import re
from typing import NamedTuple

from .findings import Finding, Place, Value
from .programs import Program

_EXPORTED = re.compile(r"^(?!static)\w[^\n;=(]*\b(\w+)\([^\n]*\)\n\{\n.*?^\}$", re.M | re.S)


class CannotDrive(Exception):
    pass


class Parameter(NamedTuple):
    type: str
    name: str


def _parameters(text: str, function: str) -> list[Parameter]:
    found = re.search(rf"^\w[^\n;=(]*\b{re.escape(function)}\((.*)\)\s*\{{", text, re.M)
    if not found:
        raise CannotDrive("the function cannot be called by its name")
    return [Parameter(*parts) for parts in re.findall(r"\s*([^,]*[ *])(\w+)(?:,|$)", found[1])]


def _assignment(name: str, value: str) -> str:
    if value == "non-null":
        return f"{name} = (__typeof__({name}))drive_memory();"
    return f"{name} = 0;" if value == "null" else f"{name} = {value}ULL;"


def _any_value(rng: random.Random, parameter: Parameter) -> str:
    if "*" in parameter.type:
        return _assignment(parameter.name, "non-null")
    return "" if re.match("struct|union", parameter.type) else _assignment(parameter.name, str(rng.randint(-2, 6)))


def _pointees(parameter: Parameter) -> list[str]:
    """A function may rely on the pointers that its parameter leads to."""
    return [f"if ({parameter.name}) {_assignment('*' * depth + parameter.name, 'non-null')}"
            for depth in range(1, parameter.type.count("*"))]


class Drivers:
    """Those of one program."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.text = program.files[program.main_file]
        self.globals = set(re.findall(r"^(?:static |extern )?\w[\w *]*[ *](\w+)(?:\[\d+\])*(?: =|;)", self.text, re.M))
        self.sites: dict[Place, int] = {}
        self.functions: list[str] = []
        self.called: set[str] = set()

    def site(self, value: Value) -> int:
        place = value.place
        lines = self.program.files.get(place.file, "").splitlines()
        call = "".join(lines[place.line - 1:place.line])[place.column - 1:place.end_column - 1]
        if not re.fullmatch(rf"\(*{re.escape(value.name.split('(')[0])}\(.*\)", call):
            raise CannotDrive("a result is not that of a plain call")
        return self.sites.setdefault(place, len(self.sites))

    def result(self, value: Value) -> str:
        number = {"null": "0", "non-null": "1"}.get(value.value, value.value)
        return f"drive_expect({self.site(value)}, {number}ULL, {int('null' in value.value)});"

    def memory(self, value: Value, parameters: list[Parameter]) -> str:
        if "..." in value.name:
            raise CannotDrive("the name of some memory is cut short")
        names = set(re.findall(r"(?<![.>\w])[A-Za-z_]\w*", value.name))
        if not names <= self.globals | {parameter.name for parameter in parameters}:
            raise CannotDrive("memory is named through a local")
        return _assignment(value.name, value.value)

    def add(self, finding: Finding, values: tuple[Value, ...], number: int) -> str:
        """Says why a value was left out, if one was. What the example leaves open is random: any must do."""
        rng = random.Random(str(finding.place))
        parameters = _parameters(self.text, finding.function)
        lines = [f"static {parameter.type}{parameter.name}; {_any_value(rng, parameter)}" for parameter in parameters]
        lines += [_assignment(value.name, value.value) for value in values if value.kind == "parameter"]
        lines += [line for parameter in parameters for line in _pointees(parameter)]
        obstacle = ""
        for value in (value for value in values if value.kind != "parameter"):
            try:
                lines.append(self.memory(value, parameters) if value.kind == "memory" else self.result(value))
            except CannotDrive as reason:
                obstacle = str(reason)
        lines.append(f"{finding.function}({', '.join(parameter.name for parameter in parameters)});")
        self.called.add(finding.function)
        self.functions.append(f"DRIVER({number}, {rng.getrandbits(31)})\n{{\n    " + "\n    ".join(lines) + "\n}\n")
        return obstacle

    def files(self) -> dict[str, str]:
        files = {}
        for name, text in self.program.files.items():
            lines = text.split("\n")
            edits = [edit for place, site in self.sites.items() if place.file == name
                     for edit in [(place.line, place.column, f"DRIVE_CALL({site}, "),
                                  (place.line, place.end_column, ")")]]
            for line, column, addition in sorted(edits, reverse=True):
                lines[line - 1] = lines[line - 1][:column - 1] + addition + lines[line - 1][column - 1:]
            files[name] = "\n".join(lines)
        main = self.program.main_file
        files[main] = "\n".join([_EXPORTED.sub(self.if_called, files[main]), *self.functions])
        return files

    def if_called(self, function: re.Match[str]) -> str:
        """Most functions have no finding, and need not be compiled again."""
        is_needed = function[1] in self.called or self.text.count(f"{function[1]}(") > 1
        return function[0] if is_needed else "\n" * function[0].count("\n")
