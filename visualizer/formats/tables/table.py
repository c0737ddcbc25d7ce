"""What rows of fields are: a matrix, or an edge list under a title, column names, counts or nothing."""

import re
from bisect import bisect_left
from collections import Counter
from contextlib import suppress

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import SureFault
from visualizer.formats.tables import columns, counts, doubts, edges, headers, matrix
from visualizer.formats.tables.cells import split_text
from visualizer.formats.tables.fields import OneWay
from visualizer.formats.tables.lines import PLAIN_ARCS, Rows
from visualizer.formats.tables.no_arc import is_entry
from visualizer.formats.weights import is_number


def read_text(text: str, builder: Builder) -> None:
    rows = split_text(text, builder)
    try:
        read(rows, builder)
    except InputError as error:
        line = builder.line
        own = not line or isinstance(error, doubts.UnknownForm | SureFault) or _is_known(rows)
        builder.line = line
        if own:
            raise
        odd = rows.text(min(bisect_left(rows.lines, line), len(rows) - 1))
        plain = len(odd.split()) < 6 and not re.search(r"[()\[\]{}<=\\]", odd)  # else the cause would be a symptom
        raise doubts.UnknownForm(odd, str(error) if plain else "") from None


def read(rows: Rows, builder: Builder) -> None:
    builder.format, plain = "edges", rows.comments[:1] == [PLAIN_ARCS]
    rows = headers.below_titles(rows, builder)
    if rows and not _read_matrix(rows, builder, plain):
        _read_edges(rows, builder, plain)


def read_values(rows: Rows, builder: Builder, *, arcs: bool) -> None:
    """Rows from a list in JSON or a program, which has no titles and no counts. They may be known to be `arcs`."""
    builder.format, widths = "edges", Counter(map(len, rows))
    if len(widths) > 1 and (usual := widths.most_common(1)[0][0]) > 3:
        odd = next(row for row in rows if len(row) != usual)
        raise InputError(f"a row has {len(odd):,} entries, and the others have {usual:,}")
    if rows and not _read_matrix(rows, builder, arcs and max(widths) < 4):
        _read_edges(rows, builder, plain=True)


def _read_matrix(rows: Rows, builder: Builder, plain: bool) -> bool:
    """False if the rows are likelier to be arcs. `plain` ones are known to be."""
    forced = builder.options.get("format") == "matrix"
    if not forced and (plain or {"format", "columns"} & builder.options.keys()):
        return False
    layout = matrix.find(rows, forced=forced)
    if not (forced or (layout and layout.header and layout.labelled and layout.certain)) and headers.names_ends(rows):
        return False
    if not layout:
        if forced:
            raise InputError("this is an arc, not a row of a matrix")
        if builder.options.get("header") != "names":
            matrix.check_not_ragged(rows)
        return False
    if not (forced or layout.certain):
        if not layout.is_likely():
            if len(rows) > 2 and not ((found := counts.find(rows)) and found.exact and len(found.lines[0]) == 2):
                builder.notice("taken as an edge list, though it is square", "format", ("matrix", "Read as a matrix"))
            return False
        builder.notice("taken as an adjacency matrix", "format", ("edges", "Read as an edge list"))
    matrix.read(layout, builder)
    return True


def _read_edges(rows: Rows, builder: Builder, plain: bool) -> None:
    """Take off what stands round the arcs, read them, and look for signs of a misreading."""
    header, names, found = builder.options.get("header"), list[str](), None
    if header != "none" and not plain:
        rows = counts.without_end_mark(counts.one_case(rows, builder), builder)
    if header == "names" or (header is None and (headers.names_ends(rows) or headers.is_odd_header(rows))):
        names, rows = headers.take_names(rows, builder)
    elif header == "counts" or (header != "none" and (not plain or (rows.typed and len(rows[0]) == 2))):
        if found := counts.find(rows, forced=header == "counts"):
            found.apply(builder)
            rows = found.body
        elif header == "counts":
            raise builder.fault(rows.lines[0], "expected the counts of vertices and arcs")
    names = names or headers.commented_header(rows)
    edges.read(rows, columns.choose(names, rows, builder), builder, plain=plain and bool(rows.typed))
    doubts.check_names(rows, builder, headed=bool(names or (plain and rows.typed)))
    if not plain:
        doubts.check_spellings(builder)
    if found:
        builder.compare_counts(found.vertices, found.arcs, len(rows))
    elif not (names or plain) and counts.nearly_fits(rows, len(builder.ids)):
        builder.notice("first line taken as an arc, since as counts it is off", "header", ("counts", "It is counts"))


def _is_known(rows: Rows) -> bool:
    """Are most lines arcs, or rows of a table or a matrix? Then one that is not has a fault of its own."""
    good = 0
    for at in range(len(sample := rows.part(0, 60))):
        with suppress(InputError):
            row = sample[at]
            if headers.names_ends(sample.part(at)):
                return True
            arc = isinstance(row, OneWay) or len(row) == 3 or (len(row) == 2 and not is_number(row[1]))
            entries = len(row) > 2 and all(map(is_entry, row[1:]))
            good += (arc or entries) and not any(map(doubts.is_broken, (*row[:2], f"x{row[-1]}")))
    return 2 * good >= len(sample)
