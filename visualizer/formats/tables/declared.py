"""A header row declares a table's form. A row that fits it is read as it stands, whatever its names look like."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from visualizer.core.errors import InputError
from visualizer.formats import cases
from visualizer.formats.amounts import is_weight
from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD
from visualizer.formats.names import spaced
from visualizer.formats.tables import columns, delimited, headers, lines, marked_rows, remarks, spelling
from visualizer.formats.tables.delimited import DELIMITERS, TRAILING_COMMENT
from visualizer.formats.tables.doubts import is_broken
from visualizer.formats.tables.fields import split_line
from visualizer.formats.tables.lines import BLANK, COMMENT, PLAIN_ARCS, Line
from visualizer.formats.tables.rows import Rows, filled, from_cells
from visualizer.formats.tables.titles import MOST_TITLES

EXCELS_HINT = re.compile(r'sep=([^"\s]|\t)\s*')

_SAMPLE = 60
_SPACES = " "
_NOTATION = re.compile(r"""["']|[,;:=]\s|\s(?:[-<=>→]++|to)\s""")  # among words, it shows that they are not just fields


@dataclass(frozen=True)
class Header:
    delimiter: str
    names: list[str]
    is_matrix: bool = False  # it names the vertices, and so the rows below it
    is_markdown: bool = False  # so that stars and dollars round a cell are decoration

    def cut(self, line: str) -> list[str]:
        if self.delimiter == _SPACES:
            return line.split() if self.fits(line) else split_line(line)
        if "#" in line and '"' not in line and self._ends_in_a_comment(line):
            line = TRAILING_COMMENT.sub("", line)
        return delimited.cut(line, self.delimiter)

    def _ends_in_a_comment(self, line: str) -> bool:
        """In a name, or before the last cell, " # " is text."""
        at = TRAILING_COMMENT.sub("", line).count(self.delimiter)
        return at >= len(self.names) - 1 and at > max(self.ends) and not line.startswith(self.delimiter)

    @property
    def ends(self) -> tuple[int, int]:
        return (0, 0) if self.is_matrix else next(iter(columns.named_ends(self.names)), (0, 1))

    def fits(self, line: str) -> bool:
        """
        >>> header = Header(",", ["from", "to", "weight"])
        >>> [header.fits(line) for line in ("a: b,c,3", "a,b,", "source: a", ",,")]
        [True, True, False, False]
        """
        if self.delimiter == _SPACES:
            words = line.split()
            return len(words) == len(self.names) and is_weight(words[-1]) and not _NOTATION.search(line)
        with suppress(InputError):
            cells = self.cut(line)
            is_rule = self.is_markdown and BLANK.fullmatch(line)
            fewest = 1 if self.is_matrix else 2
            return not is_rule and len(filled(self.names)) <= len(cells) and len(filled(cells)) >= fewest
        return False


def find(text: str, options: Mapping[str, str]) -> Header | None:
    """The header row, if one of the first lines names the columns and most lines below it fit.

    >>> find("Roads\\nfrom,to,km\\n(0;0),(0;1),4", {}).delimiter, find("a,b,3\\nb,c,4", {})
    (',', None)
    """
    if options.get("header") in ("none", "skip", "counts") or text.startswith(f"# {PLAIN_ARCS}\n"):
        return None
    said = (spaced(line) for line in text[:HEAD].split("\n") if not BLANK.fullmatch(line))
    sample = list(islice(said, _SAMPLE + MOST_TITLES))
    candidates = [at for at, line in enumerate(sample) if not marked_rows.MARK.match(line)][:MOST_TITLES]
    for at in candidates:
        if header := _header_at(sample[at:], is_first=at == candidates[0]):
            return replace(header, is_markdown=header.delimiter == "|" and _is_markdown(sample[at], text))
        if not _may_be_a_title(sample[at]):
            break
    return None


def _is_markdown(header: str, text: str) -> bool:
    return header.lstrip().startswith("|") or re.search(r"\n[ |:]*+---[-: |]*+\n", text[:HEAD]) is not None


def _may_be_a_title(line: str) -> bool:
    """
    >>> [_may_be_a_title(line) for line in ("Roads, 2024", "sep=;", "a,b,3", "edges = [")]
    [True, True, False, False]
    """
    fields = re.findall(r"[^\s,;|]++", line)
    return not (len(fields) == 3 and is_weight(fields[2])) and not re.search(r"[\[{=]\s*+$|\w\(", line)


def _header_at(sample: list[str], *, is_first: bool) -> Header | None:
    """Of the delimiters that the first line has, the one that gives it the most names."""
    marks = sorted((mark for mark in DELIMITERS if mark in sample[0]), key=lambda mark: -sample[0].count(mark))
    for mark in marks or _SPACES:
        with suppress(InputError):
            header = Header(mark, sample[0].split() if mark == _SPACES else delimited.cut(sample[0], mark))
            if _names_the_rows(header, sample[1:]):
                return replace(header, is_matrix=True)
            if _names_the_columns(header, sample[1:], is_first=is_first):
                return header
    return None


def _names_the_rows(header: Header, below: list[str]) -> bool:
    """It has an empty corner, and then the names with which the next lines begin.

    >>> _names_the_rows(Header(",", ["", "#1", "A->B"]), ["#1,0,4", "A->B,-2,0"])
    True
    """
    corner, *names = header.names
    if corner or len(names) < 2 or header.delimiter == _SPACES:
        return False
    labels = [header.cut(line)[0] for line in below[: len(names)]]
    return len(labels) > 1 and labels == names[: len(labels)]


def _names_the_columns(header: Header, below: list[str], *, is_first: bool) -> bool:
    """Names in unknown words count only on the first line."""
    names = filled(header.names)
    if len(names) < 2 or any(map(is_broken, names)) or any(map(is_weight, names)):
        return False
    fitting = [line for line in below if header.fits(line)]
    misfits = [line for line in below if not (header.fits(line) or COMMENT.match(line) or line.count('"') % 2)]
    if len(misfits) >= len(fitting) + bool(fitting) or (header.delimiter == _SPACES and len(names) > 3):
        return False
    builder = Builder({})
    rows = from_cells([header.names, *map(header.cut, fitting)], range(len(fitting) + 1), builder)
    rows = replace(rows, cells=header.delimiter != _SPACES)
    return headers.names_ends(rows) or (is_first and rows.cells and len(names) > 2 and headers.is_odd_header(rows))


def rows_under(header: Header, text: str, builder: Builder) -> Rows:
    """All rows of the text, with the header and its titles."""
    text = cases.chosen(text, builder)
    items, numbers, comments = lines.without_comments(_records(spaced(text), header.delimiter), header.fits)
    if header.is_markdown or header.delimiter == _SPACES:
        items = [lines.undecorated(line) if header.is_markdown or not header.fits(line) else line for line in items]
    marked_rows.drop_comments(items, numbers, header.cut, header.ends, builder)
    remarks.drop(items, numbers, builder, header.fits)
    rows = Rows(builder, items, numbers, header.cut, cells=header.delimiter != _SPACES)
    if rows and EXCELS_HINT.fullmatch(rows.text(0)):
        rows = rows.part(1)
    if rows.cells and delimited.has_margin(rows.items, header.delimiter):
        rows = from_cells(list(rows), rows.lines, builder)
    needed = spelling.is_needed(text, header.delimiter)
    return replace(
        rows, delimiter=header.delimiter, is_declared=True, needs_spelling=needed, comments=comments, typed=items
    )


def _records(text: str, delimiter: str) -> Iterator[Line]:
    """The lines, but with a quoted cell's line breaks kept inside its row.

    >>> list(_records('a,"b\\n# c",3\\nd,e,4', ","))
    [(1, 'a,"b\\n# c",3'), (3, 'd,e,4')]
    """
    if delimiter == _SPACES or '"' not in text or not any(line.count('"') % 2 for line in lines.all_lines(text)):
        yield from enumerate(lines.all_lines(text), 1)
        return
    cell = rf'(?: *+"(?:[^"]|"")*+")?[^\n{delimiter}]*+'
    number = 1
    for record in re.finditer(rf"(?!\Z)({cell}(?:[{delimiter}]{cell})*+)\n?", text):
        yield number, record[1]
        number += record[0].count("\n")
