"""Dense adjacency matrices, with or without names along their edges."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import MAX_BYTES, shown
from visualizer.formats.tables.fields import OneWay
from visualizer.formats.tables.rows import Rows
from visualizer.formats.weights import is_infinite, is_natural, is_number
from visualizer.spelling import count

_ZERO = re.compile(r"[-+−]?(?:0++[.,]?0*+|[.,]0++)(?:[eEdD][-+]?\d+)?")
_MARKS = frozenset({"", "-", "−", "–", "—", ".", "x", "none", "null", "nil", "na", "n/a"})


@dataclass(frozen=True)
class Layout:
    body: Rows
    header: list[str] | None = None
    labelled: bool = False  # each row starts with its name
    certain: bool = True  # it cannot be an edge list

    def entries(self) -> Iterator[list[str]]:
        size = len(self.body)
        if size * size > MAX_BYTES:  # short rows are padded, so the file's size does not bound this
            raise InputError(f"a matrix of {size:,} rows has more than the limit of {MAX_BYTES:,} entries")
        for row in self.body:
            values = _trimmed(row[self.labelled :])
            if len(values) > size or (len(values) < size and not self.body.cells):
                raise InputError(f"{count(len(values), 'entry', 'entries')} in a matrix of {count(size, 'row')}")
            yield values + [""] * (size - len(values))


class ZeroRule:
    """Which entries of a dense matrix are arcs. 0 is a weight only where something else marks "no arc"."""

    def __init__(self, entries: Iterable[str], builder: Builder) -> None:
        distinct = dict.fromkeys(entries)
        builder.choose_decimal_mark(distinct)
        self._builder = builder
        self._marks = set(filter(_is_mark, distinct))
        self._zeros = set(filter(_ZERO.fullmatch, distinct))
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


def is_entry(text: str) -> bool:
    return text.isdigit() or _is_mark(text) or is_number(text)


def find(rows: Rows, *, forced: bool = False) -> Layout | None:
    """How the rows form a matrix, if they can."""
    if not rows or any(isinstance(row, OneWay) for row in rows.head(4)):
        return None
    first, size = _trimmed(rows[0]), len(rows) - 1
    if size and len(first) <= 2 and first[:1] == [str(size)] and all(map(is_natural, first)):
        layout = _layout(rows.part(1))
        if layout and (layout.certain or forced or len(first) == 1):
            return layout
    if size > 2 and first == [str(size - 1)] and (layout := _layout(rows.part(1))) and layout.header:
        return layout
    return _layout(rows) or (Layout(rows) if forced else None)


def is_likely(layout: Layout) -> bool:
    """For two or three rows of numbers, which an edge list could be too."""
    entries = list(layout.entries())
    diagonal = [row[at] for at, row in enumerate(entries)]
    if all(_is_mark(cell) or _ZERO.fullmatch(cell) for cell in diagonal):
        return True
    return not layout.labelled and not all(is_natural(cell) for row in entries for cell in row[:2])


def check_not_ragged(rows: Rows) -> None:
    """Many columns of numbers were meant as a matrix, so say what is wrong with it as one."""
    first, *below = rows.head()
    if len(below) < 2 or 2 * sum(len(row) > 3 for row in below) <= len(below):
        return
    if not all(len(row) > 2 and all(map(is_entry, row[1:])) for row in below):
        return
    width = len(_trimmed(first))
    if width > 3 and all(map(is_entry, first)) and (width > 5 or len(rows) in (width, len(below[0]))):
        for _ in Layout(rows).entries():
            pass
    elif width > 3 and not first[0] and not any(is_entry(row[0]) for row in below):
        rows.builder.line = rows.lines[0]
        raise InputError(f"a matrix is square, and this one has {width - 1:,} columns and {len(rows) - 1:,} rows")


def read(layout: Layout, builder: Builder) -> None:
    builder.format = "matrix"
    body, header = layout.body, layout.header
    names = [row[0] for row in body] if layout.labelled else header
    if names is None:
        builder.declare(len(body), builder.first_number(0))
        builder.notice("the matrix has no names, so vertices count from 0", "names", ("from-1", "Count from 1"))
        names = list(builder.ids)
    for at, name in enumerate(header or names):
        if builder.vertex(name) != at:
            builder.line = 0
            raise InputError(f"the matrix names {shown(name)} twice")
    rule = ZeroRule((cell for row in layout.entries() for cell in row), builder)
    for name, row in zip(names, layout.entries(), strict=True):
        tail = builder.ids[name]
        for head, cell in enumerate(row):
            if rule.is_arc(cell, diagonal=tail == head):
                builder.edge(tail, head, builder.weight(cell))
    rule.report()


def _layout(rows: Rows) -> Layout | None:
    total, raw = len(rows), rows[0]
    first = _trimmed(raw)
    if total < 2 or len(raw) < total - 1:
        return None
    below, size = rows.part(1), total - 1
    if len(first) in (size, total):
        header, labels = first[-size:], [next(iter(row), "") for row in below]
        if len(spelled := {label.casefold(): label for label in labels}) == size:
            header = [spelled.get(name.casefold(), name) for name in header]
        if all(header) and sorted(header) == sorted(labels):
            # Numbers along both edges are names only if the corner is not an entry.
            named = len(first) == size or not first[0] or not is_entry(first[0]) or first[0] in ("-", "x", "X", ".")
            wide = rows.cells or all(len(row) == total for row in below)
            if named and wide and (size > 1 or (len(first) == 2 and not first[0])) and _are_entries(below, 1):
                return Layout(below, header, labelled=True, certain=size > 2 or len(first) == size or not first[0])
        if len(first) == total and size > 1 and not first[0] and not any(map(is_entry, header)):
            known = set(header)
            stray = next((at for at, label in enumerate(labels) if label not in known), None)
            if stray is not None and not any(map(is_entry, labels)) and _are_entries(below, 1):
                rows.builder.line = below.lines[stray]
                raise InputError(f"the matrix has a row {shown(labels[stray])}, but no column of that name")
    if _has_width(rows, total) and _are_entries(rows, 0):
        return Layout(rows, certain=total > 3)
    if size > 1 and len(first) == size and all(first) and _has_width(below, size) and _are_entries(below, 0):
        if not any(map(is_number, first)):
            return Layout(below, first, certain=size > 3)
        if size > 3 and first in ([str(n) for n in range(start, start + size)] for start in (0, 1)):
            return Layout(below, first)
    if total > 2 and _has_width(rows, total + 1) and _are_entries(rows, 1):
        labels = [row[0] for row in rows]
        if len(set(labels)) == total and all(labels) and not any(map(is_number, labels)):
            return Layout(rows, labelled=True)
    return None


def _has_width(rows: Rows, width: int) -> bool:
    if rows.cells:
        return all(len(_trimmed(row)) <= width for row in rows) and 2 * sum(len(r) >= width for r in rows) > len(rows)
    return all(len(row) == width for row in rows)


def _are_entries(rows: Rows, start: int) -> bool:
    """In a wide matrix a stray word is a fault to report, not a sign of another format."""
    cells = [cell for row in rows.head(8) for cell in row[start : start + 50]]
    strays = sum(not is_entry(cell) for cell in cells)
    if len(rows) > 3:
        return strays <= len(cells) // 16
    return not strays and not any(cell.lower() == "x" for cell in cells if cells.count(cell) < 2)


def _is_mark(text: str) -> bool:
    return text.lower() in _MARKS or is_infinite(text)


def _trimmed(row: list[str]) -> list[str]:
    end = len(row)
    while end and not row[end - 1]:
        end -= 1
    return row[:end]
