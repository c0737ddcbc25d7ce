"""A text cut into rows of fields. If no header row declares the delimiter, it is guessed."""

import re
from dataclasses import replace

from visualizer.formats.builder import Builder
from visualizer.formats.names import spaced
from visualizer.formats.tables import declared, delimited, spelling
from visualizer.formats.tables.delimited import DELIMITERS, TRAILING_COMMENT
from visualizer.formats.tables.fields import is_plain, split_line
from visualizer.formats.tables.lines import data_lines
from visualizer.formats.tables.patterns import ARROW, QUOTED
from visualizer.formats.tables.rows import Rows, from_cells
from visualizer.formats.weights import is_number

_SAMPLE = 60  # lines at either end
_SAMPLE_WIDTH = 2_000
_DECIMAL_COMMAS = re.compile(r"(?:[^,\s]++\s++){2}[^,]*?(?:(?<=\d),\d[^,]*+)++")


def split_text(text: str, builder: Builder) -> Rows:
    if header := declared.find(text, builder.options):
        return declared.rows_under(header, text, builder)
    rows = data_lines(text, builder)
    if hint := rows and declared.EXCELS_HINT.fullmatch(rows.text(0)):
        return _cut(rows.part(1), hint[1], text)
    if delimiter := guess_delimiter([*rows.items[:_SAMPLE], *rows.items[_SAMPLE:][-_SAMPLE:]]):
        return _cut(rows, delimiter, text)
    return replace(rows, split=str.split if is_plain("\n".join(rows.items)) else split_line)


def _cut(rows: Rows, delimiter: str, text: str) -> Rows:
    items = list(map(spaced, rows.items))
    cell_spans_lines = '"' in text and any(line.count('"') % 2 for line in items)
    if cell_spans_lines or delimited.has_margin(items, delimiter):
        cells = from_cells(*delimited.cut_all(items, rows.lines, delimiter, rows.builder), rows.builder)
        return replace(cells, delimiter=delimiter, comments=rows.comments, typed=items)

    def split(line: str) -> list[str]:
        may_have_comment = "#" in line and '"' not in line
        return delimited.cut(TRAILING_COMMENT.sub("", line) if may_have_comment else line, delimiter)

    needed = spelling.is_needed(text, delimiter)
    return replace(rows, items=items, split=split, cells=True, delimiter=delimiter, needs_spelling=needed, typed=items)


def guess_delimiter(sample: list[str]) -> str:
    """The first that most lines have, and not just as punctuation.

    >>> guess_delimiter(["a;b;1,5", "b;c;2,5"]), guess_delimiter(["a b 1,5", "b c 2,5"])
    (';', '')
    """
    bare = list(map(_outside_quotes, sample))
    for mark in DELIMITERS:
        having = [line for line in bare if mark in line.strip().rstrip(mark) or line.strip().count(mark) > 1]
        is_usual = 2 * len(having) >= len(bare) - 2 and (len(having) > 1 or len(bare) < 3)
        if is_usual and not all(_is_punctuation(mark, line) for line in having):
            return mark
    return ""


def _outside_quotes(line: str) -> str:
    start = QUOTED.sub("q", line[:_SAMPLE_WIDTH])
    return TRAILING_COMMENT.sub("", start.partition('"')[0] if len(line) > _SAMPLE_WIDTH else start)


def _is_punctuation(mark: str, line: str) -> bool:
    """
    >>> [_is_punctuation(",", line) for line in ("a -> b, 3", "a b, 3", "a b 1,5", "a, b, 3")]
    [True, True, True, False]
    """
    cells = [cell.strip() for cell in line.strip().split(mark)]
    has_arrow = ARROW.search(cells[0]) or any(map(ARROW.fullmatch, cells[1:2]))
    if has_arrow or re.search(r"\{|\):", line):
        return True
    words = line.split()
    if mark == "\t":  # it only lines up the three fields
        return line[0] != "\t" and all(cells) and len(words) == 3 and is_number(words[2])
    is_decimal_mark = mark == "," and _DECIMAL_COMMAS.fullmatch(line.strip()) and is_number(words[2])
    is_before_the_weight = len(cells) == 2 and len(cells[0].split()) == 2 and is_number(cells[1])
    return bool(is_decimal_mark) or is_before_the_weight
