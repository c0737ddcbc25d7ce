"""Lines cut at a delimiter, with quotation marks as in CSV."""

import csv
import re
from collections.abc import Sequence

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder

DELIMITERS = "\t;|,"  # the less usual in a name comes first
TRAILING_COMMENT = re.compile(r"\s#\s.*")


def cut(line: str, delimiter: str) -> list[str]:
    """
    >>> cut('a, "b, ""c"" d",3', ",")
    ['a', 'b, "c" d', '3']
    """
    if '"' not in line:
        return [cell.strip() for cell in line.split(delimiter)]
    return cut_all([line], [0], delimiter, None)[0][0]


def cut_all(
    lines: Sequence[str], numbers: Sequence[int], delimiter: str, builder: Builder | None
) -> tuple[list[list[str]], list[int]]:
    """A quoted cell may span lines. Gives the rows, and the numbers of their first lines."""
    # The extra line is swallowed by a quotation that is never closed, which is how that shows.
    reader = csv.reader([*(f"{line}\n" for line in lines), "\n"], delimiter=delimiter, skipinitialspace=True)
    rows = []
    starts = []
    try:
        while reader.line_num < len(lines):
            starts.append(numbers[reader.line_num])
            if builder:
                builder.line = starts[-1]
            rows.append([cell.strip() for cell in next(reader)])
    except csv.Error:
        raise InputError("a cell is too long: is a quotation mark not closed?") from None
    if reader.line_num > len(lines):
        raise InputError("a quotation mark is not closed")
    return rows, starts


def has_margin(lines: Sequence[str], delimiter: str) -> bool:
    """
    >>> has_margin(["| a | b |", "| b | c |"], "|"), has_margin([",a,b", "a,0,1"], ",")
    (True, False)
    """
    return all(line.lstrip(" ").startswith((delimiter, '""')) for line in lines)
