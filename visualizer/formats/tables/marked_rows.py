"""Under a header, a row that begins as a comment does may be an arc out of a vertex such as #1."""

import re
from array import array
from collections import Counter
from collections.abc import Callable, MutableSequence
from itertools import compress

from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown

MARK = re.compile(r" *+(?:#|%|//)")  # a tab before it would be an empty first cell


def drop_comments(
    items: list[str],
    numbers: MutableSequence[int],
    cut: Callable[[str], list[str]],
    ends: tuple[int, int],
    builder: Builder,
) -> None:
    """Remove those that are comments, and say what has been decided."""
    marked = [at for at, line in enumerate(items) if not line[:1].isalnum() and MARK.match(line)]
    if not marked:
        return
    asked = builder.options.get("comments")
    vertices = _first_fields_that_are_vertices(items, cut) if 0 in ends else set()
    arcs = [at for at in marked if asked == "none" or (not asked and cut(items[at])[0] in vertices)]
    comments = sorted(set(marked) - set(arcs))
    if arcs:
        text = f"{_these(arcs, items, numbers)} taken as an arc, though it begins as a comment does"
        builder.notice(text, "comments", ("all", "It is a comment"))
    header_at = next((at for at, line in enumerate(items) if not MARK.match(line)), 0)
    if doubted := [at for at in comments if at > header_at and _is_like_a_row(cut(items[at]), cut(items[header_at]))]:
        text = f"{_these(doubted, items, numbers)} left out as a comment, though it fits the header"
        builder.notice(text, "comments", ("none", "It is an arc"), kind="warning")
    for at in comments:
        items[at] = ""
    numbers[:] = array("l", compress(numbers, items))
    items[:] = filter(None, items)


def _first_fields_that_are_vertices(lines: list[str], cut: Callable[[str], list[str]]) -> set[str]:
    """A mark that comments out a row stands at its start alone, and what follows it is a vertex's own name.

    >>> def found(*lines): return sorted(_first_fields_that_are_vertices(lines, lambda line: line.split(",")))
    >>> found("#1,a", "a,#1"), found("#1,#2"), found("#1,a", "#1,b"), found("#a,b", "#a,c", "b,a"), found("#a,b")
    (['#1'], ['#1'], ['#1'], [], [])
    """
    firsts: Counter[str] = Counter()
    elsewhere = set()
    beside_their_like = set()
    for line in lines:
        first, *others = cut(line)
        elsewhere.update(others)
        if not MARK.match(line):
            elsewhere.add(first)
            continue
        firsts[first] += 1
        if any(map(MARK.match, others[:1])):
            beside_their_like.add(first)
    repeated = {name for name, uses in firsts.items() if uses > 1 and _is_no_marked_copy(name, elsewhere)}
    return (firsts.keys() & elsewhere) | beside_their_like | repeated


def _is_no_marked_copy(name: str, names: set[str]) -> bool:
    bare = name.lstrip("#%/")
    return bare[:1].isalnum() and bare not in names


def _is_like_a_row(cells: list[str], header: list[str]) -> bool:
    return len(cells) == len(header) and (len(cells) == 2 or any(map(str.isdigit, "".join(cells[1:]))))


def _these(places: list[int], items: list[str], numbers: MutableSequence[int]) -> str:
    more = f", like {len(places) - 1:,} more," if places[1:] else ""
    return f"line {numbers[places[0]]} ({shown(items[places[0]].strip())}){more}"
