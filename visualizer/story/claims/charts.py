"""The numbers for two charts: iterations against n, and the first head's depth against the proof's promise."""

import math
from functools import cache
from itertools import count

from solver.analysis import names_of
from visualizer.core.contract import Depths, Growth
from visualizer.core.document import Document
from visualizer.graphs.generators import ladder, random_graph
from visualizer.story.recording import Recording

KS = (3, 5, 10, 15, 20, 30, 40, 50, 60)
SEEDS = 5


@cache
def growth() -> Growth:
    sizes = [2 * k + 1 for k in KS]
    return {
        "n": sizes,
        "ladder": [_iterations(ladder(k)) for k in KS],
        "random": [max(_iterations(random_graph(n, 3 * n, seed)) for seed in range(SEEDS)) for n in sizes],
        "claimed": [math.sqrt(2 * n) for n in sizes],
        "bound": [n / 2 for n in sizes],
        "note": f"Basic variant. Random: the most iterations among {SEEDS} graphs with 3n arcs.",
    }


def _iterations(document: Document) -> int:
    return len(Recording(document, "basic", most_steps=0).run.summary.iterations)


def depths(recording: Recording) -> Depths:
    tree = recording.run.tree
    network = recording.network
    found = []
    for step in recording.steps if tree else ():
        if tree and step.phase in ("start", "adjust") and (first := tree.first(names_of(step))):
            found.append(min(tree.depth[network.target[head]] for head in first))
    past_n = next(j for j in count() if j * (j + 1) // 2 > network.n)
    return Depths(found=found, promised=[j * (j + 1) // 2 for j in range(past_n + 1)], n=network.n)
