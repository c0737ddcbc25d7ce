"""Which entries of a dense matrix are arcs."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from visualizer.core.errors import InputError
from visualizer.formats.amounts import amount_of
from visualizer.formats.builder import Builder
from visualizer.formats.tables import spelling, stand_ins
from visualizer.formats.tables.lines import Line
from visualizer.formats.weights import is_infinite, is_number

_ZERO = re.compile(r"[-+−]?(?:0++[.,]?0*+|[.,]0++)(?:[eEdD][-+]?\d+)?")
_MARKS = frozenset({"", "-", "−", "–", "—", ".", "x", "none", "null", "nil", "na", "n/a"})

Cell = tuple[int, int, str]


def is_mark(text: str) -> bool:
    return text.lower() in _MARKS or is_infinite(text)


def is_zero(text: str) -> bool:
    """
    >>> [is_zero(text) for text in ("0.0", "$0.00", "0.1")]
    [True, True, False]
    """
    amount = amount_of(text)
    return _ZERO.fullmatch(amount.number if amount else text) is not None


def is_entry(text: str) -> bool:
    return text.isdigit() or is_mark(text) or is_number(text)


def arcs_among(
    cells: Iterable[Cell], uses: Counter[str], builder: Builder, *, may_have_stand_in: bool
) -> Iterator[Cell]:
    """0 is a weight only where something else marks "no arc". That may be a stand-in: a very large number."""
    marks = set(filter(is_mark, uses))
    zeros = set(filter(is_zero, uses))
    if may_have_stand_in or "no-arc" in builder.options:
        marks = stand_ins.added_to(marks, uses, builder)
    if "" in marks and len(marks) > 1:
        builder.notice("empty entries taken as no arc")
    zero_is_weight = builder.options.get("zero", "weight" if marks else "no-arc") == "weight"
    has_zero_off_diagonal = False
    for source, target, entry in cells:
        if entry in zeros:
            has_zero_off_diagonal |= source != target
            is_arc = zero_is_weight and source != target
        else:
            is_arc = entry not in marks
        if is_arc:
            yield source, target, entry
    if has_zero_off_diagonal and zero_is_weight:
        builder.notice("0 off the diagonal taken as a weight", "zero", ("no-arc", "0 is no arc"))
    elif has_zero_off_diagonal:
        builder.notice("0 taken as no arc", "zero", ("weight", "0 is a weight"))


def arcs_at(places: Iterable[tuple[int, int]], size: int, lines: Sequence[Line], builder: Builder) -> Iterator[Cell]:
    """For a matrix whose `size` entries follow one another, with lines that break anywhere."""
    uses = Counter(entry for _, line in lines for entry in line.split())
    if uses.total() != size:
        raise InputError(f"the matrix needs {size:,} values, and has {uses.total():,}")
    spelling.settle(uses, builder)

    def entries() -> Iterator[str]:
        for builder.line, line in lines:
            yield from line.split()

    cells = ((*place, entry) for place, entry in zip(places, entries(), strict=True))
    return arcs_among(cells, uses, builder, may_have_stand_in=False)
