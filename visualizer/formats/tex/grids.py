r"""A \matrix of nodes, written out as a \node for each cell."""

import re

from visualizer.core.errors import InputError
from visualizer.formats.tex.cursor import NEXT_CELL, NEXT_ROW, Cursor

_CENTIMETRES_APART = 2.5
_OWN_SETTINGS = re.compile(r"\|([^|]*+)\|\s*+")
_AT = re.compile(r"at\b")
_NODE = re.compile(r"\\node(?![A-Za-z])")


def as_nodes(statement: str) -> str:
    r"""A cell with bare text is named by its row and its column, unless it has a name between bars.

    >>> as_nodes(r"(m) [matrix of nodes] {a & |(t)| b \\}")
    '\\node at (0.0,0.0) [in a matrix] (m-1-1) {a}; \\node at (2.5,0.0) [in a matrix] (t) {b};'
    """
    cursor = Cursor(statement)
    name = ""
    while (body := cursor.group("{")) is None:
        if cursor.take(_AT):
            cursor.group("(")
        elif (given := cursor.group("(")) is not None:
            name = given.strip()
        elif cursor.group("[") is None:
            raise InputError("a matrix has no cells in braces")
    rows = enumerate(map(NEXT_CELL.split, NEXT_ROW.split(body)))
    cells = ((row, column, cell.strip()) for row, texts in rows for column, cell in enumerate(texts))
    return " ".join(_node(cell, name, row, column) for row, column, cell in cells if cell)


def _node(cell: str, matrix: str, row: int, column: int) -> str:
    start = f"\\node at ({column * _CENTIMETRES_APART},{-row * _CENTIMETRES_APART})"
    if _NODE.match(cell):
        return _NODE.sub(lambda _: start, cell, count=1)
    own = _OWN_SETTINGS.match(cell)
    settings = own[1] if own else ""
    if "(" not in settings:
        settings += f"({matrix}-{row + 1}-{column + 1})"
    return f"{start} [in a matrix] {settings} {{{cell[own.end() if own else 0 :]}}};"
