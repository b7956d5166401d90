"""The report of `dfa check --html`, as a reader meets it in a browser."""
# Needs: chromium
from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(os.environ["DFA_ROOT"], "testsuite/harness")))
from browser import Browser  # noqa: E402

DFA = Path(os.environ["DFA_PLUGIN"]).with_name("dfa")
INPUTS = Path(os.environ["DFA_ROOT"], "testsuite/tests/slow/inputs/report")
FAULTY = "int {}(int c)\n{{\n    int r;\n    if (c)\n        r = 1;\n    return r;\n}}\n"
PLACES = "#list small span:first-child"


def expect(title: str, actual: object, expected: object) -> None:
    if actual != expected:
        print(f"| expected {ascii(expected)}\n| but got  {ascii(actual)}")
    print(f"{'PASS' if actual == expected else 'FAIL'}: {title}", flush=True)


def dfa_check(*arguments: str, folder: str = "report") -> subprocess.CompletedProcess[str]:
    return subprocess.run([str(DFA), "check", "--cache=cache", f"--html={folder}", *arguments],
                          capture_output=True, text=True, errors="replace")


def show(page: Browser, *arguments: str) -> None:
    shutil.rmtree("report", ignore_errors=True)
    ran = dfa_check(*arguments)
    assert ran.returncode in (0, 1), ran.stderr
    page.open("report/index.html")


def set_filter(page: Browser, text: str) -> None:
    page.press("/", *text, "Enter")


def steps_in_place(page: Browser) -> object:
    """The number, the file and the line of each step."""
    return page.each(".event:not(.note)", """{
        let line = node;
        while (line.matches('.event')) line = line.previousSibling;
        return `${node.querySelector('b').textContent} ${node.parentNode.firstChild.textContent}:${line.dataset.line}`
    }""")


def current_step(page: Browser) -> str:
    return "".join(page.each(".event[aria-current] b"))


def dimmed(page: Browser) -> str:
    return " ".join(" ".join(page.each(".line", """[...node.querySelectorAll('span')]
        .filter(span => getComputedStyle(span).opacity < 1).map(span => span.textContent).join('')""")).split())


def test_list(page: Browser) -> None:
    show(page, "server.c", "settings.c")
    everything = ["server.c:10", "server.c:18", "settings.c:6"]
    expect("the findings are listed by file", page.each(PLACES), everything)
    page.choose("#order", "check")
    expect("or by check", page.each("#list small span:last-child"),
           ["div-by-zero", "maybe-uninitialized", "null-dereference"])
    page.choose("#order", "steps")
    expect("or with the shortest path first", page.each(PLACES)[0], "settings.c:6")
    page.choose("#order", "file")
    page.choose("#check", "div-by-zero")
    expect("a check can be chosen", (page.each(PLACES), page.each("#count")), (["server.c:18"], ["1 of 3 findings"]))
    page.choose("#check", "")
    filters = [("SERVER.c", everything[:2]), ("server.c -zero", everything[:1]), ("share_of", everything[1:2]),
               ("nkjp", everything[:0]), ("server.c", everything[:2])]
    for words, places in filters:
        set_filter(page, words)
        expect(f"the filter '{words}' leaves {len(places)}", (page.each(PLACES), page.each("#heading", "node.hidden")),
               (places, [not places]))
    page.press("j", "j")
    expect("j moves down the list, and stops at its end", page.each("[aria-current] small span")[0], "server.c:18")
    address = page.evaluate("location.hash")
    page.press("k")
    expect("k moves up", page.each("[aria-current] small span")[0], "server.c:10")
    page.open("report/index.html", address)
    expect("a finding's address opens it", "division by zero" in page.each("#message")[0], True)
    page.click("#list li:last-child")
    expect("so does a click", page.each("#facts .tag"), ["null-dereference", "CWE-476"])


def test_path(page: Browser) -> None:
    page.open("report/index.html")
    expect("each step stands below its line, in its file", steps_in_place(page),
           ["1 server.c:8", "2 server.c:9", "3 settings.c:13", "4 server.c:9", "5 server.c:10"])
    expect("the fault is marked", "".join(page.each(".marked.fault")), "port")
    expect("so is a whole test", "".join(page.each(".excerpt:nth-child(2) .marked")), "(!text)")
    expect("the declaration is not shown twice", page.each(".note"), [])
    visited = []
    for key in ["p", "n", "ArrowRight", "ArrowLeft", *"nnnn"]:
        page.press(key)
        visited.append(current_step(page))
    expect("keys go through the steps, and stop at the ends", "".join(visited), "12323455")
    expect("the step is scrolled into view",
           page.each(".event[aria-current]", "node.getBoundingClientRect().bottom <= innerHeight"), [True])
    page.click("#previous")
    expect("a button goes back", (current_step(page), page.each("#position")), ("4", ["Step 4 of 5"]))
    page.click(".event p")
    expect("a click chooses a step", current_step(page), "1")
    while page.each(".excerpt:first-child .fold"):
        page.click(".excerpt:first-child .fold")
    expect("the folds open to the whole file", page.each(".excerpt:first-child code"),
           Path("server.c").read_text().splitlines())


def test_skipped_code(page: Browser) -> None:
    """Each function of the input says what is to be dimmed in it."""
    show(page, "skips.c")
    cases = [line[len("/* "):-len(" */")].split(":", 1) for line in Path("skips.c").read_text().splitlines()
             if line.startswith("/* case_")]
    expect("each case of skipped code has a finding", len(page.each(PLACES)), len(cases))
    for name, code in cases:
        set_filter(page, name)
        expect(f"what is skipped in {name} is dimmed", dimmed(page), code.strip())


def test_text(page: Browser) -> None:
    markup = "</script><!--<script><img src=x onerror=window.ran=1>&amp;"
    name = "<img src=x onerror=window.ran=1> 100%41 #é&amp;.c"
    Path(name).write_text(f"// {markup}\n" + FAULTY.format("f"))
    show(page, name)
    expect("markup in a file's name stays text", (page.each("h3"), page.each(PLACES)), ([name], [name + ":7"]))
    expect("so does markup in a source", page.each("code")[0], f"// {markup}")
    expect("and none of it takes effect", page.evaluate("[document.images.length, window.ran]"), [0, None])

    plain = FAULTY.format("f").encode()
    for title, text, last_line in [
        ("CR LF", plain.replace(b"\n", b"\r\n"), "    return r;"),
        ("CR", plain.replace(b"\n", b"\r"), "    return r;"),
        ("tabs, a byte-order mark and no last line ending", b"\xef\xbb\xbf" + plain.replace(b"    ", b"\t")[:-1],
         "\treturn r;"),
        ("wide and malformed characters", plain.replace(b"return", "/*é😀".encode() + b"\xff\xc3*/ return"),
         "    /*é😀\ufffd\ufffd*/ return r;"),
        ("control characters", plain.replace(b"return", "/*\0\x1b\u202e*/ return".encode()),
         "    /*\u2400\u241b\ufffd*/ return r;"),
    ]:
        Path("text.c").write_bytes(text)
        show(page, "text.c")
        expect(f"lines and columns hold with {title}",
               (page.each("code")[5:], page.each(".marked.fault"), dimmed(page)), ([last_line, "}"], ["r"], "r = 1;"))

    Path("latin.c").write_bytes(b'#include "caf\xe9.h"\n')
    Path(os.fsdecode(b"caf\xe9.h")).write_bytes(plain)
    show(page, "latin.c")
    expect("a file whose name is not UTF-8 is found", steps_in_place(page), [f"{step} caf\ufffd.h:{line}" for step, line
                                                                             in [(1, 3), (2, 4), (3, 6)]])

    for directive, reason in [('#line 1 "gone.y"', "No such file or directory"), ("#line 900", "it has no such line")]:
        Path("generated.c").write_text(directive + "\n" + FAULTY.format("f"))
        show(page, "generated.c")
        page.press("n", "n")
        expect(f"after {directive}, the steps are shown without the source",
               (page.each(".problem"), current_step(page)), ([f"The source cannot be shown: {reason}."], "3"))


def test_sizes(page: Browser) -> None:
    Path("clean.c").write_text("int f(void) { return 0; }\n")
    show(page, "clean.c")
    page.press("j", "n")
    expect("a report without findings says so", page.each("#path"), ["No findings."])

    Path("many.c").write_text("".join(FAULTY.format(f"function_{number}_") for number in range(3000)))
    show(page, "many.c")
    rows = len(page.each(PLACES))
    expect("of thousands of findings, only the first have rows", (page.each("#count"), rows < 500),
           (["3,000 findings"], True))
    page.each("#list", "node.scrollTop = node.scrollHeight")
    page.settle()
    expect("scrolling brings more", len(page.each(PLACES)) > rows, True)
    set_filter(page, "function_2999_")
    expect("the filter reaches the last", (page.each(PLACES), len(page.each(".line")) < 20), (["many.c:20999"], True))


def test_folder() -> None:
    Path("site").mkdir()
    Path("site/notes.txt").write_text("mine")
    dfa_check("clean.c", folder="site")
    dfa_check("server.c", folder="site")
    page = Path("site/index.html")
    expect("a report replaces the last one, and leaves other files alone",
           ("server.c" in page.read_text(), sorted(os.listdir("site")), Path("site/notes.txt").read_text()),
           (True, ["index.html", "notes.txt"], "mine"))
    page.write_text("<!DOCTYPE html>\n<p>mine")
    ran = dfa_check("clean.c", folder="site")
    expect("someone else's page is kept, and named",
           (ran.returncode, "site/index.html" in ran.stderr, page.read_text()), (2, True, "<!DOCTYPE html>\n<p>mine"))
    page.unlink()
    page.symlink_to("elsewhere")
    expect("so is a link", (dfa_check("clean.c", folder="site").returncode, page.is_symlink()), (2, True))
    ran = dfa_check("clean.c", folder="clean.c")
    expect("a file in the folder's place is an error", (ran.returncode, "Not a directory" in ran.stderr), (2, True))


if not shutil.which("chromium"):
    sys.exit("FAIL: chromium is missing; run 'make deps-slow'")
shutil.copytree(INPUTS, ".", dirs_exist_ok=True)
Path(".git").mkdir()
with Browser() as browser:
    for test in (test_list, test_path, test_skipped_code, test_text, test_sizes):
        test(browser)
    expect("no page logs an error", browser.errors, [])
    expect("none loads anything but itself", {url.split("#")[0] for url in browser.requests},
           {Path("report/index.html").resolve().as_uri()})
test_folder()
