"""The inside of an Expand or a Connect as small steps: one for each vertex taken, and each arc scanned."""

from collections.abc import Iterator
from heapq import nsmallest

from solver import Step
from solver.analysis import Comparison, Scan, Scans, record_scans
from visualizer.core.contract import Lowering, SmallStep, SmallSteps
from visualizer.core.spelling import count, typeset
from visualizer.story.words import PHASES, Words, listing

QUEUE_SHOWN = 10


def small_steps(words: Words, before: Step, phase: str) -> SmallSteps:
    """Those of the procedure `phase`, which follows `before`."""
    recorded = record_scans(before, phase)
    steps = list(_steps(words, recorded, before, phase == "expand"))
    return SmallSteps(title=PHASES[phase], subgraph=recorded.subgraph, zeroCycles=recorded.zero_cycles, steps=steps)


def _steps(words: Words, recorded: Scans, before: Step, expanding: bool) -> Iterator[SmallStep]:
    order = [scan.vertex for scan in recorded.scans]
    waiting = {v: d for v, d in enumerate(before.d.values()) if d}
    scanned = 0

    def shown() -> tuple[list[str], int]:
        if expanding:
            front = [words.vertex(v) for v in order[scanned : scanned + QUEUE_SHOWN]]
            size = len(order) - scanned
        else:
            lowest = nsmallest(QUEUE_SHOWN, zip(waiting.values(), waiting, strict=True))
            front = [f"{words.vertex(v)}: {words.number(value)}" for value, v in lowest]
            size = len(waiting)
        return front, size - len(front)

    queue, more = shown()
    yield SmallStep(line="queue", text=_introduction(words, recorded, expanding), queue=queue, more=more)
    for scan in recorded.scans:
        scanned += 1
        waiting.pop(scan.vertex, None)
        queue, more = shown()
        yield SmallStep(line="take", text=_taken(words, scan, expanding), queue=queue, more=more, vertex=scan.vertex)
        for comparison in scan.comparisons:
            text = _compared(words, scan, comparison, expanding)
            v = words.network.target[comparison.arc]
            step = SmallStep(line="test", text=text, queue=queue, more=more, vertex=scan.vertex, arc=comparison.arc)
            if comparison.new < comparison.old:
                waiting[v] = comparison.new
                queue, more = step["queue"], step["more"] = shown()
                step["line"] = "relax"
                step["lowered"] = [Lowering(vertex=v, d=typeset(comparison.new))]
            yield step
    text = f"Q is empty after {count(scanned, 'vertex', 'vertices')}, so the procedure returns."
    yield SmallStep(line="return", text=text, queue=queue, more=more)


def _introduction(words: Words, recorded: Scans, expanding: bool) -> str:
    if not expanding:
        return (
            f"Connect may use the {count(len(recorded.subgraph), 'arc')} with ℓ ≥ 0. "
            "Q starts with the vertices whose d is below 0: the others could lower nothing."
        )
    text = (
        f"Expand may use only the {count(len(recorded.subgraph), 'arc')} of reduced weight ≤ 0, called admissible. "
        "Q holds the vertices from the heads onwards, in topological order."
    )
    if recorded.zero_cycles:
        cycles = listing(recorded.zero_cycles, lambda cycle: "{" + listing(cycle, words.vertex) + "}", most=2)
        text += f" A zero cycle is contracted, and falls as one vertex: {cycles}."
    return text


def _taken(words: Words, scan: Scan, expanding: bool) -> str:
    u = words.vertex(scan.vertex)
    kind = "admissible arc" if expanding else "arc"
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
