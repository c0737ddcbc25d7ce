"""What a picture draws, before anything is known to be a vertex or an arc."""

from dataclasses import dataclass, field
from typing import NamedTuple

from visualizer.formats.tex.places import Point
from visualizer.formats.tex.styles import Options


class Node(NamedTuple):
    name: str  # "" if it has none
    text: str | None  # None for a bare coordinate
    options: Options  # its own
    line: int


class Stop(NamedTuple):
    """A place on a path."""

    name: str
    at: Point | None


NOWHERE = Stop("", None)


@dataclass(eq=False)
class Stroke:
    """A line from one stop to the next."""

    start: Stop
    operation: str  # such as "--" or "edge"
    options: Options  # all that hold for it
    line: int
    is_drawn: bool
    route: str = ""  # whatever tells it from another stroke between the same stops
    end: Stop = NOWHERE
    labels: list[str] = field(default_factory=list)
    follows: "Stroke | None" = None  # the stroke that it goes on from


@dataclass
class Drawing:
    nodes: list[Node] = field(default_factory=list)
    places: dict[str, Point | None] = field(default_factory=dict)  # by name
    strokes: list[Stroke] = field(default_factory=list)
