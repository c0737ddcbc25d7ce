"""What stands above a table's rows: titles, and the columns' names."""

import re
from contextlib import suppress

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables import columns, counts, matrix
from visualizer.formats.tables.doubts import UnknownForm, is_broken
from visualizer.formats.tables.fields import OneWay, split_line
from visualizer.formats.tables.lines import PLAIN_ARCS, Rows
from visualizer.formats.tables.no_arc import is_entry
from visualizer.formats.weights import is_natural, is_number

_MOST_TITLES = 10
_NOT_NAMES = re.compile(r"[\W\d]*\d.*|[-+−]?(?:nan|inf|infinity|null|none|n/?a)|#.*[!?]", re.I)


def take_names(rows: Rows, builder: Builder) -> tuple[list[str], Rows]:
    """The first row as column names, and the rest."""
    names = list(rows[0])
    if not names_ends(rows) or max(map(len, names)) == 1 or not (rows.cells or columns.named_weights(names)):
        builder.notice(f"{builder.unit} {rows.lines[0]} taken as column names", "header", ("none", "It is an arc"))
    if len(rows) == 1 and (any(map(is_broken, names)) or (names[5:] and not rows.cells)):
        raise UnknownForm(rows.text(0))
    rows = rows.part(1)
    if len(rows) > 1 and rows.cells and _are_units(rows[0]) and any(map(is_number, rows[1])):
        rows.part(0, 1).leave_out()
        rows = rows.part(1)
    numbered = enumerate(rows.top(), 0 if rows and rows[0][:1] == ["0"] else 1)
    if rows and all(len(row) == len(names) + 1 and row[-1] and row[0] == str(n) for n, row in numbered):
        names.insert(0, "")  # R and pandas leave the column of row numbers out of the header
    return names, rows


def _are_units(row: list[str]) -> bool:
    """A line such as ",,km" or "(id),(id),[km]" under the header."""
    return all(cell == "-" or cell[:1] in "([" for cell in row[:2]) and any(row[2:]) and not any(map(is_number, row))


def below_titles(rows: Rows, builder: Builder) -> Rows:
    header = builder.options.get("header")
    if not (titles := rows and header in (None, "names") and _count_titles(rows)):
        return rows.part(1) if header == "skip" else rows
    grave = any(re.match(r"[-−]\d", cell) for row in rows.top(titles) for cell in row)
    text = f"{f' and {titles - 1} more' * (titles > 1)} skipped as a title: {shown(' '.join(filter(None, rows[0])))}"
    builder.notice(builder.place + text, "header", ("none", "No title"), kind="warning" if grave else "guess")
    return rows.part(titles)


def _count_titles(rows: Rows) -> int:
    """Lines are a title only above something that is surely a header, or without the delimiter of the rest."""
    top, prose = rows.top(_MOST_TITLES + 1), 0
    if (layout := matrix.find(rows)) and layout.certain:
        return 0
    for at, row in enumerate(top):
        filled, rest = [field for field in row if field], rows.part(at, at + 100)
        if names_ends(rest) or (rows.cells and is_odd_header(rest)):
            narrower = all(len(title) - title.count("") != len(filled) for title in top[:at])
            return at if narrower or len(filled) > 2 else 0
        if at and filled and (all(map(is_entry, filled)) or len(filled) > 2 or not row[0]):
            layout, found = matrix.find(rows.part(at)), counts.find(rows.part(at)) if len(filled) < 3 else None
            if (layout and layout.certain) or (found and found.exact and found.arcs):
                return at
        is_data = isinstance(row, OneWay) or all(map(is_entry, filled[2:] or filled))
        names_rows = sum(other[0] in filled for other in top[at + 1 :] if other) > 1  # a matrix's header
        if is_data or names_rows:
            break
        words = filled[0].split() if len(filled) == 1 else []
        prose += rows.cells and prose == at and len(words) > 1 and not (len(words) == 3 and is_number(words[2]))
    return prose if prose < len(top) and len(top[prose]) - top[prose].count("") > 1 else 0


def names_ends(rows: Rows) -> bool:
    """Whether the first row names the columns "from" and "to" in words that are known."""
    row = rows[0]
    if isinstance(row, OneWay) or any(map(is_number, row)) or not (pairs := columns.named_ends(row)):
        return False
    ends, below = [row[at] for at in pairs[0]], rows.top()[1:]
    if weights := [at for at in columns.named_weights(row) if at not in pairs[0]]:
        return bool(below) or len(row[weights[0]]) > 1
    if any(name in other for other in below for name in ends):
        return False
    # "s t" and "v1 v2" are arcs, and so is "start end" with a bad weight.
    numbered = bool(below) and all(is_natural(other[at]) for other in below for at in pairs[0] if at < len(other))
    if min(map(len, ends)) == 1 or all(len(name) <= 2 for name in ends) or ends[0][:-1] == ends[1][:-1]:
        similar = any(name[:-1] == ends[0][:-1] for other in below for name in other[:2])
        return numbered or (rows.cells and bool(below) and len(ends[0]) > 2 and not similar)
    return rows.cells or numbered or (bool(below) and max(map(len, below)) <= len(row) and len(row[-1]) > 1)


def is_odd_header(rows: Rows) -> bool:
    """Whether the first row is column names in unknown words. "a b x" is an arc with a bad weight instead."""
    first, *below = rows.top()
    names = [name for name in first if name]
    if isinstance(first, OneWay) or not below or len(names) < 2 or any(map(_NOT_NAMES.fullmatch, names)):
        return False
    sideways = len(names) > 3 and "".join(below[0][:1]).lower() in ("weight", "cost", "length")
    if sideways or any(name in row for row in below for name in names) or len(below[0]) < len(names):
        return False
    if len(names) > 2 and any(len(first[at]) > 1 for at in columns.named_weights(first)):
        return rows.cells or len(names) == len(below[0])
    if min(map(len, names)) == 1 and len(names) < 4 and not columns.named_weights(first[2:]):
        return False
    if all(is_number(cell) for row in below for cell in row if cell):
        return len(names) == len(below[0]) - below[0].count("") or (rows.cells and len(names) > 2)
    return rows.cells and len(names) > 2 and any(map(is_number, below[0]))


def commented_header(rows: Rows) -> list[str]:
    """The column names in the last comment above the rows, as in "# FromNodeId ToNodeId"."""
    names: list[str] = []
    with suppress(InputError):
        names = split_line(rows.comments[-1]) if rows.comments and rows.comments[-1] != PLAIN_ARCS else []
    named = type(names) is list and columns.named_ends(names) and (len(names) == 2 or columns.named_weights(names))
    return names if named and {len(row) for row in rows.top()} == {len(names)} else []
