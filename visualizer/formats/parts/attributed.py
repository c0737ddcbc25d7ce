"""The rules for formats in which edges carry named attributes: DOT, GraphML, GML, GEXF and JSON."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from visualizer import progress
from visualizer.errors import InputError
from visualizer.formats.builder import REPORT_EVERY, Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables.vocabulary import WEIGHTS
from visualizer.formats.weights import is_number, undecorated

_NOT_WEIGHTS = frozenset({"id", "key", "source", "target", "from", "to", "directed", "penwidth", "fontsize"})
_MOST_CHOICES = 4
_MOST_NOTICES = 5
_MOST_SHARED = 100_000


class Edge(NamedTuple):
    source: int
    target: int
    attributes: Mapping[str, str]  # with names in lower case
    directed: bool
    line: int


class Edges(list[Edge]):
    """Most edges of a large file differ only in their ends. They share one copy of their other attributes."""

    def __init__(self, builder: Builder) -> None:
        self._builder = builder
        self._unused = _NOT_WEIGHTS - {builder.options.get("weight", "").lower()}
        self._shared: dict[tuple[tuple[str, str], ...], Mapping[str, str]] = {}

    def add(self, source: str | None, target: str | None, attributes: Mapping[str, str], directed: bool) -> None:
        if not source or not target:
            raise InputError(f"an edge has no {'target' if source else 'source'}")
        builder, key = self._builder, tuple(item for item in attributes.items() if item[0] not in self._unused)
        if (kept := self._shared.get(key)) is None:
            kept = with_plain_label(dict(key))
            if len(self._shared) < _MOST_SHARED:
                self._shared[key] = kept
        self.append(Edge(builder.vertex(source), builder.vertex(target), kept, directed, builder.line))
        if not len(self) % REPORT_EVERY:
            progress.report(f"{len(self):,} edges found")


def with_plain_label(attributes: dict[str, str]) -> dict[str, str]:
    return attributes | {"label": undecorated(attributes["label"])} if attributes.get("label") else attributes


def declare(name: str | None, label: str | None, builder: Builder) -> int:
    if not name:
        raise InputError("a node has no id")
    if name in builder.ids and len(builder.notices) < _MOST_NOTICES:
        builder.notice(f"the id {shown(name)} is declared twice, and taken as one vertex")
    vertex = builder.vertex(name)
    if label:
        builder.labels[vertex] = " ".join(label.split())
    return vertex


def report_undeclared(declared: int, builder: Builder) -> None:
    if 0 < declared < len(builder.ids):
        first = list(builder.ids)[declared]
        builder.notice(f"edges use ids that no node has, such as {shown(first)}: these are added as vertices")


def add_edges(edges: Sequence[Edge], builder: Builder, preferred: Sequence[str] = (*WEIGHTS, "label")) -> None:
    present = dict.fromkeys(name for edge in edges for name in edge.attributes)
    numeric = [name for name in present if name not in _NOT_WEIGHTS and _has_numbers(edges, name)]
    stated = builder.options.get("weight")
    if stated is None:
        wanted = [name for name in preferred if name in numeric or name == "weight"]
    elif stated.lower() in present or stated == "none":
        wanted = [stated.lower()]
    else:
        builder.line = 0
        good = ", ".join([*map(shown, numeric[:12]), "none"])
        raise InputError(f"no edge has the attribute {shown(stated)}: use {good}")
    picks = [_pick(edge.attributes, wanted, lenient=stated is None) for edge in edges]
    used = [name for name in wanted if name in picks]
    rivals = [name for name in numeric if used != [name]]
    drawn = used == ["label"] and present.keys() == {"label"}  # nothing else could have been meant
    if (used != ["weight"] and not drawn) or any(name in (*WEIGHTS, "label") for name in rivals):
        choices = [(name, f"Weights from {shown(name)}") for name in rivals[:_MOST_CHOICES]]
        if used:
            text = f"weights taken from {' and '.join(map(shown, used))}"
            builder.notice(text, "weight", *choices, ("none", "No weights"))
        elif choices:
            builder.notice("no attribute is named like a weight", "weight", *choices)
    texts = [name and edge.attributes[name].strip() for edge, name in zip(edges, picks, strict=True)]
    builder.choose_decimal_mark(texts)
    for edge, text in zip(edges, texts, strict=True):
        builder.line = edge.line
        builder.edge(edge.source, edge.target, builder.weight(text), edge.directed)


def _has_numbers(edges: Sequence[Edge], name: str) -> bool:
    step = 1 if name in WEIGHTS or name == "label" else len(edges) // 100 + 1
    return any(is_number(edge.attributes[name]) for edge in edges[::step] if name in edge.attributes)


def _pick(attributes: Mapping[str, str], wanted: Sequence[str], *, lenient: bool) -> str:
    for name in wanted:
        text = attributes.get(name, "").strip()
        if text and not (lenient and name == "label" and not is_number(text)):
            return name
    return ""
