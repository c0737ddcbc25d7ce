"""Trivial Graph Format: a line for each node, then "#", then a line for each edge."""

import re
from itertools import takewhile

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD
from visualizer.formats.parts.attributed import Network
from visualizer.formats.tables.lines import numbered_lines
from visualizer.formats.weights import is_number

_DIVIDER = re.compile(r"^[ \t]*+#[ \t]*+$", re.M)


def read(text: str, builder: Builder) -> None:
    network, lines = Network(builder), numbered_lines(text, builder)
    if not _DIVIDER.search(text):
        raise InputError('the line "#" between the nodes and the edges is missing')
    for name, *label in (line.split(None, 1) for line in takewhile(lambda line: line != "#", lines)):
        network.node(name, "".join(label))
    for source, target, weight, *_ in ([*line.split(None, 2), "", ""] for line in lines):
        network.edge(source, target, {"label": weight}, True)
    network.finish()


def has_nodes_above_a_divider(text: str) -> bool:
    """An edge list may have an empty comment too, but then there are arcs or other comments above it."""
    if not (divider := _DIVIDER.search(text)):
        return False
    nodes = [fields for line in text[: divider.start()].split("\n") if (fields := line.split())]
    ids = {fields[0] for fields in nodes}
    ends = [line.split()[:2] for line in text[divider.end() :][:HEAD].split("\n")[:50] if line.strip()]
    arcs = all(len(fields) == 3 and is_number(fields[2]) for fields in nodes)
    plain = len(ids) == len(nodes) and not any(name.startswith(("#", "%")) for name in ids)
    return plain and not arcs and 2 * sum(ids.issuperset(pair) for pair in ends) > len(ends)
