"""Each snake's life, from its birth to the step in which it splits, is caught or vanishes."""

from collections.abc import Sequence
from dataclasses import dataclass

from solver.analysis.step import Step


@dataclass
class Lifeline:
    name: str
    born: int  # step
    head: int  # at birth
    parent: str | None
    ended: int | None = None  # the first step without it; None if the steps end first


def lifelines(steps: Sequence[Step]) -> dict[str, Lifeline]:
    """By name, in order of birth."""
    lives: dict[str, Lifeline] = {}
    for now in (step._now for step in steps):
        if now.index and not now.previous_names:
            continue
        for head, name in now.names.items():
            if name not in lives:
                parent = now.previous_names[now.forebear[head]] if now.index else None
                lives[name] = Lifeline(name, now.index, head, parent)
        for name in set(now.previous_names.values()).difference(now.names.values()):
            lives[name].ended = now.index
    return lives
