"""Shrinking a graph of 300 vertices and 900 arcs to one event, and finding that event's deciding weight."""

import random
import time
from statistics import median

from solver.analysis import WeightSearch, event_goal, shrink
from tests.benchmarks.measure import ms, table
from tests.graphs import run
from visualizer.graphs.generators import random_graph


def row(variant):
    rng, times, sizes, searches = random.Random(0), [], [], []
    for seed in range(4):
        steps = run(random_graph(300, 900, seed), variant)
        for account in (one for step in steps for one in rng.sample(step.accounts, min(3, len(step.accounts)))):
            start = time.perf_counter()
            *_, last = shrink(event_goal(steps, account))
            shrunk = time.perf_counter()
            WeightSearch().nearest(steps[account.step], account)
            times.append(shrunk - start)
            sizes.append(len(last.arcs))
            searches.append(time.perf_counter() - shrunk)
    spread = [f"{ms(median(taken))}, {ms(max(taken))}" for taken in (times, searches)]
    return [variant, len(times), spread[0], f"{median(sizes):.0f}, {max(sizes)}", spread[1]]


def main():
    headings = ["variant", "events", "shrinking", "arcs left", "deciding weight"]
    table("One event in 300 / 900 (median, worst)", headings, map(row, ("basic", "improved")))
