"""What each analysis says about inputs/facts.c, read from the JSON dump."""
import json
import os
import subprocess
from pathlib import Path
from typing import Any

SOURCE = Path(os.environ["DFA_ROOT"], "testsuite/tests/dumps/inputs/facts.c")
Json = dict[str, Any]


def check(title: str, actual: object, expected: object) -> None:
    if actual != expected:
        print(f"| {actual!r} is not {expected!r}")
    print("PASS:" if actual == expected else "FAIL:", title)


def dump(level: str) -> Any:
    plugin = f"-fplugin={os.environ['DFA_PLUGIN']}"
    options = [f"-fplugin-arg-dfa-{option}" for option in ("dump=all", "dump-format=json")]
    subprocess.run([os.environ["DFA_GCC"], plugin, *options, level, "-c", SOURCE],
                   check=True, capture_output=True)
    return json.loads(Path("facts.c.dfa.json").read_text())


class Function:
    def __init__(self, data: Json) -> None:
        self.data = data

    def block(self, line: int) -> Any:
        return next(block for block in self.data["blocks"]
                    if any(shown["line"] == line for shown in block["source"]))

    def facts(self, analysis: str, line: int) -> Any:
        return next(facts for facts in self.data["analyses"][analysis]["blocks"]
                    if facts["id"] == self.block(line)["id"])

    def members(self, analysis: str, line: int, which: str) -> set[str]:
        return set(self.facts(analysis, line)[which])

    def point(self, analysis: str, line: int, role: str, subject: str) -> set[str]:
        return next(set(point["values"]) for point in self.facts(analysis, line)["points"]
                    if (point["line"], point["role"], point["subject"]) == (line, role, subject))

    def edges(self, mark: str) -> set[tuple[int, int]]:
        return {(edge["from"], edge["to"]) for edge in self.data["edges"] if edge[mark]}

    def edge(self, first: int, second: int) -> tuple[int, int]:
        return self.block(first)["id"], self.block(second)["id"]


def check_graph(level: str, loop: Function) -> None:
    order = loop.data["reverse_postorder"]
    check(f"{level} source lines", loop.block(8)["source"][0]["text"], "last = a * b;")
    check(f"{level} instructions", loop.block(8)["instructions"][0]["text"], "last = a * b")
    check(f"{level} loop depth", [loop.block(line)["loop_depth"] for line in (6, 7, 8, 11)],
          [0, 1, 1, 0])
    check(f"{level} back edges", loop.edges("back"), {loop.edge(8, 7)})
    check(f"{level} only back edges go against the order", loop.edges("back"),
          {(edge["from"], edge["to"]) for edge in loop.data["edges"]
           if order.index(edge["to"]) <= order.index(edge["from"])})
    check(f"{level} dead edges", loop.edges("dead"), {loop.edge(11, 12), loop.edge(12, 13)})
    work = loop.data["analyses"]["reaching"]
    check(f"{level} solver work", (work["passes"], work["visits"] > len(order)), (2, True))
    path = next(finding["path"] for finding in loop.data["findings"] if finding["line"] == 13)
    check(f"{level} a finding's path skips the loop",
          [loop.block(line)["id"] in path for line in (7, 8, 11)], [True, False, True])


def check_definitions(level: str, loop: Function) -> None:
    check(f"{level} reaching gen", loop.members("reaching", 8, "gen"), {"last@8", "a@9"})
    check(f"{level} reaching kill", loop.members("reaching", 8, "kill"),
          {"last@undefined", "a@entry"})
    check(f"{level} reaching in", loop.members("reaching", 7, "in"),
          {"a@entry", "a@9", "b@entry", "step@5", "sum@6", "last@undefined", "last@8"})
    check(f"{level} use-def", loop.point("chains", 13, "use", "last@13"),
          {"last@undefined", "last@8"})
    check(f"{level} def-use", loop.point("chains", 9, "definition", "a@9"), {"a@7", "a@8", "a@9"})
    check(f"{level} maybe uninitialized", loop.members("maybe-uninit", 13, "in"), {"last"})
    check(f"{level} definitely uninitialized",
          [loop.members("definitely-uninit", line, "out") for line in (6, 7)], [{"last"}, set()])
    check(f"{level} constants", loop.members("constants", 8, "in"), {"step = 2"})
    check(f"{level} folded uses", [loop.point("constants", 9, "use", var) for var in ("a", "step")],
          [{"varies"}, {"2"}])
    check(f"{level} liveness", [loop.members("liveness", 8, which) for which in ("in", "out")],
          [{"a", "b", "step", "sum"}, {"a", "b", "step", "sum", "last"}])


def check_expressions(level: str, loop: Function, fork: Function) -> None:
    check(f"{level} available", [loop.members("available", line, "out") for line in (6, 7)],
          [{"a + b"}, set()])
    check(f"{level} available on both arms", fork.members("available", 23, "in"), {"a - b"})
    check(f"{level} very busy", fork.members("busy", 19, "out"), {"a - b"})
    first = fork.point("values", 20, "expression", "a - b")
    check(f"{level} values through a copy", fork.point("values", 22, "expression", "copy - b"), first)
    check(f"{level} different values", fork.point("values", 22, "definition", "c") & first, set())


def main() -> None:
    for level in ("-O0", "-O2"):
        unit = dump(level)
        check(f"{level} format and version", (unit["format"], unit["version"]), ("dfa-dump", 1))
        loop, fork = map(Function, unit["functions"])
        check_graph(level, loop)
        check_definitions(level, loop)
        check_expressions(level, loop, fork)


main()
