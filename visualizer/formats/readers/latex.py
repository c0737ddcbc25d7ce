"""LaTeX's matrices, arrays and tables."""

import re
from dataclasses import replace

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD, NamedFault
from visualizer.formats.tables import layouts, matrix, table
from visualizer.formats.tables.rows import Rows, from_cells
from visualizer.formats.tex.cursor import Cursor, without_comments
from visualizer.formats.tex.plain import plain

_BEGIN = re.compile(
    r"\\begin\{(?P<name>[pbBvV]?(?:small)?matrix\*?|[pb]?NiceMatrix|(?:block)?array|tabular|longtable)\}"
    r"|\\k?bordermatrix(?=\s*+\{)"
)
_NEXT_ROW = re.compile(r"\\\\(?:\[[^\[\]]*+\])?|\\cr\b")
_NEXT_CELL = re.compile(r"(?<!\\)&")
_RULE = re.compile(
    r"\\(?:hline|toprule|midrule|bottomrule|c(?:line|midrule)(?:\(\w*+\))?\{[^{}]*+\})"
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
    if "matrix" in start[0].lower():
        _read_matrix(rows, builder)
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
    for text in _NEXT_ROW.split(_RULE.sub("", body)):
        lines.append(line + text.count("\n", 0, len(text) - len(text.lstrip())))
        line += text.count("\n")
        cells.append([_NO_ARC.get(cell, cell) for cell in map(plain, _NEXT_CELL.split(text))])
    rows = from_cells(cells, lines, builder)
    return replace(rows, typed=[" ".join(row) for row in cells])


def _read_matrix(rows: Rows, builder: Builder) -> None:
    """A matrix is one by its syntax, whatever else its rows could be. And TeX needs every & of a row."""
    layout = layouts.find(rows, forced=True) if rows else None
    try:
        if not layout:
            raise InputError("the matrix is empty")
        for row in layout.body:
            if (width := len(row) - layout.labelled) != len(layout.body):
                raise InputError(f"this row has {width} entries, and the matrix has {len(layout.body)} rows")
        matrix.read(layout, builder)
    except InputError as error:
        raise NamedFault(str(error)) from None
