"""Which entries of a dense matrix are arcs."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.weights import LARGEST, Weight, is_infinite, is_number, parse_weight

_ZERO = re.compile(r"[-+−]?(?:0++[.,]?0*+|[.,]0++)(?:[eEdD][-+]?\d+)?")
_MARKS = frozenset({"", "-", "−", "–", "—", ".", "x", "none", "null", "nil", "na", "n/a"})
_MACHINE = {2**31 - 1, 2**32 - 1, 2**53 - 1, 2**63 - 1, 2**64 - 1, 0x3F3F3F3F}

Cell = tuple[int, int, str]
Line = tuple[int, str]  # with its number


def is_mark(text: str) -> bool:
    return text.lower() in _MARKS or is_infinite(text)


def is_zero(text: str) -> bool:
    return _ZERO.fullmatch(text) is not None


def is_entry(text: str) -> bool:
    return text.isdigit() or is_mark(text) or is_number(text)


def arcs_among(cells: Iterable[Cell], uses: Counter[str], builder: Builder, *, stand_ins: bool) -> Iterator[Cell]:
    """0 is a weight only where something else marks "no arc". With `stand_ins`, that may be a very large number."""
    builder.choose_decimal_mark(uses)
    marks, zeros, doubted = set(filter(is_mark, uses)), set(filter(is_zero, uses)), False
    if stand_ins or "no-arc" in builder.options:
        marks = _with_stand_in(marks, uses, builder)
    if "" in marks and len(marks) > 1:
        builder.notice("empty entries taken as no arc")
    zero_is_weight = builder.options.get("zero", "weight" if marks else "no-arc") == "weight"
    for source, target, entry in cells:
        doubted |= source != target and entry in zeros
        if (zero_is_weight and source != target) if entry in zeros else entry not in marks:
            yield source, target, entry
    if doubted and zero_is_weight:
        builder.notice("0 off the diagonal taken as a weight", "zero", ("no-arc", "0 is no arc"))
    elif doubted:
        builder.notice("0 taken as no arc", "zero", ("weight", "0 is a weight"))


def arcs_at(places: Iterable[tuple[int, int]], size: int, lines: Sequence[Line], builder: Builder) -> Iterator[Cell]:
    """For a matrix whose `size` entries follow one another, with lines that break anywhere."""
    uses = Counter(entry for _, line in lines for entry in line.split())
    if uses.total() != size:
        raise InputError(f"the matrix needs {size:,} values, and has {uses.total():,}")

    def entries() -> Iterator[str]:
        for builder.line, line in lines:
            yield from line.split()

    cells = ((*place, entry) for place, entry in zip(places, entries(), strict=True))
    return arcs_among(cells, uses, builder, stand_ins=False)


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
    times, others = sum(map(uses.__getitem__, texts)), (abs(Fraction(one)) for one in values.values() if one != top)
    dwarfs = top / (max(others, default=Fraction(1)) or Fraction(1))
    nines, round_ = re.fullmatch("99+", str(top)) is not None, re.fullmatch(r"\d00+", str(top)) is not None
    if top in _MACHINE or (marks <= {""} and times > 1 and dwarfs >= (100, 10, 5)[nines + (nines and top > 99)]):
        builder.notice(f"{texts[0]} taken as no arc", "no-arc", ("none", "It is a weight"))
        return marks | set(texts)
    if (times > 1 or not marks) and (nines or round_ or top == 2**15 - 1) and dwarfs >= 2:
        builder.notice(f"{texts[0]} taken as a weight", "no-arc", (texts[0], "It is no arc"))
    elif not marks and 4 * uses["-1"] >= uses.total() and min(values.values()) == -1:
        builder.notice("-1 taken as a weight", "no-arc", ("-1", "It is no arc"))
    return marks
