"""Text in brackets: JSON, or a literal from a program."""

from typing import Any

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.format import COMMENTS, Format, starts_with
from visualizer.formats.parts import json_syntax, literals, node_link
from visualizer.formats.readers import snakes
from visualizer.formats.tables import table
from visualizer.formats.tables.rows import Rows


def read(text: str, builder: Builder) -> None:
    data = json_syntax.parse(text, builder)
    builder.line = 0
    if snakes.is_own(data):
        builder.format = "snakes"
        builder.adopt(snakes.load(data))
    elif isinstance(data, list) and not any(map(_has_attributes, data)):
        table.read(_rows(data, builder), builder)
    elif (entries := _matrix(data)) is not None:
        table.read(_rows(entries, builder), builder)
    else:
        node_link.read(data, builder)


def _matrix(data: object) -> list[Any] | None:
    """The rows of {"matrix": […]}, under its names if it has some."""
    if not isinstance(data, dict) or "edges" in data or "links" in data:
        return None
    lists = {str(key).lower(): value for key, value in data.items() if isinstance(value, list)}
    rows = next((value for key, value in lists.items() if key.endswith("matrix")), None)
    names = next((lists[key] for key in ("labels", "names", "nodes", "vertices") if key in lists), None)
    return [names, *rows] if rows and names else rows


def _has_attributes(item: object) -> bool:
    return isinstance(item, dict) or (isinstance(item, list) and any(isinstance(part, dict) for part in item))


def _rows(data: list[Any], builder: Builder) -> Rows:
    if data and all(isinstance(item, str) for item in data) and isinstance(data, literals.Items) and len(data) < 4:
        data = [data]  # a single tuple
    if not (data and isinstance(data[0], literals.Items)):
        builder.unit = "item"
    rows, lines = [], []
    for number, item in enumerate(data, 1):
        builder.line = getattr(item, "line", builder.line if builder.unit == "line" else number)
        if not isinstance(item, list) or not item or not all(isinstance(part, str | None) for part in item):
            raise InputError("expected an arc such as (a, b, -3), or a row of a matrix")
        rows.append([part or "" for part in item])
        lines.append(builder.line)
    return Rows(builder, rows, lines)


_SIGN = COMMENTS + r"(?:[\w.\[\]<>:, ]{1,60}=\s*)?(?:(?:np|numpy)\.array)?[\[{(]"
FORMAT = Format("json", "JSON", read, starts_with(_SIGN), ("json",))
