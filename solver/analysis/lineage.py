"""Each snake's life, from its birth to the step in which it splits, is caught or vanishes."""

from collections.abc import Iterable
from dataclasses import dataclass

from solver.analysis.step import Step, snapshot_of


@dataclass(slots=True)
class Lifeline:
    name: str
    born: int  # step
    head: int  # at birth
    parent: str | None
    ended: int | None = None  # the first step without it; None if the steps end first


def lifelines(steps: Iterable[Step]) -> dict[str, Lifeline]:
    """By name, in order of birth."""
    lives: dict[str, Lifeline] = {}
    for step in steps:
        extend_lifelines(lives, step)
    return lives


def births(step: Step, only: str | None = None) -> dict[str, Lifeline]:
    """A step can have so many that it pays to ask for one."""
    now = snapshot_of(step)
    if (now.index and not now.previous_names) or (only and only in now.previous_names.values()):
        return {}
    before = set(now.previous_names.values())
    born = {head: name for head, name in now.names.items() if only in (None, name) and name not in before}
    return {
        name: Lifeline(name, now.index, head, now.previous_names.get(old))
        for (head, name), old in zip(born.items(), now.forebears(born), strict=True)
    }


def extend_lifelines(lives: dict[str, Lifeline], step: Step) -> list[Lifeline]:
    """Take `lives` one step further. Gives those that begin or end in it."""
    now, born = snapshot_of(step), births(step)
    lives |= born
    alive = set(now.names.values())
    ended = [lives[name] for name in now.previous_names.values() if name not in alive]
    for life in ended:
        life.ended = now.index
    return [*ended, *born.values()]
