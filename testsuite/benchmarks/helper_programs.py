"""Programs made of small helpers with error paths and out-parameters, each named by its seed.

They have no undefined behaviour: every variable is initialized, signed arithmetic has room, and no
pointer outlives its target. For the last, a function has one of three roles.
"""
from __future__ import annotations

import random
from dataclasses import dataclass, field, replace

FLAGS = ["-fno-strict-aliasing"]

BORROWER = "takes the addresses of its locals, but stores no pointer that it is given"
KEEPER = "stores and returns any pointer, but takes no address of a local"
DRIVER = "does both, since nothing outlives it"

# A `row` points to four ints, and only an `optional` may be null.
_PRELUDE = """\
#include <setjmp.h>
void *malloc(__SIZE_TYPE__), *memset(void *, int, __SIZE_TYPE__), *memcpy(void *, const void *, __SIZE_TYPE__);
typedef int *pointer, *optional, *row;
typedef struct { int a; unsigned char b; short c; unsigned d : 3; int e : 5; long f; pointer p; optional o; } box;
static int g0, g1, cells[4];
unsigned g2;
static pointer kept, hidden;
static box shared;
static const int table[4] = {3, -1, 0, 200};
static volatile unsigned noise;
static unsigned state, depth;
static jmp_buf again;
static int draw(void) {
    static const int values[16] = {0, 0, 0, 1, 1, 2, 3, 4, -1, -2, 7, 100, 255, 256, -2147483647 - 1, 2147483647};
    state = state * 1103515245 + 12345;
    return values[state >> 16 & 15];
}
static void meddle(pointer p) { *hidden ^= 1; g2++; hidden = p; }
static void (*volatile unknown)(pointer) = meddle;
static void fail(void) { longjmp(again, 1); }
"""
_RESET = "kept = hidden = &g0; shared = (box){.p = &g1}; depth = 0; noise = draw();"
_NARROW = ["signed char", "unsigned char", "short", "_Bool"]
_NUMBERS = ["int"] * 6 + ["unsigned", "unsigned", "long", "unsigned long", *_NARROW]
_POINTERS = ["pointer"] * 4 + ["optional", "row", "box *", "box *", "pointer *"]
_CONSTANTS = ["0"] * 5 + ["1", "1", "2", "3", "4", "-1", "-1", "-2", "7", "100", "255", "256", "4294967295u"]
_GLOBALS = [("int", "g0"), ("int", "g1"), ("unsigned", "g2"), ("pointer", "kept"), ("box", "shared")]
_MEMBERS = [("int", "a"), ("int", "a"), ("unsigned char", "b"), ("short", "c"), ("bits", "d"), ("bits", "e"),
            ("long", "f"), ("pointer", "p"), ("optional", "o")]


@dataclass
class Signature:
    name: str
    role: str
    result: str
    parameters: list[str]


@dataclass(frozen=True)
class Place:
    type: str
    text: str
    is_local: bool = False
    is_fixed: bool = False  # neither assigned nor addressed


@dataclass
class Writer:
    chance: random.Random
    own: Signature
    callees: list[Signature]
    places: list[Place] = field(default_factory=list)
    names: int = 0

    def pick(self, *choices: str) -> str:
        return self.chance.choice(choices)

    def declare(self, place: Place) -> None:
        """Also what it leads to."""
        self.places.append(place)
        target = {"pointer": "int", "pointer *": "pointer", "box *": "box"}.get(place.type)
        if target:
            self.declare(Place(target, f"(*{place.text})"))
        elif place.type == "row":
            self.places += [Place("int", f"{place.text}[{index}]") for index in ("0", "1", "3", "noise & 3")]
        elif place.type == "box":
            for type_, name in self.chance.sample(_MEMBERS, 3):
                self.declare(replace(place, type=type_, text=f"{place.text}.{name}"))

    def new_name(self) -> str:
        self.names += 1
        return f"v{self.names}"

    def number_place(self, writes: bool = False) -> str:
        place = self.chance.choice([place for place in self.places if place.type in [*_NUMBERS, "bits"]
                                    and not (writes and place.is_fixed)])
        if place.type == "int" and not place.is_local and not place.is_fixed and self.chance.random() < 0.1:
            return f"(*({self.pick('unsigned', 'unsigned char', 'short')} *)&{place.text})"
        return place.text

    def number(self) -> str:
        a, b, constant = self.number_place(), self.number_place(), self.pick(*_CONSTANTS)
        small, sign = self.pick("1", "2", "3", "8"), self.pick("+", "-", "*")
        return self.pick(
            *[constant] * 6, *[a] * 6, f"({self.pick(*_NUMBERS)}){a}", f"(unsigned){a} {sign} {small}",
            f"({self.pick(*_NARROW)}){a} {sign} {small}", f"(long)(int){a} {sign} {small}", f"{a} & {constant}",
            f"(unsigned long){a} {sign} {b}", f"{a} % {small}", f"{a} >> {small}", f"-(short){a}", self.test(),
            f"({a} > -999 && {a} < 999 ? {a} {sign} {small} : {constant})", f"table[{a} & 3]",
            f"({self.test()} ? {b} : {constant})")

    def test(self) -> str:
        a, relation = self.number_place(), self.pick("<", "<=", "==", "!=", ">", ">=")
        return self.pick(a, f"!{a}", *[f"{a} {relation} {self.pick(*_CONSTANTS)}"] * 4, "noise & 1",
                         f"{a} {relation} {self.number_place()}", f"(unsigned){a} - 1 {relation} 3",
                         f"({self.pick(*_NUMBERS)}){a} {relation} {self.pick(*_CONSTANTS)}")

    def addresses(self, type_: str) -> list[str]:
        return [f"&{place.text}" for place in self.places if place.type == type_ and not place.is_fixed
                and not (place.is_local and self.own.role == KEEPER)]

    def value(self, type_: str) -> str:
        if type_ in _NUMBERS:
            return self.number()
        held = [place.text for place in self.places if place.type == type_]
        if type_ == "optional":
            return self.pick("0", self.value("pointer"), *held)
        if type_ == "box":
            return self.pick(*held, "shared", f"(box){{.a = {self.number()}, .p = {self.value('pointer')}}}")
        if type_ == "row":
            return self.pick("cells", *held)
        target, last_resort = {"pointer": ("int", "&g0"), "box *": ("box", "&shared"),
                               "pointer *": ("pointer", "&kept")}[type_]
        return self.pick(*held * 2, *self.addresses(target) or [last_resort])

    def assignment(self) -> str:
        place = self.chance.choice([place for place in self.places if not place.is_fixed])
        if place.type in [*_NUMBERS, "bits"]:
            return f"{self.number_place(True)} = {self.number()};"
        if place.is_local or self.own.role != BORROWER:
            return f"{place.text} = {self.value(place.type)};"
        return f"{place.text} = {self.pick('&g1', '&cells[2]')};" if place.type in ("pointer", "optional") else ";"

    def definition(self, type_: str, value: str) -> str:
        name = self.new_name()
        self.declare(Place(type_, name, True))
        return f"{type_} {name} = {value};"

    def allocation(self) -> str:
        if self.own.role == BORROWER:
            return self.assignment()
        name, type_ = self.new_name(), self.pick("int", "box")
        text = f"{type_} *{name} = malloc(sizeof *{name}); if (!{name}) fail(); *{name} = {self.value(type_)};"
        self.declare(Place("pointer" if type_ == "int" else "box *", name, True))
        return text

    def call(self) -> str:
        callees = [each for each in self.callees if self.own.role != BORROWER or each.role == BORROWER]
        if not callees:
            return self.assignment()
        callee = self.chance.choice(callees)
        twins = [each.name for each in callees if replace(each, name=callee.name) == callee]
        prefix, name = "", callee.name
        if len(twins) > 1 and self.chance.random() < 0.5:
            name = self.new_name()
            prefix = f"static __typeof__({callee.name}) *const {name}[] = {{{twins[0]}, {twins[-1]}}}; "
            name += f"[{self.number_place()} & 1]"
        call = f"{name}({', '.join(self.value(type_) for type_ in callee.parameters)})"
        if callee.result == "void":
            return f"{prefix}{call};"
        leave = self.leave()
        text = prefix + self.definition(callee.result, call)
        if callee.result not in _NUMBERS or self.chance.random() < 0.4:
            return text
        status = self.places[-1].text
        leave = self.pick(leave, f"return {status};") if self.own.result in _NUMBERS else leave
        return f"{text} if ({self.pick(status, f'!{status}', f'{status} < 0', f'{status} != 1')}) {leave}"

    def leave(self) -> str:
        if self.own.role == DRIVER and self.chance.random() < 0.8:
            return f"noise += {self.number_place()};"
        return "return;" if self.own.result == "void" else f"return {self.value(self.own.result)};"

    def block(self, depth: int, *places: Place) -> str:
        outer = list(self.places)
        for place in places:
            self.declare(place)
        text = " ".join(self.statement(depth + 1) for _ in range(self.chance.randint(1, 2)))
        ending = self.leave() if self.chance.random() < 0.25 else ""
        self.places = outer
        return f"{{\n{text} {ending}}}"

    def compound(self, depth: int) -> str:
        name, kind = self.new_name(), self.chance.randrange(8)
        if kind == 0:
            counter = Place("int", name, True, True)
            limit = self.pick("3", f"({self.number_place()} & 3)")
            return f"for (int {name} = 0; {name} < {limit}; {name}++) {self.block(depth, counter)}"
        if kind == 1:
            return (f"switch ({self.number_place()}) {{ case 0: {self.block(depth)} {self.pick('break;', '')} "
                    f"case 1: case 2: {self.block(depth)} break; default: {self.block(depth)} }}")
        if kind == 2:
            return (f"optional {name} = {self.value('optional')}; "
                    f"if ({name}) {self.block(depth, Place('pointer', name, True, True))}")
        condition = self.pick(self.test(), self.test(), f"{self.test()} {self.pick('&&', '||')} {self.test()}")
        return f"if ({condition}) {self.block(depth)}" + (f" else {self.block(depth)}" if kind == 3 else "")

    def oddity(self) -> str:
        divisor = self.number_place()
        return self.pick(
            f"if ({self.test()}) fail();", f"memset({self.value('row')}, {self.pick('0', '1')}, 8);",
            f"{{ int t = {self.number()}; memcpy({self.value('pointer')}, &t, sizeof t); }}",
            f"unknown({'&g1' if self.own.role == BORROWER else self.value('pointer')});",
            f"if ({divisor}) {self.number_place(True)} = 100 / {divisor};",
            f"if ({self.value('pointer')} == {self.value('optional')}) {self.leave()}",
            f"for (row r = {self.value('row')}, end = r + 3; r < end; r++) *r = {self.number()};",
            f"if (depth++ < 2) {self.own.name}({', '.join(self.value(type_) for type_ in self.own.parameters)});"
            if self.own.role != DRIVER else ";")

    def statement(self, depth: int) -> str:
        roll = self.chance.random()
        if roll < (0.55 if self.own.role == DRIVER else 0.2):
            return self.call()
        roll = self.chance.random()
        if roll < 0.35 and depth < 2:
            return self.pick(self.compound(depth), self.compound(depth), f"if ({self.test()}) {self.leave()}")
        if roll < 0.75:
            return self.assignment()
        type_ = self.pick(*_NUMBERS, *_POINTERS, "box")
        return (self.definition(type_, self.value(type_)) if roll < 0.88
                else self.allocation() if roll < 0.92 else self.oddity())

    def function(self) -> str:
        own = self.own
        for type_, name in [("int", "g0"), *self.chance.sample(_GLOBALS, self.chance.choice([0, 0, 1, 2]))]:
            self.declare(Place(type_, name))
        for nth, type_ in enumerate(own.parameters * 2):
            self.declare(Place(type_, f"p{nth % len(own.parameters)}", True))
        lines = []
        if own.role == DRIVER:
            lines = [self.definition(type_, self.pick("draw()", *_CONSTANTS[::4]))
                     for type_ in ["int", "int", self.pick(*_NUMBERS)]]
            lines += [self.definition("box", self.value("box")), "int line[4] = {1, draw()};"]
            self.declare(Place("row", "line", True, True))
        lines += [self.statement(0) for _ in range(14 if own.role == DRIVER else self.chance.randint(0, 4))]
        if own.role == DRIVER:
            lines += [f"noise = {place.text};" for place in self.places if place.type in _NUMBERS][:24]
        parameters = ", ".join(f"{type_} p{nth}" for nth, type_ in enumerate(own.parameters))
        return "\n".join([f"static {own.result} {own.name}({parameters}) {{", *lines, self.leave(), "}\n"])


def _signature(chance: random.Random, earlier: list[Signature]) -> Signature:
    name = f"helper{len(earlier)}"
    if earlier and chance.random() < 0.15:
        return replace(chance.choice(earlier), name=name)
    role = chance.choice([BORROWER, KEEPER])
    results = [*_NUMBERS, "void", "void", *(["pointer", "optional", "box *", "box"] * 3 if role == KEEPER else [])]
    parameters = [chance.choice([*_NUMBERS, *_POINTERS * 2, "box"]) for _ in range(chance.randint(1, 3))]
    return Signature(name, role, chance.choice(results), parameters)


def program(seed: int) -> str:
    chance = random.Random(seed)
    helpers: list[Signature] = []
    parts = [_PRELUDE]
    for _ in range(12):
        signature = _signature(chance, helpers)
        parts.append(Writer(chance, signature, list(helpers)).function())
        helpers.append(signature)
    drivers = [Signature(f"driver{nth}", DRIVER, "void", ["int", "int"]) for nth in range(4)]
    parts += [Writer(chance, driver, helpers).function() for driver in drivers]
    parts.append("int main(void) {\nfor (volatile int round = 0; round < 40; round++) {\n")
    parts += [f"{_RESET} if (!setjmp(again)) {driver.name}(draw(), draw());\n" for driver in drivers]
    return "".join([*parts, "}\n}\n"])
