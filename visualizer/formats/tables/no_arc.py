"""Which entries of a dense matrix are arcs."""

import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.weights import LARGEST, Weight, is_infinite, is_number, parse_weight

_ZERO = re.compile(r"[-+−]?(?:0++[.,]?0*+|[.,]0++)(?:[eEdD][-+]?\d+)?")
_MARKS = frozenset({"", "-", "−", "–", "—", ".", "x", "none", "null", "nil", "na", "n/a"})
_MACHINE = {2**31 - 1, 2**32 - 1, 2**53 - 1, 2**63 - 1, 2**64 - 1, 0x3F3F3F3F}


def is_mark(text: str) -> bool:
    return text.lower() in _MARKS or is_infinite(text)


def is_zero(text: str) -> bool:
    return _ZERO.fullmatch(text) is not None


def is_entry(text: str) -> bool:
    return text.isdigit() or is_mark(text) or is_number(text)


class NoArcRule:
    """0 is a weight only where something else marks "no arc". With `stand_ins`, that may be a very large number."""

    def __init__(self, entries: Iterable[str], builder: Builder, *, stand_ins: bool = False) -> None:
        uses = Counter(entries)
        builder.choose_decimal_mark(uses)
        self._builder = builder
        self._marks = set(filter(is_mark, uses))
        self._zeros = set(filter(is_zero, uses))
        if stand_ins or "no-arc" in builder.options:
            self._marks = _with_stand_in(self._marks, uses, builder)
        if "" in self._marks and len(self._marks) > 1:
            builder.notice("empty entries taken as no arc")
        self._zero_is_weight = builder.options.get("zero", "weight" if self._marks else "no-arc") == "weight"
        self._applied = False

    def is_arc(self, entry: str, *, diagonal: bool) -> bool:
        if entry not in self._zeros:
            return entry not in self._marks
        self._applied |= not diagonal
        return self._zero_is_weight and not diagonal

    def report(self) -> None:
        if self._applied and self._zero_is_weight:
            self._builder.notice("0 off the diagonal taken as a weight", "zero", ("no-arc", "0 is no arc"))
        elif self._applied:
            self._builder.notice("0 taken as no arc", "zero", ("weight", "0 is a weight"))


def _with_stand_in(marks: set[str], uses: Counter[str], builder: Builder) -> set[str]:
    named = {text for text in marks if text.lower() in LARGEST}
    values: dict[str, Weight] = {}
    for text in uses.keys() - marks:
        with suppress(InputError):  # it is reported with its line when it is read
            values[text] = parse_weight(text)
    if stated := builder.options.get("no-arc"):
        if stated.lower() == "none":
            return marks - named
        if stated not in uses and not (is_number(stated) and parse_weight(stated) in values.values()):
            raise InputError(f"the matrix has no entry {shown(stated)} to take as no arc")
        chosen = parse_weight(stated) if is_number(stated) and not is_infinite(stated) else None
        return marks | {stated} | {text for text, value in values.items() if value == chosen}
    if named:
        builder.notice(f"{min(named)} taken as no arc", "no-arc", ("none", "It is a weight"))
        return marks
    top = max(values.values(), default=0)
    texts = sorted(text for text, value in values.items() if value == top)
    times, others = (
        sum(uses[text] for text in texts),
        [abs(Fraction(value)) for value in values.values() if value != top],
    )
    dwarfs = Fraction(top, max(others, default=Fraction(1)) or 1)
    nines, round_ = re.fullmatch("99+", str(top)) is not None, re.fullmatch(r"\d00+", str(top)) is not None
    if top in _MACHINE or (marks <= {""} and times > 1 and dwarfs >= (100, 10, 5)[nines + (nines and top > 99)]):
        builder.notice(f"{texts[0]} taken as no arc", "no-arc", ("none", "It is a weight"))
        return marks | set(texts)
    if (times > 1 or not marks) and (nines or round_ or top == 2**15 - 1) and dwarfs >= 2:
        builder.notice(f"{texts[0]} taken as a weight", "no-arc", (texts[0], "It is no arc"))
    elif not marks and 4 * uses["-1"] >= uses.total() and min(values.values()) == -1:
        builder.notice("-1 taken as a weight", "no-arc", ("-1", "It is no arc"))
    return marks
