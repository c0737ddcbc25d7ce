"""Whether a table's first row is the names of its columns."""

import re
from contextlib import suppress

from visualizer.core.errors import InputError
from visualizer.formats.amounts import is_weight
from visualizer.formats.builder import Builder
from visualizer.formats.tables import columns
from visualizer.formats.tables.doubts import UnknownForm, is_broken
from visualizer.formats.tables.fields import OneWay, split_line
from visualizer.formats.tables.lines import PLAIN_ARCS
from visualizer.formats.tables.rows import Rows, filled
from visualizer.formats.tables.vocabulary import CUES
from visualizer.formats.weights import is_natural, is_number

_NOT_NAMES = re.compile(r"[\W\d]*\d.*|[-+−]?(?:nan|inf|infinity|null|none|n/?a)|#.*[!?]", re.I)

Row = list[str]


# Names in words that are known.


def names_ends(rows: Rows) -> bool:
    """Whether the first row names the columns "from" and "to".

    >>> from visualizer.formats.tables.rows import example
    >>> [names_ends(example(*lines)) for lines in (["u v w", "a b 3"], ["s t", "t x"], ["s t", "0 1"])]
    [True, False, True]
    """
    row = rows[0]
    if isinstance(row, OneWay) or any(map(is_number, row)) or not (pairs := columns.named_ends(row)):
        return False
    below = rows.top()[1:]
    if weights := [at for at in columns.named_weights(row) if at not in pairs[0]]:
        return bool(below) or len(row[weights[0]]) > 1
    start, end = (row[at] for at in pairs[0])
    if _come_again([start, end], below) and not (rows.cells and _are_unmistakable(start, end)):
        return False
    if _are_vertex_numbers(pairs[0], below):
        return True
    if _could_be_vertices(start, end):
        return rows.cells and _stands_out(start, below)
    return rows.cells or _spans_the_rows(row, below)


def _are_vertex_numbers(ends: tuple[int, int], below: list[Row]) -> bool:
    """Above such columns, any words are their names.

    >>> _are_vertex_numbers((0, 1), [["0", "1"]]), _are_vertex_numbers((0, 1), [["0", "x"]])
    (True, False)
    """
    return bool(below) and all(is_natural(row[at]) for row in below for at in ends if at < len(row))


def _stands_out(name: str, below: list[Row]) -> bool:
    """It is no short name, and the vertices below are not named as it is.

    >>> _stands_out("node1", [["a", "b"]]), _stands_out("node1", [["node3", "node4"]])
    (True, False)
    """
    has_siblings = any(other[:-1] == name[:-1] for row in below for other in row[:2])
    return bool(below) and len(name) > 2 and not has_siblings


def _spans_the_rows(row: Row, below: list[Row]) -> bool:
    """It has a name for each of their fields. "start end x" would be an arc with a bad weight.

    >>> _spans_the_rows(["start", "end"], [["a", "b"]]), _spans_the_rows(["start", "end"], [["a", "b", "3"]])
    (True, False)
    """
    return bool(below) and max(map(len, below)) <= len(row) and len(row[-1]) > 1


def could_name_ends(row: Row) -> bool:
    """
    >>> could_name_ends(["source", "target"]), could_name_ends(["s", "t"])
    (True, False)
    """
    return len(row) == 2 and bool(columns.named_ends(row)) and not _could_be_vertices(*row)


def _come_again(names: Row, below: list[Row]) -> bool:
    return any(name in row for row in below for name in names)


def _are_unmistakable(start: str, end: str) -> bool:
    return (start.lower(), end.lower()) in (("from", "to"), ("src", "dst"))


def _could_be_vertices(start: str, end: str) -> bool:
    """
    >>> [_could_be_vertices(*names) for names in (("s", "t"), ("node1", "node2"), ("from", "to"))]
    [True, True, False]
    """
    return min(len(start), len(end)) == 1 or max(len(start), len(end)) <= 2 or start[:-1] == end[:-1]


def lacks_an_end(rows: Rows) -> bool:
    """The first row names one end and the weights, and nothing else.

    >>> from visualizer.formats.tables.rows import example
    >>> lacks_an_end(example("target,cost", "b,4")), lacks_an_end(example("s,w", "w,t"))
    (True, False)
    """
    roles = [CUES.get(name.lower()) if len(name) > 1 else None for name in rows[0]]
    has_weights_below = any(map(is_weight, rows[1][1:])) if len(rows) > 1 else False
    return roles in (["from", "weight"], ["to", "weight"]) and has_weights_below


def commented_header(rows: Rows) -> Row:
    """The column names in the last comment above the rows, as in "# FromNodeId ToNodeId"."""
    names: Row = []
    if rows.comments and rows.comments[-1] != PLAIN_ARCS:
        with suppress(InputError):
            names = split_line(rows.comments[-1])
    are_known = type(names) is list and columns.named_ends(names) and (len(names) == 2 or columns.named_weights(names))
    return names if are_known and {len(row) for row in rows.top()} == {len(names)} else []


# Names in other words.


def is_odd_header(rows: Rows) -> bool:
    """Whether the first row is column names in unknown words. "a b x" is an arc with a bad weight instead.

    >>> from visualizer.formats.tables.rows import example
    >>> is_odd_header(example("Ort,Nachbar,Zeit", "a,b,4")), is_odd_header(example("a b x", "c d 4"))
    (True, False)
    """
    first, *below = rows.top()
    names = filled(first)
    if isinstance(first, OneWay) or not below or not _could_name_columns(names, below):
        return False
    if len(names) > 2 and any(len(first[at]) > 1 for at in columns.named_weights(first)):
        return rows.cells or len(names) == len(below[0])
    if min(map(len, names)) == 1 and len(names) < 4 and not columns.named_weights(first[2:]):
        return False
    is_wide = rows.cells and len(names) > 2
    if all(is_number(cell) for row in below for cell in row if cell):
        return is_wide or len(names) == len(filled(below[0]))
    return is_wide and any(map(is_weight, below[0]))


def _could_name_columns(names: Row, below: list[Row]) -> bool:
    """They are words, and no vertices of the rows below. Nor do they begin a table that lies on its side."""
    is_sideways = len(names) > 3 and "".join(below[0][:1]).lower() in ("weight", "cost", "length")
    are_words = not any(map(_NOT_NAMES.fullmatch, names))
    return 2 <= len(names) <= len(below[0]) and are_words and not is_sideways and not _come_again(names, below)


# Taking them off.


def take_names(rows: Rows, builder: Builder) -> tuple[Row, Rows]:
    """The first row as column names, and the rest."""
    names = list(rows[0])
    is_sure = names_ends(rows) and max(map(len, names)) > 1 and (rows.cells or columns.named_weights(names))
    if not is_sure:
        builder.notice(f"{builder.unit} {rows.lines[0]} taken as column names", "header", ("none", "It is an arc"))
    if len(rows) == 1 and (any(map(is_broken, names)) or (len(names) > 5 and not rows.cells)):
        raise UnknownForm(rows.text(0))
    rows = rows.part(1)
    if len(rows) > 1 and rows.cells and _are_units(rows[0]) and any(map(is_weight, rows[1])):
        rows.part(0, 1).leave_out()
        rows = rows.part(1)
    if _has_unnamed_row_numbers(rows.top(), len(names)):
        names.insert(0, "")
    return names, rows


def _are_units(row: Row) -> bool:
    """
    >>> [_are_units(row) for row in (["", "", "km"], ["(id)", "(id)", "[km]"], ["(a)", "(b)", "$4"])]
    [True, True, False]
    """
    has_no_ends = all(cell == "-" or cell[:1] in "([" for cell in row[:2])
    return has_no_ends and any(row[2:]) and not any(map(is_weight, row))


def _has_unnamed_row_numbers(sample: list[Row], names: int) -> bool:
    """R and pandas leave that column out of the header.

    >>> _has_unnamed_row_numbers([["1", "a", "b"], ["2", "b", "c"]], 2)
    True
    """
    numbered = enumerate(sample, 0 if sample and sample[0][:1] == ["0"] else 1)
    return bool(sample) and all(len(row) == names + 1 and row[-1] and row[0] == str(n) for n, row in numbered)
