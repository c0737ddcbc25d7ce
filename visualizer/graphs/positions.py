"""Brings another program's positions to the player's units. Those that are missing, the player finds itself."""

import math
from dataclasses import replace
from pathlib import PurePath
from statistics import median

from visualizer.core.document import Document, Point
from visualizer.core.limits import drawable
from visualizer.formats import Reading

ROOMY = (100, 380)  # from a typical vertex to its nearest: a picture with that much room stays as it is
SPACING = 190  # what any other is scaled to
MOST_MEASURED = 200  # vertices


def from_file(reading: Reading, name: str) -> Document:
    """A file's graph, titled by the file's name if it has no title of its own."""
    document = replace(reading.document, title=reading.document.title or PurePath(name).name)
    return document if reading.format == "snakes" else rescaled(document)


def rescaled(document: Document) -> Document:
    """The same picture, at a size where a typical vertex has room. A vertex on top of another loses its position."""
    if not drawable(document):
        return document
    owners = {point: v for v, point in reversed(list(enumerate(document.positions))) if point}
    if len(owners) < 2:
        return replace(document, positions=())
    measured = list(owners)[:: math.ceil(len(owners) / MOST_MEASURED)]
    typical = median(min(math.dist(point, other) for other in owners if other != point) for point in measured)
    scale = 1 if ROOMY[0] <= typical <= ROOMY[1] else SPACING / typical
    if not max(abs(value) for point in owners for value in point) * scale < 1e7:
        return replace(document, positions=())

    def scaled(v: int, point: Point | None) -> Point | None:
        return (point[0] * scale, point[1] * scale) if point and owners[point] == v else None

    return replace(document, positions=tuple(scaled(v, point) for v, point in enumerate(document.positions)))
