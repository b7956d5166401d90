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


def wide(count: int) -> Iterator[str]:
    for n in range(count):
        yield f"static int f{n}(int *out) {{ if (input({n})) return -1; *out = {n + 1}; return 0; }}"
    yield "int f(void) { int v, sum = 0;"
    yield from (f"if (!f{n}(&v)) sum += 100 / v;" for n in range(count))
    yield "return sum; }"


def _cycle(name: str, length: int) -> Iterator[str]:
    yield from (f"int {name}_{n}(int *out, int depth);" for n in range(length))
    for n in range(length):
        yield (f"int {name}_{n}(int *out, int depth) {{ int v; if (!depth) {{ *out = {n}; return 0; }} "
               f"if ({name}_{(n + 1) % length}(&v, depth - 1)) return -1; *out = v + 1; return 0; }}")


def cycle(count: int) -> Iterator[str]:
    yield from _cycle("f", count)


def cycles(count: int) -> Iterator[str]:
    for n in range(count):
        yield from _cycle(f"f{n}", 3)


def diamonds(count: int) -> Iterator[str]:
    """Each function calls the one below it twice, so the paths down double at each level."""
    yield "static int f0(int *p, int d) { return p ? *p / d : 0; }"
    for n in range(1, count):
        yield f"static int f{n}(int *p, int d) {{ return input({n}) ? f{n - 1}(p, d) : f{n - 1}(p, d) + 1; }}"
    yield f"int f(void) {{ return f{count - 1}(0, 0); }}"


def members(count: int) -> Iterator[str]:
    """Many slots, and many calls that may write all of them."""
    yield f"struct big {{ {' '.join(f'int m{n};' for n in range(count))} }}; void touch(struct big *);"
    yield "static void fill(struct big *p) { struct big own; touch(&own);"
    yield from (f"p->m{n} = own.m{n}; touch(&own); touch(p);" for n in range(count))
    yield f"}} int f(void) {{ struct big v; fill(&v); return v.m{count - 1}; }}"


def effects(count: int) -> Iterator[str]:
    """Many calls of a function with as large a summary as there can be."""
    fields = range(20)
    yield f"struct part {{ {' '.join(f'int m{n};' for n in fields)} }};"
    yield "static int fill(struct part *a, struct part *b, int key) { switch (key) {"
    for key in range(4):
        yield f"case {key}: {' '.join(f'a->m{n} = b->m{n} + {key};' for n in fields)} return {key};"
    yield "} return -1; }"
    for n in range(count):
        yield f"int f{n}(struct part *b) {{ struct part a; return fill(&a, b, input({n})) < 0 ? 0 : a.m{n % 20}; }}"


def objects(count: int) -> Iterator[str]:
    yield "struct node { struct node *next; int value; };"
    yield "static struct node *make(struct node *next) { struct node *made = __builtin_malloc(sizeof *made);"
    yield "if (!made) __builtin_abort(); made->next = next; made->value = 1; return made; }"
    yield "static int build(void) { int sum = 0; struct node *p0 = make(0);"
    yield from (f"struct node *p{n + 1} = make(p{n}); sum += p{n + 1}->next->value;" for n in range(count))
    yield "return sum; } int f(void) { return build(); }"


def statics(count: int) -> Iterator[str]:
    yield from (f"static int g{n}; static void set{n}(int v) {{ g{n} = v; }}" for n in range(count))
    yield "static void set_all(void) {"
    yield from (f"set{n}({n + 1});" for n in range(count))
    yield "} void f(void) { set_all();"
    yield from (f"output(100 / g{n});" for n in range(count))
    yield "}"


def tables(count: int) -> Iterator[str]:
    yield from (f"static int t{n}(int *out) {{ if (input({n})) return -1; *out = {n + 1}; return 0; }}"
                for n in range(16))
    for n in range(count):
        yield f"static int (*const table{n}[])(int *) = {{ {', '.join(f't{(n + k) % 16}' for k in range(8))} }};"
        yield f"int f{n}(int k) {{ int v; return table{n}[k & 7](&v) ? 0 : 100 / v; }}"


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
    "wide": (wide, 5000),
    "cycle": (cycle, 3000),
    "cycles": (cycles, 1000),
    "diamonds": (diamonds, 3000),
    "members": (members, 5000),
    "effects": (effects, 3000),
    "objects": (objects, 5000),
    "statics": (statics, 5000),
    "tables": (tables, 3000),
    "nesting": (nesting, 1000),
}


def source(shape: str, divisor: int) -> str:
    """The faulty function comes last, to show that the plugin is still at work."""
    generate, size = SHAPES[shape]
    return _PRELUDE + "".join(f"{line}\n" for line in generate(size // divisor)) + _FAULT
