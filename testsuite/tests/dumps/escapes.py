"""Names, literals and comments stay text in every format."""
import json
import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

LITERAL = r'"</td>&amp; ]]> \\N \\G \" {|} %s"'
NAME = 'a "b" */ <c>\\d.c'
SOURCE = (f"void put(const char *);\nint größe(int $n)\n{{\n\tput({LITERAL});\n".encode()
          + b"\treturn $n + 1; /* \x1b[2J \xff\xfe \xef\xbf\xbf */\n}\n")


def check(title: str, holds: bool) -> None:
    print("PASS:" if holds else "FAIL:", title)


def dump(form: str) -> str:
    options = [f"-fplugin-arg-dfa-{option}"
               for option in ("dump=all", f"dump-format={form}", f"dump-dir={form}")]
    subprocess.run([os.environ["DFA_GCC"], f"-fplugin={os.environ['DFA_PLUGIN']}", *options,
                    "-c", NAME], check=True)
    text = next(Path(form).iterdir()).read_bytes().decode()
    check(f"{form} has no control character", all(each >= " " for each in text.replace("\n", "")))
    return text


def main() -> None:
    Path(NAME).parent.mkdir()
    Path(NAME).write_bytes(SOURCE)
    statement = f"put({LITERAL});"
    check("text shows the literal as written", statement in dump("text"))

    unit = json.loads(dump("json"))
    function = unit["functions"][0]
    check("json keeps the names", (unit["source"], function["name"]) == (NAME, "größe"))
    check("json keeps the literal",
          statement in [line["text"] for block in function["blocks"] for line in block["source"]])

    graph = dump("dot")
    if not shutil.which("dot"):
        print("UNSUPPORTED: Graphviz is not installed")
        return
    drawn = subprocess.run(["dot", "-Tsvg"], input=graph.encode(), capture_output=True, check=True)
    shown = "".join(ElementTree.fromstring(drawn.stdout).itertext()).replace("\xa0", " ")
    check("Graphviz has no complaint", b"Error" not in drawn.stderr)
    check("the drawing shows the literal as written", statement in shown)
    check("the drawing shows the names", "größe" in shown and "$n + 1" in shown)


main()
