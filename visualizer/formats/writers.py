"""Saving a graph. The Share menu takes its list from here."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple
from xml.sax.saxutils import escape, quoteattr

from visualizer.core.document import Document, Point
from visualizer.core.errors import InputError
from visualizer.core.spelling import spell
from visualizer.formats.limits import shown
from visualizer.formats.names import clean, clean_lines, clean_names
from visualizer.formats.readers.snakes import VERSION
from visualizer.formats.tables.lines import PLAIN_ARCS
from visualizer.formats.tables.no_arc import is_entry
from visualizer.formats.wire import caption_to_wire

_BARE = re.compile(r"(?!(?i:graph|digraph|strict)$|.*--)\w[\w.+′-]*(?<!-)")  # it reads back the same wherever it stands


class Writer(NamedTuple):
    label: str
    ending: str  # of the saved file's name
    lines: Callable[[Document], Iterator[str]]
    short: str = ""  # for its button, if the label is long


def write(document: Document, format: str) -> str:
    """A graph as the text of a file, in time linear in its size.

    Parameters
        document  as `read` or `from_wire` gives it
        format    "snakes" (the project's JSON), "edges", "graphml" or "dot"

    >>> write(Document(("a", "b"), ((0, 1, -3),)), "edges")
    'a b -3\\n'
    """
    if format not in WRITERS:
        raise InputError(f"a graph cannot be saved as {shown(format)}: use {', '.join(WRITERS)}")
    captions = tuple(replace(caption, text=clean_lines(caption.text)) for caption in document.captions)
    graph = replace(document, vertices=clean_names(document.vertices), title=clean(document.title), captions=captions)
    return "".join(f"{line}\n" for line in WRITERS[format].lines(graph))


def _snakes(graph: Document) -> Iterator[str]:
    names, dump = graph.vertices, json.JSONEncoder(ensure_ascii=False).encode
    lists: dict[str, list[Any]] = {
        "vertices": [{"name": name, **_xy(point, whole=True)} for name, point in _placed(graph)],
        "arcs": [{"from": names[u], "to": names[v], "weight": spell(w)} for u, v, w in graph.arcs],
        **({"captions": list(map(caption_to_wire, graph.captions))} if graph.captions else {}),
    }
    members = [f'"format": {VERSION}', *(f'"{key}": {dump(value)}' for key, value in _about(graph).items())]
    for key, items in lists.items():
        members.append(f'"{key}": [\n    ' + ",\n    ".join(map(dump, items)) + "\n  ]" if items else f'"{key}": []')
    yield "{\n  " + ",\n  ".join(members) + "\n}"


def _edges(graph: Document) -> Iterator[str]:
    names = [name if _BARE.fullmatch(name) else _quoted(name) for name in graph.vertices]
    joined = {end for arc in graph.arcs for end in arc[:2]}
    if any(map(is_entry, graph.vertices)):
        yield f"# {PLAIN_ARCS}"
    yield from (f"{names[u]} {names[v]} {spell(weight)}" for u, v, weight in graph.arcs)
    yield from (name for vertex, name in enumerate(names) if vertex not in joined)


def _graphml(graph: Document) -> Iterator[str]:
    def data(key: str, value: object) -> str:
        return f'<data key="{key}">{escape(str(value))}</data>'

    names, weights = list(map(quoteattr, graph.vertices)), [spell(weight) for *_, weight in graph.arcs]
    keys = [("title", "graph", "string"), ("source", "graph", "string"), *((k, "node", "double") for k in "xy")]
    # Other programs refuse a whole file in which a "double" is 1/3.
    keys.append(("weight", "edge", "string" if any("/" in weight for weight in weights) else "double"))
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    yield from (f'  <key id="{key}" for="{owner}" attr.name="{key}" attr.type="{kind}"/>' for key, owner, kind in keys)
    yield '  <graph edgedefault="directed">'
    yield from (f"    {data(*item)}" for item in _about(graph).items())
    for name, point in _placed(graph):
        yield f"    <node id={quoteattr(name)}>{''.join(data(*item) for item in _xy(point).items())}</node>"
    for (u, v, _), weight in zip(graph.arcs, weights, strict=True):
        yield f"    <edge source={names[u]} target={names[v]}>{data('weight', weight)}</edge>"
    yield "  </graph>\n</graphml>"


def _dot(graph: Document) -> Iterator[str]:
    names = list(map(_quoted, graph.vertices))
    yield "digraph {\n  rankdir=LR;"
    yield from (f"  {key.replace('title', 'label')}={_quoted(value)};" for key, value in _about(graph).items())
    for name, point in _placed(graph):
        yield f'  {_quoted(name)} [pos="{point[0]!r},{0.0 - point[1]!r}!"];' if point else f"  {_quoted(name)};"
    # The weight goes in the label: Graphviz draws that, and its own "weight" may not be negative.
    yield from (f'  {names[u]} -> {names[v]} [label="{spell(weight)}"];' for u, v, weight in graph.arcs)
    yield "}"


def _about(graph: Document) -> dict[str, str]:
    about = {"title": graph.title, "source": "" if graph.source is None else graph.vertices[graph.source]}
    return {key: value for key, value in about.items() if value}


def _placed(graph: Document) -> Iterator[tuple[str, Point | None]]:
    return zip(graph.vertices, graph.positions or [None] * len(graph.vertices), strict=True)


def _xy(point: Point | None, *, whole: bool = False) -> dict[str, float]:
    values = (int(v) if whole and abs(v) < 2**53 and v == int(v) else v for v in point or ())
    return dict(zip("xy", values, strict=False))


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


WRITERS = {
    "snakes": Writer("Graph with captions (JSON)", ".json", _snakes, "JSON"),
    "edges": Writer("Edge list", ".txt", _edges),
    "graphml": Writer("GraphML", ".graphml", _graphml),
    "dot": Writer("DOT", ".dot", _dot),
}
