"""Trivial Graph Format: a line for each node, then "#", then a line for each edge."""

import re

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.format import HEAD, Format
from visualizer.formats.parts import attributed
from visualizer.formats.tables.lines import numbered_lines
from visualizer.formats.weights import is_number

_DIVIDER = re.compile(r"^[ \t]*+#[ \t]*+$", re.M)


def read(text: str, builder: Builder) -> None:
    edges, declared = attributed.Edges(builder), None
    for line in numbered_lines(text, builder):
        if line == "#" and declared is None:
            declared = len(builder.ids)
        elif declared is None:
            name, *label = line.split(None, 1)
            attributed.declare(name, "".join(label), builder)
        else:
            source, target, label_text, *_ = [*line.split(None, 2), "", ""]
            edges.add(source, target, {"label": label_text}, True)
    if declared is None:
        raise InputError('the line "#" between the nodes and the edges is missing')
    attributed.report_undeclared(declared, builder)
    attributed.add_edges(edges, builder)


def _has_nodes_above_a_divider(text: str) -> bool:
    """An edge list may have an empty comment too, but then there are arcs or other comments above it."""
    if not (divider := _DIVIDER.search(text)):
        return False
    nodes = [fields for line in text[: divider.start()].split("\n") if (fields := line.split())]
    ids = {fields[0] for fields in nodes}
    ends = [line.split()[:2] for line in text[divider.end() :][:HEAD].split("\n")[:50] if line.strip()]
    arcs = all(len(fields) == 3 and is_number(fields[2]) for fields in nodes)
    if not ends or arcs or len(ids) < len(nodes) or any(name.startswith(("#", "%")) for name in ids):
        return False
    return 2 * sum(ids.issuperset(pair) for pair in ends) > len(ends)


FORMAT = Format("tgf", "TGF", read, _has_nodes_above_a_divider, ("tgf",), tentative=True)
