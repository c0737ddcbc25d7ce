"""Makes a graph ready for the player, the same way for the app and for an export."""

from dataclasses import replace
from pathlib import PurePath

from visualizer import progress
from visualizer.document import Document
from visualizer.formats import Reading
from visualizer.layout import laid_out
from visualizer.limits import drawable


def placed(document: Document, *, foreign: bool = False) -> Document:
    """With a position for every vertex, unless it is too large to draw."""
    if not drawable(document):
        return document
    progress.report(f"Laying out {len(document.vertices):,} vertices")
    return laid_out(document, foreign=foreign)


def from_file(reading: Reading, name: str) -> Document:
    """A file's graph, placed, and titled by the file's name if it has no title of its own."""
    document = replace(reading.document, title=reading.document.title or PurePath(name).name)
    return placed(document, foreign=reading.format != "snakes")
