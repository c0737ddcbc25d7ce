"""How rows form a dense matrix: with names along its edges or without, and with its size above it or without."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace

from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.formats.amounts import amount_of
from visualizer.formats.limits import MAX_BYTES, SureFault, shown
from visualizer.formats.tables.fields import OneWay
from visualizer.formats.tables.no_arc import is_entry, is_mark, is_zero
from visualizer.formats.tables.rows import Rows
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
        """For two or three rows of numbers, which an edge list could be too.

        >>> from visualizer.formats.tables.rows import example
        >>> [Layout(example(first, "1 0 4", "2 1 0")).is_likely() for first in ("0 1 5", "1 2 5")]
        [True, False]
        """
        rows = list(self.entries())
        has_empty_diagonal = all(is_mark(row[at]) or is_zero(row[at]) for at, row in enumerate(rows))
        begins_with_vertices = self.labelled or all(is_natural(cell) for row in rows for cell in row[:2])
        return has_empty_diagonal or not begins_with_vertices


def find(rows: Rows, *, forced: bool = False) -> Layout | None:
    """
    >>> from visualizer.formats.tables.rows import example
    >>> find(example(",a,b", "a,0,4", "b,-1,0")).header, find(example("a b 4", "b c 1"))
    (['a', 'b'], None)
    """
    if not rows or any(isinstance(row, OneWay) for row in rows.top(4)):
        return None
    found = _under_its_size(rows, forced) or _with_one_line_more(rows) or _bare(rows) or _beside_remarks(rows)
    return found or (Layout(rows) if forced else None)


def check_not_ragged(rows: Rows) -> None:
    """Many columns of numbers were meant as a matrix, so say what is wrong with it as one."""
    first, *below = rows.top()
    width = len(_trimmed(first))
    is_wide = width > 3 and 2 * sum(len(row) > 3 for row in below) > len(below) > 1
    if not (is_wide and all(len(row) > 2 and all(map(is_entry, row[1:])) for row in below)):
        return
    if all(map(is_entry, first)) and (width > 5 or len(rows) in (width, len(below[0]))):
        deque(Layout(rows).entries(), 0)  # it refuses the first row of another length
    elif not first[0] and not any(is_entry(row[0]) for row in below):
        size = f"{width - 1:,} columns and {len(rows) - 1:,} rows"
        raise rows.builder.fault(rows.lines[0], f"a matrix is square, and this one has {size}")


# What may stand round it.


def _under_its_size(rows: Rows, forced: bool) -> Layout | None:
    first = _trimmed(rows[0])
    size = len(rows) - 1
    if not (size and len(first) <= 2 and first[:1] == [str(size)] and all(map(is_natural, first))):
        return None
    layout = _bare(rows.part(1))
    if not layout or not (layout.certain or forced or len(first) == 1):
        return None
    if len(set(first)) > 1:
        return replace(layout, remark=f"the {first[1]} after the matrix's size is left out")
    return layout


def _with_one_line_more(rows: Rows) -> Layout | None:
    """Under its size, with the source below it or with names above it."""
    if len(rows) < 4 or _trimmed(rows[0]) != [str(len(rows) - 2)]:
        return None
    last = _trimmed(rows[-1])
    layout = _bare(rows.part(1, -1)) if 0 < len(last) < 3 and all(map(is_natural, last)) else None
    if layout and (layout.certain or layout.is_likely()):
        return replace(layout, certain=True, source=last[0], remark="the last line taken as the source")
    layout = _bare(rows.part(1))
    return layout if layout and layout.header else None


def _beside_remarks(rows: Rows) -> Layout | None:
    """A named matrix with columns of words beside it."""
    width = len(rows)
    extra = _trimmed(rows[0])[width:]
    if not (rows.cells and extra and width > 2) or any(is_number(cell) for row in rows for cell in row[width:]):
        return None
    layout = _bare(replace(rows, split=lambda item: rows.split(item)[:width]))
    return replace(layout, remark=f"the column {shown(extra[-1])} left out") if layout and layout.header else None


# Where its names are.


def _bare(rows: Rows) -> Layout | None:
    if not 0 < len(rows) - 1 <= len(rows[0]):
        return None
    return _named_on_both_edges(rows) or _unnamed(rows) or _named_on_top(rows) or _named_at_the_side(rows)


def _named_on_both_edges(rows: Rows) -> Layout | None:
    first = _trimmed(rows[0])
    below = rows.part(1)
    size = len(below)
    if len(first) not in (size, size + 1) or not _are_entries(below, 1):
        return None
    labels = ["".join(row[:1]) for row in below]
    header = _spelled_like(first[-size:], labels)
    corner = first[0] if len(first) > size else None
    widths = set(map(len, below))
    is_wide_enough = widths == {size + 1} or (below.cells and (corner is not None or size + 1 in widths))
    if all(header) and sorted(header) == sorted(labels) and is_wide_enough and _is_corner(corner, size):
        return Layout(below, header, labelled=True, certain=size > 2 or not corner)
    if corner == "" and size > 1:
        _check_same_names(header, labels, below)
    return None


def _spelled_like(header: list[str], labels: list[str]) -> list[str]:
    """
    >>> _spelled_like(["A", "B"], ["a", "b"]), _spelled_like(["A", "a"], ["a", "A"])
    (['a', 'b'], ['A', 'a'])
    """
    spelled = {label.casefold(): label for label in labels}
    return [spelled.get(name.casefold(), name) for name in header] if len(spelled) == len(labels) else header


def _is_corner(cell: str | None, size: int) -> bool:
    """Numbers along both edges are names only if the corner is no entry."""
    return (size > 1 or cell == "") and (not cell or not is_entry(cell) or cell in ("-", "x", "X", "."))


def _check_same_names(header: list[str], labels: list[str], below: Rows) -> None:
    if any(map(is_entry, header + labels)):
        return
    columns = set(header)
    for line, label in zip(below.lines, labels, strict=True):
        if label not in columns:
            raise below.builder.fault(line, f"the matrix has a row {shown(label)}, but no column of that name")


def _unnamed(rows: Rows) -> Layout | None:
    return Layout(rows, certain=len(rows) > 3) if _is_block(rows, 0) else None


def _named_on_top(rows: Rows) -> Layout | None:
    first = _trimmed(rows[0])
    below = rows.part(1)
    size = len(below)
    if not (1 < size == len(first) and all(first) and _is_block(below, 0)):
        return None
    counts_up = size > 3 and first in ([str(n) for n in range(start, start + size)] for start in (0, 1))
    return Layout(below, first, certain=size > 3) if counts_up or not any(map(is_number, first)) else None


def _named_at_the_side(rows: Rows) -> Layout | None:
    if len(rows) < 3 or not _is_block(rows, 1):
        return None
    labels = {row[0] for row in rows} - {""}
    return Layout(rows, labelled=True) if len(labels) == len(rows) and not any(map(is_number, labels)) else None


def _is_block(rows: Rows, start: int) -> bool:
    """Are the rows a square of entries from this column on? Delimited ones may leave out empty ends."""
    width = len(rows) + start
    if not all(len(_trimmed(row)) <= width if rows.cells else len(row) == width for row in rows):
        return False
    return 2 * sum(len(row) >= width for row in rows) > len(rows) and _are_entries(rows, start)


def _are_entries(rows: Rows, start: int) -> bool:
    """In a wide matrix a stray word is a fault to report, not a sign of another format. One lone x is a vertex."""
    cells = [cell for row in rows.top(8) for cell in row[start : start + 50]]
    strays = [cell for cell in cells if not (is_entry(cell) or (rows.cells and amount_of(cell)))]
    if len(rows) > 3:
        return len(strays) <= len(cells) // 16
    return not strays and cells.count("x") != 1 and cells.count("X") != 1


def _trimmed(row: list[str]) -> list[str]:
    return row[: next((end for end in range(len(row), 0, -1) if row[end - 1]), 0)]
