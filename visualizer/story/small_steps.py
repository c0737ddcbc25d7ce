"""The inside of an Expand or a Connect as moves for the player: one for each scan and each comparison."""

from collections.abc import Iterator
from heapq import nsmallest

from solver.analysis.scans import Comparison, Inside, Scan, look_inside
from solver.analysis.snapshot import MOVING
from visualizer.errors import InputError
from visualizer.spelling import count
from visualizer.story import Json
from visualizer.story.recording import Run
from visualizer.story.words import Words, listing

QUEUE_SHOWN = 10


def small_steps(run: Run, index: int) -> Json:
    phase = run.steps[index].phase
    if phase not in MOVING:
        raise InputError(f"Step {index} is neither an Expand nor a Connect.")
    before = run.steps[index - 1]
    inside = look_inside(before, phase)
    moves = list(_moves(run.words, inside, before.d, phase == "expand"))
    return {"subgraph": inside.subgraph, "zeroCycles": inside.zero_cycles, "moves": moves}


def _moves(words: Words, inside: Inside, d: list[int], expanding: bool) -> Iterator[Json]:
    order = [scan.vertex for scan in inside.scans]
    waiting = {v: value for v, value in enumerate(d) if value}
    scanned = 0

    def queue() -> Json:
        if expanding:
            front, size = [words.vertex(v) for v in order[scanned : scanned + QUEUE_SHOWN]], len(order) - scanned
        else:
            lowest = nsmallest(QUEUE_SHOWN, zip(waiting.values(), waiting, strict=True))
            front, size = [f"{words.vertex(v)}: {words.number(value)}" for value, v in lowest], len(waiting)
        return {"queue": front, "more": size - len(front)}

    shown = queue()
    yield {"line": "queue", "text": _opening(words, inside, expanding), **shown}
    for scan in inside.scans:
        scanned += 1
        waiting.pop(scan.vertex, None)
        shown = queue()
        yield {"line": "take", "text": _taken(words, scan, expanding), "vertex": scan.vertex, **shown}
        for comparison in scan.comparisons:
            move = {"line": "test", "text": _compared(words, scan, comparison, expanding)}
            change = {}
            if comparison.new < comparison.old:
                v = words.network.target[comparison.arc]
                waiting[v] = comparison.new
                shown, change = queue(), {"line": "relax", "lowered": [v, words.number(comparison.new)]}
            yield {**move, **change, "vertex": scan.vertex, "arc": comparison.arc, **shown}
    yield {"line": "return", "text": f"Q is empty after {count(scanned, 'scan')}, so the procedure returns.", **shown}


def _opening(words: Words, inside: Inside, expanding: bool) -> str:
    if not expanding:
        return (
            f"Connect may use the {count(len(inside.subgraph), 'arc')} with ℓ ≥ 0. "
            "Q starts with the vertices whose d is below 0: the others could lower nothing."
        )
    text = (
        f"Expand may use the {count(len(inside.subgraph), 'admissible arc')}, of reduced weight ≤ 0. "
        "Q holds the vertices from the heads onwards, in topological order."
    )
    if inside.zero_cycles:
        cycles = listing(inside.zero_cycles, lambda cycle: "{" + listing(cycle, words.vertex) + "}", most=2)
        text += f" A zero cycle is contracted, and falls as one vertex: {cycles}."
    return text


def _taken(words: Words, scan: Scan, expanding: bool) -> str:
    u, kind = words.vertex(scan.vertex), "admissible arc" if expanding else "arc"
    arcs = count(len(scan.comparisons), kind) if scan.comparisons else f"no {kind}"
    return (
        f"{u} is {'next' if expanding else 'lowest'} in Q, with d[{u}] = {words.number(scan.d)}. It has {arcs} to scan."
    )


def _compared(words: Words, scan: Scan, comparison: Comparison, expanding: bool) -> str:
    arc, weight, old, new = comparison
    v = words.target(arc)
    if weight < 0 and not expanding:
        return f"{words.arc(arc)} has ℓ = {words.number(weight)}, below 0, so Connect passes over it."
    offer = f"d[{words.source(arc)}] + ℓ = {words.sum([scan.d, weight])}"
    verdict = f"Yes: d[{v}] falls to {words.number(new)}." if new < old else "No: it stays."
    return f"{words.arc(arc)}: is d[{v}] = {words.number(old)} above {offer}? {verdict}"
