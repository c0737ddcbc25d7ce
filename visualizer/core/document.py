"""A graph as users know it: names, arcs, positions and a lesson."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

Point = tuple[float, float]

Numbers = Literal["reduced", "weight", "input", "plain", "none"]
Baseline = Literal["dijkstra", "bellman-ford", "variant"]  # what can be run beside the snakes


@dataclass(frozen=True)
class Scene:
    """What the screen shows with a caption. docs/formats.md explains each field."""

    numbers: Numbers = "reduced"
    snakes: bool = True
    stars: bool = True
    tree: bool = False
    profile: bool = False
    predict: bool = False
    exercise: bool = False
    panel: str | None = None
    compare: Baseline | None = None
    round: int | None = None
    # The rest holds for this caption alone.
    small_step: int | None = None
    practice: bool = False
    follow: str | None = None
    lit_arcs: tuple[int, ...] = ()
    lit_vertices: tuple[str, ...] = ()
    lit_snakes: tuple[str, ...] = ()
    last: bool = False


@dataclass(frozen=True)
class Caption:
    """A teacher's words for one step of one variant's run. Several for one step are shown in turn."""

    step: int
    text: str
    variant: str = "basic"
    scene: Scene | None = None


@dataclass(frozen=True)
class Document:
    vertices: tuple[str, ...] = ()  # distinct, not empty; a vertex is known by its index here
    arcs: tuple[tuple[int, int, int | Fraction], ...] = ()  # (from, to, weight); an arc's id is its index
    positions: tuple[Point | None, ...] = ()  # one a vertex, y downwards; or empty when none is known
    source: int | None = None
    title: str = ""
    captions: tuple[Caption, ...] = ()
