"""Graphs as objects: node-link JSON in its dialects, and adjacency dictionaries."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_counts, shown
from visualizer.formats.parts.attributed import Network
from visualizer.formats.tables.vocabulary import ENDS
from visualizer.formats.weights import is_natural, is_number

_NODES = ("nodes", "vertices", "vl")
_EDGES = ("links", "edges", "arcs", "adjacency", "el")
_OWN_ARCS = ("edges", "arcs", "links", "neighbors", "neighbours", "adjacent", "adj", "out", "connections", "children")
_HEADS = ("to", "target", "dest", "destination", "dst", "head", "node", "vertex", "neighbor", "neighbour", "v")
_NESTED = ("data", "attributes", "metadata", "properties", "position", "value")  # where dialects keep attributes
_ENDS = (*ENDS, ("v", "w"), ("source", "destination"), ("src", "dest"), ("node1", "node2"))
_UNKNOWN = "this is not a form that I know: expected"

Fields = dict[str, str]

_lower = lru_cache(1000)(str.lower)  # so that the edges share their keys


def read(data: Any, builder: Builder, *, complete: bool = False) -> None:
    """An adjacency dictionary is `complete` if it has a key for every vertex."""
    graph = _unwrapped(data, builder)
    for keys in (_NODES, _EDGES):
        if more := [key for key in keys if isinstance(graph.get(key), list | dict) and graph[key]][1:]:
            builder.notice(f"the list {shown(more[0])} left out", kind="warning")
    nodes, links = _member(graph, _NODES) or [], _member(graph, _EDGES) or []
    check_counts(len(nodes), len(links))
    network, builder.unit = Network(builder), "node"
    anonymous, declared = _read_nodes(nodes, network, builder), list(builder.ids)
    links = list(_values(links)) if "el" in graph else links  # VisuAlgo keeps edges under their numbers
    inner = [_member(node, _OWN_ARCS) for node in _values(nodes)]
    if any(inner) and links:
        builder.notice("the arcs listed inside the nodes left out", kind="warning")
    elif any(inner):
        if len(inner) != len(declared):
            raise InputError("two nodes have the same id")
        links = {name: arcs or [] for name, arcs in zip(declared, inner, strict=True)}
        graph, anonymous = {"directed": True} | graph, False
    if "adjacency" in graph and isinstance(links, list):  # networkx lists an undirected edge from both ends
        links, graph = dict(zip(declared, links, strict=False)), {"directed": True}
    builder.unit, builder.line, directed = "edge", 0, _directed(graph)
    items: list[Any] = list(_adjacent(links, builder, complete)) if isinstance(links, dict) else links
    for builder.line, item in enumerate(items, 1):
        items[builder.line - 1] = _link(item)  # in place, so that a large file's edges are not held twice
    used = {name for source, target, _ in items for name in (source, target)}
    # Old d3 and networkx files refer to a node by its place in the list.
    places = {name: declared[int(name)] for name in used if is_natural(name) and int(name) < len(declared)}
    places = places if (anonymous or not used <= builder.ids.keys()) and len(places) == len(used) else {}
    if isinstance(size := graph.get("vertices", graph.get("nodes")), str) and is_natural(size):
        builder.declare(int(size), 0 if "0" in used else 1)
    for builder.line, (source, target, fields) in enumerate(items, 1):
        items[builder.line - 1], one_way = None, directed is not False
        if "directed" in fields or "undirected" in fields:
            one_way = fields.get("directed") != "false" and fields.get("undirected") != "true"
        network.edge(places.get(source, source), places.get(target, target), fields, one_way)
    if directed is None and nodes and items:
        builder.notice("no direction is stated, so links are taken as arcs", "direction", ("undirected", "Both ways"))
    network.finish()
    if isinstance(stated := graph.get("source"), str):
        builder.stated["source"] = stated


def _values(items: list[Any] | dict[Any, Any]) -> Iterable[Any]:
    return items.values() if isinstance(items, dict) else items


def _holds_own_arcs(nodes: Any) -> bool:
    return any(_member(node, _OWN_ARCS) is not None for node in _values(nodes))


def _member(item: object, keys: tuple[str, ...]) -> list[Any] | dict[Any, Any] | None:
    members = map(item.get, keys) if isinstance(item, dict) else ()
    return next((member for member in members if isinstance(member, list | dict)), None)


def _unwrapped(data: Any, builder: Builder) -> dict[Any, Any]:
    """The object that has the nodes and edges."""
    if isinstance(data, list):
        graphs = [bool(_member(one, _NODES)) for one in data]
        if graphs and all(graphs):
            return _unwrapped(data[builder.choose_graph(len(data))], builder)
        if _holds_own_arcs(data) and not any(graphs):
            return {"nodes": data}
        parts: dict[str, list[Any]] = {"nodes": [], "edges": []}
        for one in data:  # Cytoscape has both in one list
            is_node = isinstance(one, dict) and "data" in one and "source" not in _fields(one)
            parts["nodes" if is_node else "edges"].append(one)
        return parts
    if not isinstance(data, dict):
        raise InputError("this JSON is a single value, not a graph")
    if _member(data, _EDGES) is not None or _holds_own_arcs(_member(data, _NODES) or []):
        return data
    if _member(data, _NODES) is not None:
        raise InputError('the JSON has nodes, but no list of "links" or "edges"')
    if isinstance(several := data.get("graphs"), list) and several:
        return _unwrapped(several[builder.choose_graph(len(several))], builder)
    if (inner := _member(data, ("elements", "graph", "data", "adj", "adjacency_list", "adjacencyList"))) is not None:
        return data | _unwrapped(inner, builder)
    if data and all(isinstance(key, tuple) or isinstance(value, list | dict) for key, value in data.items()):
        return {"nodes" if _holds_own_arcs(data) else "edges": data}
    raise InputError(f'{_UNKNOWN} "nodes" and "links" or "edges", or each vertex\'s neighbours')


def _directed(graph: dict[Any, Any]) -> bool | None:
    for fields in map(_fields, (graph, graph.get("options"))):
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


def _read_nodes(nodes: list[Any] | dict[Any, Any], network: Network, builder: Builder) -> bool:
    """Gives whether the nodes are objects without ids."""
    anonymous = False
    keyed = nodes.items() if isinstance(nodes, dict) else ((None, node) for node in nodes)
    for builder.line, (key, node) in enumerate(keyed, 1):
        fields = {"id": node} if isinstance(node, str) else _fields(node)
        name = key if isinstance(key, str) else fields.get("id", fields.get("key", fields.get("v")))
        label = fields.get("label", fields.get("name"))
        if name is None and isinstance(node, dict):
            anonymous, name = True, fields.get("name", label)
            name = name if name and name not in builder.ids else str(builder.line - 1)
        vertex = network.node(name, label)
        builder.locate(vertex, fields.get("x"), fields.get("y"))
        match node:
            case {"pos": [str(x), str(y), *_]}:
                builder.locate(vertex, x, y, upwards=True)
    return anonymous


def _link(item: object) -> tuple[str, str, Fields]:
    match item:
        case [str(source), str(target)]:
            return source, target, {}
        case [str(source), str(target), str() | dict() as more]:
            return source, target, {"weight": more} if isinstance(more, str) else _fields(more)
        case dict():
            fields = _fields(item)
            for source, target in _ENDS:
                if source in fields and target in fields:
                    return fields.pop(source), fields.pop(target), fields
    raise InputError(f'{_UNKNOWN} an edge with "source" and "target", or ["a", "b", -3]')


def _adjacent(graph: dict[Any, Any], builder: Builder, complete: bool) -> Iterator[object]:
    """The edges of {a: {b: 3}}, {a: [(b, 3)]}, {a: [b]} or {(a, b): 3}."""
    for source, neighbours in graph.items():
        if isinstance(source, str) and not _is_edge(neighbours):
            builder.vertex(source)
    listed = (item for neighbours in graph.values() if isinstance(neighbours, list) for item in neighbours)
    pairs = [(item[0], item[1]) for item in listed if isinstance(item, list) and list(map(type, item)) == [str, str]]
    order = -1 if weight_comes_first(pairs, builder, complete=complete) else 1
    for source, neighbours in graph.items():
        if isinstance(source, tuple):
            yield [*source, neighbours]
        elif isinstance(neighbours, dict) and not _is_edge(neighbours):
            yield from ([source, target, weight] for target, weight in neighbours.items())
        elif isinstance(neighbours, list):
            yield from ([source, *_neighbour(item, order)] for item in neighbours)
        else:
            yield neighbours  # an edge that is kept under its id


def weight_comes_first(pairs: list[tuple[str, str]], builder: Builder, *, complete: bool) -> bool:
    """Of two numbers, either may be the vertex. The vertices that have lists are known; if `complete`, they are all."""
    if stated := builder.options.get("pairs"):
        return stated == "weight-vertex"
    if pairs and all(is_number(first) and second and not is_number(second) for first, second in pairs):
        return True
    if not pairs or not all(is_number(first) and second and is_natural(second) for first, second in pairs):
        return False
    firsts, seconds = ({pair[side] for pair in pairs} <= builder.ids.keys() for side in (0, 1))
    if (complete and seconds > firsts) or not all(is_natural(first) or first in builder.ids for first, _ in pairs):
        builder.notice("each pair taken as a weight, then a vertex", "pairs", ("vertex-weight", "The vertex is first"))
        return True
    if seconds:
        builder.notice("each pair taken as a vertex, then a weight", "pairs", ("weight-vertex", "The weight is first"))
    return False


def _is_edge(item: object) -> bool:
    return isinstance(item, dict) and {"source", "target"} <= item.keys()


def _neighbour(item: object, order: int) -> list[object]:
    if isinstance(item, dict):
        fields = _fields(item)
        name = next((fields[key] for key in (*_HEADS, "id", "name") if key in fields), None)
        return [*next(iter(item.items()))] if name is None and len(item) == 1 else [name, item]
    return (item[::order] if list(map(type, item)) == [str, str] else item) if isinstance(item, list) else [item]
