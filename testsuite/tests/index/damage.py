"""A damaged index gives an error or the right findings, never a crash or a wrong answer."""
from __future__ import annotations

import os
import random
import struct
import subprocess
from pathlib import Path

PLUGIN = Path(os.environ["DFA_PLUGIN"])
HEADER, ENTRY = 24, 24


def run(*command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)


def compile_with(index: bytes) -> subprocess.CompletedProcess[str]:
    Path("tried.index").write_bytes(index)
    return run(os.environ["DFA_GCC"], f"-fplugin={PLUGIN}", "-fplugin-arg-dfa-index=tried.index", "-fsyntax-only",
               "user.c")


def index_of(fillers: int) -> bytes:
    Path("callees.c").write_text("void fill(int c, int *out) { if (c > 0) *out = 1; }\n" + "".join(
        f"int filler{n}(int *p) {{ return p[{n}] ? p[1] : {n}; }}\n" for n in range(fillers)))
    run(str(PLUGIN.with_name("dfa")), "index", "user.c", "callees.c", "-o", "made.index")
    return Path("made.index").read_bytes()


def flipped(index: bytes, place: int, chance: random.Random) -> bytes:
    return index[:place] + bytes([index[place] ^ 1 << chance.randrange(8)]) + index[place + 1:]


def is_refusal(done: subprocess.CompletedProcess[str]) -> bool:
    return done.returncode == 1 and "cannot read the index 'tried.index'" in done.stderr \
        and "internal compiler" not in done.stderr


def report(title: str, holds: bool) -> None:
    print(f"{'PASS' if holds else 'FAIL'}: {title}")


def main() -> None:
    os.environ["XDG_CACHE_HOME"] = str(Path("cache").resolve())
    chance = random.Random(1)
    Path("user.c").write_text("void fill(int, int *); int use(int c) { int r; fill(c, &r); return r; }\n")
    small = index_of(0)
    report("any damage to a small index is noticed",
           all(is_refusal(compile_with(flipped(small, chance.randrange(len(small)), chance))) for _ in range(30)))

    large = index_of(600)
    expected = compile_with(large).stderr
    report("the large index gives a finding", "[dfa-" in expected)
    directory_end = HEADER + ENTRY * struct.unpack_from("=I", large, 12)[0]
    runs = []
    for attempt in range(40):
        start, end = (HEADER, directory_end) if attempt % 2 else (directory_end, len(large))
        damaged = large
        for _ in range(400):
            damaged = flipped(damaged, chance.randrange(start, end), chance)
        runs.append(compile_with(damaged))
    report("damage to a large one is refused or makes no difference",
           all(is_refusal(done) or (done.returncode, done.stderr) == (0, expected) for done in runs))
    report("both happen", 0 < sum(map(is_refusal, runs)) < len(runs))


main()
