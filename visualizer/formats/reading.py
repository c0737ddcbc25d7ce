"""What was read, and what was guessed on the way."""

from dataclasses import dataclass
from typing import Literal

from visualizer.core.document import Document
from visualizer.core.spelling import count

# shape: how a repeated shape was read. doubt: a name looks misread. warning: what is left out may be part of the graph.
Kind = Literal["guess", "shape", "unweighted", "doubt", "left-out", "warning"]


@dataclass(frozen=True)
class Notice:
    text: str
    option: str | None = None
    choices: tuple[tuple[str, str], ...] = ()  # (value of the option, button label); each overrules the guess
    kind: Kind = "guess"


@dataclass(frozen=True)
class Shape:
    pattern: str
    samples: tuple[tuple[tuple[str, str], ...], ...]  # the first arcs, as pieces of the input, each with its role or ""


@dataclass(frozen=True)
class Reading:
    document: Document
    format: str
    notices: tuple[Notice, ...] = ()
    form: str = ""  # what was recognised, in words
    shape: Shape | None = None  # where the arcs were found by one
    weights: int = 0  # how many the input gave; the measure of how much of it is explained

    def has(self, kind: Kind) -> bool:
        return any(notice.kind == kind for notice in self.notices)

    @property
    def summary(self) -> str:
        vertices, arcs = self.document.vertices, self.document.arcs
        negative = sum(weight.numerator < 0 for _, _, weight in arcs)
        return f"{count(len(vertices), 'vertex', 'vertices')}, {count(len(arcs), 'arc')}, {negative:,} negative"
