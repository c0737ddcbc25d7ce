"""Fates: a label for each snake, read off the zero arcs after a step.

They are kept for programs that read `Step.fates` or the trace. They do not say who caused what: `accounts` does.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from solver.analysis.reduced import ReducedGraph

Kind = Literal["stays", "overtaken", "absorbed", "connected", "expanded"]


@dataclass(frozen=True)
class Fate:
    """A snake's head, and the heads that it leads to over zero arcs after a step. For causes, see `Account`."""

    name: str
    head: int  # before the step
    fate: Kind
    into: tuple[int, ...]  # the heads after the step that it leads to


@dataclass(frozen=True, eq=False)
class _Ahead:
    """The heads that a vertex reaches over zero arcs. Linked, as spelling them out for every vertex is quadratic."""

    here: list[int]
    beyond: list[_Ahead]

    @cached_property
    def heads(self) -> tuple[int, ...]:
        seen, queue = {self}, [self]
        for link in queue:
            queue += [other for other in link.beyond if other not in seen]
            seen.update(link.beyond)
        return tuple(sorted(head for link in queue for head in link.here))


def find_fates(after: ReducedGraph, before: Mapping[int, str], at_start: Collection[int]) -> tuple[Fate, ...]:
    """`before` names the heads before the step; `at_start` holds those at the start of its iteration."""
    ahead, met = _look_ahead(after, {*before, *at_start})
    fates = []
    for head, name in before.items():
        v = after.network.target[head]
        if after.weight[head] < 0:
            fates.append(Fate(name, head, "stays", (head,)))
        elif after.weight[head] > 0:
            fates.append(Fate(name, head, "overtaken", ()))
        elif v not in ahead:
            fates.append(Fate(name, head, "absorbed", ()))
        else:
            connected = any(arc != head for arc in met.get(v, ()))
            fates.append(Fate(name, head, "connected" if connected else "expanded", ahead[v].heads))
    return tuple(fates)


def _look_ahead(after: ReducedGraph, former: set[int]) -> tuple[dict[int, _Ahead], dict[int, list[int]]]:
    """By vertex: the heads ahead of it, and up to two former heads (one may be the asking snake's own)."""
    weight, target, arcs_out = after.weight, after.network.target, after.network.arcs_out
    ahead: dict[int, _Ahead] = {}
    met: dict[int, list[int]] = {}
    for component in reversed(after.zero_components):
        here: list[int] = []
        beyond: dict[_Ahead, None] = {}
        others: set[int] = set()
        for u in component:
            for arc in arcs_out[u]:
                if weight[arc] > 0:
                    continue
                if arc in former:
                    others.add(arc)
                if weight[arc] < 0:
                    here.append(arc)
                    continue
                others.update(met.get(target[arc], ()))
                if target[arc] in ahead:
                    beyond[ahead[target[arc]]] = None
        if here or beyond:
            link = _Ahead(here, list(beyond)) if here or len(beyond) > 1 else next(iter(beyond))
            ahead.update(dict.fromkeys(component, link))
        if others:
            met.update(dict.fromkeys(component, list(others)[:2]))
    return ahead, met
