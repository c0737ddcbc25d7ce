"""Each snake's life, from its birth to the step in which it splits, is caught or vanishes."""

from collections.abc import Iterable
from dataclasses import dataclass

from solver.analysis.step import Step


@dataclass(slots=True)
class Lifeline:
    name: str
    born: int  # step
    head: int  # at birth
    parent: str | None
    ended: int | None = None  # the first step without it; None if the steps end first


def lifelines(steps: Iterable[Step], only: str | None = None) -> dict[str, Lifeline]:
    """By name, in order of birth. A long run has so many that it can pay to ask for one."""
    lives: dict[str, Lifeline] = {}
    for step in steps:
        extend_lifelines(lives, step, only)
    return lives


def extend_lifelines(lives: dict[str, Lifeline], step: Step, only: str | None = None) -> list[Lifeline]:
    """Take `lives` one step further. Gives those that begin or end in it."""
    now = step._now
    if now.index and not now.previous_names:
        return []
    born = {head: name for head, name in now.names.items() if name not in lives and only in (None, name)}
    for (head, name), old in zip(born.items(), now.forebears(born), strict=True):
        lives[name] = Lifeline(name, now.index, head, now.previous_names.get(old))
    alive = set(now.names.values())
    ended = [lives[name] for name in now.previous_names.values() if name in lives and name not in alive]
    for life in ended:
        life.ended = now.index
    return [*ended, *(lives[name] for name in born.values())]
