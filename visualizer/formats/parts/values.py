"""What lists and dictionaries are as a graph, whether they come from JSON or from a program."""

import re
from typing import Any

from visualizer.core.errors import InputError
from visualizer.formats import stated
from visualizer.formats.builder import Builder
from visualizer.formats.parts import frames, node_link
from visualizer.formats.tables import table
from visualizer.formats.tables.rows import Rows
from visualizer.formats.weights import is_natural

_LABELS = ("labels", "names", "nodes", "vertices")
_ARCS = re.compile(r"(?:edge|arc|link|flight|time|road|connection)s?_?(?:list)?$|^e$", re.I)
_GRAPH = re.compile(r"matrix$|^(?:graph|adj\w*|weights|costs?|distances)$", re.I)


class Items(list[Any]):
    """A list that knows its line."""

    line = 0


def read(data: Any, builder: Builder, name: str = "") -> None:
    """`name` is what the value is called, which may settle whether three rows of three are arcs or a matrix."""
    if isinstance(data, dict) and (rows := frames.rows_of(data)):
        frames.read(rows, builder)
    elif isinstance(data, dict):
        _read_object(data, builder)
    elif _is_by_vertex(data, name):
        node_link.read({"edges": {str(vertex): arcs for vertex, arcs in enumerate(data)}}, builder, complete=True)
    elif isinstance(data, list) and not any(dict in map(type, one if isinstance(one, list) else [one]) for one in data):
        table.read_values(_rows(data, builder), builder, arcs=_ARCS.search(name) is not None)
    else:
        node_link.read(data, builder)


def _read_object(data: dict[Any, Any], builder: Builder) -> None:
    """One of its members may be a matrix or an array by vertex, with the vertices' names beside it."""
    adjacency = all(isinstance(value, list | dict) for value in data.values())
    for key in (key for key, value in data.items() if isinstance(value, str)):
        stated.state(str(key), data[key], builder)
    inner = next((key for key, value in data.items() if _GRAPH.search(str(key)) and _is_rows(value)), "")
    labels = [value for key, value in data.items() if str(key).lower() in _LABELS]
    linked = "edges" in data or "links" in data or (inner == "adjacency" and "nodes" in data)
    if inner and not linked and (not adjacency or len(data) == 1 or labels or inner.lower().endswith("matrix")):
        read(data[inner], builder, inner)
        label(next((one for one in labels if isinstance(one, list)), None), builder)
    else:
        node_link.read(data, builder)


def label(labels: list[Any] | None, builder: Builder) -> None:
    """A list of the vertices' names stands beside the arcs, which may use those, or their places in the list."""
    if not labels:
        return
    if not all(isinstance(label, str) and label for label in labels) or len(set(labels)) < len(labels):
        raise InputError("the vertices need different names")
    first = "0" not in builder.ids and str(len(labels)) in builder.ids
    places = {str(place) for place in range(first, first + len(labels))}
    by_place = not builder.ids.keys() <= set(labels) and builder.ids.keys() <= places
    for place, label in enumerate(labels, first):
        builder.labels[builder.vertex(str(place) if by_place else label)] = label
    builder.notices = [notice for notice in builder.notices if notice.option != "names" or not by_place]
    builder.compare_counts(len(labels))


def _is_rows(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(row, list) for row in value)


def _is_by_vertex(data: Any, name: str) -> bool:
    """An array whose item v lists the arcs out of vertex v."""
    if isinstance(data, list) and all(isinstance(row, dict) or row == [] for row in data):
        return any(data) and all(isinstance(v, str) and is_natural(v) for row in data for v in row)
    if not _is_rows(data):
        return False
    if all(isinstance(item, list | dict) for row in data for item in row):
        return any(data)
    ragged = not all(data) or (name.lower().startswith("adj") and any(len(row) != len(data) for row in data))
    return ragged and all(isinstance(v, str) and is_natural(v) and int(v) < len(data) for row in data for v in row)


def _rows(data: list[Any], builder: Builder) -> Rows:
    if data and all(isinstance(item, str) for item in data) and isinstance(data, Items) and len(data) < 4:
        data = [data]  # a single tuple
    rows, lines, builder.unit = [], [], builder.unit if data and isinstance(data[0], Items) else "item"
    for number, item in enumerate(data, 1):
        builder.line = getattr(item, "line", builder.line if builder.unit == "line" else number)
        if not isinstance(item, list) or not item or not all(isinstance(part, str | None) for part in item):
            raise InputError("expected an arc such as (a, b, -3), or a row of a matrix")
        rows.append([part or "" for part in item])
        lines.append(builder.line)
    return Rows(builder, rows, lines)
