"""The files of a real code base, each with the flags that its own build gives it."""
from __future__ import annotations

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from runner import CACHE

# With RECORD_ONLY set, it leaves an empty file for each object and program instead of compiling.
RECORDER = """#!/bin/sh
case " $* " in *" -c "*) printf '%s\\0' "$PWD" "$@" >"$(mktemp {log}/XXXXXXXX)";; esac
[ "$RECORD_ONLY" ] || exec {compiler} "$@"
case " $* " in *" -"[EMSx]" "* | *" -MM "* | *" --version "*) exec {compiler} "$@";; esac
for word; do
    case $previous in -o | -MF) : >"$word";; esac
    case $word in *.c | *.cc | *.cpp) source=${{word##*/}};; esac
    previous=$word
done
case " $* " in *" -o "*) ;; *" -c "*) : >"${{source%.*}}.o";; esac
"""
RECIPES = Path(__file__).resolve().parent / "corpora"


class Unit(NamedTuple):
    directory: str
    source: str
    flags: list[str]


def parse_unit(words: list[str]) -> Unit | None:
    directory, rest = words[0], iter(words[1:])
    source, flags = None, []
    for word in rest:
        if word in ("-o", "-MF", "-MT", "-MQ"):
            next(rest)
        elif word.endswith((".c", ".cc", ".cpp")) and not word.startswith("-"):
            source = word
        elif not (word == "-c" or word.startswith(("-W", "-M", "-O", "-g"))):
            flags.append(word)
    is_probe = "conftest" in str(source) or "CMakeFiles" in f"{directory}/{source}"
    if source and not is_probe and Path(directory, source).exists():
        return Unit(directory, source, flags)
    return None


def prepare(recipe: Path) -> list[Unit]:
    home = CACHE / recipe.stem
    index, log = home / "units.json", home / "log"
    if not index.exists():
        log.mkdir(parents=True, exist_ok=True)
        env = dict(os.environ)
        for variable, compiler in (("CC", "gcc"), ("CXX", "g++")):
            recorder = home / f"record-{compiler}"
            recorder.write_text(RECORDER.format(log=log, compiler=compiler))
            recorder.chmod(0o755)
            env[variable] = str(recorder)
        print(f"building {recipe.stem} once; see {home}/build.log", file=sys.stderr)
        with open(home / "build.log", "w") as out:
            subprocess.run(["sh", "-e", recipe.resolve()], cwd=home, env=env, stdout=out, stderr=out, check=True)
        units = (parse_unit(entry.read_text().split("\0")[:-1]) for entry in log.iterdir())
        by_path = {os.path.realpath(Path(u.directory, u.source)): u for u in sorted(filter(None, units))}
        index.write_text(json.dumps([by_path[path] for path in sorted(by_path)]))
    return [Unit(*unit) for unit in json.loads(index.read_text())]


def units_of(corpus: str) -> list[Unit]:
    return prepare(RECIPES / f"{corpus}.sh")


def count_lines(units: list[Unit]) -> int:
    return sum(Path(u.directory, u.source).read_bytes().count(b"\n") for u in units)
