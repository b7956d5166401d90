"""Runs commands under limits, measures them, and remembers results that cannot change."""
from __future__ import annotations

import functools
import hashlib
import json
import os
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable, Iterable, NamedTuple, TypeVar

CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "dfa-corpus"

Item = TypeVar("Item")
Result = TypeVar("Result")


class Run(NamedTuple):
    status: int
    cpu: float
    peak_kib: int
    out: bytes
    err: str


def run(command: list[str], directory: str | Path, seconds: int = 120, memory: int | None = None) -> Run:
    limits = [f"--cpu={seconds}", "--core=0", *([f"--as={memory}"] if memory else [])]
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        child = subprocess.Popen(["prlimit", *limits, *command], cwd=directory, stdin=subprocess.DEVNULL,
                                 stdout=out, stderr=err, env={**os.environ, "LC_ALL": "C"})
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        return Run(child.returncode, usage.ru_utime + usage.ru_stime, usage.ru_maxrss,
                   out.read(), err.read().decode(errors="replace"))


def in_parallel(work: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    with ThreadPoolExecutor(int(os.environ.get("JOBS", 0)) or os.cpu_count()) as pool:
        return list(pool.map(work, items))


@functools.cache
def version_of(program: str) -> str:
    # Csmith leaves a file in whatever folder it runs in.
    with tempfile.TemporaryDirectory() as folder:
        return subprocess.run([program, "--version"], cwd=folder, check=True, capture_output=True, text=True).stdout


def remembered(key: object, compute: Callable[[], Result]) -> Result:
    """The key must hold all that the result depends on. Both must survive a trip through JSON."""
    file = CACHE / "results" / hashlib.sha256(json.dumps(key).encode()).hexdigest()
    if not file.exists():
        text = json.dumps(compute())
        file.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=file.parent, delete=False) as draft:
            draft.write(text)
        os.replace(draft.name, file)
    result: Result = json.loads(file.read_text())
    return result
