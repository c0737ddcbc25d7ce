"""Graphviz's DOT language."""

import html
import re
from collections.abc import Iterator
from itertools import islice, pairwise, product, repeat, takewhile
from typing import NamedTuple

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_counts, check_nesting, shown
from visualizer.formats.parts.attributed import Edge, Network
from visualizer.formats.tables.lines import COMMENTS
from visualizer.formats.tables.vocabulary import WEIGHTS
from visualizer.formats.weights import is_number

SIGN = COMMENTS + r'(?:strict\s+)?(?:di)?graph\b\s*+(?:"[^"]*+"|[^\s{"=\[]++)?' + COMMENTS + r"\{(?!.?weight.?:)"
_TOKEN = re.compile(
    r"""(?sx)(?P<skip>\s++|(?://|\#)[^\n]*+|/\*.*?\*/)|"(?P<quoted>(?:[^"\\]|\\.)*+)"|(?P<mark>->|--|[{}\[\]=;,:+])
    |(?P<word>-?[\d.]++(?:[eE][-+]?\d++|/\d++)?(?![\w.])|-?(?:(?!\xa0\W)[\w.\x80-\U0010ffff])++)
    |(?P<html><)|(?P<other>.)"""
)
_KEYWORDS = frozenset({"strict", "graph", "digraph", "subgraph", "node", "edge"})
_ESCAPES = {'"': '"', "\\": "\\", "\n": ""}

Attributes = dict[str, str]
Defaults = dict[str, Attributes]  # for "graph", "node" and "edge"
Group = dict[str, None]  # of vertices, in order


class Token(NamedTuple):
    kind: str  # "id", "end", a keyword or a punctuation mark
    text: str
    line: int


def read(text: str, builder: Builder) -> None:
    starts, depth, closed = [0], 0, False  # the number of each graph's first token
    if re.findall(r"(?i)\b(?:di)?graph\b[^\[]", text)[1:]:
        for number, (kind, *_) in enumerate(takewhile(lambda token: token.kind != "end", _tokens(text, builder))):
            starts += [number] * (closed and kind in ("strict", "graph", "digraph"))
            depth += (kind == "{") - (kind == "}")
            closed = not depth and kind in ("}", ";")
    _Parser(islice(_tokens(text, builder), starts[builder.choose_graph(len(starts))], None), builder).graph()


def _tokens(text: str, builder: Builder) -> Iterator[Token]:
    at, line = 0, 1
    while match := _TOKEN.match(text, at):
        kind, end = match.lastgroup, match.end()
        if kind == "quoted":
            yield Token("id", re.sub(r"(?s)\\(.)", lambda pair: _ESCAPES.get(pair[1], pair[0]), match[kind]), line)
        elif kind == "mark" or (kind == "word" and match[0].lower() in _KEYWORDS):
            yield Token(match[0].lower(), match[0], line)
        elif kind == "word":
            yield Token("id", match[0], line)
        elif kind == "html" and (end := _html_end(text, at)):
            markup = re.sub(r"<[^<>]*>|&#\d{8,}", " ", text[at + 1 : end - 1])
            yield Token("id", " ".join(html.unescape(markup).split()), line)
        elif kind != "skip":
            builder.line = line
            raise InputError(f"{match[0]} is not closed" if match[0] in '"<' else f"unexpected {shown(match[0])}")
        line += text.count("\n", at, end)
        at = end
    yield from repeat(Token("end", "", line - text.endswith("\n")))


def _html_end(text: str, start: int) -> int:
    depth = 0
    for angle in re.compile("[<>]").finditer(text, start):
        if not (depth := depth + (1 if angle[0] == "<" else -1)):
            return angle.end()
    return 0


class _Parser:
    def __init__(self, tokens: Iterator[Token], builder: Builder) -> None:
        self._builder, self._network, self._tokens, self._next = builder, Network(builder), tokens, next(tokens)
        self._subgraphs: dict[str, Group] = {}

    def graph(self) -> None:
        builder, network, strict = self._builder, self._network, self._accept("strict")
        if not self._accept("graph"):
            self._expect("digraph", '"digraph" or "graph"')
        if self._next.kind == "id":
            self._id()
        self._block(defaults := Defaults(graph={}, node={}, edge={}), {}, 1)
        self._accept(";")
        if not self._accept("strict", "graph", "digraph"):
            self._expect("end", "the end of the file")
        network.edges = _merged(network.edges) if strict else network.edges
        if any(edge.attributes.get("dir") == "back" for edge in network.edges):
            builder.notice("edges with dir=back are reversed", "direction", ("directed", "As written"))
        network.edges = network.edges if "direction" in builder.options else list(map(_as_drawn, network.edges))
        network.finish(_preferred(network.edges))
        builder.title = defaults["graph"].get("label", "")
        builder.source = builder.ids.get(defaults["graph"].get("source", ""))

    def _block(self, defaults: Defaults, members: Group, depth: int) -> None:
        self._expect("{", '"{"')
        check_nesting(depth)
        while not self._accept("}"):
            if token := self._accept("graph", "node", "edge"):
                defaults[token.kind] = defaults[token.kind] | self._attributes()
            elif not self._accept(";", ","):
                self._statement(defaults, members, depth)

    def _statement(self, defaults: Defaults, members: Group, depth: int) -> None:
        name = self._id() if self._next.kind == "id" else None
        if name is not None and self._accept("="):
            defaults["graph"] = defaults["graph"] | {name.lower(): self._id()}
            return
        groups, arrows = [self._group(name, defaults, depth)], []
        while arrow := self._accept("->", "--"):
            arrows.append(arrow)
            groups.append(self._group(None, defaults, depth))
        attributes = defaults["edge"] | (own := self._attributes())
        members.update(item for group in groups for item in group.items())
        for vertex in groups[0] if not arrows and name is not None else ():
            self._describe(self._builder.ids[vertex], own)
        for other in ("xlabel", "texlbl"):
            if not attributes.get("label", "").strip() and other in attributes:
                attributes["label"] = attributes.pop(other)
        for (sources, targets), (kind, _, self._builder.line) in zip(pairwise(groups), arrows, strict=True):
            check_counts(arcs=len(self._network.edges) + len(sources) * len(targets))
            for source, target in product(sources, targets):
                self._network.edge(source, target, attributes, kind == "->")

    def _group(self, name: str | None, defaults: Defaults, depth: int) -> Group:
        """The vertices on one side of an arrow: a subgraph, or a list of nodes of which `name` is the first."""
        members: Group = {}
        if name is None and self._next.kind in ("subgraph", "{"):
            if self._accept("subgraph") and self._next.kind == "id":
                members = self._subgraphs.setdefault(self._id(), members)
            if self._next.kind == "{":
                self._block(dict(defaults), members, depth + 1)
            return members
        while not members or (self._accept(",") and self._next.kind == "id"):
            name = self._id() if members or name is None else name
            if name not in self._builder.ids:
                self._describe(self._builder.vertex(name), defaults["node"])
            members[name] = None
            while self._accept(":"):  # a port
                self._id()
        return members

    def _describe(self, vertex: int, attributes: Attributes) -> None:
        if "label" in attributes:
            label = "" if "\\N" in attributes["label"] else re.sub(r"\\[nlr]", " ", attributes["label"])
            self._builder.labels[vertex] = " ".join(label.split())
        if len(point := attributes.get("pos", "").rstrip("!").split(",")) > 1:
            self._builder.locate(vertex, point[0], point[1], upwards=True)

    def _attributes(self) -> Attributes:
        attributes = {}
        while self._accept("["):
            while not self._accept("]"):
                key = self._id().lower()
                attributes[key] = self._id() if self._accept("=") else "true"
                if key[:1].isdigit():  # else weight=1,5 would be read as 1
                    raise InputError(f"{shown(key)} is not the name of an attribute")
                self._accept(",", ";")
        return attributes

    def _id(self) -> str:
        self._accept("+")
        parts = [self._expect("id", "a name").text]
        while self._accept("+"):
            parts.append(self._expect("id", "a name").text)
        return "".join(parts)

    def _accept(self, *kinds: str) -> Token | None:
        if (token := self._next).kind not in kinds:
            return None
        self._next, self._builder.line = next(self._tokens), token.line
        return token

    def _expect(self, kind: str, what: str) -> Token:
        if token := self._accept(kind):
            return token
        if self._next.kind == "end":
            raise self._builder.fault(self._next.line, "the graph ends too early: a closing bracket is missing")
        raise self._builder.fault(self._next.line, f"expected {what}, not {shown(self._next.text)}")


def _preferred(edges: list[Edge]) -> tuple[str, ...]:
    """To Graphviz, "weight" is how hard an edge pulls. It is the cost if it is negative, or if labels are scarcer."""
    weights = [edge.attributes["weight"] for edge in edges if "weight" in edge.attributes]
    labels = sum(is_number(edge.attributes.get("label", "")) for edge in edges)
    pulls = labels >= len(weights) and not any(weight.startswith("-") for weight in weights)
    return (*WEIGHTS[1:], "label", "weight") if pulls and weights else (*WEIGHTS, "label")


def _merged(edges: list[Edge]) -> list[Edge]:
    """In a strict graph, naming an edge again only changes its attributes."""
    merged: dict[tuple[int, ...], Edge] = {}
    for edge in edges:
        key = edge[:2] if edge.directed else tuple(sorted(edge[:2]))
        merged[key] = (old := merged.get(key, edge))._replace(attributes={**old.attributes, **edge.attributes})
    return list(merged.values())


def _as_drawn(edge: Edge) -> Edge:
    match edge.attributes.get("dir"):
        case "back":
            return edge._replace(source=edge.target, target=edge.source, directed=True)
        case "forward" | "both" | "none" as arrows:
            return edge._replace(directed=arrows == "forward")
    return edge
