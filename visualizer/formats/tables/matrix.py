"""Dense adjacency matrices, with or without names along their edges."""

from collections import Counter, deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain

from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.formats.builder import Builder
from visualizer.formats.limits import MAX_BYTES, SureFault, shown
from visualizer.formats.tables.fields import OneWay
from visualizer.formats.tables.lines import Rows
from visualizer.formats.tables.no_arc import arcs_among, is_entry, is_mark, is_zero
from visualizer.formats.weights import is_natural, is_number


@dataclass(frozen=True)
class Layout:
    body: Rows
    header: list[str] | None = None
    labelled: bool = False  # each row starts with its name
    certain: bool = True  # it cannot be an edge list
    source: str = ""  # from a line below it
    remark: str = ""  # on what stands round it

    def entries(self) -> Iterator[list[str]]:
        size = len(self.body)
        if size * size > MAX_BYTES:  # short rows are padded, so the file's size does not bound this
            raise SureFault(f"a matrix of {size:,} rows has more than the limit of {MAX_BYTES:,} entries")
        for row in self.body:
            values = _trimmed(row[self.labelled :])
            if len(values) > size or (len(values) < size and not self.body.cells):
                raise InputError(f"{count(len(values), 'entry', 'entries')} in a matrix of {count(size, 'row')}")
            yield values + [""] * (size - len(values))

    def is_likely(self) -> bool:
        """For two or three rows of numbers, which an edge list could be too."""
        rows = list(self.entries())
        hollow = all(is_mark(row[at]) or is_zero(row[at]) for at, row in enumerate(rows))
        return hollow or not (self.labelled or all(is_natural(cell) for row in rows for cell in row[:2]))


def find(rows: Rows, *, forced: bool = False) -> Layout | None:
    """How the rows form a matrix, if they can."""
    if not rows or any(isinstance(row, OneWay) for row in rows.top(4)):
        return None
    first, size = _trimmed(rows[0]), len(rows) - 1
    if size and len(first) <= 2 and first[:1] == [str(size)] and all(map(is_natural, first)):
        layout = _layout(rows.part(1))
        if layout and (layout.certain or forced or len(first) == 1):
            odd = first[1:] and first[1] != first[0]
            return replace(layout, remark=f"the {first[1]} after the matrix's size is left out") if odd else layout
    if size > 2 and first == [str(size - 1)]:  # one line more: the source below it, or names above
        last = _trimmed(rows[-1])
        layout = _layout(rows.part(1, -1)) if 0 < len(last) < 3 and all(map(is_natural, last)) else None
        if layout and (layout.certain or layout.is_likely()):
            return replace(layout, certain=True, source=last[0], remark="the last line taken as the source")
        if (layout := _layout(rows.part(1))) and layout.header:
            return layout
    return _layout(rows) or _without_remarks(rows) or (Layout(rows) if forced else None)


def check_not_ragged(rows: Rows) -> None:
    """Many columns of numbers were meant as a matrix, so say what is wrong with it as one."""
    first, *below = rows.top()
    wide = (width := len(_trimmed(first))) > 3 and 2 * sum(len(row) > 3 for row in below) > len(below) > 1
    if not (wide and all(len(row) > 2 and all(map(is_entry, row[1:])) for row in below)):
        return
    if all(map(is_entry, first)) and (width > 5 or len(rows) in (width, len(below[0]))):
        deque(Layout(rows).entries(), 0)  # it refuses the first row of another length
    elif not first[0] and not any(is_entry(row[0]) for row in below):
        size = f"{width - 1:,} columns and {len(rows) - 1:,} rows"
        raise rows.builder.fault(rows.lines[0], f"a matrix is square, and this one has {size}")


def read(layout: Layout, builder: Builder) -> None:
    body, header, builder.format = layout.body, layout.header, "matrix"
    if (names := [row[0] for row in body] if layout.labelled else header) is None:
        builder.declare(len(body), builder.first_number(0))
        builder.notice("the matrix has no names, so vertices count from 0", "names", ("from-1", "Count from 1"))
        names = list(builder.ids)
    for at, name in enumerate(header or names):
        if builder.vertex(name) != at:
            raise builder.fault(0, f"the matrix names {shown(name)} twice")
    uses, rows = Counter(chain.from_iterable(layout.entries())), zip(names, layout.entries(), strict=True)
    cells = ((builder.ids[name], target, entry) for name, row in rows for target, entry in enumerate(row))
    for source, target, entry in arcs_among(cells, uses, builder, stand_ins=True):
        builder.edge(source, target, builder.weight(entry))
    if layout.source:
        builder.stated["source"] = layout.source
    if layout.remark:
        builder.notice(layout.remark)


def _without_remarks(rows: Rows) -> Layout | None:
    """A named matrix with columns of words beside it."""
    extra = _trimmed(rows[0])[(width := len(rows)) :]
    if not (rows.cells and extra and width > 2) or any(is_number(cell) for row in rows for cell in row[width:]):
        return None
    layout = _layout(replace(rows, split=lambda item: rows.split(item)[:width]))
    return replace(layout, remark=f"the column {shown(extra[-1])} left out") if layout and layout.header else None


def _layout(rows: Rows) -> Layout | None:
    """With names along both edges, along none, along the top, or along the side."""
    if not 0 < len(rows) - 1 <= len(rows[0]):
        return None
    total, first, below, size = len(rows), _trimmed(rows[0]), rows.part(1), len(rows) - 1
    if len(first) in (size, total) and _are_entries(below, 1) and (layout := _named_twice(first, below)):
        return layout
    if _is_block(rows, 0):
        return Layout(rows, certain=total > 3)
    if 1 < size == len(first) and all(first) and _is_block(below, 0):
        numbered = size > 3 and first in ([str(n) for n in range(start, start + size)] for start in (0, 1))
        if numbered or not any(map(is_number, first)):
            return Layout(below, first, certain=size > 3)
    labels = {row[0] for row in rows} - {""} if total > 2 and _is_block(rows, 1) else set()
    return Layout(rows, labelled=True) if len(labels) == total and not any(map(is_number, labels)) else None


def _named_twice(first: list[str], below: Rows) -> Layout | None:
    size, labels, widths = len(below), ["".join(row[:1]) for row in below], set(map(len, below))
    header, corner = first[-size:], first[0] if len(first) > size else None
    if len(spelled := {label.casefold(): label for label in labels}) == size:
        header = [spelled.get(name.casefold(), name) for name in header]
    # Numbers along both edges are names only if the corner is not an entry.
    named = not corner or not is_entry(corner) or corner in ("-", "x", "X", ".")
    wide = widths == {size + 1} or (below.cells and (corner is not None or size + 1 in widths))
    if all(header) and sorted(header) == sorted(labels) and named and wide and (size > 1 or corner == ""):
        return Layout(below, header, labelled=True, certain=size > 2 or not corner)
    strays = set(labels) - set(header) if corner == "" and size > 1 and not any(map(is_entry, header + labels)) else ()
    for line, label in zip(below.lines, labels, strict=True):
        if label in strays:
            raise below.builder.fault(line, f"the matrix has a row {shown(label)}, but no column of that name")
    return None


def _is_block(rows: Rows, start: int) -> bool:
    """Are the rows a square of entries from this column on? Delimited ones may leave out empty ends."""
    width = len(rows) + start
    if not all(len(_trimmed(row)) <= width if rows.cells else len(row) == width for row in rows):
        return False
    return 2 * sum(len(row) >= width for row in rows) > len(rows) and _are_entries(rows, start)


def _are_entries(rows: Rows, start: int) -> bool:
    """In a wide matrix a stray word is a fault to report, not a sign of another format."""
    cells = [cell for row in rows.top(8) for cell in row[start : start + 50]]
    strays = sum(not is_entry(one) or (len(rows) < 4 and one in ("x", "X") and cells.count(one) < 2) for one in cells)
    return strays <= (len(cells) // 16 if len(rows) > 3 else 0)


def _trimmed(row: list[str]) -> list[str]:
    return row[: next((end for end in range(len(row), 0, -1) if row[end - 1]), 0)]
