"""Lines above a table. They are a title only above what is surely a table's top, or if they lack its delimiter."""

import re

from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables import counts, headers, layouts
from visualizer.formats.tables.fields import OneWay
from visualizer.formats.tables.no_arc import is_entry
from visualizer.formats.tables.rows import Rows, filled
from visualizer.formats.weights import DASHES, is_number

MOST_TITLES = 10


def below_titles(rows: Rows, builder: Builder) -> Rows:
    header = builder.options.get("header")
    if header == "skip":
        return rows.part(1)
    titles = count(rows) if rows and header in (None, "names") else 0
    if not titles:
        return rows
    has_negative = any(re.match(rf"[{DASHES}]\d", cell) for row in rows.top(titles) for cell in row)
    first = " ".join(filled(rows[0]))
    more = f" and {titles - 1} more" if titles > 1 else ""
    text = f"{builder.place}{more} skipped as a title: {shown(first)}"
    builder.notice(text, "header", ("none", "No title"), kind="warning" if has_negative else "guess")
    return rows.part(titles)


def count(rows: Rows) -> int:
    """
    >>> from visualizer.formats.tables.rows import example
    >>> count(example("Roads", "from,to,km", "a,b,4")), count(example("Our roads", "a,b,4")), count(example("a", "a b"))
    (1, 1, 0)
    """
    top = rows.top(MOST_TITLES + 1)
    if _is_surely_a_matrix(rows):
        return 0
    phrases = 0
    for at, row in enumerate(top):
        if _begins_with_a_header(rows.part(at, at + 100)):
            is_wider = all(len(filled(title)) != len(filled(row)) for title in top[:at])
            return at if is_wider or len(filled(row)) > 2 else 0
        if at and _begins_with_numbers_that_fit(rows, at):
            return at
        if _is_data(row, top[at + 1 :]):
            break
        if rows.cells and phrases == at and _is_a_phrase(row):
            phrases += 1
    return phrases if phrases < len(top) and len(filled(top[phrases])) > 1 else 0


def _is_surely_a_matrix(rows: Rows) -> bool:
    layout = layouts.find(rows)
    return layout is not None and layout.certain


def _begins_with_a_header(rows: Rows) -> bool:
    return headers.names_ends(rows) or (rows.cells and headers.is_odd_header(rows))


def _begins_with_numbers_that_fit(rows: Rows, at: int) -> bool:
    """A matrix begins at this row, or counts that are exactly right."""
    fields = filled(row := rows[at])
    if not fields or not (all(map(is_entry, fields)) or len(fields) > 2 or not row[0]):
        return False
    is_matrix = _is_surely_a_matrix(rows.part(at))
    found = counts.find(rows.part(at)) if len(fields) < 3 else None
    return is_matrix or bool(found and found.exact and found.arcs)


def _is_data(row: list[str], below: list[list[str]]) -> bool:
    """It is an arc, or it names the rows below, as the top of a matrix does.

    >>> _is_data(["a", "b", "3"], []), _is_data(["a", "b"], [["a", "0"], ["b", "0"]]), _is_data(["Roads"], [])
    (True, True, False)
    """
    fields = filled(row)
    names_rows = sum(other[0] in fields for other in below if other) > 1
    return isinstance(row, OneWay) or all(map(is_entry, fields[2:] or fields)) or names_rows


def _is_a_phrase(row: list[str]) -> bool:
    """
    >>> _is_a_phrase(["Our roads", ""]), _is_a_phrase(["a b 3"]), _is_a_phrase(["a"])
    (True, False, False)
    """
    fields = filled(row)
    words = fields[0].split() if len(fields) == 1 else []
    return len(words) > 1 and not (len(words) == 3 and is_number(words[2]))
