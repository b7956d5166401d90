"""The oracle's functions, plain and in guises.

A guise moves the bad value into a helper, the heap, a class, a library call or another file. Nothing
here judges the functions: a finding in a correct one is run too, and does not reproduce.
"""
from __future__ import annotations

import random
import re
from typing import Iterator, NamedTuple

from oracle_programs import SUBJECTS, Maker, Subject, bad_value_has_path, render

from .programs import ENVIRONMENT, Program

FUNCTIONS_PER_PROGRAM = 40

PLAIN = {
    **SUBJECTS,
    "shift": Subject("shift", "int n_bits = 32;", ("n_bits = 4;", "n_bits = 31;"), "sink(1u << n_bits);"),
    "index": Subject("bounds", "int t[4] = {0}, k = -1;", ("k = 3;", "k = 0;"), "sink(t[k]);"),
    "overflow": Subject("overflow", "int most = 2147483647;", ("most = 4;", "most = 7;"), "sink(most + 1);"),
}


class Guise(NamedTuple):
    declare: str
    define: tuple[str, ...]
    use: str
    head: str = ""
    helpers: tuple[str, ...] = ()  # one line each
    fetch: str = ""  # a call that sets the value and gives 0, or fails and gives -1
    rewrites: tuple[tuple[str, str], ...] = ()
    suffix: str = ".c"
    is_apart: bool = False  # the helpers are in a second file


STDLIB = "#include <stdlib.h>\n"
SETTER = Guise("int v;", ("store(&v);", "store_as(&v, 7);"), "show(&v);", helpers=(
    "void store_as(int *to, int value) { *to = value; }",
    "void store(int *to) { store_as(to, get()); }",
    "void show(const int *from) { if (probe()) work(); sink(*from); }"))
PREDICATES = Guise("int v;", ("v = get();",), "sink(v);", helpers=(
    "int below(int x, int y) { return x < y; }",
    "int same(int x, int y) { if (x != y) return 0; return 1; }",
    "int has(unsigned bits, unsigned mask) { return (bits & mask) != 0; }"), rewrites=(
    (r"\(([ab]) < (\w)\)", r"(below(\1, \2))"), (r"\(([ab]) > (\w)\)", r"(below(\2, \1))"),
    (r"\(([ab]) == (\w)\)", r"(same(\1, \2))"), (r"(?<!switch )\(m & (\d)\)", r"(has(m, \1))")))
STATUS = Guise("int v;", ("v = get();",), "sink(v);", fetch="load(&v)", helpers=(
    "int receive(int *to) { if (probe()) return -5; *to = get(); return 0; }",
    "int load(int *to) { int rc = receive(to); if (rc) { work(); return -1; } return 0; }"))
MADE = Guise("struct pair *s = new_pair(); if (!s) return -1;", ("s->v = get();", "s->v = 7;"),
             "sink(s->x + s->v);", STDLIB, (
    "struct pair *new_pair(void) { struct pair *s = malloc(sizeof *s); if (s) s->x = get(); return s; }",))
CALLEE_NULL = Guise("int *p = 0;", ("p = &cell;",), "report(p);", helpers=(
    "void report(const int *p) { if (probe()) work(); sink(*p); }",))

GUISES = {
    "setter": SETTER,
    "predicates": PREDICATES,
    "status": STATUS,
    "made": MADE,
    "callee-null": CALLEE_NULL,
    "callee-divides": Guise("int d = 0;", ("d = 4;", "d = 7;"), "sink(share(d));", helpers=(
        "int share(int parts) { int total = get(); if (probe()) total++; return total / parts; }",)),
    "apart-setter": SETTER._replace(is_apart=True),
    "apart-predicates": PREDICATES._replace(is_apart=True),
    "apart-status": STATUS._replace(is_apart=True),
    "apart-made": MADE._replace(is_apart=True),
    "apart-null": CALLEE_NULL._replace(is_apart=True),
    "context": Guise("int v;", ("v = get();",), "sink(v);", "struct job { int a, b; unsigned m; };\n",
                     rewrites=((r"\b([abm])\b", r"job->\1"), (r"\(int job->a.*", "(struct job *job)"))),
    "heap-index": Guise("int k = 4, *t = calloc(4, sizeof *t); if (!t) return -1;", ("k = 3;", "k = 0;"),
                        "sink(t[k]);", STDLIB),
    "libc-stat": Guise("struct stat st;", ("st.st_size = 0;",), "sink(st.st_size);", "#include <sys/stat.h>\n",
                       fetch='stat("log", &st)'),
    "libc-string": Guise("char name[16];", ('strcpy(name, "none");', 'snprintf(name, 16, "%d", get());'),
                         "puts(name);", "#include <stdio.h>\n#include <string.h>\n"),
    "cxx-member": Guise("Gauge g;", ("g.set(get());", "g.reset();"), "sink(g.level());", suffix=".cc", head=(
        "class Gauge { int id_, level_; public: Gauge() : id_(get()) {} void set(int n) { level_ = n; }\n"
        "    void reset() { set(0); } int level() const { return level_; } };\n")),
    "cxx-lambda": Guise("int v; auto fill = [&] { v = get(); }; auto show = [&] { sink(v); };", ("fill();",),
                        "show();", suffix=".cc"),
    "cxx-optional": Guise("std::optional<int> o;", ("o = get();", "o.emplace(7);"), "sink(*o);",
                          "#include <optional>\n", suffix=".cc"),
    "cxx-unique": Guise("std::unique_ptr<pair> p;", ("p = std::make_unique<pair>();", "p.reset(new pair{});"),
                        "sink(p->v);", "#include <memory>\n", suffix=".cc"),
}


def _makers(seed: int, name: str, subject: str) -> Iterator[tuple[str, Maker]]:
    rng = random.Random(f"{seed} {name}")
    for nth in range(FUNCTIONS_PER_PROGRAM):
        maker = Maker(rng, subject)
        while not bad_value_has_path(maker.body) or (subject == "out-param" and "fetch" not in str(maker.body)):
            maker = Maker(rng, subject)
        yield f"f{nth}", maker


def oracle(seed: int) -> list[Program]:
    name = list(PLAIN)[seed % len(PLAIN)]
    functions = (render(maker, PLAIN[name], function) for function, maker in _makers(seed, name, name))
    return [Program({f"{name}-{seed}.c": "\n".join([ENVIRONMENT, *functions])})]


def _dressed(guise: Guise, function: str, maker: Maker) -> str:
    text = render(maker, Subject("", "DECLARE", guise.define, guise.use), function)
    text = re.sub(r"\w+_fetch\(.*\)", guise.fetch, text[text.index(f"int {function}("):])
    for pattern, replacement in guise.rewrites:
        text = re.sub(pattern, replacement, text)
    return text.replace("DECLARE", guise.declare)


def guises(seed: int) -> list[Program]:
    name = list(GUISES)[seed % len(GUISES)]
    guise, head = GUISES[name], ENVIRONMENT + GUISES[name].head
    functions = [_dressed(guise, *made) for made in _makers(seed, name, "out-param" if guise.fetch else "scalar")]
    helpers = [f"{helper.split(' {')[0]};" if guise.is_apart else f"static {helper}" for helper in guise.helpers]
    files = {f"{name}-{seed}{guise.suffix}": "\n".join([head, *helpers, "", *functions])}
    if guise.is_apart:
        files[f"helpers-{seed}.c"] = "\n".join([head, *guise.helpers, ""])
    return [Program(files)]
