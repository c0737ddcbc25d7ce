"""Typed text as lines of data, without its comments and its decoration."""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator

from visualizer.formats import cases
from visualizer.formats.builder import Builder
from visualizer.formats.limits import MAX_ARCS, MAX_VERTICES, check_counts
from visualizer.formats.tables import bullets, remarks
from visualizer.formats.tables.rows import Rows

# As the first comment, this says that each line is an arc or a vertex, and never counts, a matrix or an end mark.
PLAIN_ARCS = "from to weight"
COMMENTS = r"(?:\s++|(?:#|%|//)[^\n]*+|/\*.*?\*/)*+"  # a pattern for what may stand before a format's sign
COMMENT = re.compile(r"\s*(?:#|%|//)")
BLANK = re.compile(r'(?:[\s,;|]|"")*+|[\s|]*+(?::-|--[-:]|[=+][-=+]{3})[-:|+= ]*+\s*+')  # or a table's rule

_EMPHASIS = re.compile(r"(?<![\w$])(\*\*|`|\$)(?=\S)([^\n*`$|]{1,200})(?<=\S)\1(?![\w$])")
_LATEX_ARROW = re.compile(r"\s*(?<![Ff]rom)\\(?:to|(?:long)?rightarrow)\b\s*")

Line = tuple[int, str]  # with its number


def all_lines(text: str) -> Iterator[str]:
    """A piece at a time, as a list of millions of lines takes many times the room of their text."""
    start = 0
    while (end := text.find("\n", start + 1_000_000)) >= 0:
        yield from text[start:end].split("\n")
        start = end + 1
    yield from text[start:].split("\n")


def numbered_lines(text: str, builder: Builder) -> Iterator[str]:
    """The stripped lines that are not empty."""
    for builder.line, line in enumerate(all_lines(text), 1):
        if line := line.strip():
            yield line


def data_lines(text: str, builder: Builder) -> Rows:
    """The lines of a text with no header row. They are not cut into fields yet."""
    text = cases.chosen(text, builder)
    items, numbers, comments = without_comments(enumerate(all_lines(text), 1), lambda _: False)
    if comments[:1] != [PLAIN_ARCS]:
        if any(sign in text for sign in ("**", "`", "$", "\\")):
            items = list(map(undecorated, items))
        bullets.drop(items, numbers)
        remarks.drop(items, numbers, builder, lambda _: False)
    return Rows(builder, items, numbers, cells=False, needs_spelling="," in text, comments=comments, typed=items)


def without_comments(lines: Iterable[Line], is_row: Callable[[str], bool]) -> tuple[list[str], "array[int]", list[str]]:
    """The lines that say something, their numbers, and the comments above them. What `is_row` accepts is kept."""
    items: list[str] = []
    numbers = array("l")
    comments: list[str] = []
    for number, line in lines:
        if line[:1].isalnum() or not (COMMENT.match(line) or BLANK.fullmatch(line)) or is_row(line):
            items.append(line)
            numbers.append(number)
        elif not items and COMMENT.match(line):
            comments.append(line.strip().lstrip("#%/").strip())
        if number > MAX_ARCS + MAX_VERTICES:
            check_counts(arcs=len(items) - MAX_VERTICES)
    return items, numbers, comments


def undecorated(line: str) -> str:
    r"""
    >>> undecorated(r"**a** \to `b`: $-3$")
    'a → b: -3'
    """
    return line if '"' in line else _LATEX_ARROW.sub(" → ", _EMPHASIS.sub(r"\2", line))
