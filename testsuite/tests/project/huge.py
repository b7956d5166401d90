"""Small versions of the shapes that `make scale` measures: no false alarm, and the same code."""
from __future__ import annotations

import os
import sys
from pathlib import Path

sys.path.insert(0, os.path.join(os.environ["DFA_ROOT"], "testsuite", "benchmarks"))
import checkers  # noqa: E402
import shapes  # noqa: E402
from runner import run  # noqa: E402

DIVISOR = 20


def check(title: str, holds: bool, evidence: str) -> None:
    print(f"PASS: {title}" if holds else f"{evidence[:2000]}\nFAIL: {title}")


for shape in shapes.SHAPES:
    Path("shape.c").write_text(shapes.source(shape, DIVISOR))
    command = [checkers.GCC, "-S", "-o", "-", "shape.c"]
    plain = run(command, ".")
    default = run([*command, *checkers.plugin_flags([])], ".")
    everything = run([*command, *checkers.plugin_flags(["enable=all", "strict"])], ".", memory=4 << 30)
    found = checkers.findings("dfa", default.err)
    check(f"{shape}: only the planted fault is found", len(found) == 1 and "'canary'" in found[0].text, default.err)
    check(f"{shape}: the code is the same with every check on",
          everything.status == 0 and plain.out == default.out == everything.out, everything.err)
