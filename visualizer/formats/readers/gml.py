"""GML, the Graph Modelling Language."""

import html
import re
from typing import cast

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_nesting, shown
from visualizer.formats.parts.attributed import Network
from visualizer.formats.parts.xml_tree import Element
from visualizer.formats.tables.lines import COMMENTS

SIGN = COMMENTS + r'(?:\w++\s++(?:"[^"]*+"|[\w.]++)' + COMMENTS + r"){0,10}graph\s*+\[(?!\{|[^\s\]]*+\]\s*+[\[=.{])"
_TOKEN = re.compile(r'\n|#[^\n]*|"[^"]*+"|[\[\]"]|[^\s\[\]"]+')
_ENTITY = re.compile(r"&(?:#\d{1,7}|#[xX][0-9a-fA-F]{1,6}|\w{1,32});")


def read(text: str, builder: Builder) -> None:
    top, network = _parse(text, builder), Network(builder)
    if not (graphs := top.all("graph")):
        raise builder.fault(0, "there is no graph")
    graph = graphs[builder.choose_graph(len(graphs))]
    for block in graph.children:
        if block.tag not in ("node", "edge") and ({"source", "target"} & block.attributes.keys() or block.all("edge")):
            builder.leave_out(block.line, f"{block.tag} [")
    upwards = "gephi" in graph.get("creator", top.get("creator")).lower()
    for node in graph.all("node"):
        builder.line = node.line
        vertex = network.node(node.get("id", _label(node)), _label(node))
        for block in (node, *node.all("graphics")):
            builder.locate(vertex, block.get("x"), block.get("y"), upwards=upwards)
    for edge in graph.all("edge"):
        builder.line, directed = edge.line, edge.get("directed", graph.get("directed")).lower() in ("1", "true")
        network.edge(edge.get("source"), edge.get("target"), edge.attributes | {"label": _label(edge)}, directed)
    network.finish()
    builder.title = _label(graph)


def _label(block: Element) -> str:
    return block.get("label") or block.get("name") or next((one.get("text") for one in block.all("labelgraphics")), "")


def _parse(text: str, builder: Builder) -> Element:
    """A block in brackets is as an XML element, with its plain values as attributes."""
    stack, key, builder.line = [Element("", {}, 0, children=[])], "", 1
    for token in (match[0] for match in _TOKEN.finditer(text) if match[0][0] != "#"):
        if token == '"':
            raise InputError("a quotation mark is not closed")
        if token == "]" and key:
            raise InputError(f"the key {shown(key)} has no value")
        if token == "]" and stack[1:]:
            stack.pop()
        elif token == "[" and key:
            check_nesting(len(stack))
            block, key = Element(key, {}, builder.line, children=[]), ""
            cast(list[Element], stack[-1].children).append(block)
            stack.append(block)
        elif token != "\n" and key:
            stack[-1].attributes[key], key = _ENTITY.sub(lambda entity: html.unescape(entity[0]), token.strip('"')), ""
        elif token[0].isalpha() or token[0] == "_":
            key = token.lower()
        elif token != "\n":
            raise InputError(f"expected a key, not {shown(token)}")
        builder.line += token.count("\n")
    if stack[1:]:
        raise builder.fault(stack[-1].line, f"the bracket after {shown(stack[-1].tag)} is not closed")
    return stack[0]
