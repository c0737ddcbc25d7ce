"""A proof of an answer that owes nothing to how it was found."""

from typing import NamedTuple

from solver.network import Network
from solver.solution import Answer


class Certificate(NamedTuple):
    """The distances are right if every tree arc is tight and there is no shortcut."""

    tight: int  # tree arcs with distance[u] + weight = distance[v]
    checked: int  # arcs out of the vertices reached
    shortcuts: int  # those with distance[u] + weight < distance[v]


def certify(network: Network, answer: Answer) -> Certificate:
    distance = answer.distance
    tight = checked = shortcuts = 0
    for u, at in distance.items():
        for arc in network.arcs_out[u]:
            v, offer = network.target[arc], at + network.weight[arc]
            checked += 1
            shortcuts += v not in distance or offer < distance[v]
            tight += answer.via.get(v) == arc and offer == distance[v]
    return Certificate(tight, checked, shortcuts)
