"""Rows cut into fields, at a delimiter or as people type."""

import csv
import re
from collections.abc import Sequence
from dataclasses import replace

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.names import spaced
from visualizer.formats.tables.fields import ARROW, QUOTED, is_plain, split_line
from visualizer.formats.tables.lines import Rows, data_lines
from visualizer.formats.weights import is_number

Cells = list[list[str]]
_SAMPLE, _SAMPLE_WIDTH = 60, 2_000
_TRAILING_COMMENT = re.compile(r"\s#\s.*")
_DECIMAL_COMMAS = re.compile(r"(?:[^,\s]++\s++){2}[^,]*?(?:(?<=\d),\d[^,]*+)++")


def from_cells(rows: Sequence[Sequence[str]], lines: Sequence[int], builder: Builder) -> Rows:
    """Rows of a sheet or a list, without the empty ones and without an empty margin."""
    kept = [(row, line) for row, line in zip(rows, lines, strict=True) if any(row)]
    margin = min((next(at for at, cell in enumerate(row) if cell) for row, _ in kept), default=0)
    return Rows(builder, [row[margin:] for row, _ in kept], [line for _, line in kept])


def split_text(text: str, builder: Builder) -> Rows:
    rows = data_lines(text, builder)
    if stated := rows and re.fullmatch(r'sep=([^"\s]|\t)\s*', rows.text(0)):  # Excel's hint
        rows = rows.part(1)
    delimiter = stated[1] if stated else _delimiter([*rows.items[:_SAMPLE], *rows.items[_SAMPLE:][-_SAMPLE:]])
    if not delimiter:
        return replace(rows, split=str.split if is_plain("\n".join(rows.items)) else split_line)
    items, has_quotes = list(map(spaced, rows.items)), '"' in text
    has_margin = all(line.lstrip(" ").startswith((delimiter, '""')) for line in items)
    if has_margin or (has_quotes and any(line.count('"') % 2 for line in items)):  # a cell may span lines
        cells = from_cells(*_quoted_cells(items, rows.lines, delimiter, builder), builder)
        return replace(cells, comments=rows.comments, typed=items)

    def cut(line: str) -> list[str]:
        if '"' in line:
            return _quoted_cells([line], [builder.line], delimiter, builder)[0][0]
        return [cell.strip() for cell in (_TRAILING_COMMENT.sub("", line) if "#" in line else line).split(delimiter)]

    commas = rows.commas and (has_quotes or delimiter != ",")
    return replace(rows, items=items, split=cut, cells=True, commas=commas, typed=items)


def _delimiter(sample: list[str]) -> str:
    cut = ((QUOTED.sub("q", line[:_SAMPLE_WIDTH]), len(line) > _SAMPLE_WIDTH) for line in sample)
    bare = [_TRAILING_COMMENT.sub("", line.partition('"')[0] if long else line) for line, long in cut]
    for mark in "\t;|,":
        having = [line for line in bare if mark in line.strip().rstrip(mark) or line.strip().count(mark) > 1]
        usual = 2 * len(having) >= len(bare) - 2 and (len(having) > 1 or len(bare) < 3)
        if usual and not all(_is_typed(line, mark) for line in having):
            return mark
    return ""


def _is_typed(line: str, delimiter: str) -> bool:
    """Whether the delimiter is just spacing or punctuation in this line."""
    cells = [cell.strip() for cell in line.strip().split(delimiter)]
    if ARROW.search(cells[0]) or ARROW.fullmatch(cells[1] if cells[1:] else "") or re.search(r"\{|\):", line):
        return True
    if delimiter == "\t":
        words = line.split()
        return line[0] != "\t" and all(cells) and len(words) == 3 and is_number(words[2])
    if delimiter == "," and _DECIMAL_COMMAS.fullmatch(line.strip()) and is_number(line.split()[2]):
        return True
    return len(cells) == 2 and len(cells[0].split()) == 2 and is_number(cells[1])


def _quoted_cells(items: list[str], lines: Sequence[int], mark: str, builder: Builder) -> tuple[Cells, list[int]]:
    # The extra line is swallowed by a quotation that is never closed, which is how that shows.
    reader = csv.reader([f"{line}\n" for line in items] + ["\n"], delimiter=mark, skipinitialspace=True)
    rows, starts = [], []
    try:
        while reader.line_num < len(items):
            builder.line = lines[reader.line_num]
            starts.append(builder.line)
            rows.append([cell.strip() for cell in next(reader)])
    except csv.Error:
        raise InputError("a cell is too long: is a quotation mark not closed?") from None
    if reader.line_num > len(items):
        raise InputError("a quotation mark is not closed")
    return rows, starts
