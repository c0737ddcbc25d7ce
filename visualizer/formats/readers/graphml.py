"""GraphML, with yEd's labels and geometry."""

from collections.abc import Iterator
from xml.sax.saxutils import escape, quoteattr

from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.format import Format, Writer
from visualizer.formats.parts import attributed, xml_tree
from visualizer.formats.parts.xml_tree import Element
from visualizer.spelling import spell

_LABELS = ("label", "name", "maintext")
_COORDINATES = (("x_coordinate", "y_coordinate"), ("positionx", "positiony"), ("x", "y"))


class _Keys:
    """The <key> declarations. Files reuse an id for nodes and edges, or declare it for the wrong kind."""

    def __init__(self, root: Element) -> None:
        self._names: dict[tuple[str, str], str] = {}
        self._defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}, "graph": {}}
        for key in root.descendants("key"):
            identity, kind = key.attributes.get("id", ""), key.attributes.get("for", "all")
            name = key.attributes.get("attr.name", identity).lower()
            self._names[kind, identity] = self._names["", identity] = name
            for owner, defaults in self._defaults.items():
                if kind in (owner, "all"):
                    defaults.update((name, default.text) for default in key.all("default") if default.text.strip())

    def values(self, element: Element) -> dict[str, str]:
        values = self._defaults[element.tag] | element.attributes
        for data in element.all("data"):
            key = data.attributes.get("key", "")
            if not data.children:
                values[self._names.get((element.tag, key)) or self._names.get(("", key), key.lower())] = data.text
            elif drawn := next(_drawn_labels(data), None):
                values["label"] = drawn
        return values


def read(text: str, builder: Builder) -> None:
    root = xml_tree.parse(text, builder)
    graph, keys = xml_tree.chosen_graph(root, builder), _Keys(root)
    for hyperedge in graph.descendants("hyperedge"):
        builder.line = hyperedge.line
        raise InputError("a hyperedge is not an arc")
    for node in graph.descendants("node"):
        builder.line = node.line
        values = keys.values(node)
        label = next((values[name] for name in _LABELS if values.get(name, "").strip()), None)
        vertex = attributed.declare(node.attributes.get("id"), label, builder)
        for x, y in _COORDINATES:
            builder.locate(vertex, values.get(x), values.get(y))
        for data in node.all("data"):
            _locate_drawn(data, vertex, builder)
    declared = len(builder.ids)
    edges = attributed.Edges(builder)
    for edge, default in _edges(graph, "directed"):
        builder.line = edge.line
        own = edge.attributes
        ends = own.get("source", own.get("vertex1")), own.get("target", own.get("vertex2"))
        directed = own.get("directed", own.get("isdirect", default)).lower() not in ("false", "0", "undirected")
        edges.add(*ends, keys.values(edge), directed)
    attributed.report_undeclared(declared, builder)
    attributed.add_edges(edges, builder)
    about = keys.values(graph)
    builder.title, builder.source = about.get("title", ""), builder.ids.get(about.get("source", ""))


def write(document: Document) -> str:

    names = [quoteattr(name) for name in document.vertices]
    weights = [spell(weight) for _, _, weight in document.arcs]
    # Other programs refuse a whole file in which a "double" is 1/3.
    weight_type = "string" if any("/" in weight for weight in weights) else "double"
    keys = [("title", "graph", "string"), ("source", "graph", "string"), ("x", "node", "double")]
    keys += [("y", "node", "double"), ("weight", "edge", weight_type)]
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">']
    lines += [f'  <key id="{key}" for="{owner}" attr.name="{key}" attr.type="{kind}"/>' for key, owner, kind in keys]
    lines.append('  <graph edgedefault="directed">')
    if document.title:
        lines.append(f"    {_data('title', document.title)}")
    if document.source is not None:
        lines.append(f"    {_data('source', document.vertices[document.source])}")
    for name, point in zip(names, document.positions or [None] * len(names), strict=True):
        position = _data("x", repr(point[0])) + _data("y", repr(point[1])) if point else ""
        lines.append(f"    <node id={name}>{position}</node>")
    for (source, target, _), weight in zip(document.arcs, weights, strict=True):
        lines.append(f"    <edge source={names[source]} target={names[target]}>{_data('weight', weight)}</edge>")
    return "\n".join([*lines, "  </graph>", "</graphml>", ""])


def _data(key: str, value: str) -> str:
    return f'<data key="{key}">{escape(value)}</data>'


def _edges(parent: Element, default: str) -> Iterator[tuple[Element, str]]:
    """Each edge, nested graphs included, with the direction that its graph gives it."""
    default = parent.attributes.get("edgedefault", default)
    for child in parent.children:
        if child.tag == "edge":
            yield child, default
        elif child.children and child.tag != "data":
            yield from _edges(child, default)


def _drawn_labels(data: Element) -> Iterator[str]:
    """yEd has <NodeLabel> and <EdgeLabel>; yEd Live has <Label Text="…"> or <Label.Text>."""
    for tag in ("nodelabel", "edgelabel", "label.text", "label"):
        for label in data.descendants(tag):
            if text := label.attributes.get("text", label.text).strip():
                yield text


def _locate_drawn(data: Element, vertex: int, builder: Builder) -> None:
    for box in (*data.descendants("geometry"), *data.descendants("rectd")):
        try:
            x, y, width, height = (float(box.attributes.get(name, 0)) for name in ("x", "y", "width", "height"))
        except ValueError:
            continue
        builder.locate(vertex, repr(x + width / 2), repr(y + height / 2))


FORMAT = Format(
    "graphml",
    "GraphML",
    read,
    lambda text: xml_tree.root_tag(text) == "graphml",
    ("graphml",),
    Writer("GraphML", ".graphml", write),
)
