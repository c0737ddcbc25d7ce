"""What rows of fields are: a matrix, or an edge list under a title, column names, counts or nothing."""

import re
from bisect import bisect_left
from collections import Counter
from contextlib import suppress

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import SureFault
from visualizer.formats.tables import columns, counts, doubts, edges, headers, judges, layouts, matrix, titles
from visualizer.formats.tables.cells import split_text
from visualizer.formats.tables.fields import OneWay
from visualizer.formats.tables.lines import PLAIN_ARCS
from visualizer.formats.tables.no_arc import is_entry
from visualizer.formats.tables.rows import Rows
from visualizer.formats.weights import is_number

_SAMPLE = 60


def read_text(text: str, builder: Builder) -> None:
    rows = split_text(text, builder)
    try:
        read(rows, builder)
    except InputError as error:
        line = builder.line
        is_clear = not line or isinstance(error, doubts.UnknownForm | SureFault) or _is_known_form(rows)
        builder.line = line
        if is_clear:
            raise
        odd = rows.text(min(bisect_left(rows.lines, line), len(rows) - 1))
        is_near_miss = len(odd.split()) < 6 and not re.search(r"[()\[\]{}<=\\]", odd)  # else the cause is a symptom
        raise doubts.UnknownForm(odd, str(error) if is_near_miss else "") from None


def read(rows: Rows, builder: Builder) -> None:
    builder.format = "edges"
    plain = rows.comments[:1] == [PLAIN_ARCS]
    rows = titles.below_titles(rows, builder)
    if rows:
        _read(rows, builder, may_be_matrix=not plain, plain=plain)


def read_values(rows: Rows, builder: Builder, *, arcs: bool) -> None:
    """Rows from a list in JSON or a program, which has no titles and no counts. They may be known to be `arcs`."""
    builder.format = "edges"
    widths = Counter(map(len, rows))
    if len(widths) > 1 and (usual := widths.most_common(1)[0][0]) > 3:
        odd = next(row for row in rows if len(row) != usual)
        raise InputError(f"a row has {len(odd):,} entries, and the others have {usual:,}")
    if rows:
        _read(rows, builder, may_be_matrix=not (arcs and max(widths) < 4), plain=True)


def _read(rows: Rows, builder: Builder, *, may_be_matrix: bool, plain: bool) -> None:
    """`plain` rows have nothing round them."""
    options = builder.options
    if options.get("format") == "matrix":
        if not (layout := layouts.find(rows, forced=True)):
            raise InputError("this is an arc, not a row of a matrix")
        matrix.read(layout, builder)
    elif may_be_matrix and "format" not in options and "columns" not in options and (layout := _matrix(rows, builder)):
        matrix.read(layout, builder)
    else:
        _read_edges(rows, builder, plain)


def _matrix(rows: Rows, builder: Builder) -> layouts.Layout | None:
    """None if the rows are likelier to be arcs."""
    layout = layouts.find(rows)
    has_names_on_both_edges = layout and layout.header and layout.labelled and layout.certain
    if not has_names_on_both_edges and headers.names_ends(rows):
        return None
    if not layout and builder.options.get("header") != "names":
        layouts.check_not_ragged(rows)
    return layout if layout and (layout.certain or _wins_over_arcs(layout, rows, builder)) else None


def _wins_over_arcs(layout: layouts.Layout, rows: Rows, builder: Builder) -> bool:
    """A small square can be read both ways, so the user is offered the other."""
    if layout.is_likely():
        builder.notice("taken as an adjacency matrix", "format", ("edges", "Read as an edge list"))
        return True
    if len(rows) > 2 and not ((found := counts.find(rows)) and found.exact and len(found.lines[0]) == 2):
        builder.notice("taken as an edge list, though it is square", "format", ("matrix", "Read as a matrix"))
    return False


def _read_edges(rows: Rows, builder: Builder, plain: bool) -> None:
    """Take off what stands round the arcs, read them, and look for signs of a misreading."""
    header = builder.options.get("header")
    is_written_plainly = plain and bool(rows.typed)
    if header != "none" and not plain:
        rows = judges.without_end_mark(judges.one_case(rows, builder), builder)
    names, rows = _take_names(rows, builder)
    found = None if names else _take_counts(rows, builder, plain)
    if found:
        rows = found.body
    elif not (names or plain) and header is None and rows.cells and headers.could_name_ends(rows[0]):
        builder.notice("first line taken as an arc, since its names come again", "header", ("names", "It is a header"))
    names = names or headers.commented_header(rows)
    edges.read(rows, columns.choose(names, rows, builder), builder, plain=is_written_plainly)
    doubts.check_names(rows, builder, headed=bool(names) or is_written_plainly)
    if not plain:
        doubts.check_spellings(builder)
    if found:
        builder.compare_counts(found.vertices, found.arcs, len(rows))
    elif not (names or plain) and counts.nearly_fits(rows, len(builder.ids)):
        builder.notice("first line taken as an arc, since as counts it is off", "header", ("counts", "It is counts"))


def _take_names(rows: Rows, builder: Builder) -> tuple[list[str], Rows]:
    """The columns' names, if the first row has them, and the rows below."""
    header = builder.options.get("header")
    if header is None and headers.lacks_an_end(rows):
        raise builder.fault(rows.lines[0], "the header does not have two columns for the ends of an arc")
    has_names = header == "names" or (header is None and (headers.names_ends(rows) or headers.is_odd_header(rows)))
    return headers.take_names(rows, builder) if has_names else ([], rows)


def _take_counts(rows: Rows, builder: Builder, plain: bool) -> counts.Counts | None:
    """Among plain arcs, only a first line of two fields can be counts."""
    header = builder.options.get("header")
    is_possible = header != "none" and (not plain or (bool(rows.typed) and len(rows[0]) == 2))
    found = counts.find(rows, forced=header == "counts") if is_possible or header == "counts" else None
    if found:
        found.apply(builder)
    elif header == "counts":
        raise builder.fault(rows.lines[0], "expected the counts of vertices and arcs")
    return found


def _is_known_form(rows: Rows) -> bool:
    """Are most lines arcs, or rows of a table or a matrix? Then one that is not has a fault of its own."""
    sample = rows.part(0, _SAMPLE)
    good = 0
    for at in range(len(sample)):
        with suppress(InputError):
            if headers.names_ends(sample.part(at)):
                return True
            good += _is_arc_or_entries(sample[at])
    return 2 * good >= len(sample)


def _is_arc_or_entries(row: list[str]) -> bool:
    """
    >>> [_is_arc_or_entries(row) for row in (["a", "b", "x"], ["a", "0", "4", "-"], ["f(a", "b", "3)"])]
    [True, True, False]
    """
    is_arc = isinstance(row, OneWay) or len(row) == 3 or (len(row) == 2 and not is_number(row[1]))
    are_entries = len(row) > 2 and all(map(is_entry, row[1:]))
    return (is_arc or are_entries) and not any(map(doubts.is_broken, (*row[:2], f"x{row[-1]}")))
