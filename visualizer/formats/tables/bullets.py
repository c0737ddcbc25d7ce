"""Arcs that are written as a Markdown list."""

import re
from array import array
from collections.abc import MutableSequence
from itertools import compress

from visualizer.formats.tables.patterns import ARROW, FORWARD, NAME
from visualizer.formats.weights import is_number

_SAMPLE = 60
_BULLET = re.compile(r"\s*+(?:[-*+•·◦▪‣]|\d++[.)](?!\s++\d++\.(?!\S)))\s++(?=\S)")
_TO = re.compile(f"^(?:to |{FORWARD})")
_ONLY_A_NAME = re.compile(rf"({NAME}):?\s*+")


def is_list(lines: list[str]) -> bool:
    """In a matrix, a first column of dashes marks missing arcs.

    >>> is_list(["- a b 3", "- b c 4"]), is_list(["- 1 2", "- - 4", "- 5 -"])
    (True, False)
    """
    rests = [line[bullet.end() :].split() for line in lines if (bullet := _BULLET.match(line))]
    if all(is_number(word) or word == "-" for rest in rests for word in rest):
        are_arcs = all(len(rest) == 3 and "-" not in rest for rest in rests)
        return are_arcs and len(rests) == len(lines) != 4
    are_most = 2 * len(rests) >= len(lines) - 2
    return are_most and (len(rests) > 1 or ARROW.search(" ".join(rests[0])) is not None)


def drop(items: list[str], numbers: MutableSequence[int]) -> None:
    """If the lines are a list, take off its bullets. The items under an item that is only a name are its arcs.

    >>> drop(items := ["- a", "  - b: 3", "  - to c: 4"], array("l", [1, 2, 3]))
    >>> items
    ['a → b: 3', 'a → c: 4']
    """
    if not is_list(items[:_SAMPLE]):
        return
    parent = ""
    parent_at = parent_indent = 0
    parent_has_bullet = False
    for at, line in enumerate(items):
        indent = len(line) - len(line.lstrip())
        bullet = _BULLET.match(line)
        items[at] = text = line[bullet.end() :] if bullet else line
        if parent and bullet and indent > parent_indent and (parent_has_bullet or _TO.match(text)):
            items[at] = f"{parent} → {_TO.sub('', text)}"
            items[parent_at] = ""
        else:
            parent = name[1] if (name := _ONLY_A_NAME.fullmatch(text)) else ""
            parent_at = at
            parent_indent = indent
            parent_has_bullet = bullet is not None
    numbers[:] = array("l", compress(numbers, items))
    items[:] = filter(None, items)
