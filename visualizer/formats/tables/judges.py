"""What the inputs of programming contests add to an edge list: an end mark, and several cases in a row."""

from itertools import product

from visualizer.formats.builder import Builder
from visualizer.formats.tables import counts
from visualizer.formats.tables.rows import Rows
from visualizer.formats.weights import is_natural

_END_WORDS = ("end", "eof", "stop", "done", "*")
_PATTERNS = ("nm", "nmq", "nms", "nmqs", "nmst", "n m", "nm s", "nm st")  # of each case's counts; see `counts`


def without_end_mark(rows: Rows, builder: Builder) -> Rows:
    if not has_end_mark(rows):
        return rows
    builder.notice(f"{builder.unit} {rows.lines[-1]} taken as an end mark", "header", ("none", "No end mark"))
    return rows.part(0, -1)


def has_end_mark(rows: Rows) -> bool:
    """The last row is none if it can be an arc or a vertex.

    >>> from visualizer.formats.tables.rows import example
    >>> [has_end_mark(example("1 2 5", "2 0 4", last)) for last in ("-1 -1 -1", "0 0 0")]
    [True, False]
    """
    if len(rows) < 2 or not (last := rows.filled(-1)) or (len(rows) == 2 and len(rows[0]) < 2):
        return False
    is_word = len(last) == 1 and last[0].lower() in _END_WORDS
    if not (is_word or (_is_zeros_or_minus_ones(last) and not rows.is_declared)):
        return False
    whole = counts.find(rows)
    if whole and whole.exact and not whole.footer:
        return False
    rest = rows.part(0, -1)
    if is_word:
        return counts.find(rest) is not None
    is_vertex = any(last[0] in row[:2] for row in rest)
    return not is_vertex or (last[0] != "-1" and counts.find(rest) is not None)


def _is_zeros_or_minus_ones(fields: list[str]) -> bool:
    return (set(fields) == {"0"} and len(fields) > 1) or (set(fields[:2]) == {"-1"} and set(fields) <= {"-1", "0"})


def one_case(rows: Rows, builder: Builder) -> Rows:
    """There may be several graphs, each under its own counts, with or without their number on top.

    >>> from visualizer.formats.tables.rows import example
    >>> list(one_case(example("2", "2 1", "1 2 5", "2 1", "2 1 7"), Builder({})))
    [['2', '1'], ['1', '2', '5']]
    """
    if len(rows) < 2 or not all(map(is_natural, first := rows.filled(0))) or len(first) == len(rows.filled(1)) == 3:
        return rows
    for has_number, pattern, footer in product((True, False) if len(first) == 1 else (False,), _PATTERNS, (0, 1)):
        cases = _cases(rows, int(has_number), pattern, footer)
        if has_number:
            are_enough = 0 < len(cases) == int(first[0])
        else:
            are_enough = len(cases) > 1 and len(rows[len(pattern.split())]) == 3
        if are_enough and all((found := counts.find(case)) and found.exact for case in cases):
            return cases[builder.choose_graph(len(cases))]
    return rows


def _cases(rows: Rows, start: int, pattern: str, footer: int) -> list[Rows]:
    """Nothing, unless cases with such counts, and with `footer` lines below each, use up all the rows."""
    cases = []
    size = len(pattern.split())
    while (values := counts.values_of(rows.part(start, start + size), pattern)) and values["m"]:
        end = start + size + values["m"] + values.get("q", 0) + footer
        cases.append(rows.part(start, end))
        start = end
    only_end_mark_is_left = start == len(rows) - 1 and set(rows.filled(start)) in ({"0"}, {"-1"})
    return cases if start == len(rows) or only_end_mark_is_left else []
