"""A graph in the shape that the player takes."""

from typing import cast

from visualizer.core.contract import Graph
from visualizer.core.document import Document
from visualizer.formats import to_wire


def graph_of(document: Document) -> Graph:
    return cast("Graph", to_wire(document))
