"""A whole run's counts, at the cost of a plain solve."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.algorithm import expansions, run
from solver.network import Network
from solver.state import State


class Iteration(NamedTuple):
    snakes: int  # at its start
    lowered: int  # vertices


@dataclass(frozen=True)
class Tally:
    steps: int
    iterations: list[Iteration]  # the finished ones
    cycle: list[int]


def tally(network: Network, variant: str) -> Tally:
    state, steps, iterations = State(network), 0, []
    for phase in run(state, expansions(variant, network.n, network.m)):
        steps += 1
        if phase == "connect":
            iterations.append(Iteration(len(state.negative), len(state.lowered)))
    return Tally(steps, iterations, state.cycle)
