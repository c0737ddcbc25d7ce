"""The project's own JSON."""

import json
import re
from typing import Any

from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.format import Format, Writer
from visualizer.formats.limits import shown
from visualizer.formats.parts import json_syntax
from visualizer.formats.weights import is_natural
from visualizer.formats.wire import caption_to_wire, from_wire, listed
from visualizer.spelling import spell

VERSION = 1
_ARC = ("from", "to", "weight")


def read(text: str, builder: Builder) -> None:
    builder.adopt(load(json_syntax.parse(text, builder, _ARC)))


def _is_as_written(text: str) -> bool:
    """A sure sign, before any parsing. The JSON reader finds the other files of ours, with `is_own`."""
    return re.match(r'\s*+\{\s*+"format"\s*+:\s*+\d++\s*+,', text) is not None and '"nodes"' not in text


def is_own(data: object) -> bool:
    """Whether parsed JSON claims this format. Nothing but the number is assumed of later formats."""
    if not isinstance(data, dict) or not isinstance(data.get("format"), str):
        return False
    return "arcs" in data or (is_natural(data["format"]) and "nodes" not in data)


def load(data: object) -> Document:
    """`data` is parsed JSON with its numbers kept as text."""
    if not isinstance(data, dict) or "format" not in data:
        raise InputError('this is not the project\'s own JSON, which has a "format" number')
    number = data["format"]
    if number != str(VERSION):
        if isinstance(number, str) and is_natural(number) and int(number) > VERSION:
            raise InputError(
                f"the file has format {number}, and this version reads format {VERSION}: update the program"
            )
        raise InputError(f'"format" must be the number {VERSION}')
    if "arcs" not in data:
        raise InputError('"arcs" is missing')
    vertices = _objects(data, "vertices")
    names = [vertex.get("name") for vertex in vertices]
    if not all(isinstance(name, str) for name in names):
        raise InputError('every vertex needs a "name"')
    indices = {name: index for index, name in enumerate(names)}

    def index(name: object, what: str) -> int:
        if not isinstance(name, str):
            raise InputError(f"{what} must be the name of a vertex")
        if name not in indices:
            raise InputError(f"{what} is {shown(name)}, which is not one of the vertices")
        return indices[name]

    points = [[_typed(v.get(axis), float) for axis in "xy"] if "x" in v or "y" in v else None for v in vertices]
    arcs = listed(data, "arcs")
    for n, arc in enumerate(arcs, 1):  # in place, so that a large file's arcs are not held twice
        if not isinstance(arc, tuple | dict):
            raise InputError('"arcs" must be a list of objects')
        source, target, weight = arc if isinstance(arc, tuple) else map(arc.get, _ARC)
        arcs[n - 1] = index(source, f'arc {n}: "from"'), index(target, f'arc {n}: "to"'), weight
    return from_wire(
        {
            "vertices": names,
            "arcs": arcs,
            "positions": points if any(points) else [],
            "source": None if data.get("source") is None else index(data["source"], '"source"'),
            "title": data.get("title") or "",
            "captions": [item | {"step": _typed(item.get("step"), int)} for item in _objects(data, "captions")],
        }
    )


def write(document: Document) -> str:
    names = document.vertices
    vertices: list[dict[str, object]] = [{"name": name} for name in names]
    for vertex, point in zip(vertices, document.positions, strict=False):
        if point:
            vertex["x"], vertex["y"] = (int(v) if abs(v) < 2**53 and v == int(v) else v for v in point)
    members = [f'"format": {VERSION}']
    if document.title:
        members.append(f'"title": {_dump(document.title)}')
    if document.source is not None:
        members.append(f'"source": {_dump(names[document.source])}')
    members.append(_block("vertices", vertices))
    members.append(
        _block("arcs", [{"from": names[u], "to": names[v], "weight": spell(w)} for u, v, w in document.arcs])
    )
    if document.captions:
        members.append(_block("captions", list(map(caption_to_wire, document.captions))))
    return "{\n  " + ",\n  ".join(members) + "\n}\n"


def _objects(data: dict[Any, Any], key: str) -> list[dict[Any, Any]]:
    items = listed(data, key)
    if not all(isinstance(item, dict) for item in items):
        raise InputError(f'"{key}" must be a list of objects')
    return items


def _typed(value: object, kind: type[int] | type[float]) -> float | None:
    try:
        return kind(value) if isinstance(value, str) else None
    except ValueError:
        return None


def _dump(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _block(key: str, items: list[dict[str, object]]) -> str:
    return f'"{key}": [\n    ' + ",\n    ".join(map(_dump, items)) + "\n  ]" if items else f'"{key}": []'


FORMAT = Format(
    "snakes", "Snakes file", read, _is_as_written, writer=Writer("Graph with captions (JSON)", ".json", write, "JSON")
)
