"""The folders of plugin/ form layers, and its files form no circle."""
from __future__ import annotations

import os
import re
import shutil
import subprocess
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Callable, Dict, Set

Graph = Dict[str, Set[str]]

# Each may use only those before it.
LAYERS = ["support", "ir", "source", "summary", "dataflow", "symbolic", "infer", "project", "finding", "checks",
          "output", "gcc", "command", "make"]
PLUGIN = Path(os.environ["DFA_ROOT"], "plugin")


def read_includes(root: Path) -> Graph:
    files = [path for path in sorted(root.rglob("*")) if path.suffix in (".c", ".cc", ".h")]
    return {str(path.relative_to(root)): {name for name in re.findall(r'^#\s*include "(.*)"', path.read_text(), re.M)
                                          if (root / name).exists()} for path in files}


def read_calls(objects: Path) -> Graph:
    """Which file refers to a symbol of which. It is empty if the objects are not there."""
    names = [name for name in read_includes(PLUGIN) if (objects / f"{name}.o").exists()]
    owners: Dict[str, str] = {}
    needs: Graph = {name: set() for name in names}
    for name in names:
        symbols = subprocess.run(["nm", "-gP", objects / f"{name}.o"], capture_output=True, text=True, check=True)
        for symbol, kind, *_ in map(str.split, symbols.stdout.splitlines()):
            if kind in "Uwv":
                needs[name].add(symbol)
            else:
                # An inline function is in each of its users, and belongs to none.
                owners[symbol] = "" if symbol in owners else name
    return {name: {owners[symbol] for symbol in needs[name] if owners.get(symbol)} for name in names}


def grouped(graph: Graph, group_of: Callable[[str], str]) -> Graph:
    """Merges the files of each group, and leaves out those whose group is empty."""
    groups: Graph = {}
    for user, used in graph.items():
        if group_of(user):
            groups.setdefault(group_of(user), set()).update({group_of(name) for name in used} - {group_of(user), ""})
    return groups


def circle(graph: Graph) -> list[str]:
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return ["circle: " + " <- ".join(error.args[1])]
    return []


def against_layers(graph: Graph) -> list[str]:
    def layer(name: str) -> int:
        return LAYERS.index(name.split("/")[0])
    strays = [f"{name} is in no layer" for name in graph if name.split("/")[0] not in LAYERS]
    return strays or [f"{user} uses {name}" for user, used in graph.items() for name in used
                      if layer(name) > layer(user)]


def subfolder_circle(graph: Graph) -> list[str]:
    """The files at the top of a layer are what its subfolders share, or what drives them."""
    return circle(grouped(graph, lambda name: "/".join(name.split("/")[:2]) if name.count("/") > 1 else ""))


def reachable(graph: Graph, start: str) -> set[str]:
    seen: set[str] = set()
    pending = [start]
    while pending:
        fresh = graph.get(pending.pop(), set()) - seen
        seen |= fresh
        pending += fresh
    return seen


def circles_across_folders(graph: Graph) -> list[str]:
    return [f"{user} uses {name}, which leads back to it" for user, used in graph.items() for name in used
            if os.path.dirname(name) != os.path.dirname(user) and user in reachable(graph, name)]


def check(title: str, faults: list[str]) -> None:
    print("\n".join([*faults, f"{'FAIL' if faults else 'PASS'}: {title}"]))


def check_caught(title: str, rule: Callable[[Graph], list[str]], user: str, used: str) -> None:
    """Adds an include to a copy of the sources."""
    shutil.copytree(PLUGIN, "copy")
    with Path("copy", user).open("a") as file:
        file.write(f'#include "{used}"\n')
    check(f"{title} is caught", [] if rule(read_includes(Path("copy"))) else [f"{user} includes {used} unnoticed"])
    shutil.rmtree("copy")


def ask_gcc(option: str) -> str:
    return subprocess.check_output([os.environ["DFA_GCC"], option], text=True).strip()


includes = read_includes(PLUGIN)
check("no file includes itself, however indirectly", circle(includes))
check("includes point down the layers", against_layers(includes))
check("the subfolders of a layer include each other one way only", subfolder_circle(includes))
check_caught("a circle of includes", circle, "support/arena.h", "support/array.h")
check_caught("an include against the layers", against_layers, "ir/graph.c", "finding/finding.h")
check_caught("a circle of subfolders", subfolder_circle, "dataflow/solver/solver.c", "dataflow/reaching/chains.h")

calls = read_calls(PLUGIN.parent / ".build" / f"{ask_gcc('-dumpmachine')}-{ask_gcc('-dumpfullversion')}" / "plugin")
if calls:
    check("calls point down the layers", against_layers(calls))
    check("no circle of calls leaves a folder", circles_across_folders(calls))
    calls["dataflow/solver/solver.c"].add("dataflow/dataflow.c")
    check("a circle of calls is caught", [] if circles_across_folders(calls) else ["it goes unnoticed"])
else:
    print("UNSUPPORTED: calls are read from the objects, which are not in .build")
