"""The project's own JSON."""

import re
from typing import Any

from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.parts import json_syntax
from visualizer.formats.weights import is_natural
from visualizer.formats.wire import from_wire, listed

VERSION = 1
_ARC = ("from", "to", "weight")


def read(text: str, builder: Builder) -> None:
    adopt(load(json_syntax.parse(text, builder, _ARC)), builder)


def adopt(document: Document, builder: Builder) -> None:
    builder.format, weighted = "snakes", builder.options.get("weight") != "none"
    builder.ids = {name: vertex for vertex, name in enumerate(document.vertices)}
    for source, target, weight in document.arcs:
        builder.edge(source, target, weight if weighted else 1)
    builder.positions = {vertex: point for vertex, point in enumerate(document.positions) if point}
    builder.source, builder.title, builder.captions = document.source, document.title, document.captions


def is_as_written(text: str) -> bool:
    """A sure sign, before any parsing. The JSON reader finds the other files of ours, with `is_own`."""
    return re.match(r'\s*+\{\s*+"format"\s*+:\s*+\d++\s*+,', text) is not None and '"nodes"' not in text


def is_own(data: Any) -> bool:
    """Whether parsed JSON claims this format. Nothing but the number is assumed of later formats."""
    numbered = isinstance(data, dict) and isinstance(data.get("format"), str)
    return numbered and ("arcs" in data or (is_natural(data["format"]) and "nodes" not in data))


def load(data: object) -> Document:
    """`data` is parsed JSON with its numbers kept as text."""
    if not isinstance(data, dict) or "format" not in data:
        raise InputError('this is not the project\'s own JSON, which has a "format" number')
    if isinstance(number := data["format"], str) and is_natural(number) and int(number) > VERSION:
        raise InputError(f"the file has format {number}, and this version reads format {VERSION}: update the program")
    if number != str(VERSION):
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
    source = None if data.get("source") is None else index(data["source"], '"source"')
    captions = [item | {"step": _typed(item.get("step"), int)} for item in _objects(data, "captions")]
    wire = {"vertices": names, "arcs": arcs, "positions": points if any(points) else [], "source": source}
    return from_wire(wire | {"title": data.get("title") or "", "captions": captions})


def _objects(data: dict[Any, Any], key: str) -> list[dict[Any, Any]]:
    if not all(isinstance(item, dict) for item in listed(data, key)):
        raise InputError(f'"{key}" must be a list of objects')
    return listed(data, key)


def _typed(value: object, kind: type[int] | type[float]) -> float | None:
    try:
        return kind(value) if isinstance(value, str) else None
    except ValueError:
        return None
