"""How the link grows, on generated projects whose files all call into earlier ones."""
from __future__ import annotations

import random
import tempfile
from pathlib import Path

from bench_project import link_alone
from projects import write_database
from units import Unit, count_lines

FUNCTIONS_PER_FILE = 250
FUNCTION = """\
int step{last}(struct job{family} *job, int key, int *out);
int step{other}(struct job{family} *job, int key, int *out);

/* One stage of the work. */
int step{number}(struct job{family} *job, int key, int *out)
{{
    int value;

    if (key < {limit})
        return -1;
    if (step{last}(job, key - 1, &value))
        return -2;
    for (int nth = 0; nth < job->count; nth++)
        value += job->cells[nth];
    if (value > {number})
        return step{other}(job, value, out);
    *out = value + totals{file};
    return 0;
}}

"""
LINES_PER_FILE = FUNCTIONS_PER_FILE * FUNCTION.count("\n")


def generated_file(file: int) -> str:
    chance = random.Random(file)
    first = file * FUNCTIONS_PER_FILE + 1
    return f"struct job{file} {{ int count, *cells; }};\nint totals{file};\n" + "".join(
        FUNCTION.format(number=number, last=number - 1, other=chance.randrange(number), family=file, file=file,
                        limit=chance.randrange(9)) for number in range(first, first + FUNCTIONS_PER_FILE))


def show_link_growth(sizes: list[int]) -> None:
    with tempfile.TemporaryDirectory() as name:
        units: list[Unit] = []
        for lines in sorted(sizes):
            for file in range(len(units), -(-lines // LINES_PER_FILE)):
                Path(name, f"part{file}.c").write_text(generated_file(file))
                units.append(Unit(name, f"part{file}.c", []))
            write_database(units, Path(name))
            link, size = link_alone(Path(name))
            print(f"  {count_lines(units):10} lines{link.cpu:8.2f} s{link.peak_kib / 1024:8.0f} MiB peak"
                  f"{size / 2**20:8.1f} MiB of index", flush=True)
