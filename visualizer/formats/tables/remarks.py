"""Lines that speak about the graph, and are no part of it: headings, sentences, and facts such as its source."""

import re
from collections.abc import Callable, MutableSequence

from visualizer.formats import stated
from visualizer.formats.builder import Builder
from visualizer.formats.tables.patterns import ARROW, NAME, unquoted
from visualizer.formats.weights import is_number

_NEAR = 12  # lines at either end, among which a remark may stand
_LONGEST = 2_000  # characters
_LONGEST_PAGE = 100_000  # lines
_DIRECTION = re.compile(r"(?:type\s*:\s*)?(?:weighted,? )?((?:un)?directed)(?:,? weighted)?(?: graph)?[.:]?", re.I)
_COUNTS_AND_DIRECTION = re.compile(r"(\s*+\d++\s++\d++)\s++((?:un)?directed)\s*+", re.I)
_HEADING = re.compile(
    r"(?i)(?:edges|arcs|edge list|input|graph|weights|(?:adjacency|weight|cost) (?:list|matrix)|matrix):?"
    r"|[|\s]*+(?:edge|arc)s?\s*+[|,;\t]\s*+(?:weight|cost|length|distance)s?[|\s]*+"
    r"|[|\s]*+(?:vertex|node)\s*+\|\s*+(?:neighbou?rs|adjacen|out|edges)[^|]*+[|\s]*+"
    r"|sample input(?: #?\d+)?:?|(?:example|(?:test )?case|test) #?\d+:|direction:? (?:[LRTB]{2}|right|down)"
)
_SENTENCE = re.compile(r"[^\W\d][^\t:;|]*(?:[:.?!]|(?<=[a-z]{3}) (?:the|per|of|one) [^\t:;|,]+ [^\t:;|,]*[a-z)])")
_INPUT = re.compile(r"\s*+sample input(?: #?1)?:?\s*+", re.I)
_OUTPUT = re.compile(r"^[ \t]*+(?:(?:sample|expected) output(?: #?\d+)?:?[ \t]*+$|output:)", re.I | re.M)
_STATEMENT = re.compile(rf"([^\W\d][\w .]{{0,30}}?)\s*+[:=]\s*+((?:{NAME})(?:\s*+,\s*+(?:{NAME}))*+)[.;]?")


def drop(items: list[str], numbers: MutableSequence[int], builder: Builder, is_row: Callable[[str], bool]) -> None:
    """Take note of the remarks, and remove them. What `is_row` accepts is no remark."""
    if builder.options.get("header") == "none":
        return
    if len(items) < _LONGEST_PAGE:
        _keep_sample_input(items, numbers, builder, is_row)
    last_arc = next((at for at in reversed(range(len(items))) if _may_be_an_arc(items[at])), None)
    if last_arc is None:
        return
    if counts := _COUNTS_AND_DIRECTION.fullmatch(items[0]):
        items[0] = counts[1]
        builder.stated["direction"] = counts[2].lower()
    places = range(len(items))
    near = [at for at in sorted({*places[:_NEAR], *places[-_NEAR:]}) if len(items[at]) < _LONGEST]
    open_to_doubt = [at for at in near if not is_row(items[at])]
    taken = [at for at in open_to_doubt if _take(items[at].strip(), numbers[at], at < last_arc, builder)]
    for at in reversed(taken):
        del items[at], numbers[at]


def _keep_sample_input(
    items: list[str], numbers: MutableSequence[int], builder: Builder, is_row: Callable[[str], bool]
) -> None:
    """Of a judge's page, only the sample input is the graph."""
    start = next((at for at, line in enumerate(items) if _INPUT.fullmatch(line)), 0)
    outputs = (at for at, line in enumerate(items) if at > start and _OUTPUT.match(line) and not is_row(line))
    stop = next(outputs, len(items))
    for at in range(start):
        builder.leave_out(numbers[at], items[at])
    for at in range(stop, len(items)):
        builder.leave_out(numbers[at], items[at], "")
    items[:] = items[start:stop]
    numbers[:] = numbers[start:stop]


def _may_be_an_arc(line: str) -> bool:
    """
    >>> [_may_be_an_arc(line) for line in ("a b 3", "a,b", "edges", "That is all.")]
    [True, True, False, False]
    """
    return (len(line.split()) > 1 or "," in line) and not is_sentence(line.strip())


def is_sentence(line: str) -> bool:
    """
    >>> [is_sentence(line) for line in ("Roads of the north", "Road  network.", "a b 3.", "a to b costs 3.")]
    [True, True, False, False]
    """
    is_worded = len(line) < _LONGEST and line.count(" ") > 1 and line.count(",") < 2 and _SENTENCE.fullmatch(line)
    if not is_worded:
        return False
    has_weight = any(map(is_number, line.split()[2:3])) or re.search(r" to .*\d", line)
    return not (has_weight or ARROW.search(line))


def _take(line: str, number: int, above_arcs: bool, builder: Builder) -> bool:
    """False if the line is no remark. A word alone is a vertex, unless arcs follow it."""
    if above_arcs and (direction := _DIRECTION.fullmatch(line)):
        builder.stated["direction"] = direction[1].lower()
        return True
    if (above_arcs and _HEADING.fullmatch(line)) or is_sentence(line):
        builder.leave_out(number, line)
        return True
    return _take_fact(line, number, builder)


def _take_fact(line: str, number: int, builder: Builder) -> bool:
    """But "s: a" and "V: 5" would be lines of an adjacency list.

    >>> [_take_fact(line, 1, Builder({})) for line in ("source: a", "V = 5", "Vertices: a, b", "s: a")]
    [True, True, True, False]
    """
    said = _STATEMENT.fullmatch(line)
    if not said or (len(said[1]) == 1 and "=" not in line):
        return False
    values = [unquoted(name) for name in re.findall(NAME, said[2])]
    role = stated.role_of(said[1])
    if role == "vertices" and len(values) > 1:
        for name in values:
            builder.vertex(name)
    elif len(values) > 1 or not stated.state(said[1], values[0], builder):
        return False
    builder.notice(f"line {number} taken as the {role if role == 'source' else f'graph’s {role}'}")
    return True
