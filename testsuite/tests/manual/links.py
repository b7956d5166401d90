"""The manual holds together: its links lead somewhere, and the source names only pages that exist."""
from __future__ import annotations

import os
import re
from collections import Counter
from pathlib import Path
from typing import Iterable, Iterator

ROOT = Path(os.environ["DFA_ROOT"]).resolve()
README = ROOT / "README.md"
PAGES = [README, *sorted(ROOT.glob("docs/**/*.md"))]
FENCED = re.compile(r"^```.*?^```$", re.M | re.S)
LINK = re.compile(r'(?:\]\(|href="|src=")(?![a-z]+:)([^)"\s]+)')
NAMED_PATH = re.compile(r"(?<![\w-])docs/[\w/-]+\.\w+(?:#[\w-]+)?")


def text_of(file: Path) -> str:
    return file.read_text(encoding="utf-8", errors="replace")


def links_of(page: Path) -> list[str]:
    return LINK.findall(re.sub(r"`[^`\n]*`", "", FENCED.sub("", text_of(page))))


def anchors_of(page: Path) -> set[str]:
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", FENCED.sub("", text_of(page)), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def exists(link: str, folder: Path, page: Path) -> bool:
    path, _, anchor = link.partition("#")
    target = folder / path if path else page
    return target.exists() and (not anchor or anchor in anchors_of(target))


def sources() -> Iterator[Path]:
    yield ROOT / "Makefile"
    for folder in ("plugin", "testsuite", ".ci"):
        yield from (file for file in (ROOT / folder).rglob("*") if file.is_file() and file.suffix != ".pyc")


def expect_none(claim: str, faults: Iterable[str]) -> None:
    listed = "".join(f"{fault}\n" for fault in faults)
    print(f"{listed}{'FAIL' if listed else 'PASS'}: {claim}")


def main() -> None:
    for page in PAGES:
        expect_none(f"the links of {page.relative_to(ROOT)} lead somewhere",
                    (link for link in links_of(page) if not exists(link, page.parent, page)))

    listed = {README, *(ROOT / link for link in links_of(README))}
    expect_none("the README lists every page", (str(page) for page in PAGES if page not in listed))

    expect_none("each path into docs that the source names exists",
                (f"{file}: {path}" for file in sources() for path in NAMED_PATH.findall(text_of(file))
                 if not exists(path, ROOT, file)))

    recipes = Counter(name for page in PAGES for name in re.findall(r"^<!-- recipe: (.*) -->$", text_of(page), re.M))
    scenarios = "".join(text_of(file) for file in ROOT.glob("testsuite/tests/**/*.sh"))
    used = set(re.findall(r"\b(?:follow|recipe) ([\w-]+)", scenarios))
    expect_none("no two recipes share a name", (name for name, count in recipes.items() if count > 1))
    expect_none("a test uses each recipe", (name for name in recipes if name not in used))


if __name__ == "__main__":
    main()
