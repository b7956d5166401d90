"""Csmith's functions, each copied several times with one fault planted in every copy.

A copy starts with a bad value, repairs it in a few random places, and uses it in a later one. Some
of these statements test one of Csmith's variables, so the path rests on Csmith's arithmetic too.
"""
from __future__ import annotations

import random
import re

import csmith_programs
from oracle_programs import Subject

from .programs import ENVIRONMENT, Program

PROGRAMS_PER_BATCH = 12
COPIES_PER_FUNCTION = 4
# A volatile is input from outside, and a driver cannot assign to a const.
_OPTIONS = ("--no-volatiles", "--no-volatile-pointers", "--no-consts", "--no-const-pointers")

_FAULTS = [
    Subject("uninit", "int planted;", ("planted = 7;",), "sink(planted);"),
    Subject("uninit", "struct pair planted; planted.x = 1;", ("planted.v = 7;",), "sink(planted.v);"),
    Subject("null-deref", "int *planted = 0;", ("planted = &cell;",), "sink(*planted);"),
    Subject("div-by-zero", "int planted = 0;", ("planted = 7;",), "sink(100 / planted);"),
    Subject("shift", "int planted = 32;", ("planted = 7;",), "sink(1u << planted);"),
    Subject("bounds", "int planted = 4, row[4] = {0};", ("planted = 3;",), "sink(row[planted]);"),
    Subject("overflow", "int planted = 2147483647;", ("planted = 7;",), "sink(planted + 1);"),
]
_FUNCTION = re.compile(r"^static ([^\n;=]*?)(func_\d+)(\([^\n]*\))\n\{ *\n(.*?)^\}\n", re.M | re.S)
_SCALAR = r"u?int\d+_t +([glp]_\d+)(?=[,)]| =)"
_DECLARATION = re.compile(r" *(u?int\d*(_t)?|struct|union) ")


def _places(lines: list[str]) -> list[int]:
    """The lines that a statement can go before, with no change to what a loop or a branch governs."""
    return [nth for nth, line in enumerate(lines)
            if nth and line.strip() not in ("{", "else", "") and not _DECLARATION.match(line)
            and lines[nth - 1].rstrip().endswith((";", "{", "}"))
            and not re.match(r" *(return|goto|break|continue)\b", lines[nth - 1])]


def _guarded(rng: random.Random, statement: str, variables: list[str], odds: float) -> str:
    if not variables or rng.random() > odds:
        return statement
    left = rng.choice(variables)
    if rng.random() < 0.3:
        left = f"((unsigned){left} {rng.choice('+-^&')} {rng.choice([*variables, '12'])})"
    right = rng.choice(variables) if rng.random() < 0.25 else rng.choice([-3, 0, 1, 5, 100])
    return f"if ({left} {rng.choice(['<', '>', '<=', '>=', '==', '!='])} {right}) {statement}"


def _with_fault(rng: random.Random, lines: list[str], variables: list[str]) -> str:
    fault, places = rng.choice(_FAULTS), _places(lines)
    # Much of what Csmith nests deeply is dead code, in which nothing is reported.
    weights = [0.9 ** (len(lines[place]) - len(lines[place].lstrip())) for place in places]
    *repairs, use = sorted(rng.choices(places, weights, k=rng.randint(2, 4)))
    lines = list(lines)
    lines.insert(use, _guarded(rng, fault.use, variables, 0.5))
    for place in reversed(repairs):
        lines.insert(place, _guarded(rng, fault.define[0], variables, 0.9))
    return "\n".join([fault.declare, *lines])


def _program(seed: int) -> Program:
    rng = random.Random(seed)
    text = csmith_programs.program(seed, _OPTIONS)
    text = text[:text.index("int main (")].replace("volatile uint64_t csmith_sink_ = 0;", ENVIRONMENT)
    global_scalars = re.findall(f"^static {_SCALAR}", text, re.M)
    copies = []
    for result, name, parameters, body in _FUNCTION.findall(text):
        lines = body.splitlines()
        variables = [*re.findall(_SCALAR, parameters) * 3, *re.findall(f"^    {_SCALAR}", body, re.M)[:3],
                     *[variable for variable in global_scalars if re.search(rf"\b{variable}\b", body)][:3]]
        for nth in range(COPIES_PER_FUNCTION if len(_places(lines)) > 2 else 0):
            copies.append(f"{result}{name}_{seed}_{nth}{parameters}\n{{\n{_with_fault(rng, lines, variables)}\n}}\n")
    return Program({f"csmith-{seed}.c": "\n".join([text, *copies])} if copies else {},
                   (*csmith_programs.FLAGS, "-fno-strict-aliasing"))


def csmith(seed: int) -> list[Program]:
    programs = map(_program, range(seed * PROGRAMS_PER_BATCH, (seed + 1) * PROGRAMS_PER_BATCH))
    return [program for program in programs if program.files]
