"""The rules for formats in which edges carry named attributes: DOT, GraphML, GML, GEXF and JSON."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from visualizer.core import progress
from visualizer.core.errors import InputError
from visualizer.formats.amounts import is_weight
from visualizer.formats.builder import REPORT_EVERY, Builder
from visualizer.formats.limits import naming_faults, shown
from visualizer.formats.tables import spelling
from visualizer.formats.tables.vocabulary import WEIGHTS
from visualizer.formats.weights import DASHES, undecorated

_NOT_WEIGHTS = frozenset({"id", "key", "source", "target", "from", "to", "directed", "penwidth", "fontsize"})
_MOST_CHOICES, _MOST_NOTICES = 4, 5
_SUM = re.compile(rf"(?<!\w)[{DASHES}] ?\d|\d ?[{DASHES}+*^] ?\d")
_NONE = ("none", "No weights")


class Edge(NamedTuple):
    source: int
    target: int
    attributes: Mapping[str, str]  # with names in lower case
    directed: bool
    line: int


class Network:
    """Nodes and edges as they come. Which attribute is the weight is settled once all are known."""

    def __init__(self, builder: Builder) -> None:
        self.edges: list[Edge] = []
        self._builder, self._declared = builder, 0
        self._unused = _NOT_WEIGHTS - {builder.options.get("weight", "").lower()}
        # Most edges of a large file differ only in their ends. They share one copy of their other attributes.
        self._shared = lru_cache(100_000)(lambda items: {k: undecorated(v) if k == "label" else v for k, v in items})

    def node(self, name: str | None, label: str | None) -> int:
        builder = self._builder
        if not name:
            raise InputError("a node has no id")
        if name in builder.ids and len(builder.notices) < _MOST_NOTICES:
            builder.notice(f"the id {shown(name)} is declared twice, and taken as one vertex")
        vertex, self._declared = builder.vertex(name), len(builder.ids)
        if label:
            builder.labels[vertex] = " ".join(label.split())
        return vertex

    def edge(self, source: str | None, target: str | None, attributes: Mapping[str, str], directed: bool) -> None:
        if not source or not target:
            raise InputError(f"an edge has no {'target' if source else 'source'}")
        builder, kept = self._builder, self._shared(tuple(x for x in attributes.items() if x[0] not in self._unused))
        self.edges.append(Edge(builder.vertex(source), builder.vertex(target), kept, directed, builder.line))
        if not len(self.edges) % REPORT_EVERY:
            progress.report(f"{len(self.edges):,} edges found")

    def finish(self, preferred: Sequence[str] = (*WEIGHTS, "label")) -> None:
        edges, builder = self.edges, self._builder
        if 0 < self._declared < len(builder.ids):
            first = shown(list(builder.ids)[self._declared])
            builder.notice(f"edges use ids that no node has, such as {first}: these are added as vertices")
        present = dict.fromkeys(name for edge in edges for name in edge.attributes)
        numeric = [name for name in present if name not in _NOT_WEIGHTS and _has_numbers(edges, name)]
        stated = builder.options.get("weight")
        if stated not in (None, "none") and str(stated).lower() not in present:
            good = ", ".join([*map(shown, numeric[:12]), "none"])
            raise builder.fault(0, f"no edge has the attribute {shown(stated)}: use {good}")
        wanted = [stated.lower()] if stated else [name for name in preferred if name in numeric or name == "weight"]
        picks = [_pick(edge.attributes, wanted, lenient=stated is None) for edge in edges]
        used = [name for name in wanted if name in picks]
        rivals = [name for name in numeric if used != [name]]
        choices = [(name, f"Weights from {shown(name)}") for name in rivals[:_MOST_CHOICES]]
        plain = used == ["weight"] or used == ["label"] == list(present)  # nothing else could have been meant
        if used and (not plain or any(name in (*WEIGHTS, "label") for name in rivals)):
            builder.notice(f"weights taken from {' and '.join(map(shown, used))}", "weight", *choices, _NONE)
        elif choices and not used:
            builder.notice("no attribute is named like a weight", "weight", *choices)
        texts = [name and edge.attributes[name].strip() for edge, name in zip(edges, picks, strict=True)]
        spelling.settle(texts, builder)
        with naming_faults():
            for (source, target, _, directed, builder.line), text in zip(edges, texts, strict=True):
                builder.edge(source, target, builder.weight(text), directed)


def _has_numbers(edges: Sequence[Edge], name: str) -> bool:
    step = 1 if name in WEIGHTS or name == "label" else len(edges) // 100 + 1
    return any(is_weight(edge.attributes[name]) for edge in edges[::step] if name in edge.attributes)


def _pick(attributes: Mapping[str, str], wanted: Sequence[str], *, lenient: bool) -> str:
    texts = ((name, attributes.get(name, "").strip()) for name in wanted)
    return next((name for name, text in texts if text and (not lenient or name != "label" or _is_numeric(text))), "")


def _is_numeric(label: str) -> bool:
    """A sum is meant as a weight too, and is then refused.

    >>> [_is_numeric(label) for label in ("-3", "5 - 8", "abs(-3)", "e1", "A-1")]
    [True, True, True, False, False]
    """
    return is_weight(label) or _SUM.search(label) is not None
