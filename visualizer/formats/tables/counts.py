"""The counts of vertices and arcs that textbooks put above an edge list, and the source that may stand below it."""

from collections.abc import Iterator, Sequence

from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_counts
from visualizer.formats.stated import are_numbers
from visualizer.formats.tables.rows import Rows
from visualizer.formats.weights import is_natural

# A pattern has a letter for each number, and a space between its lines. "nnm" is a sparse matrix's size line.
_LETTERS = {"n": "vertices", "m": "arcs", "s": "source", "t": "target", "q": "queries"}
_PATTERNS = ("n m s", "nm s", "nm st", "n m", "nm", "nmq", "nms", "nnm", "nmqs", "nmst", "n")
_ARCS_FIRST = ("mn", "mns")


class Counts:
    """The first lines taken as counts, and held against the rows below."""

    def __init__(self, rows: Rows, pattern: str, values: dict[str, int]):
        self.rows = rows
        self.pattern = pattern
        self.lines = pattern.split()
        self.vertices = values["n"]
        self.arcs = values.get("m")
        self.queries = values.get("q")
        self.source = str(values["s"]) if "s" in values else None
        below = rows.part(len(self.lines))
        widths = bytes(min(len(row) - row.count(""), 4) for row in below)
        end = self._end_of_arcs(below, widths)
        self.body = below.part(0, end)
        self.footer = below.part(end)
        self.widths = set(widths[:end])
        self.names = {name for row in self.body for name in row[:2] if name}
        self.in_range = self._has_room(self.source)
        are_named = self.source is None and not are_numbers(self.names)
        self.fits = len(self.names) <= self.vertices if are_named else self.in_range
        self.exact = self.fits and self.arcs == end and 1 not in self.widths

    def _end_of_arcs(self, below: Rows, widths: bytes) -> int:
        weighted = len(widths) - len(widths.lstrip(b"\3"))
        has_more = 0 < weighted < len(below) and len(below) != self.arcs
        return weighted if has_more and self._is_footer(below.part(weighted), weighted == self.arcs) else len(below)

    def _is_footer(self, rows: Rows, arcs_are_counted: bool) -> bool:
        """Are the rows below the weighted arcs a source or queries? Unless the arcs are counted, it is one row."""
        if len(rows) == 1:
            return 0 < len(rows.filled(0)) < 3 and (arcs_are_counted or all(map(is_natural, rows.filled(0))))
        if not arcs_are_counted:
            return False
        second_counts = 0  # their line
        for fields in map(rows.filled, range(len(rows))):
            if len(fields) == 3 and second_counts:
                raise rows.builder.fault(second_counts, "a second graph seems to start here, but its counts do not fit")
            if not all(map(is_natural, fields)) or len(fields) in (0, 3):
                return False
            if len(fields) == len(self.lines[-1]):
                second_counts = rows.builder.line
        return True

    def _has_room(self, source: str | None) -> bool:
        used = self.names if source is None else self.names | {source}
        return are_numbers(used) and max(map(int, used), default=0) <= self.vertices - ("0" in used)

    # Whether they are counts.

    def convinces(self, *, forced: bool) -> bool:
        """The more the first lines look like arcs themselves, the better they must fit."""
        is_usual = self.pattern == "n m" or len(self.lines) == 1
        are_weighted = min(self.widths, default=0) > 2
        if not self._has_its_queries():
            return False
        if forced:
            return self.exact or is_usual
        if len(self.lines[0]) > 2:
            return self.exact and self.in_range and 0 < max(self.widths, default=0) < 4
        if not is_usual:
            return self.exact and (are_weighted or "t" not in self.pattern)
        return self._fits_weighted_arcs() if are_weighted else self._fits_pairs()

    def _has_its_queries(self) -> bool:
        fewest = 2 if self.source is None else 1  # one line alone would be the source
        return self.queries is None or self.queries == len(self.footer) >= fewest

    def _fits_weighted_arcs(self) -> bool:
        if self.arcs is None:
            return self.in_range or len(self.names) == self.vertices
        return self.fits or (self.arcs == len(self.body) and (self.arcs > 2 or len(self.names) <= self.vertices))

    def _fits_pairs(self) -> bool:
        has_no_lone_vertex = min(self.widths, default=0) > 1
        is_unlike_a_pair = self.arcs is None or self.pattern == "n m"
        return self.in_range and (self.exact or (is_unlike_a_pair and has_no_lone_vertex))

    def uses_its_last_vertex(self) -> bool:
        return str(self.vertices - ("0" in self.names)) in self.names

    # What they declare.

    def apply(self, builder: Builder) -> None:
        builder.line = self.rows.lines[0]
        check_counts(self.vertices, self.arcs or 0)
        builder.notice(self._description(), "header", ("none", "No counts"))
        source = self._take_footer(builder)
        if source is not None:
            builder.stated["source"] = source
        used = self.names if source is None else self.names | {source}
        # If both 0 and n are in use, there is one vertex too many. The caller reports that.
        if are_numbers(used) and (top := max(map(int, used), default=0)) <= self.vertices:
            builder.declare(self.vertices, builder.first_number(0 if "0" in used else 1))
            if "0" not in used and top < self.vertices:
                builder.notice("vertices taken to count from 1", "names", ("from-0", "Count from 0"))

    def _description(self) -> str:
        text = f"first {('line', 'two lines', 'three lines')[len(self.lines) - 1]} taken as counts"
        if self.source is not None:
            text += " and the source"
        if self.pattern not in ("nm", "n m", "n"):
            text += f": {', '.join(_LETTERS[letter] for letter in dict.fromkeys(''.join(self.lines)))}"
        return text

    def _take_footer(self, builder: Builder) -> str | None:
        """Gives the source, from above the arcs or from below them."""
        last = self.footer.filled(0) if self.source is None and len(self.footer) == 1 else []
        if last and (self._has_room(last[0]) if are_numbers(self.names) else last[0] in self.names):
            what = "the source and a target" if last[1:] else "the source"
            builder.notice(f"{builder.unit} {self.footer.lines[0]} taken as {what}")
            return last[0]
        self.footer.leave_out()
        return self.source


def find(rows: Rows, *, forced: bool = False) -> Counts | None:
    """
    >>> from visualizer.formats.tables.rows import example
    >>> find(example("3 2 1", "1 2 5", "2 3 -1")).pattern, find(example("3 9 1", "1 2 5", "2 3 -1"))
    ('nms', None)
    """
    usual = next(_convincing(rows, _PATTERNS, forced), None)
    if usual and usual.exact:
        return usual
    # A slip in m is likelier than m before n, unless the last vertex is in use.
    other = next(_convincing(rows, _ARCS_FIRST, forced=False), None)
    return other if other and other.exact and len(other.body) > 2 and other.uses_its_last_vertex() else usual


def nearly_fits(rows: Rows, vertices: int) -> bool:
    """Whether the first of these arcs could be "n m source" with a slip in m."""
    if len(rows) < 4 or not (values := values_of(rows, "nms")):
        return False
    n, m, source = values.values()
    return abs(m - (len(rows) - 1)) <= 2 and source <= n and vertices - 2 <= n <= 2 * vertices


def values_of(rows: Rows, pattern: str) -> dict[str, int]:
    """Nothing, unless the first lines have the pattern's form.

    >>> from visualizer.formats.tables.rows import example
    >>> values_of(example("5 8", "1"), "nm s"), values_of(example("5 8", "1"), "n m")
    ({'n': 5, 'm': 8, 's': 1}, {})
    """
    lines = pattern.split()
    first = list(map(rows.filled, range(len(rows))[: len(lines)]))
    fields = [field for row in first for field in row]
    is_fitting = list(map(len, first)) == list(map(len, lines)) and all(map(is_natural, fields))
    if not is_fitting or (pattern == "nnm" and fields[0] != fields[1]):
        return {}
    return dict(zip("".join(lines), map(int, fields), strict=True))


def _convincing(rows: Rows, patterns: Sequence[str], forced: bool) -> Iterator[Counts]:
    for pattern in patterns:
        values = values_of(rows, pattern)
        is_like_an_arc = len(pattern) == 3 and " " not in pattern
        if values and (forced or not is_like_an_arc or _arcs_end_after(values["m"], rows)):
            counts = Counts(rows, pattern, values)
            if counts.convinces(forced=forced):
                yield counts


def _arcs_end_after(arcs: int, rows: Rows) -> bool:
    """This cheap test spares a long list, whose first arc looks like counts, a second pass."""
    return arcs == len(rows) - 1 or (0 < arcs < len(rows) and len(rows[arcs + 1]) != 3)
