"""Small Csmith programs, each named by its seed."""
from __future__ import annotations

import tempfile

from runner import remembered, run, version_of

_HEADERS = "/usr/include/csmith"
# The macros put the arithmetic into the function that uses it, where constants can reach it.
FLAGS = [f"-I{_HEADERS}", "-DUSE_MATH_MACROS"]

_SMALL = ["--concise", "--no-checksum", "--max-funcs", "3", "--max-block-depth", "3", "--max-expr-complexity", "5",
          "--max-array-len-per-dim", "4"]
# Nothing is claimed about a global or through a pointer, so most programs do without some.
_VARIANTS: list[list[str]] = [
    [], ["--no-global-variables"], ["--no-pointers"], ["--no-global-variables", "--no-pointers"]]


def program(seed: int, options: tuple[str, ...] = ()) -> str:
    command = ["csmith", "--seed", str(seed), *_SMALL, *_VARIANTS[seed % len(_VARIANTS)], *options]

    def generate() -> str:
        with tempfile.TemporaryDirectory() as folder:
            result = run(command, folder)
        if result.status:
            raise SystemExit(f"{' '.join(command)} failed:\n{result.err}")
        return result.out.decode()

    return remembered([version_of("csmith"), command], generate)


def precompile_header(compile_command: list[str], folder: str) -> None:
    """Most programs are smaller than the header. The command must look in the folder first."""
    result = run([*compile_command, "-c", f"{_HEADERS}/csmith.h", "-o", "csmith.h.gch"], folder)
    if result.status:
        raise SystemExit(result.err)
