"""Edge lists: one arc a row."""

import re

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables import spelling
from visualizer.formats.tables.columns import Columns
from visualizer.formats.tables.fields import OneWay, TwoWay, split_line
from visualizer.formats.tables.rows import Rows, filled
from visualizer.formats.weights import is_natural, is_number

_TOTAL = re.compile(r"(?:grand )?(?:totals?|sum|summe|gesamt)\b.{0,20}", re.I)
_ADVICE = 'write an arc as in "a b -3" (if it is a vertex, set the option weight to none)'
_UNDIRECTED = frozenset({"undirected", "mutual", "both", "false", "no"})


def read(rows: Rows, columns: Columns, builder: Builder, *, plain: bool) -> None:
    """Unless the list is `plain`, a vertex alone on a line gets a notice: it may be all that is left of an arc."""
    source_at, target_at, weight_at, kind_at, _ = columns
    _settle_spelling(rows, weight_at, builder)
    fitter = _Fitter(rows, columns, builder)
    directed = not any(re.match(r"undirected\b|sym ", comment, re.I) for comment in rows.comments)
    alone: list[tuple[str, str]] = []
    for row in rows:
        one_way = directed and type(row) is not TwoWay
        if len(row) != fitter.width or "" in row:
            row = fitter.fitted(row)
        source = row[source_at]
        target = row[target_at]
        weight = None if weight_at is None else row[weight_at]
        if source and target:
            one_way &= kind_at is None or row[kind_at].lower() not in _UNDIRECTED
            builder.edge(builder.vertex(source), builder.vertex(target), builder.weight(weight), one_way)
        elif _take_row_without_an_arc(rows, row, source, target, weight):
            alone.append((builder.place, source or target))
    if alone and not plain:
        more = f", and {len(alone) - 1:,} more like it" if alone[1:] else ""
        builder.notice(f"{alone[0][0]} taken as a vertex alone ({shown(alone[0][1])}){more}")


def _settle_spelling(rows: Rows, at: int | None, builder: Builder) -> None:
    if rows.needs_spelling and at is not None and builder.options.get("weight") != "none":
        column = (row[at] for row in rows if at < len(row))
        spelling.settle(column, builder, delimiter=rows.delimiter, in_cells=rows.cells)


def _take_row_without_an_arc(rows: Rows, row: list[str], source: str, target: str, weight: str | None) -> bool:
    """True if it is a vertex alone, and False if it is the total below the table."""
    builder = rows.builder
    if weight and builder.line == rows.lines[-1] and _TOTAL.fullmatch(source or target or filled(row)[0]):
        rows.part(-1).leave_out()
        return False
    if weight or not (source or target):
        raise InputError(f"the arc has no vertex to {'go to' if source else 'start from'}")
    builder.vertex(source or target)
    return True


class _Fitter:
    """Brings a row of an unusual shape to the table's width, or says why it cannot."""

    def __init__(self, rows: Rows, columns: Columns, builder: Builder):
        last = max(columns.source, columns.target, columns.weight or 0, columns.kind or 0)
        self.width = max(last + 1, columns.width or 0)
        self._has_cells = rows.cells
        self._may_be_wider = columns.width is None
        self._is_usual = columns == Columns()
        is_chosen = "weight" in builder.options or "columns" in builder.options
        self._is_guessed = self._is_usual and not is_chosen
        self._is_weighted = self._is_guessed and any(len(row) > 2 and row[2] for row in rows.top())

    def fitted(self, row: list[str]) -> list[str]:
        if self._is_guessed and is_half_an_arc(row, self._is_weighted):
            raise InputError(f"{shown(row[1])} looks like a weight, but only one vertex comes before it: {_ADVICE}")
        fields = filled(row)
        if self._has_cells and self._is_usual:
            if len(fields) == 3:  # tabs that line up the columns
                return fields
            row = _typed_without_delimiter(fields) or row
        if any(row[self.width :]) and not self._may_be_wider:
            raise self._too_wide(fields)
        return row + [""] * (self.width - len(row))

    def _too_wide(self, fields: list[str]) -> InputError:
        room = "an arc has only from, to and weight" if self._is_usual else f"the header has {self.width}"
        if self._has_cells or all(map(is_number, fields)):
            return InputError(f"{len(fields)} fields, but {room} (the option columns picks among more)")
        return InputError(f"{len(fields)} fields, but {room} (a name with spaces needs quotation marks)")


def is_half_an_arc(row: list[str], among_weighted: bool) -> bool:
    """The number is no vertex, though it stands where one should.

    >>> [is_half_an_arc(row, False) for row in (["a", "-3"], ["a-b", "3"], ["a", "3"])]
    [True, True, False]
    """
    if isinstance(row, OneWay) or list(map(is_number, row[:3])) != [False, True]:
        return False
    return among_weighted or not is_natural(row[1]) or "-" in row[0]


def _typed_without_delimiter(fields: list[str]) -> list[str]:
    """
    >>> _typed_without_delimiter(["a b 3"]), _typed_without_delimiter(["New York"])
    (['a', 'b', '3'], [])
    """
    typed = split_line(fields[0]) if len(fields) == 1 else []
    if len(typed) < 3:
        return []
    if type(typed) is TwoWay or not is_number(typed[2]):
        raise InputError("this line does not have the delimiter that the others have")
    return typed
