"""Pieces of programs and problem statements: literals, assignments, and calls that add arcs. Nothing is ever run."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from visualizer.errors import InputError
from visualizer.formats import stated
from visualizer.formats.builder import Builder
from visualizer.formats.format import HEAD, Format
from visualizer.formats.parts import values
from visualizer.formats.parts.calls import arcs_in, is_flat, vertices_in
from visualizer.formats.parts.literals import COMMENT, Items
from visualizer.formats.parts.statements import SIGN, Statement, statements
from visualizer.formats.tables.doubts import UnknownForm, is_broken
from visualizer.formats.tables.vocabulary import ENDS, WEIGHTS
from visualizer.formats.weights import is_natural, is_number

_GRAPH_NAME = re.compile(r"graph|adj|mat|edge|arc|weight|cost|times|flights|roads|^[gwe]$", re.I)
# A line that does something to the graph with a number or a text, as opposed to one that only has variables.
_TELLING = re.compile(
    r"""(?:edge|arc|adj|weight|\bg\b|graph)\w{0,30}+(?:\.\w{1,30}+)?[\[(](?:[^;]{0,80}?[\[(,{])?\s*+[-\d"']""", re.I
)
_VARIABLE = r"([a-z]\w*+)"
_LISTED = re.compile(
    rf"(?:\[|\.get\(){_VARIABLE}[\])](?:\[{_VARIABLE}\]\s*+=(?!=)|\.\w++\((?:new \w++|make_pair)?[({{\[]?{_VARIABLE},)"
)
_PARALLEL = [(*ends, weight) for ends in (*ENDS, ("sources", "targets")) for weight in (*WEIGHTS, "weights")]


@dataclass
class _Graph:
    """The statements that make one graph."""

    used: list[Statement] = field(default_factory=list)
    name: str = "edges"
    value: Any = None  # a literal that holds it all
    added: dict[object, Any] = field(default_factory=dict)  # or else its arcs, added one by one
    labels: dict[str, None] = field(default_factory=dict)
    facts: dict[str, tuple[str, str]] = field(default_factory=dict)  # by role, a name and its value


def read(text: str, builder: Builder) -> None:
    found, faults = statements(text, builder)
    graphs = [graph for graph in _graphs(_likeliest(_joined(found))) if graph.value or graph.added]
    if faults and not graphs:
        builder.line, fault = faults[0]
        raise fault
    if not graphs:
        builder.line, line = next(_unused(text, []), (1, text))
        raise UnknownForm(line, "it has no list of arcs, no matrix and no call that adds an arc")
    graph = graphs[builder.choose_graph(len(graphs))]
    for number, line in _unused(text, [one for each in graphs for one in each.used]):
        builder.leave_out(number, line, telling=_TELLING.search(line) is not None)
    if _adds_both_ways(text):
        builder.stated["direction"] = "undirected"
    for role, (name, value) in graph.facts.items():
        builder.stated[role] = value
        if name == "k":
            builder.notice("k taken as the source")
    builder.line = graph.used[0].line
    values.read_labelled(graph.value or list(graph.added.values()), list(graph.labels), builder, graph.name)


def _joined(found: list[Statement]) -> list[Statement]:
    """MATLAB's way, a list each for the arcs' starts, ends and weights, becomes one list of arcs."""
    lists = {one.name.lower(): one for one in found if one.kind == "literal" and is_flat(one.value)}
    for names in _PARALLEL:
        if all(name in lists for name in names):
            columns = [lists[name] for name in names]
            if len({len(column.value) for column in columns}) > 1:
                raise InputError(f"the lists {', '.join(names)} differ in length")
            arcs = [list(arc) for arc in zip(*(column.value for column in columns), strict=True)]
            joined = {id(one): one._replace(kind="used") for one in columns}
            joined[id(columns[0])] = columns[0]._replace(name="edges", value=arcs)
            return [joined.get(id(one), one) for one in found]
    return found


def _likeliest(found: list[Statement]) -> list[Statement]:
    """A program has other nested lists too, such as its queue. They count only if nothing else looks like a graph."""

    def named(one: Statement) -> bool:
        return not one.name or _GRAPH_NAME.search(one.name) is not None

    sure = any(
        (_is_whole(one) and named(one)) or (one.kind == "call" and named(one) and arcs_in(one, bare_names=False))
        for one in found
    )
    return [one for one in found if named(one) or not (_is_whole(one) or one.kind == "call")] if sure else found


def _is_whole(one: Statement) -> bool:
    return one.kind == "literal" and bool(one.value) and not is_flat(one.value)


def _adds_both_ways(text: str) -> bool:
    """Does the program put v in u's list, and u in v's?"""
    code = re.sub(COMMENT, "", text)
    pairs = {(found[1], found[2] or found[3]) for found in _LISTED.finditer(code)}
    return any(u != v and (v, u) in pairs for u, v in pairs)


def _graphs(found: list[Statement]) -> list[_Graph]:
    """Another begins where something is said for the second time, as in a statement's next example."""
    graphs = [_Graph()]
    # Words are variables, unless nothing else names a vertex.
    valued = any(_is_whole(one) or arcs_in(one, bare_names=False) for one in found)
    bare_names = not valued and sum(len(arcs_in(one, bare_names=True)) for one in found) > 1
    for one in found:
        graph, role = graphs[-1], _role(one, graphs[-1])
        whole = _is_whole(one)
        if (graph.value and whole) or (graph.added and whole) or (role in graph.facts and (graph.value or graph.added)):
            if role and graph.facts[role][1] == one.value and not graph.value:
                graph.used.append(one)
                continue
            graphs.append(graph := _Graph())
        if whole:
            graph.name, graph.value = one.name, one.value
        elif role:
            graph.facts.setdefault(role, (one.name, one.value))
        elif one.kind == "vertices" and vertices_in(one):
            graph.labels |= dict.fromkeys(vertices_in(one))
        elif one.kind == "literal" and stated.role_of(one.name) == "vertices" and is_flat(one.value):
            graph.labels |= dict.fromkeys(one.value)
        elif one.kind != "used" and not _add(one, graph, bare_names):
            continue
        graph.used.append(one)
    return graphs


def _role(one: Statement, graph: _Graph) -> str | None:
    if one.kind == "direction":
        return "direction"
    if one.kind != "scalar" or one.indices or not isinstance(one.value, str):
        return None
    role = "source" if (one.name, graph.name) == ("k", "times") else stated.role_of(one.name)
    return role if is_natural(one.value) or (role == "source" and not is_broken(one.value)) else None


def _add(one: Statement, graph: _Graph, bare_names: bool) -> bool:
    """False if the statement adds no arc."""
    if one.kind == "scalar" and one.member and len(one.indices) == 1 and isinstance(one.value, str):
        if not (is_natural(one.indices[0]) and (one.quoted or is_number(one.value))) or graph.value:
            return False
        graph.added.setdefault((one.name, *one.indices), {})[one.member] = one.value  # edge[0].src = 1
        return True
    if not (arcs := arcs_in(one, bare_names=bare_names)):
        return False
    if isinstance(graph.value, list) and graph.name == one.name:
        graph.value += arcs
    elif graph.value:
        return False
    for arc in () if graph.value else arcs:
        graph.added[len(graph.added)] = arc if isinstance(arc, dict) else _at(one.line, arc)
        if one.both_ways and isinstance(arc, list) and arc[0] != arc[1]:
            graph.added[len(graph.added)] = _at(one.line, [arc[1], arc[0], *arc[2:]])
    return True


def _at(line: int, arc: list[Any]) -> Items:
    items = Items(arc)
    items.line = line
    return items


def _unused(text: str, used: list[Statement]) -> Iterator[tuple[int, str]]:
    """The lines with words that no statement has, or with a number or a text beside one that does."""
    pieces, at = [], 0
    for one in sorted(used, key=lambda one: one.start):
        pieces += [text[at : one.start], "\0" + "\n\0" * text.count("\n", one.start, one.end)]
        at = max(at, one.end)
    rest = re.sub(r"(?s)/\*.*?(?:\*/|\Z)", lambda comment: "\n" * comment[0].count("\n"), "".join([*pieces, text[at:]]))
    for number, (line, left) in enumerate(zip(text.split("\n"), rest.split("\n"), strict=True), 1):
        left = re.sub(r"(?:#|//|^\s*%).*|<[\w, ]*+>", "", left)
        if re.search(r"""\b\d|["'(]\w""" if "\0" in left else r"\w", left):
            yield number, line


def _has_statements(text: str) -> bool:
    return any(match.lastgroup == "sign" for match in SIGN.finditer(text[:HEAD]))


FORMAT = Format("code", "code", read, _has_statements, tentative=True)
