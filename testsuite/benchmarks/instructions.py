"""Counts the instructions that the compiler proper runs, under Valgrind."""
from __future__ import annotations

import functools
import hashlib
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import checkers
from runner import CACHE, Run, remembered, run, version_of
from units import Unit

COUNTER_SOURCE = Path(__file__).resolve().with_name("instruction_counter.c")
SECONDS_PER_FILE = 900


def must_run(command: list[str], unit: Unit) -> Run:
    result = run(command, unit.directory, SECONDS_PER_FILE)
    if result.status:
        sys.exit(f"bench: {' '.join(command)} failed in {unit.directory}:\n{result.err}")
    return result


def _ask_valgrind(question: str) -> str:
    return subprocess.check_output(["pkg-config", question, "valgrind"], text=True).strip()


@functools.cache
def _counter() -> str:
    """Builds the tool, and yields its name for Valgrind, which looks in a folder of its own."""
    arch, system, address = (_ask_valgrind(f"--variable={name}") for name in ("arch", "os", "valt_load_address"))
    CACHE.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        subprocess.run(["gcc", "-O2", "-fno-stack-protector", "-fno-builtin", "-fno-pie", f"-DVGA_{arch}=1",
                        f"-DVGO_{system}=1", f"-DVGP_{arch}_{system}=1", *_ask_valgrind("--cflags").split(),
                        COUNTER_SOURCE, "-static", "-no-pie", "-nostdlib", "-u", "_start",
                        f"-Wl,-Ttext-segment={address}", *_ask_valgrind("--libs").split(),
                        f"-lgcc-sup-{arch}-{system}", "-o", f"{folder}/tool"], check=True)
        os.replace(f"{folder}/tool", CACHE / f"counter-{arch}-{system}")
    return "../" * 8 + str(CACHE.resolve() / "counter")


def _key(title: str, command: list[str], unit: Unit) -> list[object]:
    """The plugin and its index count by their contents."""
    def identity(word: str) -> str:
        found = re.fullmatch(r"-fplugin(?:-arg-dfa-index)?=(.*)", word)
        return hashlib.sha256(Path(found[1]).read_bytes()).hexdigest() if found else word
    return [title, version_of(checkers.GCC), unit.directory, list(map(identity, command))]


def instructions(command: list[str], unit: Unit) -> int:
    def count() -> int:
        result = must_run([*command, "-wrapper", f"valgrind,-q,--tool={_counter()}"], unit)
        return int(re.findall(r"^instructions: (\d+)$", result.err, re.M)[-1])
    return remembered(_key("instruction count", command, unit), count)


def instructions_by_function(command: list[str], unit: Unit) -> dict[str, int]:
    """Takes two to three times as long as the total alone."""
    def count() -> dict[str, int]:
        counts: Counter[str] = Counter()
        with tempfile.NamedTemporaryFile("r", errors="replace") as profile:
            valgrind = f"valgrind,-q,--tool=cachegrind,--cache-sim=no,--cachegrind-out-file={profile.name}"
            must_run([*command, "-wrapper", valgrind], unit)
            function = ""
            for line in profile:
                if line.startswith("fn="):
                    function = line[3:].rstrip()
                elif line[0].isdigit():
                    counts[function] += int(line.split()[1])
        return counts
    return remembered(_key("instructions", command, unit), count)
