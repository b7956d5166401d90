"""Every source test has the same findings under the flags that real builds use.

A comment `build-differs: VARIANT[,VARIANT]: REASON` exempts the lines from there to the next `}`
in column 1, and `build-differs-everywhere` the whole file. Arguments choose some variants.
"""

import fnmatch
import functools
import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterator

SUITE = Path(os.environ["DFA_ROOT"]) / "testsuite/tests"
GCC, GXX, PLUGIN = (os.environ[name] for name in ("DFA_GCC", "DFA_GXX", "DFA_PLUGIN"))
FINDING = re.compile(r"^([^:\n]+):(\d+):\d+: (?:warning|error): .*(\[dfa-[a-z-]+\]).*", re.M)
DIRECTIVE = re.compile(r"build-differs(-everywhere)?: ([^:\s]+): \S")
NOT_CODE = re.compile(
    r"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|^[ \t]*\#(?:\\\n|[^\n])*""",
    re.S | re.M,
)
MACRO_LINE = re.compile(r"^[A-Z_]+\([^\n;{]*\)$", re.M)
FUNCTION_HEAD = re.compile(r"[\w\s*&()]+[\s*&]\w+\([^;{}=]*\)\s*")


def run(*command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        command, input="", text=True, errors="replace", capture_output=True, check=False
    )


@functools.cache
def macro(name: str) -> int:
    return int(run(GCC, "-dM", "-E", "-xc", "-").stdout.partition(f" {name} ")[2][:2] or 0)


@functools.cache
def holds(condition: str) -> bool:
    """A condition of a selector, as in lib/directives.exp."""
    if condition.startswith("!"):
        return not holds(condition[1:])
    if version := re.fullmatch(r"gcc(\d+)\+", condition):
        return macro("__GNUC__") >= int(version[1])
    sizes = {"lp64": ("LONG", 8), "ilp32": ("LONG", 4), "int128": ("INT128", 16)}
    if condition in sizes:
        return macro(f"__SIZEOF_{sizes[condition][0]}__") == sizes[condition][1]
    return fnmatch.fnmatch(run(GCC, "-dumpmachine").stdout.strip(), condition)


def is_selected(directive: str) -> bool:
    selector = re.search(r"\{ target ([^}]*)\}", directive)
    return not selector or all(map(holds, selector[1].split()))


@dataclass(frozen=True)
class Test:
    path: Path
    text: str

    def driver(self) -> str:
        return GCC if self.path.suffix == ".c" else GXX

    def options(self) -> list[str]:
        found = re.findall(r'\{ dg-(?:additional-)?options "(.*?)"(.*)', self.text)
        return [flag for flags, rest in found if is_selected(rest) for flag in flags.split()]

    def exempt_lines(self, variant: str) -> set[int]:
        lines = self.text.split("\n")
        exempt: set[int] = set()
        for number, line in enumerate(lines, 1):
            directive = DIRECTIVE.search(line)
            if not directive or variant not in directive[2].split(","):
                continue
            ends = (at for at in range(number, len(lines)) if lines[at].startswith("}"))
            span = (1, len(lines)) if directive[1] else (number, next(ends, len(lines)) + 1)
            exempt.update(range(span[0], span[1] + 1))
        return exempt

    def compile(self, *flags: str, source: Path | None = None, driver: str = "") -> str:
        common = [f"-fplugin={PLUGIN}", "-fdiagnostics-plain-output", "-fsyntax-only", "-O2"]
        done = run(
            driver or self.driver(), *common, *self.options(), *flags, str(source or self.path)
        )
        return done.stderr + ("" if done.returncode == 0 else "\nthe compile failed")


def source_tests() -> Iterator[Test]:
    for path in sorted([*SUITE.rglob("*.c"), *SUITE.rglob("*.cc")]):
        if {"unit", "inputs"}.isdisjoint(path.relative_to(SUITE).parts):
            text = path.read_text(encoding="latin-1")
            if all(map(is_selected, re.findall(r"\{ dg-do .*", text))):
                yield Test(path, text)


def function_heads(text: str) -> Iterator[tuple[int, str]]:
    """Where each function outside a class or namespace starts, and its prototype."""
    code = text
    for skipped in NOT_CODE, MACRO_LINE:
        code = skipped.sub(lambda match: re.sub(".", " ", match[0]), code)
    start = depth = 0
    for mark in re.finditer("[{};]", code):
        head = code[start:mark.start()].lstrip()
        at = mark.start() - len(head)
        if mark[0] == "{" and depth == 0 and FUNCTION_HEAD.fullmatch(head):
            if at == 0 or text[at - 1] == "\n":
                yield at, text[at:mark.start()] + ";\n"
        depth += {"{": 1, "}": -1, ";": 0}[mark[0]]
        start = mark.end()


def with_system_prototypes(test: Test) -> str:
    """Each prototype is included just before its function, where its types are known."""
    Path("system").mkdir(exist_ok=True)
    copy, done = f'#line 1 "{test.path}"\n', 0
    for nth, (at, prototype) in enumerate(function_heads(test.text)):
        Path(f"system/prototype{nth}.h").write_text(prototype, encoding="latin-1")
        line = test.text.count("\n", 0, at) + 1
        copy += f"{test.text[done:at]}#include <prototype{nth}.h>\n#line {line}\n"
        done = at
    source = Path("declared" + test.path.suffix)
    source.write_text(copy + test.text[done:], encoding="latin-1")
    settings = [f"-fplugin-arg-dfa-settings={file}" for file in test.path.parent.glob(".dfa.conf")]
    return test.compile("-isystem", "system", "-iquote", str(test.path.parent), *settings, source=source)


@functools.cache
def precompile(driver: str, text: str, options: tuple[str, ...]) -> Path:
    header = Path(f"common{precompile.cache_info().misses}.h")
    header.write_text(text)
    run(driver, "-O2", *options, str(header))
    header.write_text("#error the precompiled header is not used\n")
    return header


def with_precompiled_header(test: Test) -> str:
    lines = re.findall(r"^#(?:include <.*>|define _\w+_SOURCE.*)\n", test.text, re.M)
    options = tuple(flag for flag in test.options() if not flag.startswith("-fplugin"))
    return test.compile("-include", str(precompile(test.driver(), "".join(lines), options)))


@functools.cache
def headers_for_32_bits(driver: str) -> list[str]:
    """x86's headers serve both widths, but for two small files. So no multilib is needed."""
    for name, text in {
        "gnu/stubs-32.h": "",
        "bits/c++config.h": "#include_next <bits/c++config.h>\n#undef _GLIBCXX_USE_INT128\n",
    }.items():
        Path("stubs", name).parent.mkdir(parents=True, exist_ok=True)
        Path("stubs", name).write_text(text)
    listing = run(driver, "-E", "-v", "-xc" if driver == GCC else "-xc++", "-").stderr
    folders = re.findall(r"^ (/\S+)$", listing, re.M)
    return [f"-idirafter{folder}" for folder in ["stubs", *folders]]


def with_32_bits(test: Test) -> str:
    return test.compile("-m32", *headers_for_32_bits(test.driver()))


def as_cxx(test: Test) -> str | None:
    """None for a test that is C++ already, or that is no valid C++."""
    if test.driver() == GXX:
        return None
    output = test.compile("-xc++", "-fpermissive", driver=GXX)
    if has_failed(output):
        options = [flag for flag in test.options() if not flag.startswith("-fplugin")]
        if run(GXX, "-fsyntax-only", *options, "-fpermissive", "-xc++", str(test.path)).returncode:
            print(f"no valid C++: {test.path.relative_to(SUITE)}")
            return None
    return output


@dataclass(frozen=True)
class Variant:
    name: str
    compile: Callable[[Test], str | None]
    condition: str = "*"
    keeps_wording: bool = True  # else widths, columns and the names of types may change


def with_flags(*flags: str) -> Callable[[Test], str]:
    return lambda test: test.compile(*flags)


VARIANTS = [
    Variant("pic", with_flags("-fPIC")),
    Variant("isystem", with_system_prototypes),
    Variant("pch", with_precompiled_header),
    Variant("hidden", with_flags("-fPIC", "-fvisibility=hidden")),
    Variant("zero", with_flags("-ftrivial-auto-var-init=zero"), "gcc12+"),
    Variant("pattern", with_flags("-ftrivial-auto-var-init=pattern"), "gcc12+"),
    Variant("fortify", with_flags("-U_FORTIFY_SOURCE", "-D_FORTIFY_SOURCE=2")),
    Variant("m32", with_32_bits, "x86_64-*", keeps_wording=False),
    Variant("c++", as_cxx, keeps_wording=False),
]


def has_failed(output: str) -> bool:
    return output.endswith("the compile failed")


def findings(output: str, test: Test, variant: Variant) -> list[str]:
    exempt = test.exempt_lines(variant.name)
    return sorted(
        found[0] if variant.keeps_wording else f"{found[1]}:{found[2]}: {found[3]}"
        for found in FINDING.finditer(output)
        if int(found[2]) not in exempt
    )


def differences(test: Test, variant: Variant, plain: str, varied: str) -> list[str]:
    is_exempt = 1 in test.exempt_lines(variant.name)
    if has_failed(plain) != has_failed(varied) and not is_exempt:
        return [f"{test.path}: only one of the compiles fails", varied]
    before, after = findings(plain, test, variant), findings(varied, test, variant)
    lost = [f"lost: {line}" for line in before if before.count(line) > after.count(line)]
    return lost + [f"new: {line}" for line in after if after.count(line) > before.count(line)]


def verdict(passed: bool, title: str) -> None:
    print(f"{'PASS' if passed else 'FAIL'}: {title}", flush=True)


def check_variant(variant: Variant, plain: dict[Test, str]) -> None:
    problems: list[str] = []
    tests = compared = 0
    for test, output in plain.items():
        varied = variant.compile(test)
        if varied is not None:
            problems += differences(test, variant, output, varied)
            tests += 1
            compared += len(findings(output, test, variant))
    print("\n".join(problems))
    title = f"{variant.name}: {tests} tests keep their {compared} findings"
    verdict(not problems and compared > 0, title)


def main() -> None:
    plain = {test: test.compile() for test in source_tests()}
    named = {name for test in plain for _, names in DIRECTIVE.findall(test.text)
             for name in names.split(",")}
    verdict(named <= {variant.name for variant in VARIANTS}, "each exemption names a variant")
    for variant in VARIANTS:
        if sys.argv[1:] and variant.name not in sys.argv[1:]:
            continue
        if holds(variant.condition):
            check_variant(variant, plain)
        else:
            print(f"UNSUPPORTED: {variant.name} needs {variant.condition}")


main()
