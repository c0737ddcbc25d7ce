"""What rows of fields are: a matrix, or an edge list under a title, column names, counts or nothing."""

import re
from bisect import bisect_left
from collections import Counter
from contextlib import suppress

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import PastLimit, shown
from visualizer.formats.tables import columns, counts, doubts, edges, matrix
from visualizer.formats.tables.fields import OneWay, split_line
from visualizer.formats.tables.lines import PLAIN_ARCS
from visualizer.formats.tables.no_arc import is_entry
from visualizer.formats.tables.rows import Rows, split_text
from visualizer.formats.weights import is_natural, is_number

_MOST_TITLES = 10
_NOT_NAMES = re.compile(r"[\W\d]*\d.*|[-+−]?(?:nan|inf|infinity|null|none|n/?a)|#.*[!?]", re.I)


def read_text(text: str, builder: Builder) -> None:
    rows = split_text(text, builder)
    try:
        read(rows, builder)
    except InputError as error:
        line, at = builder.line, bisect_left(rows.lines, builder.line)
        if not line or isinstance(error, doubts.UnknownForm | PastLimit) or _is_known(rows):
            builder.line = line
            raise
        builder.line = line
        odd = rows.text(min(at, len(rows) - 1))
        plain = len(odd.split()) < 6 and not re.search(r"[()\[\]{}<=\\]", odd)  # else the cause would be a symptom
        raise doubts.UnknownForm(odd, str(error) if plain else "") from None


def read(rows: Rows, builder: Builder) -> None:
    builder.format = "edges"
    header = builder.options.get("header")
    if header == "skip":
        rows = rows.part(1)
    if not rows:
        return
    titles = _count_titles(rows) if header in (None, "names") else 0
    if titles:
        text = " ".join(filter(None, rows[0]))
        more = f" and {titles - 1} more" if titles > 1 else ""
        builder.notice(f"{builder.place}{more} skipped as a title: {shown(text)}", "header", ("none", "No title"))
        rows = rows.part(titles)
    plain = rows.comments[:1] == [PLAIN_ARCS]
    if not _read_matrix(rows, builder, plain):
        _read_edges(rows, builder, plain)


def read_values(rows: Rows, builder: Builder, *, arcs: bool) -> None:
    """Rows from a list in JSON or a program, which has no titles and no counts. They may be known to be `arcs`."""
    builder.format = "edges"
    widths = Counter(map(len, rows))
    if len(widths) > 1 and (usual := widths.most_common(1)[0][0]) > 3:
        odd = next(row for row in rows if len(row) != usual)
        raise InputError(f"a row has {len(odd):,} entries, and the others have {usual:,}")
    arcs = arcs and all(len(row) < 4 for row in rows.top())
    if rows and not _read_matrix(rows, builder, arcs):
        _read_edges(rows, builder, plain=True)


def _read_matrix(rows: Rows, builder: Builder, plain: bool) -> bool:
    options = builder.options
    forced = options.get("format") == "matrix"
    if not forced and (plain or "format" in options or "columns" in options or _names_ends(rows)):
        return False
    layout = matrix.find(rows, forced=forced)
    if layout is None:
        if forced:
            raise InputError("this is an arc, not a row of a matrix")
        if options.get("header") != "names":
            matrix.check_not_ragged(rows)
        return False
    if not (forced or layout.certain):
        if (sized := counts.find(rows)) and sized.exact and len(sized.shape[0]) == 2 and not matrix.is_likely(layout):
            return False
        if not matrix.is_likely(layout):
            if len(rows) > 2:
                builder.notice("taken as an edge list, though it is square", "format", ("matrix", "Read as a matrix"))
            return False
        builder.notice("taken as an adjacency matrix", "format", ("edges", "Read as an edge list"))
    matrix.read(layout, builder)
    return True


def _read_edges(rows: Rows, builder: Builder, plain: bool) -> None:
    header = builder.options.get("header")
    directed = not any(re.match(r"undirected\b|sym ", comment, re.I) for comment in rows.comments)
    names: list[str] = []
    found = None
    if header != "none" and not plain:
        rows = counts.without_end_mark(counts.one_case(rows, builder), builder)
    if header == "names" or (header is None and (_names_ends(rows) or _is_odd_header(rows))):
        names = list(rows[0])
        if not _names_ends(rows) or max(map(len, names)) == 1 or not (rows.cells or columns.named_weights(names)):
            builder.notice(f"{builder.unit} {rows.lines[0]} taken as column names", "header", ("none", "It is an arc"))
        rows = _without_units(rows.part(1), builder)
        if rows and all(len(row) == len(names) + 1 and row[-1] for row in rows.top()) and _are_row_numbers(rows):
            names.insert(0, "")  # R leaves the column of row numbers out of the header
    elif header == "counts" or (header != "none" and not (plain and (len(rows[0]) != 2 or not rows.typed))):
        found = counts.find(rows, forced=header == "counts")
        if found:
            rows = counts.apply(found, rows, builder)
        elif header == "counts":
            builder.line = rows.lines[0]
            raise InputError("expected the counts of vertices and arcs")
    sample = rows.top()
    names = names or _commented_header(rows, sample)
    builder.line = 0
    chosen = columns.choose(names, sample, builder)
    for at in (chosen.source, chosen.target) if names and len(sample) > 1 else ():
        if not any(row[at : at + 1] not in ([], [""]) for row in rows) and any(map(is_number, sample[0])):
            builder.line = 0
            raise InputError(f"the column {shown(names[at])} is empty")
    edges.read(rows, chosen, builder, directed=directed, plain=plain and bool(rows.typed))
    doubts.check_names(rows, builder, headed=bool(names) or (plain and bool(rows.typed)))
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
            if _names_ends(sample.part(at)):
                return True
            arc = isinstance(row, OneWay) or len(row) == 3 or (len(row) == 2 and not is_number(row[1]))
            entries = len(row) > 2 and all(map(is_entry, row[1:]))
            good += (arc or entries) and not any(map(doubts.is_broken, row[:2])) and not doubts.is_broken(f"x{row[-1]}")
    return 2 * good >= len(sample)


def _without_units(rows: Rows, builder: Builder) -> Rows:
    """A line such as ",,km" or "(id),(id),[km]" under the header."""
    if len(rows) < 2 or not rows.cells or any(map(is_number, units := rows[0])) or not any(map(is_number, rows[1])):
        return rows
    if not all(cell in ("", "-") or cell[0] in "([" for cell in units[:2]) or not any(units[2:]):
        return rows
    builder.leave_out(rows.lines[0], rows.text(0))
    return rows.part(1)


def _count_titles(rows: Rows) -> int:
    """Lines are a title only above something that is surely a header, or without the delimiter of the rest."""
    top = rows.top(_MOST_TITLES + 1)
    if (layout := matrix.find(rows)) and layout.certain:
        return 0
    prose = 0
    for at, row in enumerate(top):
        filled = [field for field in row if field]
        rest = rows.part(at, at + 100)
        if _names_ends(rest) or (rows.cells and _is_odd_header(rest)):
            narrower = all(len(title) - title.count("") != len(filled) for title in top[:at])
            return at if narrower or len(filled) > 2 else 0
        if at and filled and (all(map(is_entry, filled)) or len(filled) > 2 or not row[0]):
            rest = rows.part(at)
            layout = matrix.find(rest)
            found = counts.find(rest) if len(filled) < 3 else None
            if (layout and layout.certain) or (found and found.exact and found.arcs):
                return at
        is_data = isinstance(row, OneWay) or all(map(is_entry, filled[2:] or filled))
        names_rows = sum(other[0] in filled for other in top[at + 1 :] if other) > 1  # a matrix's header
        if is_data or names_rows:
            break
        prose += rows.cells and prose == at and _is_prose(row)
    return prose if prose < len(top) and len(top[prose]) - top[prose].count("") > 1 else 0


def _is_prose(row: list[str]) -> bool:
    filled = [field for field in row if field]
    return len(filled) == 1 and (len(words := filled[0].split()) > 1) and not (len(words) == 3 and is_number(words[2]))


def _names_ends(rows: Rows) -> bool:
    """Whether the first row names the columns "from" and "to" in words that are known."""
    row = rows[0]
    if isinstance(row, OneWay) or any(map(is_number, row)) or not (pairs := columns.named_ends(row)):
        return False
    ends = [row[at] for at in pairs[0]]
    below = rows.top()[1:]
    if weights := [at for at in columns.named_weights(row) if at not in pairs[0]]:
        return bool(below) or len(row[weights[0]]) > 1
    if any(name in other for other in below for name in ends):
        return False
    # "s t" and "v1 v2" are arcs, and so is "start end" with a bad weight.
    numbered = bool(below) and all(is_natural(other[at]) for other in below for at in pairs[0] if at < len(other))
    if min(map(len, ends)) == 1 or all(len(name) <= 2 for name in ends) or ends[0][:-1] == ends[1][:-1]:
        similar = any(name[:-1] == ends[0][:-1] for other in below for name in other[:2])
        return numbered or (rows.cells and bool(below) and len(ends[0]) > 2 and not similar)
    if rows.cells or numbered:
        return True
    return all(len(other) <= len(row) for other in below) and bool(below) and len(row[-1]) > 1


def _is_odd_header(rows: Rows) -> bool:
    """Whether the first row is column names in unknown words. "a b x" is an arc with a bad weight instead."""
    first, *below = rows.top()
    names = [name for name in first if name]
    if isinstance(first, OneWay) or not below or len(names) < 2 or any(map(_NOT_NAMES.fullmatch, names)):
        return False
    if any(name in row for row in below for name in names) or len(below[0]) < len(names):
        return False
    if len(names) > 2 and any(len(first[at]) > 1 for at in columns.named_weights(first)):
        return rows.cells or len(names) == len(below[0])
    if min(map(len, names)) == 1 and len(names) < 4 and not columns.named_weights(first[2:]):
        return False
    if all(is_number(cell) for row in below for cell in row if cell):
        return len(names) == len(below[0]) - below[0].count("") or (rows.cells and len(names) > 2)
    return rows.cells and len(names) > 2 and any(map(is_number, below[0]))


def _are_row_numbers(rows: Rows) -> bool:
    return all(row[0] == str(number) for number, row in enumerate(rows.top(), 1))


def _commented_header(rows: Rows, sample: list[list[str]]) -> list[str]:
    """The column names in the last comment above the rows, as in "# FromNodeId ToNodeId"."""
    if rows.comments and sample and rows.comments[-1] != PLAIN_ARCS:
        try:
            names = split_line(rows.comments[-1])
        except InputError:
            return []
        pairs = columns.named_ends(names)
        if pairs and all(len(row) == len(names) for row in sample) and not isinstance(names, OneWay):
            return list(names) if len(names) == 2 or columns.named_weights(names) else []
    return []
