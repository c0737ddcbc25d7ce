"""LaTeX's matrices, arrays and tables."""

import re
from dataclasses import replace

from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD, NamedFault, naming_faults
from visualizer.formats.tables import headers, layouts, matrix, table
from visualizer.formats.tables.rows import Rows, from_cells
from visualizer.formats.tex.cursor import NEXT_CELL, NEXT_ROW, Cursor, without_comments
from visualizer.formats.tex.plain import plain

_BEGIN = re.compile(
    r"\\begin\{(?P<name>[pbBvV]?(?:small)?matrix\*?|[pb]?NiceMatrix|(?:block)?array|tabular|longtable)\}"
    r"|\\k?bordermatrix(?=\s*+\{)"
)
_RULE = re.compile(
    r"\\(?:hline|toprule|midrule|bottomrule|addlinespace(?:\[[^\[\]]*+\])?|endhead|c(?:line|midrule)(?:\(\w*+\))?\{[^{}]*+\})"
    r"|\\begin\{block\}\{[^{}]*+\}|\\end\{block\}"
)
_NO_ARC = {"·": "-", "×": "-"}


def is_latex(text: str) -> bool:
    return _BEGIN.search(text, 0, HEAD) is not None and "&" in text


def read(text: str, builder: Builder) -> None:
    text = without_comments(text)
    if not (starts := list(_BEGIN.finditer(text))):
        raise InputError("there is no matrix, array or tabular")
    start = starts[builder.choose_graph(len(starts))]
    builder.line = text.count("\n", 0, start.end()) + 1
    rows = _rows(_body(text[start.end() :], start["name"] or ""), builder.line, builder)
    is_matrix = "matrix" in start[0].lower()  # whatever else its rows could be
    layout = layouts.find(rows, forced=is_matrix)
    if layout and (is_matrix or (layout.certain and not headers.names_ends(rows))):
        _read_matrix(layout, builder)
    else:
        table.read(rows, builder)


def _body(rest: str, name: str) -> str:
    """What the environment holds, without the list of its columns."""
    if not name:
        return Cursor(rest).group("{") or ""
    body, end, _ = rest.partition(f"\\end{{{name}}}")
    if not end:
        raise NamedFault(f"the {name} does not end")
    has_columns = "matrix" not in name.lower()
    head = re.match(r"(?:\[\w*+\])?" + r"\s*+\{(?:[^{}]|\{[^{}]*+\})*+\}" * has_columns, body)
    return body[head.end() if head else 0 :]


def _rows(body: str, line: int, builder: Builder) -> Rows:
    cells = []
    lines = []
    for text in NEXT_ROW.split(_RULE.sub("", body)):
        lines.append(line + text.count("\n", 0, len(text) - len(text.lstrip())))
        line += text.count("\n")
        cells.append([_NO_ARC.get(cell, cell) for cell in map(plain, NEXT_CELL.split(text))])
    rows = from_cells(cells, lines, builder)
    return replace(rows, typed=[" ".join(row) for row in cells])


def _read_matrix(layout: layouts.Layout, builder: Builder) -> None:
    """A spreadsheet leaves out empty cells at the end of a row. Here a short row is a slip."""
    size = len(layout.body)
    for row in layout.body:
        if (entries := len(row) - layout.labelled) < size:
            raise NamedFault(f"{count(entries, 'entry', 'entries')} in a matrix of {count(size, 'row')}")
    with naming_faults():
        matrix.read(layout, builder)
