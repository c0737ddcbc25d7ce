"""Graphs as objects: node-link JSON in its dialects, and adjacency dictionaries."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_counts
from visualizer.formats.parts import attributed
from visualizer.formats.tables.vocabulary import ENDS
from visualizer.formats.weights import is_natural, is_number

_NODES = ("nodes", "vertices")
_EDGES = ("links", "edges", "arcs", "adjacency")
_NESTED = ("data", "attributes", "metadata", "properties", "position", "value")  # where dialects keep attributes
_ENDS = (*ENDS, ("v", "w"), ("source", "destination"), ("src", "dest"), ("node1", "node2"))

Fields = dict[str, str]

_lower = lru_cache(1000)(str.lower)  # so that the edges share their keys


def read(data: Any, builder: Builder) -> None:
    graph = _unwrapped(data)
    nodes, links = _member(graph, _NODES) or [], _member(graph, _EDGES) or []
    check_counts(len(nodes), len(links))
    builder.unit = "node"
    anonymous = _read_nodes(nodes, builder)
    declared = list(builder.ids)
    if "adjacency" in graph and isinstance(links, list):  # networkx lists an undirected edge from both ends
        links, graph = dict(zip(declared, links, strict=False)), {"directed": True}
    builder.unit, builder.line = "edge", 0
    directed = _directed(graph)
    items: list[Any] = list(_adjacent(links, builder)) if isinstance(links, dict) else links
    for builder.line, item in enumerate(items, 1):
        items[builder.line - 1] = _link(item)  # in place, so that a large file's edges are not held twice
    used = {name for tail, head, _ in items for name in (tail, head)}
    # Old d3 and networkx files refer to a node by its place in the list.
    by_index = (anonymous or not used <= builder.ids.keys()) and all(
        name and is_natural(name) and int(name) < len(declared) for name in used
    )
    if isinstance(size := graph.get("vertices", graph.get("nodes")), str) and is_natural(size):
        builder.declare(int(size), 0 if "0" in used else 1)
    edges = attributed.Edges(builder)
    for builder.line, (tail, head, fields) in enumerate(items, 1):
        items[builder.line - 1] = None
        if by_index:
            tail, head = declared[int(tail or 0)], declared[int(head or 0)]
        one_way = directed is not False
        if "directed" in fields or "undirected" in fields:
            one_way = fields.get("directed") != "false" and fields.get("undirected") != "true"
        edges.add(tail, head, fields, one_way)
    attributed.report_undeclared(len(declared), builder)
    if directed is None and nodes and edges:
        builder.notice("no direction is stated, so links are taken as arcs", "direction", ("undirected", "Both ways"))
    attributed.add_edges(edges, builder)
    if isinstance(source := graph.get("source"), str):
        builder.source = builder.ids.get(source)


def _member(graph: dict[Any, Any], keys: tuple[str, ...]) -> list[Any] | dict[Any, Any] | None:
    return next((graph[key] for key in keys if isinstance(graph.get(key), list | dict)), None)


def _unwrapped(data: Any) -> dict[Any, Any]:
    """The object that has the nodes and edges."""
    if isinstance(data, list):
        is_node = [isinstance(item, dict) and "data" in item and "source" not in _fields(item) for item in data]
        return {
            "nodes": [item for item, node in zip(data, is_node, strict=True) if node],
            "edges": [item for item, node in zip(data, is_node, strict=True) if not node],
        }
    if not isinstance(data, dict):
        raise InputError("this JSON is a single value, not a graph")
    if _member(data, _EDGES) is not None:
        return data
    if _member(data, _NODES) is not None:
        raise InputError('the JSON has nodes, but no list of "links" or "edges"')
    if isinstance(graphs := data.get("graphs"), list):
        if len(graphs) != 1:
            raise InputError(f"the file has {len(graphs)} graphs, and it can hold only one")
        return _unwrapped(graphs[0])
    for key in ("elements", "graph", "data"):
        if isinstance(data.get(key), list | dict):
            return data | _unwrapped(data[key])
    if data and all(isinstance(key, tuple) or isinstance(value, list | dict) for key, value in data.items()):
        return {"edges": data}
    raise InputError('this is not a graph: expected "nodes" and "links" or "edges", or each vertex\'s neighbours')


def _directed(graph: dict[Any, Any]) -> bool | None:
    for fields in (_fields(graph), _fields(graph.get("options"))):
        if fields.get("directed") in ("true", "false", "1", "0"):
            return fields["directed"] in ("true", "1")
        if fields.get("type") in ("directed", "undirected", "mixed"):
            return fields["type"] != "undirected"
    return None


def _fields(item: object) -> Fields:
    """The plain values of an object, and of the objects in it that hold attributes."""
    fields: Fields = {}
    if isinstance(item, dict):
        for inner in (*(item.get(key) for key in _NESTED), item):
            for key, value in inner.items() if isinstance(inner, dict) else ():
                if isinstance(value, dict):  # d3 replaces an end by the node itself
                    value = value.get("id", value.get("name")) if key in ("source", "target") else None
                if isinstance(key, str) and isinstance(value, str | bool):
                    fields[_lower(key)] = value if isinstance(value, str) else str(value).lower()
                elif isinstance(key, str) and key in ("id", "source", "target", "weight") and isinstance(value, list):
                    fields[key] = f"({', '.join(map(str, value))})"  # a networkx tuple
    return fields


def _read_nodes(nodes: list[Any] | dict[Any, Any], builder: Builder) -> bool:
    """Gives whether the nodes are objects without ids."""
    anonymous = False
    keyed = nodes.items() if isinstance(nodes, dict) else ((None, node) for node in nodes)
    for builder.line, (key, node) in enumerate(keyed, 1):
        fields = {"id": node} if isinstance(node, str) else _fields(node)
        name = key if isinstance(key, str) else fields.get("id", fields.get("key", fields.get("v")))
        label = fields.get("label", fields.get("name"))
        if name is None and isinstance(node, dict):
            anonymous = True
            name = fields.get("name", label)
            if not name or name in builder.ids:
                name = str(builder.line - 1)
        vertex = attributed.declare(name, label, builder)
        match node:
            case {"pos": [str(x), str(y), *_]}:
                builder.locate(vertex, x, y, upwards=True)
            case _:
                builder.locate(vertex, fields.get("x"), fields.get("y"))
    return anonymous


def _link(item: object) -> tuple[str | None, str | None, Fields]:
    match item:
        case [str(tail), str(head)]:
            return tail, head, {}
        case [str(tail), str(head), str(weight)]:
            return tail, head, {"weight": weight}
        case [str(tail), str(head), dict(attributes)]:
            return tail, head, _fields(attributes)
        case dict():
            fields = _fields(item)
            for tail, head in _ENDS:
                if tail in fields and head in fields:
                    return fields.pop(tail), fields.pop(head), fields
    raise InputError('expected an edge with "source" and "target", or a list of two vertices and a weight')


def _adjacent(graph: dict[Any, Any], builder: Builder) -> Iterator[object]:
    """The edges of {a: {b: 3}}, {a: [(b, 3)]}, {a: [b]} or {(a, b): 3}."""
    for tail, neighbours in graph.items():
        if isinstance(tail, str) and not (
            isinstance(neighbours, dict) and "source" in neighbours and "target" in neighbours
        ):
            builder.vertex(tail)
    for tail, neighbours in graph.items():
        if isinstance(tail, tuple):
            yield [*tail, neighbours]
        elif tail not in builder.ids:  # edges kept under their ids
            yield neighbours
        elif isinstance(neighbours, dict):
            yield from ([tail, head, weight] for head, weight in neighbours.items())
        elif isinstance(neighbours, list):
            yield from ([tail, *_neighbour(item)] for item in neighbours)
        else:
            yield None


def _neighbour(item: object) -> list[object]:
    match item:
        case [str(weight), str(head)] if is_number(weight) and not is_number(head):
            return [head, weight]
        case list():
            return item
        case dict():
            fields = _fields(item)
            return [next((fields[key] for key in ("id", "to", "target", "node") if key in fields), None), item]
    return [item]
