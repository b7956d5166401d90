"""Verdicts on findings: the file that holds them, the sample that needs them, and what they add up to."""
from __future__ import annotations

import hashlib
import math
from pathlib import Path
from typing import Iterable

from checkers import Finding

COLUMNS = ["checker", "file", "line", "kind", "verdict", "reason"]
Key = tuple[str, str, int, str]


class BadLabels(Exception):
    pass


def key_of(checker: str, finding: Finding) -> Key:
    return checker, finding.file, finding.line, finding.kind


def read(path: Path) -> dict[Key, bool]:
    """Lines that start with # are comments."""
    verdicts: dict[Key, bool] = {}
    try:
        lines = path.read_text("utf-8-sig").splitlines()
    except (OSError, UnicodeError) as error:
        raise BadLabels(f"{path}: {error}") from error
    for number, line in enumerate(lines, 1):
        fields = [field.strip() for field in line.split("\t")]
        if not line.strip() or line.startswith("#") or fields == COLUMNS:
            continue
        if len(fields) != len(COLUMNS) or not all(fields) or not fields[2].isdecimal():
            raise BadLabels(f"{path}:{number}: expected {', '.join(COLUMNS)}, with tabs between them")
        checker, file, place, kind, verdict, _ = fields
        if verdict not in ("true", "false"):
            raise BadLabels(f"{path}:{number}: the verdict is '{verdict}', and must be true or false")
        if (checker, file, int(place), kind) in verdicts:
            raise BadLabels(f"{path}:{number}: this finding is labelled twice")
        verdicts[checker, file, int(place), kind] = verdict == "true"
    return verdicts


def draw(findings: Iterable[Finding], seed: int, size: int) -> list[Finding]:
    """Ranks by a hash of the place, so a sample keeps its members as it grows or as other findings come and go."""
    def rank(finding: Finding) -> bytes:
        return hashlib.sha256(f"{seed}:{finding.file}:{finding.line}:{finding.kind}".encode()).digest()

    return sorted(sorted(findings, key=rank)[:size])


def interval(true: int, sampled: int, total: int) -> tuple[float, float]:
    """The exact 95% interval for the true share of `total` findings, from a sample drawn without replacement."""
    def chance(true_in_all: int, outcomes: range) -> float:
        ways = sum(math.comb(true_in_all, k) * math.comb(total - true_in_all, sampled - k) for k in outcomes)
        return ways / math.comb(total, sampled)

    plausible = [count for count in range(true, total - (sampled - true) + 1)
                 if min(chance(count, range(true + 1)), chance(count, range(true, sampled + 1))) > 0.025]
    return plausible[0] / total, plausible[-1] / total
