"""A run as the player's reel. A frame holds only what changed, and tails are one shared forest."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from solver.algorithm import expansions
from solver.analysis.evidence import Connected, find_evidence
from solver.analysis.names import family
from solver.analysis.provenance import trail_ends
from solver.analysis.snapshot import MOVING, Snapshot
from visualizer.spelling import count
from visualizer.story import Json
from visualizer.story.narration import narrate
from visualizer.story.recording import Run

MOST_MEETINGS = 40  # with more snakes than this, marks where they meet would only be clutter


def reel(run: Run) -> Json:
    tree, colours = run.tree, {name: i for i, name in enumerate(run.steps[0].names.values())}
    return {
        "c": expansions(run.variant, run.network.n, run.network.m),
        "variant": run.variant,
        "tree": tree and {"arcs": tree.arcs, "roots": tree.roots},
        "lives": [
            [life.name, colours[family(life.name)], life.born, life.ended, life.parent, life.joined]
            for life in run.lives.values()
        ],
        "frames": list(_frames(run)),
    }


def _frames(run: Run) -> Iterator[Json]:
    number = cache(run.words.number)
    potential: Sequence[int | None] = [None] * run.network.n
    d = potential
    reduced: Sequence[int | None] = [None] * run.network.m
    tails: dict[int, int] = {}
    before, adjusted = run.steps[0], 0
    for index, now in enumerate(run.steps):
        adjusted = index if now.phase == "adjust" else adjusted
        frame: Json = {
            "phase": now.phase,
            "iteration": now.iteration,
            "text": narrate(run.words, before, now),
            "adjusted": adjusted,  # the step whose reduced weights are ℓ
            "d": _changes(d, d := now.d, number),
        }
        if index == 0 or now.phase in MOVING:
            frame["potential"] = _changes(potential, potential := now.reduced.potential, number)
            frame["reduced"] = _changes(reduced, reduced := now.reduced.weight, number)
            frame |= {"snakes": _snakes(run, now), "tails": _tail_changes(now, tails)}
            frame |= {"via": now.via, "fates": _fates(before, now)}
            now.reduced.release()
        if now.cycle:
            frame["cycle"] = now.cycle
        if index == len(run.steps) - 1 and (rest := run.tally.steps - len(run.steps)):
            frame["text"] = (
                f"The run goes on for {count(rest, 'more step')}, too many to animate. Answer has its result."
            )
        yield frame
        before = now


def _changes(old: Sequence[int | None], new: Sequence[int], number: Callable[[int], str]) -> dict[int, str]:
    return {i: number(value) for i, (was, value) in enumerate(zip(old, new, strict=True)) if was != value}


def _snakes(run: Run, now: Snapshot) -> list[list[object]]:
    first = run.tree.first(now.names) if run.tree else set()
    return [
        [name, head, now.reduced.length(head), int(head in first), now.forebear.get(head, head)]
        for head, name in now.names.items()
    ]


def _tail_changes(now: Snapshot, known: dict[int, int]) -> dict[int, int]:
    """For each vertex on a tail, the arc before it (−1 at the tip), unless the player has that already."""
    source, via = now.reduced.network.source, now.reduced.tails.via
    on_tails: dict[int, int] = {}
    for arc in now.names:
        while arc >= 0 and (u := source[arc]) not in on_tails:
            arc = on_tails[u] = via.get(u, -1)
    changes = {u: arc for u, arc in on_tails.items() if known.get(u) != arc}
    known.update(changes)
    return changes


def _fates(before: Snapshot, now: Snapshot) -> list[list[object]]:
    """Each with the arc on which the snake's move ends, and the former head that it met (or −1)."""
    ends = trail_ends(now)
    rows: list[list[object]] = []
    for fate in now.fates:
        met = -1
        if fate.fate == "connected" and len(now.fates) <= MOST_MEETINGS:
            evidence = find_evidence(before.reduced, now, fate)
            met = evidence.other_head if isinstance(evidence, Connected) else met
        end = fate.into[0] if fate.into else ends.get(fate.head, fate.head)
        rows.append([fate.name, fate.head, fate.fate, end, met])
    return rows
