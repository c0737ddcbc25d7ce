"""GEXF, Gephi's format."""

from visualizer.formats.builder import Builder
from visualizer.formats.format import Format
from visualizer.formats.parts import attributed, xml_tree


def read(text: str, builder: Builder) -> None:
    graph = xml_tree.chosen_graph(xml_tree.parse(text, builder), builder)
    for node in graph.descendants("node"):
        builder.line = node.line
        vertex = attributed.declare(node.attributes.get("id"), node.attributes.get("label"), builder)
        for position in node.all("position"):
            builder.locate(vertex, position.attributes.get("x"), position.attributes.get("y"), upwards=True)
    declared = len(builder.ids)

    titles: dict[str, str] = {}
    defaults: dict[str, str] = {}
    for group in graph.all("attributes"):
        for attribute in group.all("attribute") if group.attributes.get("class") == "edge" else ():
            identity = attribute.attributes.get("id", "")
            title = titles[identity] = attribute.attributes.get("title", identity).lower()
            defaults.update((title, default.text) for default in attribute.all("default"))
    elements = list(graph.descendants("edge"))
    if any("weight" in edge.attributes for edge in elements):
        defaults.setdefault("weight", "1")  # Gephi leaves out a weight of 1
    default_type = graph.attributes.get("defaultedgetype", "undirected")
    edges = attributed.Edges(builder)
    changing = False
    for edge in elements:
        builder.line = edge.line
        ends = edge.attributes.get("source"), edge.attributes.get("target")
        values: dict[str, str] = {}
        for item in edge.descendants("attvalue"):
            key = item.attributes.get("for", item.attributes.get("id", ""))
            title = titles.get(key, key.lower())
            changing |= title in values
            values.setdefault(title, item.attributes.get("value", ""))
        directed = edge.attributes.get("type", default_type).lower() == "directed"
        edges.add(*ends, defaults | edge.attributes | values, directed)
    if changing:
        builder.notice("some values change over time, and the first of each is taken")
    attributed.report_undeclared(declared, builder)
    attributed.add_edges(edges, builder)


FORMAT = Format("gexf", "GEXF", read, lambda text: xml_tree.root_tag(text) == "gexf", ("gexf",))
