"""Each snake's life, from birth to its split, join or death."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from solver.analysis.fates import Fate
from solver.analysis.snapshot import Snapshot


@dataclass
class Lifeline:
    name: str
    born: int  # step
    head: int  # at birth
    parent: str | None
    fates: list[tuple[int, Fate]] = field(default_factory=list)  # by step
    ended: int | None = None  # the first step without it; None if a negative cycle ends the run first
    joined: str | None = None  # the snake that went on in its place


def lifelines(run: Sequence[Snapshot]) -> dict[str, Lifeline]:
    """By name, in order of birth."""
    lives = {name: Lifeline(name, 0, head, None) for head, name in run[0].names.items()}
    for index, now in enumerate(run):
        for fate in now.fates:
            life = lives[fate.name]
            life.fates.append((index, fate))
            heirs = now.heirs.get(fate.head, [])
            if len(heirs) == 1:
                continue
            life.ended = index
            lives.update({now.names[head]: Lifeline(now.names[head], index, head, fate.name) for head in heirs})
            if fate.into and not heirs:
                life.joined = now.names[fate.into[0]]
    return lives
