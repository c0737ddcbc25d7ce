"""Reads a group of units as arcs: which holes may have which role, and which choice of them `evidence` favours."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import combinations, pairwise

from visualizer.formats.shapes.evidence import Choice, score
from visualizer.formats.shapes.holes import Constants, Hole, holes_of, with_constant
from visualizer.formats.shapes.outline import Unit
from visualizer.formats.shapes.row import Row
from visualizer.formats.shapes.shape import HOLE, Shape, shape_of, words_of_calls
from visualizer.formats.shapes.tokens import ARROW, ASSIGNS, is_arrow
from visualizer.formats.tables.vocabulary import CUES
from visualizer.formats.weights import is_natural, is_number, undecorated

_SAMPLE = 200  # units by which the roles are judged
_MOST_HOLES = 9  # that are tried for each role


def rows_of(group: list[Unit], constants: Constants, header: Sequence[str], asked_label: str) -> list[Row]:
    """`header` may name the holes, and `asked_label` is the weights' label if the user has given one."""
    sample = group[:_SAMPLE]
    if _sets_a_constant(sample, constants):
        constants = {}
    shape = shape_of(group[0].tokens)
    roles = _roles(holes_of(sample, constants, header), shape, asked_label, words_of_calls(group[0].tokens))
    if not roles:
        return []
    kinds = [(hole.at, roles[0].kind if hole in roles[:2] else "number") for hole in roles]
    rows = [Row(unit, tuple(with_constant(unit.tokens[at], kind, constants) for at, kind in kinds)) for unit in group]
    no_vertices = _words_that_are_no_vertices(rows, is_code=roles[0].kind != "word" and bool(group[0].holder))
    return [row for row in rows if _is_arc(row, shape, no_vertices)]


def _sets_a_constant(units: list[Unit], constants: Constants) -> bool:
    """In "a: B=4", B is a vertex, though it looks like a constant that is being set."""
    pairs = (pair for unit in units for pair in pairwise(unit.tokens))
    return any(token.text in constants and following.kind in ASSIGNS for token, following in pairs)


def _words_that_are_no_vertices(rows: list[Row], *, is_code: bool) -> set[str]:
    """Among a program's numbers or texts, a rare word is a variable. Among names with capitals, it is wording."""
    uses = Counter(end.text for row in rows for end in row.ends)
    variables = {text for text in uses if uses[text] < 3 and text not in ("s", "t")} if is_code else set()
    lower = [text for text in uses if not text.istitle()]
    is_wording = len(lower) == 1 and uses[lower[0]] == 1 and re.fullmatch("[a-z]{2,}", lower[0])
    return variables | set(lower) if is_wording else variables


def _is_arc(row: Row, shape: Shape, no_vertices: set[str]) -> bool:
    if any(end.kind == "word" and end.text in no_vertices for end in row.ends):
        return False
    # A list belongs to the start of its arcs, unless an arrow says that they lead into it.
    owner = row.ends[1] if shape[1] in ("<-", "←") else row.ends[0]
    if row.unit.owned and owner.start != row.unit.tokens[0].start:
        return False
    return row.weight is None or is_number(undecorated(row.weight.text))


def _roles(holes: list[Hole], shape: Shape, asked_label: str, calls: str) -> list[Hole]:
    """From, to and weight, and then any other numbers that vary. It is empty if the shape is no arc."""
    if _is_too_wide(holes, shape):
        return []
    best = max(_choices(holes, shape, asked_label, calls), key=score, default=None)
    if best is None:
        return []
    start, end = (best.second, best.first) if _is_backwards(best) else (best.first, best.second)
    spare = [hole for hole in holes if _is_spare(hole, best)]
    numbers = [hole for hole in spare if hole.is_numeric and not hole.counts_up]
    if _has_third_vertex(spare, numbers, start, end) or _has_two_weights(numbers, start, end, best.weight):
        return []
    return [start, end, *best.holes[2:], *numbers]


# The choices that are worth weighing.


def _choices(holes: list[Hole], shape: Shape, asked_label: str, calls: str) -> list[Choice]:
    """Only a call that adds something may have arcs without weights."""
    numeric = [hole for hole in holes if hole.is_numeric]
    has_spare_numbers = len(numeric) > 3
    pairs = [pair for pair in combinations(_possible_ends(holes, shape, has_spare_numbers), 2) if _could_pair(*pair)]
    weighted = [
        Choice(shape, first, second, weight, has_spare_numbers, asked_label)
        for first, second in pairs
        for weight in numeric[:_MOST_HOLES]
        if weight not in (first, second)
    ]
    if weighted or not re.search("add|insert|append|push", calls):
        return weighted
    return [Choice(shape, first, second, None) for first, second in pairs if first.kind != "word"]


def _possible_ends(holes: list[Hole], shape: Shape, has_spare_numbers: bool) -> list[Hole]:
    ends = [hole for hole in holes if _could_be_vertices(hole)]
    if has_spare_numbers:
        ends = [hole for hole in ends if not _is_place_in_a_list(hole, shape)]
    most_varied = sorted(ends, key=lambda hole: -len(hole.distinct))[:_MOST_HOLES]
    return sorted(most_varied, key=lambda hole: hole.at)


def _could_be_vertices(hole: Hole) -> bool:
    """A number that is negative or has a fraction is no vertex."""
    return hole.kind != "number" or all(is_natural(value) or not is_number(value) for value in hole.values)


def _is_place_in_a_list(hole: Hole, shape: Shape) -> bool:
    """The 2 of "edges[2] = …"."""
    return shape[1 : hole.at + 3] == ("[", HOLE, "]", "=")


def _could_pair(first: Hole, second: Hole) -> bool:
    are_alike = first.kind == second.kind or not first.distinct.isdisjoint(second.distinct)
    return are_alike and second.label[-1:] not in (["weight"], ["cost"], ["value"])


def _is_too_wide(holes: list[Hole], shape: Shape) -> bool:
    """A row of a wide table or of a matrix has too many numbers, and nothing to tell them apart."""
    numeric = [hole for hole in holes if hole.is_numeric]
    has_row_number = bool(numeric) and numeric[0].counts_up and ("(" in shape or len(numeric) == 2)
    has_cues = any(len(hole.cue) > 1 for hole in holes[1:]) or any(map(is_arrow, shape[2:]))
    if holes and has_cues:
        return len(numeric) - has_row_number > 3 + len(holes[0].values)
    if _is_bare_row(holes, shape):
        return len(holes) - has_row_number > 3
    return len(numeric) - has_row_number > 5


def _is_bare_row(holes: list[Hole], shape: Shape) -> bool:
    """It has only values, commas and brackets. A word that nearly every row has in one place would be wording."""
    has_only_values = set(shape) <= {HOLE, *"()[]{},"} and len(holes) == shape.count(HOLE)
    return has_only_values and all(
        hole.is_numeric or 4 * hole.values.count(hole.values[0]) < 3 * len(hole.values) for hole in holes
    )


# What the best choice must still pass.


def _is_backwards(choice: Choice) -> bool:
    """The end is named before the start.

    >>> from visualizer.formats.shapes.evidence import example
    >>> [_is_backwards(example(text)) for text in ("b ← a: 4", "f(to: b, from: a, 4)", "a -> b: 4")]
    [True, True, False]
    """
    shape, first, second, *_ = choice
    is_passive = second.label[-1:] == ["by"]
    names_start_last = CUES.get(second.cue) == "from" != CUES.get(first.cue) and (first.cue or len(second.cue) > 1)
    marks = () if shape[first.at + 1] == "]" else shape[first.at : second.at]  # in R, "] <-" is an assignment
    points_back = any(arrow["back"] and ">" not in arrow[0] for arrow in filter(None, map(ARROW.fullmatch, marks)))
    return is_passive or bool(names_start_last) or points_back


def _is_spare(hole: Hole, choice: Choice) -> bool:
    """It varies, has no role, and does not just repeat one of the ends."""
    is_new = hole is not choice.weight and hole.values not in (choice.first.values, choice.second.values)
    return len(hole.distinct) > 1 and is_new


def _has_third_vertex(spare: list[Hole], numbers: list[Hole], start: Hole, end: Hole) -> bool:
    """Then the unit is more than one arc. A further name is a vertex if it is known as one, or has its own number."""
    vertices = start.distinct | end.distinct
    names = [hole for hole in spare if not hole.is_numeric]
    return any(hole.distinct & vertices or (numbers and hole.at > end.at) for hole in names)


def _has_two_weights(numbers: list[Hole], start: Hole, end: Hole, weight: Hole | None) -> bool:
    """With a number after each of the two names, as in "b 4 c 7", the unit is part of an adjacency list."""
    return weight is not None and any(start.at < hole.at < end.at < weight.at for hole in numbers)
