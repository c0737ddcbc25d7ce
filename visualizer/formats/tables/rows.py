"""The rows of a table, each with the number of its line."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from visualizer.formats.builder import Builder
from visualizer.formats.tables.fields import OneWay


@dataclass(frozen=True)
class Rows:
    """Rows are cut on demand, since a million lists of fields take several times the memory of their lines."""

    builder: Builder  # kept informed of the row in hand, for messages
    items: Sequence[Any]
    lines: Sequence[int]
    split: Callable[[Any], list[str]] = list
    cells: bool = True  # fields are delimited, so they can be empty or have spaces
    delimiter: str = ""
    is_declared: bool = False  # a header row has settled the form
    needs_spelling: bool = True  # a weight may have a mark that means two things
    comments: Sequence[str] = ()  # those above the first row
    typed: Sequence[str] = ()  # all lines of the text, in which names are taken as they come; none for a workbook

    def __len__(self) -> int:
        return len(self.items)

    def __getitem__(self, index: int) -> list[str]:
        self.builder.line = self.lines[index]
        return self.split(self.items[index])

    def __iter__(self) -> Iterator[list[str]]:
        builder = self.builder
        split = self.split
        for builder.line, item in zip(self.lines, self.items, strict=True):
            yield split(item)

    def part(self, start: int, stop: int | None = None) -> "Rows":
        return replace(self, items=self.items[start:stop], lines=self.lines[start:stop])

    def text(self, index: int) -> str:
        item = self.items[index]
        return item if isinstance(item, str) else " ".join(item)

    def filled(self, index: int) -> list[str]:
        """The fields that are not empty. A line with an arrow has none, since it can only be an arc."""
        row = self[index]
        return [] if isinstance(row, OneWay) else filled(row)

    def leave_out(self) -> None:
        for at, line in enumerate(self.lines):
            self.builder.leave_out(line, self.text(at))

    def top(self, size: int = 60) -> list[list[str]]:
        return list(islice(self, size))


def filled(row: Sequence[str]) -> list[str]:
    return [field for field in row if field]


def from_cells(rows: Sequence[Sequence[str]], lines: Sequence[int], builder: Builder) -> Rows:
    """Rows of a sheet or a list, without the empty ones and without an empty margin."""
    kept = [(row, line) for row, line in zip(rows, lines, strict=True) if any(row)]
    margin = min((next(at for at, cell in enumerate(row) if cell) for row, _ in kept), default=0)
    return Rows(builder, [row[margin:] for row, _ in kept], [line for _, line in kept])


def example(*lines: str) -> Rows:
    """For the examples in this folder: lines that are cut at commas if they have any, and else at spaces."""
    cells = any("," in line for line in lines)
    items = [line.split("," if cells else None) for line in lines]
    return Rows(Builder({}), items, range(1, len(lines) + 1), cells=cells)
