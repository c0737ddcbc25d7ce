"""How one iteration grows with the graph, and `snakes solve` on a million arcs."""

import tempfile
import tracemalloc
from itertools import islice
from pathlib import Path

from solver.algorithm import run
from solver.analysis import Run, count_scans
from solver.network import Network
from solver.state import State
from tests.benchmarks import families
from tests.benchmarks.measure import metered, ms, side_by_side, table


def one_iteration(network):
    return lambda: list(islice(run(State(network), 1), 4))


def plain_pass(network):
    """A control: work that is linear beyond doubt, on the same memory."""
    d = list(range(1000, 1000 + network.n))
    return lambda: [w + d[u] - d[v] for u, v, w in zip(network.source, network.target, network.weight, strict=True)]


def peak(action):
    tracemalloc.start()
    action()
    most = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return most


def growth(name, family, small, large):
    networks = [Network.from_networkx(families.digraph(family(n)), "weight") for n in (small, large)]
    actions = list(map(one_iteration, networks))
    few, many = (count_scans(Run(network, "basic"), 0)[3] for network in networks)
    before, after, short, long = side_by_side([*actions, *map(plain_pass, networks)], rounds=11)
    memory = peak(actions[1]) / peak(actions[0])
    ratios = (f"{ratio:.1f}×" for ratio in (after / before, long / short, memory, many / few))
    return [name, f"{small:,} → {large:,}", f"{ms(before)} → {ms(after)}", *ratios]


def million_arcs():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "million.txt")
        path.write_text("".join(f"{u} {v} {weight}\n" for (u, v), weight in families.random_arcs(200_000).items()))
        taken, megabytes = metered("-m", "visualizer", "solve", path, "--json")
    return ["200,000 vertices, 1,000,000 arcs", f"{taken:.1f} s", f"{megabytes:.0f} MB"]


def main():
    cases = [
        ("random", families.random_arcs, 1000, 10_000),
        ("random", families.random_arcs, 10_000, 100_000),
        ("grid", families.grid, 1024, 10_201),
        ("grid", families.grid, 10_000, 99_856),
    ]
    table(
        "The first iteration at 10× the size",
        ["family", "n", "time", "its growth", "a plain pass", "memory", "arc scans"],
        (growth(*c) for c in cases),
    )
    table("`snakes solve --json`, reading included", ["graph", "time", "peak memory"], [million_arcs()])
