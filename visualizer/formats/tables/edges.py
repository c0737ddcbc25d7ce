"""Edge lists: one arc a row."""

import re

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables.columns import Columns
from visualizer.formats.tables.fields import OneWay, TwoWay, split_line
from visualizer.formats.tables.lines import Rows
from visualizer.formats.weights import is_natural, is_number

_TOTAL = re.compile(r"(?:grand )?(?:totals?|sum|summe|gesamt)\b.{0,20}", re.I)
_ADVICE = 'write an arc as in "a b -3" (if it is a vertex, set the option weight to none)'
_UNDIRECTED = frozenset({"undirected", "mutual", "both", "false", "no"})


def read(rows: Rows, columns: Columns, builder: Builder, *, plain: bool) -> None:
    """Unless the list is `plain`, a vertex alone on a line gets a notice: it may be all that is left of an arc."""
    source_at, target_at, weight_at, kind_at, _ = columns
    if rows.commas and weight_at is not None:
        builder.choose_decimal_mark(row[weight_at] for row in rows if weight_at < len(row))
    width = max(source_at, target_at, weight_at or 0, kind_at or 0, (columns.width or 0) - 1) + 1
    vertex, weight, edge, alone = builder.vertex, builder.weight, builder.edge, []
    directed = not any(re.match(r"undirected\b|sym ", comment, re.I) for comment in rows.comments)
    guessing = columns == Columns() and not {"weight", "columns"} & builder.options.keys()
    weighted = guessing and any(len(row) > 2 and row[2] for row in rows.top())
    for row in rows:
        one_way = directed and type(row) is not TwoWay
        if len(row) != width or "" in row:
            if guessing and _is_half_an_arc(row, weighted):
                raise InputError(f"{shown(row[1])} looks like a weight, but only one vertex comes before it: {_ADVICE}")
            row = _fitted(row, columns, width, rows.cells)
        source, target, text = row[source_at], row[target_at], None if weight_at is None else row[weight_at]
        if source and target:
            one_way &= kind_at is None or row[kind_at].lower() not in _UNDIRECTED
            edge(vertex(source), vertex(target), weight(text), one_way)
        elif text and builder.line == rows.lines[-1] and _TOTAL.fullmatch(source or target or next(filter(None, row))):
            rows.part(-1).leave_out()
        elif text or not (source or target):
            raise InputError(f"the arc has no vertex to {'go to' if source else 'start from'}")
        else:
            vertex(source or target)
            alone.append((builder.place, source or target))
    if alone and not plain:
        more = f", and {len(alone) - 1:,} more like it" * (len(alone) > 1)
        builder.notice(f"{alone[0][0]} taken as a vertex alone ({shown(alone[0][1])}){more}")


def _is_half_an_arc(row: list[str], weighted: bool) -> bool:
    """In "a -3", "a-b 3" or "V = 5" the number is no vertex, though it stands where one should."""
    numbers = not isinstance(row, OneWay) and list(map(is_number, row[:3]))
    return numbers == [False, True] and (weighted or not is_natural(row[1]) or "-" in row[0])


def _fitted(row: list[str], columns: Columns, width: int, cells: bool) -> list[str]:
    """A row of an unusual shape, brought to the table's width."""
    filled = [field for field in row if field]
    if cells and columns == Columns():
        if len(filled) == 3:  # tabs that line up the columns
            return filled
        if len(filled) == 1 and len(typed := split_line(filled[0])) > 2:  # one line typed without the delimiter
            if type(typed) is TwoWay or not is_number(typed[2]):
                raise InputError("this line does not have the delimiter that the others have")
            row = typed
    if columns.width is not None and any(row[width:]):
        room = "an arc has only from, to and weight" if columns == Columns() else f"the header has {width}"
        if cells or all(map(is_number, filled)):
            raise InputError(f"{len(filled)} fields, but {room} (the option columns picks among more)")
        raise InputError(f"{len(filled)} fields, but {room} (a name with spaces needs quotation marks)")
    return row + [""] * (width - len(row))
