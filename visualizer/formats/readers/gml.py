"""GML, the Graph Modelling Language."""

import html
import re
from dataclasses import dataclass, field

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.format import COMMENTS, Format, starts_with
from visualizer.formats.limits import check_nesting, shown
from visualizer.formats.parts import attributed

_TOKEN = re.compile(r'\n|#[^\n]*|"[^"]*+"|[\[\]"]|[^\s\[\]"]+')
_ENTITY = re.compile(r"&(?:#\d{1,7}|#[xX][0-9a-fA-F]{1,6}|\w{1,32});")


@dataclass(slots=True)
class _Block:
    key: str
    line: int
    values: dict[str, str] = field(default_factory=dict)
    blocks: list["_Block"] = field(default_factory=list)

    def all(self, key: str) -> list["_Block"]:
        return [block for block in self.blocks if block.key == key]

    def label(self) -> str:
        drawn = (block.values.get("text", "") for block in self.all("labelgraphics"))
        return self.values.get("label") or self.values.get("name") or next(drawn, "")


def read(text: str, builder: Builder) -> None:
    top = _parse(text, builder)
    graphs = top.all("graph")
    if not graphs:
        builder.line = 0
        raise InputError("there is no graph")
    graph = graphs[builder.choose_graph(len(graphs))]
    for block in graph.blocks:
        if block.key not in ("node", "edge") and ({"source", "target"} & block.values.keys() or block.all("edge")):
            builder.leave_out(block.line, f"{block.key} [")
    upwards = "gephi" in (top.values | graph.values).get("creator", "").lower()
    for node in graph.all("node"):
        builder.line = node.line
        vertex = attributed.declare(node.values.get("id", node.label()), node.label(), builder)
        for block in (node, *node.all("graphics")):
            builder.locate(vertex, block.values.get("x"), block.values.get("y"), upwards=upwards)
    declared = len(builder.ids)
    edges = attributed.Edges(builder)
    for edge in graph.all("edge"):
        builder.line = edge.line
        directed = edge.values.get("directed", graph.values.get("directed", "0")).lower() in ("1", "true")
        edges.add(edge.values.get("source"), edge.values.get("target"), edge.values | {"label": edge.label()}, directed)
    attributed.report_undeclared(declared, builder)
    attributed.add_edges(edges, builder)
    builder.title = graph.label()


def _parse(text: str, builder: Builder) -> _Block:
    stack = [_Block("", 0)]
    key = ""
    builder.line = 1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == '"':
            raise InputError("a quotation mark is not closed")
        if token[0] in "\n#":
            pass
        elif not key:
            if token == "]" and len(stack) > 1:
                stack.pop()
            elif token[0].isalpha() or token[0] == "_":
                key = token.lower()
            else:
                raise InputError(f"expected a key, not {shown(token)}")
        elif token == "]":
            raise InputError(f"the key {shown(key)} has no value")
        elif token == "[":
            check_nesting(len(stack))
            block, key = _Block(key, builder.line), ""
            stack[-1].blocks.append(block)
            stack.append(block)
        else:
            stack[-1].values[key], key = _ENTITY.sub(lambda entity: html.unescape(entity[0]), token.strip('"')), ""
        builder.line += token.count("\n")
    if len(stack) > 1:
        builder.line = stack[-1].line
        raise InputError(f"the bracket after {shown(stack[-1].key)} is not closed")
    return stack[0]


_SIGN = COMMENTS + r'(?:\w++\s++(?:"[^"]*+"|[\w.]++)' + COMMENTS + r"){0,10}graph\s*+\[(?!\{|[^\s\]]*+\]\s*+[\[=.{])"
FORMAT = Format("gml", "GML", read, starts_with(_SIGN), ("gml",))
