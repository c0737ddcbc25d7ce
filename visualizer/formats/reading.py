"""What was read, and what was guessed on the way."""

from dataclasses import dataclass

from visualizer.document import Document
from visualizer.spelling import count


@dataclass(frozen=True)
class Notice:
    text: str
    option: str | None = None
    choices: tuple[tuple[str, str], ...] = ()  # (value of the option, button label); each overrules the guess


@dataclass(frozen=True)
class Reading:
    document: Document
    format: str
    notices: tuple[Notice, ...] = ()
    form: str = ""  # what was recognised, in words

    @property
    def summary(self) -> str:
        vertices, arcs = self.document.vertices, self.document.arcs
        negative = sum(weight.numerator < 0 for _, _, weight in arcs)
        return f"{count(len(vertices), 'vertex', 'vertices')}, {count(len(arcs), 'arc')}, {negative:,} negative"
