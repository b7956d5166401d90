"""Which of the peers' warnings count, and as what."""
from __future__ import annotations

import os
import sys

sys.path.insert(0, os.path.join(os.environ["DFA_ROOT"], "testsuite", "benchmarks"))
import checkers  # noqa: E402

WARNINGS = [
    ("gcc-O2", "argument 1 null where non-null expected [-Wnonnull]", "null-deref"),
    ("gcc-O2", "writing 8 bytes into a region of size 4 [-Wstringop-overflow=]", "bounds"),
    ("gcc-O2", "writing up to 8 bytes into a region of size 4 [-Wformat-overflow=]", None),
    ("gcc-O2", "unused variable 'a' [-Wunused-variable]", None),
    ("gcc-analyzer", "shift by count [CWE-1335] [-Wanalyzer-shift-count-overflow]", "shift"),
    ("gcc-analyzer", "leak of 'p' [CWE-401] [-Wanalyzer-malloc-leak]", None),
    ("clang-analyzer", "Dereference of null pointer [core.NullDereference]", "null-deref"),
    ("clang-analyzer", "Dereference of undefined pointer value [core.NullDereference]", "uninit"),
    ("clang-analyzer", "The 1st argument to 'f' is NULL but should not be NULL [unix.StdCLibraryFunctions]",
     "null-deref"),
    ("clang-analyzer", "The 1st argument to 'f' is -1 but should be >= 0 [unix.StdCLibraryFunctions]", None),
    ("cppcheck", "error: Uninitialized variable: a [legacyUninitvar]", "uninit"),
    ("cppcheck", "warning: Member variable 'A::a' is not initialized in the constructor. [uninitMemberVar]", None),
    ("cppcheck", "style: Condition 'a' is always true [knownConditionTrueFalse]", "constant-condition"),
    ("cppcheck-warning", "style: Condition 'a' is always true [knownConditionTrueFalse]", None),
    ("cppcheck-warning", "error: Division by zero. [zerodiv]", "div-by-zero"),
    ("dfa", "'a' is used uninitialized [-Wuninitialized]", None),
    ("dfa", "'p' is tested after it is used [dfa-late-null-check] [CWE-476]", "null-deref"),
]

for checker, text, kind in WARNINGS:
    kinds = [found.kind for found in checkers.findings(checker, f"a.c:1:2: warning: {text}\n")]
    print(f"{'PASS' if kinds == ([kind] if kind else []) else 'FAIL'}: {checker} counts as {kind}: {text}")
