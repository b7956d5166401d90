"""Moving functions to other files changes no finding, and no step of a path.

Each C test that calls functions of its own is checked whole, and then with its functions dealt out
to three files. Every line keeps its number. Both forms have the same linkage.
"""
from __future__ import annotations

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

SUITE = Path(os.environ["DFA_ROOT"], "testsuite/tests")
COMMAND = Path(os.environ["DFA_PLUGIN"]).with_name("dfa")
FOLDERS = sys.argv[1:] or ["calls", "evidence", "summaries", "index"]
PARTS = 3
BODY = re.compile(r"^\{$.*?^\}$", re.M | re.S)


def with_public_names(text: str) -> str:
    """Constants and inline functions stay static, as they would in a header."""
    return re.sub(r"^static (?!inline|const [^(\n]*=)", "       ", text, flags=re.M)


def part_of(text: str, part: int) -> str:
    count = 0

    def keep_or_declare(body: re.Match[str]) -> str:
        nonlocal count
        head = text[text.rfind("\n\n", 0, body.start()):body.start()]
        count += 1
        return body[0] if "inline" in head or count % PARTS == part else ";" + "\n" * body[0].count("\n")

    return BODY.sub(keep_or_declare, text)


def findings(folder: Path, texts: list[str], flags: list[str]) -> set[str]:
    files = [f"part{number}.c" for number in range(len(texts))]
    folder.mkdir(parents=True)
    for name, text in zip(files, texts):
        (folder / name).write_text(text)
    done = subprocess.run([COMMAND, "check", "-j1", "--sarif=all.sarif", *files, "--", *flags], cwd=folder,
                          capture_output=True, text=True, check=False)
    if done.returncode > 1:
        return {f"trouble in {folder}: {done.stderr[-300:]}"}

    def step(location: dict[str, Any], text: str) -> str:
        return f"{location['physicalLocation']['region']['startLine']}: {text}"

    return {" / ".join([step(result["locations"][0], result["message"]["text"]),
                        *(step(each["location"], each["location"]["message"]["text"])
                          for flow in result.get("codeFlows", []) for each in flow["threadFlows"][0]["locations"])])
            for result in json.loads((folder / "all.sarif").read_text())["runs"][0]["results"]}


def main() -> None:
    os.environ["XDG_CACHE_HOME"] = str(Path("cache").resolve())
    compared = 0
    for test in sorted(path for folder in FOLDERS for path in (SUITE / folder).glob("*.c")):
        text = with_public_names(test.read_text())
        options = " ".join(re.findall(r'dg-(?:additional-)?options "([^"]*)" }', text)).split()
        flags = [f"-I{test.parent}", *(flag for flag in options if not flag.startswith("-fplugin"))]
        folder = Path(test.parent.name, test.stem)
        whole = findings(folder / "whole", [text], flags)
        split = findings(folder / "split", [part_of(text, part) for part in range(PARTS)], flags)
        for finding in sorted(whole ^ split):
            print(f"| only {'whole' if finding in whole else 'split'}: {finding}")
        print(f"{'PASS' if whole == split else 'FAIL'}: {folder} has the same {len(whole)} findings when split")
        compared += len(whole)
    print(f"{'PASS' if compared >= 50 else 'FAIL'}: there are findings to compare")


main()
