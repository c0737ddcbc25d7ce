"""Tables that are given a column at a time, as R's data frames and pandas's JSON are."""

from typing import Any

from visualizer.formats.builder import Builder
from visualizer.formats.limits import NamedFault, shown
from visualizer.formats.tables import columns, edges
from visualizer.formats.tables.rows import Rows
from visualizer.formats.weights import is_natural

_WRAPPERS = ("edges", "links", "arcs", "data")

Table = list[list[str]]  # its header, and its rows


def rows_of(data: dict[Any, Any]) -> Table:
    """Nothing, unless the object's keys name the ends of arcs, and are no vertices themselves.

    >>> rows_of({"from": ["a"], "to": ["b"], "w": ["3"]}), rows_of({"s": ["t"], "t": ["s"]})
    ([['from', 'to', 'w'], ['a', 'b', '3']], [])
    """
    match data:
        case {"columns": list(names), "data": list(rows)} if all(map(_is_column, [names, *rows])):
            return [_cells(row) for row in (names, *rows)] if columns.named_ends(_cells(names)) else []
    if len(data) == 1 and isinstance(inner := next(map(data.get, data.keys() & _WRAPPERS), None), dict):
        return rows_of(inner)
    found = {name: _cells(values) for name, value in data.items() if _is_column(values := _listed(name, value))}
    if not all(isinstance(name, str) for name in found) or not _names_ends(found):
        return []
    for name, value in data.items():
        if isinstance(value, list) and name not in found and columns.named_weights([str(name)]):
            raise NamedFault(f"the column {shown(name)} is not a list of numbers")
    longest = max(found, key=lambda name: len(found[name]))
    for name, cells in found.items():
        if len(cells) != len(found[longest]):
            raise NamedFault(f"the columns {shown(longest)} and {shown(name)} have different lengths")
    return [list(found), *map(list, zip(*found.values(), strict=True))]


def read(table: Table, builder: Builder) -> None:
    builder.format = "edges"
    builder.unit = "row"
    header, *body = table
    rows = Rows(builder, body, range(1, len(table)))
    edges.read(rows, columns.choose(header, rows, builder), builder, plain=False)


def _listed(name: object, value: Any) -> Any:
    """pandas keeps each value of a column under its row's number. But s or u may be a vertex, with its neighbours."""
    is_numbered = isinstance(value, dict) and all(isinstance(key, str) and is_natural(key) for key in value)
    return list(value.values()) if is_numbered and name not in ("s", "t", "u", "v", "i", "j") else value


def _is_column(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(item, str | bool | None) for item in value)


def _cells(values: list[str | bool | None]) -> list[str]:
    return ["" if value is None else str(value) for value in values]


def _names_ends(found: dict[str, list[str]]) -> bool:
    """Lists called s and t may be two vertices' neighbours. They are columns only beside one of weights."""
    names = list(found)
    if not (pairs := columns.named_ends(names)):
        return False
    ends = [names[at] for at in pairs[0]]
    has_weights = any(at not in pairs[0] for at in columns.named_weights(names))
    are_vertices = any(cell in found for end in ends for cell in found[end])
    return not are_vertices and (has_weights or min(map(len, ends)) > 1)
