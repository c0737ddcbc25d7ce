"""Count headers above an edge list, as in textbooks and programming contests."""

from dataclasses import dataclass

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_counts
from visualizer.formats.tables.fields import OneWay
from visualizer.formats.tables.rows import Rows
from visualizer.formats.weights import is_natural

# A string is a line: n vertices, m arcs, s the source, q queries, t graphs. "nnm" is a sparse matrix's size line.
_SHAPES = (
    *(("t", "nm"), ("n", "m", "s"), ("nm", "s"), ("n", "m")),
    *(("nm",), ("nms",), ("nnm",), ("nmqs",), ("n",)),
)


@dataclass(frozen=True)
class Counts:
    size: int  # in rows
    vertices: int
    arcs: int | None
    source: str | None
    exact: bool  # whether both counts fit
    names: set[str]  # those that the arcs use
    end: int  # the row after the last arc


def find(rows: Rows, *, forced: bool = False) -> Counts | None:
    lead = [[field for field in row if field] if not isinstance(row, OneWay) else [] for row in rows.head(3)]
    for shape in _SHAPES:
        if [len(row) for row in lead[: len(shape)]] != [len(line) for line in shape]:
            continue
        fields = [field for row in lead[: len(shape)] for field in row]
        if not all(map(is_natural, fields)):
            continue
        values = dict(zip("".join(shape), map(int, fields), strict=True))
        if shape == ("nnm",) and fields[0] != fields[1]:
            continue
        if counts := _fit(rows, shape, values, forced):
            return counts
    return None


def apply(counts: Counts, rows: Rows, builder: Builder) -> Rows:
    """Declare the vertices, and give the rows that are arcs."""
    builder.line = rows.lines[0]
    check_counts(counts.vertices, counts.arcs or 0)
    lines = ("line", "two lines", "three lines")[counts.size - 1]
    what = "counts" if counts.source is None else "counts and the source"
    builder.notice(f"first {lines} taken as {what}", "header", ("none", "No counts"))
    used = counts.names if counts.source is None else counts.names | {counts.source}
    if _are_numbers(used) and (top := max(map(int, used), default=0)) <= counts.vertices:
        first = builder.first_number(0 if "0" in used else 1)
        builder.declare(counts.vertices, first)
        if "0" not in used and top < counts.vertices:
            builder.notice("vertices taken to count from 1", "names", ("from-0", "Count from 0"))
    if counts.end < len(rows):
        builder.notice(f"{builder.unit} {rows.lines[counts.end]} and all below it ignored: the declared arcs end there")
    return rows.part(counts.size, counts.end)


def nearly_fits(rows: Rows, vertices: int) -> bool:
    """Whether the first of these arcs could be "n m source" with a slip in m."""
    if len(rows) < 4 or isinstance(first := rows[0], OneWay) or len(first) != 3 or not all(map(is_natural, first)):
        return False
    n, m, source = map(int, first)
    return abs(m - (len(rows) - 1)) <= 2 and source <= n and vertices - 2 <= n <= 2 * vertices


def _fit(rows: Rows, shape: tuple[str, ...], values: dict[str, int], forced: bool) -> Counts | None:
    size, vertices, arcs = len(shape), values["n"], values.get("m")
    if len(shape[0]) == 3 and not forced and not _ends_after(rows, arcs or 0):
        return None
    body = rows.part(size)
    widths = bytes(min(len(row) - row.count(""), 4) for row in body)
    if arcs and arcs < len(body) and set(widths[:arcs]) == {3} and _is_appendix(body.part(arcs), len(shape[-1])):
        body, widths = body.part(0, arcs), widths[:arcs]
    weighted = set(widths) == {3} or (bool(widths) and min(widths) >= 3 and len(shape[0]) < 3)
    if values.get("t", 1) != 1 or not (forced or weighted or arcs in (len(body), None) or shape == ("n", "m")):
        return None
    names = {name for row in body for name in row[:2] if name}
    source = str(values["s"]) if "s" in values else None
    used = names if source is None else names | {source}
    numbers = _are_numbers(used)
    in_range = numbers and max(map(int, used), default=0) <= vertices - ("0" in used)
    fits = in_range or (not numbers and source is None and len(used) <= vertices)
    exact = fits and arcs == len(body) and 1 not in widths
    if forced:
        accepted = exact or size == 1 or shape == ("n", "m")
    elif len(shape[0]) > 2:
        accepted = exact and in_range and bool(body) and max(widths) < 4
    elif len(shape) > 1 and shape != ("n", "m"):
        accepted = exact
    elif arcs is None:
        accepted = in_range and bool(body) and min(widths) > 1
    elif weighted:
        accepted = fits or (arcs == len(body) and (arcs > 2 or len(used) <= vertices))
    else:
        accepted = (exact and in_range) or (size == 2 and in_range and bool(body) and min(widths) > 1)
    return Counts(size, vertices, arcs, source, exact, names, size + len(body)) if accepted else None


def _ends_after(rows: Rows, arcs: int) -> bool:
    """A cheap test that spares a long list, whose first arc looks like counts, a second pass."""
    return arcs == len(rows) - 1 or (0 < arcs < len(rows) and len(rows[arcs + 1]) != 3)


def _is_appendix(rows: Rows, header_width: int) -> bool:
    """Whether the rows below the declared arcs are queries or an end mark."""
    if len(rows[0]) == 3:
        return False
    start = 0
    for row in rows:
        fields = [field for field in row if field]
        if len(fields) == 3 and start and any(field != "0" for field in fields):
            rows.builder.line = start
            raise InputError("a second graph seems to start here, and a file can hold only one")
        if not all(map(is_natural, fields)) or (len(fields) == 3 and set(fields) != {"0"}):
            return False
        if len(fields) == header_width:
            start = rows.builder.line
    return True


def _are_numbers(names: set[str]) -> bool:
    return all(is_natural(name) and (name[0] != "0" or name == "0") for name in names)
