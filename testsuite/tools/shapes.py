"""Generated code of the shapes that strain an analysis. All of it is correct but for one function."""
from __future__ import annotations

import random
from typing import Callable, Iterator

_PRELUDE = "int input(int);\nvoid output(int);\n"
_FAULT = "int faulty(void) { int canary; return canary; }\n"


def guards(count: int) -> Iterator[str]:
    yield "void f(void) {"
    yield from (f"int g{n} = input({n}), v{n}; if (g{n}) v{n} = input(0);" for n in range(count))
    yield from (f"if (g{n}) output(v{n});" for n in range(count))
    yield "}"


def definitions(count: int) -> Iterator[str]:
    yield "int f(int key) { int v;"
    yield from (f"if (key == {n}) v = {n + 1};" for n in range(count))
    yield f"return key >= 0 && key < {count} ? 100000 / v : 0; }}"


def interpreter(count: int) -> Iterator[str]:
    yield "int f(const int *code) { int stack[16] = {0}, top = 0, held, is_held = 0, *cell = 0, r = 1;"
    yield "for (;;) switch (*code++) {"
    actions = ["stack[top++ & 15] = {n};", "held = input({n}); is_held = 1;", "if (is_held) output(held + {n});",
               "cell = &stack[{n} & 15];", "if (cell) *cell = {n} / r;", "r = {n};", "is_held = 0; top = {n};"]
    yield from (f"case {n}: {actions[n % len(actions)].format(n=n)} break;" for n in range(count))
    yield "default: return stack[0]; } }"


def tangle(count: int) -> Iterator[str]:
    chance = random.Random(count)
    yield "int f(void) { int v, is_set = 0, k = 1;"
    for n in range(count):
        action = chance.choice([f"v = {n}; is_set = 1;", "if (is_set) output(v);", f"k = {n + 1};", "output(99 / k);"])
        yield f"l{n}: if (input({n})) goto l{chance.randrange(count)}; {action}"
    yield "return k; }"


def array(count: int) -> Iterator[str]:
    rows = range(0, count, 10000)
    yield f"static const int table[{count}] = {{ {', '.join(f'[{n}] = {n + 1}' for n in rows)} }};"
    yield f"int f(int i) {{ int cells[{count}], zeros[{count}] = {{0}}, sum = 0;"
    yield from (f"cells[{n}] = input({n});" for n in rows)
    yield from (f"sum += cells[{n}] / table[{n}];" for n in rows)
    yield f"for (int n = 0; n < {count}; n++) cells[n] = table[n] + zeros[n];"
    yield "return sum + cells[i]; }"


def calls(count: int) -> Iterator[str]:
    yield "static int f0(int *out) { if (input(0)) return -1; *out = 1; return 0; }"
    for n in range(1, count):
        yield f"static int f{n}(int *out) {{ int v; if (f{n - 1}(&v)) return -1; *out = v + 1; return 0; }}"
    yield f"int f(void) {{ int v; return f{count - 1}(&v) ? 0 : v; }}"


def nesting(count: int) -> Iterator[str]:
    yield "void f(void) {"
    for n in range(count):
        yield f"{'while' if n % 2 else 'if'} (input({n})) {{ int g{n} = input(0), v{n}; if (g{n}) v{n} = {n};"
    yield from (f"if (g{n}) output(v{n}); }}" for n in reversed(range(count)))
    yield "}"


# name -> the generator and the full size
SHAPES: dict[str, tuple[Callable[[int], Iterator[str]], int]] = {
    "guards": (guards, 5000),
    "definitions": (definitions, 20000),
    "interpreter": (interpreter, 5000),
    "tangle": (tangle, 10000),
    "array": (array, 10000000),
    "calls": (calls, 5000),
    "nesting": (nesting, 1000),
}


def source(shape: str, divisor: int) -> str:
    """The faulty function comes last, to show that the plugin is still at work."""
    generate, size = SHAPES[shape]
    return _PRELUDE + "".join(f"{line}\n" for line in generate(size // divisor)) + _FAULT
