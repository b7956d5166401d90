"""What every source of programs gives."""
from __future__ import annotations

from typing import NamedTuple


class Program(NamedTuple):
    """The first file has the functions to call. Names differ between the programs of one batch."""
    files: dict[str, str]
    flags: tuple[str, ...] = ()

    @property
    def main_file(self) -> str:
        return next(iter(self.files))


# What the programs may call and use. runtime.c defines it.
ENVIRONMENT = """#ifdef __cplusplus
extern "C" {
#endif
struct pair { int x, v; };
extern int cell;
int get(void), probe(void);
void sink(int), work(void);
#ifdef __cplusplus
}
#endif
"""
