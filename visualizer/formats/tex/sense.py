"""The graph that a drawing means: which of its nodes are vertices, and which of its strokes are arcs."""

import re
from dataclasses import replace

from visualizer.core.errors import InputError
from visualizer.formats.amounts import is_weight
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables import spelling
from visualizer.formats.tex.drawing import Drawing, Node, Stop, Stroke
from visualizer.formats.tex.paths import label_text
from visualizer.formats.tex.styles import Tips, has, tips_of, value_of
from visualizer.formats.weights import undecorated

_UNITS_PER_CENTIMETRE = 70  # as the player's export has it


def add(drawing: Drawing, builder: Builder, *, is_fragment: bool) -> None:
    """A fragment lacks its picture's options, and may lack its nodes."""
    nodes = {node.name: node for node in drawing.nodes if node.name}
    if nodes and not is_fragment:
        _check_names(drawing.strokes, nodes, builder)
    arcs = _without_repeats(_joining_vertices(drawing, nodes, builder), builder)
    if not arcs and not any(has(node.options, "vertex") for node in nodes.values()):
        raise InputError("no path of the picture joins two named nodes")
    weights = [_weight_of(arc, builder) for arc in arcs]
    _check_unweighted(arcs, weights, drawing.nodes, builder)
    _add_vertices(arcs, nodes, drawing, builder)
    spelling.settle(weights, builder)
    is_guessed = False
    for arc, weight in zip(arcs, weights, strict=True):
        builder.line = arc.line
        tips = tips_of(arc.options)
        if tips is None and _may_have_unseen_tips(arc, is_fragment):
            tips = Tips(back=False, forward=True)
            is_guessed = True
        _add_arc(arc, weight, tips or Tips(back=False, forward=False), builder)
    if is_guessed:
        text = "some lines have a style that is not shown here, and are taken as arcs"
        builder.notice(text, "direction", ("undirected", "Both ways"))


def _check_names(strokes: list[Stroke], nodes: dict[str, Node], builder: Builder) -> None:
    for stroke in strokes:
        for name in (stroke.start.name, stroke.end.name):
            if name and name not in nodes:
                raise builder.fault(stroke.line, f"no node is named {shown(name)}")


# The arcs.


def _joining_vertices(drawing: Drawing, nodes: dict[str, Node], builder: Builder) -> list[Stroke]:
    """Strokes are joined up at the corners between two vertices. What joins no two is decoration."""
    ends = _Ends(drawing, nodes)
    unfinished: dict[Stroke | None, Stroke] = {}
    whole = []
    for stroke in drawing.strokes:
        begun = unfinished.pop(stroke.follows, None)
        joined = replace(stroke, start=ends.named(stroke.start), end=ends.named(stroke.end))
        if begun:
            joined = replace(joined, start=begun.start, labels=begun.labels + stroke.labels, route=str(begun.end))
        if joined.end.name:
            whole.append(joined)
        else:
            unfinished[stroke] = joined
    for stroke in (*unfinished.values(), *(one for one in whole if not one.start.name)):
        if any(is_weight(undecorated(label)) for label in stroke.labels):
            raise builder.fault(stroke.line, "this line has a weight, but does not join two named nodes")
        builder.leave_out(stroke.line, "a line that does not join two vertices", "")
    return [stroke for stroke in whole if stroke.start.name]


class _Ends:
    """Where some nodes have text, bare coordinates and unseen nodes are only corners."""

    def __init__(self, drawing: Drawing, nodes: dict[str, Node]):
        touched = {stop.name for stroke in drawing.strokes for stop in (stroke.start, stroke.end)}
        unseen = {name for name, node in nodes.items() if _is_unseen(node)}
        self._corners = unseen if touched - unseen - {""} else set()
        self._by_place = {at: name for name, at in drawing.places.items() if name not in self._corners}

    def named(self, stop: Stop) -> Stop:
        """With a name only if it is a vertex."""
        name = stop.name or (self._by_place.get(stop.at, "") if stop.at is not None else "")
        return Stop("" if name in self._corners else name, stop.at)


def _is_unseen(node: Node) -> bool:
    is_hidden = value_of("draw", node.options) == "none" or has(node.options, "coordinate")
    is_only_placed = all(re.match("left|right|above|below|[xy]shift", option.key) for option in node.options)
    return node.text is None or (not node.text and (is_hidden or is_only_placed))


def _without_repeats(strokes: list[Stroke], builder: Builder) -> list[Stroke]:
    """Slides draw a line again to highlight it. And a path that is not drawn may only hold a drawn one's label."""
    bare = {_pair(stroke): stroke for stroke in reversed(strokes) if stroke.is_drawn and not _labels_of(stroke)}
    for stroke in strokes:
        if not stroke.is_drawn and stroke.labels and (drawn := bare.pop(_pair(stroke), None)):
            drawn.labels, stroke.labels = stroke.labels, []
    labelled = {_pair(stroke) for stroke in strokes if _labels_of(stroke)}
    kept: dict[object, Stroke] = {}
    for stroke in strokes:
        labels = _labels_of(stroke)
        same = (_pair(stroke), stroke.route, *labels)
        if has(stroke.options, "input weight"):
            kept[stroke] = stroke
        elif same in kept or (stroke.is_drawn and not labels and _pair(stroke) in labelled):
            builder.leave_out(stroke.line, f"{stroke.start.name} to {stroke.end.name}, which is drawn twice", "")
        elif stroke.is_drawn or labels:
            kept[same] = stroke
    return list(kept.values())


def _pair(stroke: Stroke) -> tuple[str, str]:
    """Its ends, in the direction of its arrow."""
    points_back = tips_of(stroke.options) == Tips(back=True, forward=False)
    return (stroke.end.name, stroke.start.name) if points_back else (stroke.start.name, stroke.end.name)


def _may_have_unseen_tips(arc: Stroke, is_fragment: bool) -> bool:
    return (is_fragment and arc.operation in ("edge", "to")) or not all(option.is_known for option in arc.options)


def _add_arc(arc: Stroke, weight: str, tips: Tips, builder: Builder) -> None:
    start, end = map(builder.vertex, _pair(arc))
    builder.edge(start, end, builder.weight(weight), directed=tips.back != tips.forward)


# Their weights.


def _labels_of(stroke: Stroke) -> list[str]:
    """An exported step shows reduced weights, and keeps the graph's own in an option."""
    stated = value_of("input weight", stroke.options)
    return [stated] if stated else stroke.labels


def _weight_of(arc: Stroke, builder: Builder) -> str:
    labels = [undecorated(label) for label in _labels_of(arc)]
    numbers = list(filter(is_weight, labels))
    if len(numbers) > 1:
        raise builder.fault(arc.line, f"this arc has two numbers, {shown(numbers[0])} and {shown(numbers[1])}")
    return numbers[0] if numbers else ""


def _check_unweighted(arcs: list[Stroke], weights: list[str], nodes: list[Node], builder: Builder) -> None:
    """An arc may lack a weight only if nothing in the picture could be that weight."""
    unweighted = [arc for arc, weight in zip(arcs, weights, strict=True) if not weight]
    for arc in unweighted:
        for label in arc.labels:
            if any(weights) or not re.fullmatch(r"[^\W\d]\w*+", label):
                raise builder.fault(arc.line, f"the label {shown(label)} is not a number")
    for node in nodes if unweighted else ():
        if not node.name and is_weight(node.text or ""):
            raise builder.fault(node.line, f"the number {node.text} is on no path, so I cannot tell whose weight it is")


# The vertices.


def _add_vertices(arcs: list[Stroke], nodes: dict[str, Node], drawing: Drawing, builder: Builder) -> None:
    """A node without arcs is a vertex if it looks like one that has some."""
    joined = {name for arc in arcs for name in _pair(arc)}
    looks = {_look(nodes[name]) for name in joined & nodes.keys()}
    for name, node in nodes.items():
        if name in joined or has(node.options, "vertex") or _is_like_a_vertex(node, looks):
            vertex = builder.vertex(name)
            builder.labels[vertex] = _shown_name(node)
            if (at := drawing.places[name]) is not None:
                x, y = (f"{length * _UNITS_PER_CENTIMETRE:.1f}" for length in (at.real, at.imag))
                builder.locate(vertex, x, y, upwards=True)
            if has(node.options, "source", "initial"):
                builder.source = vertex
        elif node.text:
            builder.leave_out(node.line, node.text, "")


def _look(node: Node) -> str:
    return next((option.key for option in node.options if not option.value), "")


def _is_like_a_vertex(node: Node, looks: set[str]) -> bool:
    is_a_phrase = not _look(node) and " " in (node.text or "")
    return _look(node) in looks and not _is_unseen(node) and not is_a_phrase


def _shown_name(node: Node) -> str:
    """Where a distance is written inside a vertex, its name stands beside it."""
    beside = label_text(value_of("label", node.options) or "")
    text = node.text or ""
    return beside if beside and not is_weight(beside) and (not text or is_weight(text)) else text
