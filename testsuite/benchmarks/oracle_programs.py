"""Random functions with one value that starts out bad and one use of it, and a judge that runs them."""
from __future__ import annotations

import os
import random
import subprocess
import tempfile
from typing import Any, NamedTuple

# A statement: its tag, then its parts.
Node = tuple[Any, ...]


class Subject(NamedTuple):
    kind: str
    declare: str
    define: tuple[str, ...]
    use: str
    address: str = ""


SUBJECTS = {
    "scalar": Subject("uninit", "int v;", ("v = get();", "v = 7;"), "sink(v);"),
    "field": Subject("uninit", "struct pair s; s.x = get();", ("s.v = get();", "s.v = 7;"), "sink(s.x + s.v);"),
    "element": Subject("uninit", "int t[2]; t[0] = get();", ("t[1] = get();", "t[1] = 7;"), "sink(t[0] + t[1]);"),
    "out-param": Subject("uninit", "int v;", ("v = get();",), "sink(v);", "&v"),
    "null": Subject("null-deref", "int *p = 0;", ("p = &cell;",), "sink(*p);"),
    "divisor": Subject("div-by-zero", "int d = 0;", ("d = 4;", "d = 7;"), "sink(get() / d);"),
}
TWIN = Subject("", "int v = 0;", ("v = 1;",), "seen |= v ? 1 : 2;", "&v")
PRELUDE = "struct pair { int x, v; };\nextern int cell;\nint get(void), probe(void);\nvoid sink(int), work(void);\n"
DRIVER = r"""
#include <stdio.h>
static int seen, asked, answers, most;
static int probe(void) { return asked < 16 ? answers >> asked++ & 1 : (asked++, 0); }
static int get(void) { return 1; }
static void work(void) {}
static int judge(int (*f)(int, int, unsigned)) {
    seen = 0;
    for (int a = -2; a <= 6; a++) for (int b = -2; b <= 6; b++) for (unsigned m = 0; m < 8; m++)
        for (most = 0, answers = 0; answers < 1 << most; answers++) {
            asked = 0;
            f(a, b, m);
            if (asked > 9) return 0;
            if (asked > most) most = asked;
        }
    return seen;
}
"""
ALWAYS_SET, SOMETIMES_BAD = 1, 3


class Maker:
    """Builds one function as a tree of tuples, drawing tests from a small pool so that they correlate."""

    def __init__(self, rng: random.Random, subject: str) -> None:
        self.rng, self.subject = rng, subject
        self.pool = [self.atom() for _ in range(rng.randint(1, 3))]
        self.flags = rng.sample(["ok", "err", "n"], rng.randint(0, 2))
        if subject == "out-param" and "err" not in self.flags:
            self.flags.append("err")
        self.helper_limit = rng.randint(0, 3)
        self.body = self.function()

    def atom(self) -> tuple[str, str, int | str]:
        rng = self.rng
        if rng.random() < 0.2:
            return "m", "&", rng.randint(1, 7)
        if rng.random() < 0.15:
            return "a", rng.choice(["<", "<=", "==", "!="]), "b"
        return rng.choice("ab"), rng.choice(["<", ">", "<=", ">=", "==", "!="]), rng.randint(0, 3)

    def test(self, in_loop: bool = False, nest: bool = True) -> str:
        rng, roll = self.rng, self.rng.random()
        if nest and roll < 0.2:
            return f"({self.test(in_loop, False)} {rng.choice(['&&', '||'])} {self.test(in_loop, False)})"
        if roll < 0.45 and self.flags:
            forms = {"ok": ["ok", "ok", "!ok"], "err": ["!err", "(err == 0)", "(err < 0)"],
                     "n": ["(n > 0)", "(n == 0)"]}
            return rng.choice(forms[rng.choice(self.flags)])
        if roll < 0.6 and in_loop:
            return rng.choice(["(i == 0)", "(i > 0)", "probe()"])
        if roll > 0.93:
            return "probe()"
        left, op, right = rng.choice(self.pool)
        if isinstance(right, int) and rng.random() < 0.25:
            right = rng.randint(1, 7) if op == "&" else rng.randint(0, 3)
        return f"{'!' * (rng.random() < 0.3)}({left} {op} {right})"

    def definition(self) -> list[Node]:
        rng = self.rng
        if self.subject == "out-param" and rng.random() < 0.8:
            return [("fetch", rng.choice("ab"))]
        marks = {"ok": "ok = 1;", "err": "err = 0;", "n": "n++;"}
        return [("def", rng.randrange(2))] + [("text", marks[f]) for f in self.flags if rng.random() < 0.8]

    def filler(self) -> Node:
        rng = self.rng
        choices = ["work();", "work();", "work();", rng.choice(["a = b;", f"b = {rng.randint(0, 3)};", "m |= 1;"])]
        choices += ["err = -1;"] * 3 * ("err" in self.flags)
        choices += ["ok = 0;", f"ok = !!{self.test()};"] * ("ok" in self.flags)
        return "text", rng.choice(choices)

    def block(self, depth: int, in_loop: bool) -> list[Node]:
        return [node for _ in range(self.rng.randint(1, 2)) for node in self.statement(depth, in_loop)]

    def statement(self, depth: int, in_loop: bool) -> list[Node]:
        rng, roll = self.rng, self.rng.random()
        if depth == 0 or roll < 0.3:
            return self.definition() if depth < 2 and rng.random() < 0.65 else [self.filler()]
        if roll < 0.42:
            jumps = ["break;", "continue;"] if in_loop else ["return -1;", "goto out;"]
            return [("if", self.test(in_loop), [self.filler(), ("jump", rng.choice(jumps))], [])]
        if roll < 0.54 and not in_loop:
            return [("for", rng.choice(["a", "b", "3"]), self.block(depth - 1, True))]
        if roll < 0.62 and not in_loop:
            labels = [f"case {k}" for k in range(4) if rng.random() < 0.75] + ["default"] * (rng.random() < 0.3)
            return [("switch", rng.choice(["m & 3", "a", "b"]), [(label, self.block(0, False)) for label in labels])]
        otherwise = self.block(depth - 1, in_loop) if rng.random() < 0.4 else []
        return [("if", self.test(in_loop), self.block(depth - 1, in_loop), otherwise)]

    def function(self) -> list[Node]:
        rng = self.rng
        body = [node for _ in range(rng.randint(2, 5)) for node in self.statement(2, False)]
        if rng.random() < 0.15:
            carried = [("if", self.test(True), [("use",)], []), *self.block(1, True)]
            return [*body, ("for", rng.choice("ab"), carried), ("label",)]
        use: list[Node] = [("if", self.test(), [("use",)], [])]
        if rng.random() < 0.3:
            use = [("if", self.test(), [("jump", "return -1;")], []), ("use",)]
        return [*body, ("label",), *use]


def bad_value_has_path(body: list[Node]) -> bool:
    """The path-blind answer: can the use be reached with no definition on the way?"""
    reached: set[str] = set()

    def walk(nodes: list[Node], bad: bool) -> bool:
        for node in nodes:
            tag = node[0]
            if tag == "def":
                bad = False
            elif tag == "use" and bad:
                reached.add("use")
            elif tag == "jump":
                if bad:
                    reached.add(node[1])
                bad = False
            elif tag == "label":
                bad |= "goto out;" in reached
            elif tag == "if":
                bad = walk(node[2], bad) | walk(node[3], bad)
            elif tag == "for":
                walk(node[2], bad)
            elif tag == "switch":
                skips = all(label != "default" for label, _ in node[2])
                bad = any([walk(arm, bad) for _, arm in node[2]]) or (bad and skips)
        return bad

    walk(body, True)
    return "use" in reached


def render_nodes(nodes: list[Node], subject: Subject, name: str, mark: str, depth: int) -> list[str]:
    def inner(block: list[Node]) -> list[str]:
        return render_nodes(block, subject, name, mark, 1)

    lines: list[str] = []
    for tag, *part in nodes:
        if tag in ("text", "jump"):
            lines.append(part[0])
        elif tag == "def":
            lines.append(subject.define[part[0] % len(subject.define)])
        elif tag == "fetch":
            lines.append(f"err = {name}_fetch({part[0]}, {subject.address});")
        elif tag == "use":
            lines.append(subject.use + mark)
        elif tag == "label":
            lines.append("out:;")
        elif tag == "if":
            lines += [f"if ({part[0]}) {{", *inner(part[1]), *(["} else {", *inner(part[2])] if part[2] else []), "}"]
        elif tag == "for":
            lines += [f"for (int i = 0; i < {part[0]}; i++) {{", *inner(part[1]), "}"]
        else:
            arms = [line for label, arm in part[1] for line in (f"{label}:", *inner([*arm, ("jump", "break;")]))]
            lines += [f"switch ({part[0]}) {{", *arms, "}"]
    return ["    " * depth + line for line in lines]


def render(maker: Maker, subject: Subject, name: str, mark: str = "") -> str:
    helper = (f"static int {name}_fetch(int key, int *out)\n{{\n    if (key < {maker.helper_limit})\n"
              "        return -1;\n    *out = get();\n    return 0;\n}\n\n") * (maker.subject == "out-param")
    starts = [("text", f"int {flag} = 0;") for flag in maker.flags]
    nodes = [("text", subject.declare), *starts, *maker.body, ("jump", "return 0;")]
    body = "\n".join(render_nodes(nodes, subject, name, mark, 1))
    return f"{helper}int {name}(int a, int b, unsigned m)\n{{\n{body}\n}}\n"


def judge(makers: list[Maker]) -> list[int]:
    twins = "".join(render(maker, TWIN, f"f{k}") for k, maker in enumerate(makers))
    calls = "".join(f'printf("%d\\n", judge(f{k}));' for k in range(len(makers)))
    with tempfile.TemporaryDirectory() as scratch:
        source = f"{DRIVER}{twins}int main(void) {{ {calls} }}"
        compiler = os.environ.get("DFA_NATIVE_CC", "gcc")
        subprocess.run([compiler, "-w", "-xc", "-", "-o", f"{scratch}/twins"], input=source, text=True, check=True)
        return [int(word) for word in subprocess.check_output([f"{scratch}/twins"]).split()]
