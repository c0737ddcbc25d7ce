"""One or two sentences a step."""

from collections import Counter

from solver.analysis.evidence import Absorbed, Connected, Overtaken, Stays, find_evidence
from solver.analysis.fates import Fate
from solver.analysis.provenance import trail_ends
from solver.analysis.snapshot import MOVING, Snapshot
from visualizer.spelling import count
from visualizer.story.words import Words, listing

TOLD = 3  # fates told one by one; the rest are counted
VERBS = {
    "connected": ("connects", "connect"),
    "expanded": ("expands", "expand"),
    "overtaken": ("is overtaken", "are overtaken"),
    "absorbed": ("is absorbed", "are absorbed"),
    "stays": ("stays", "stay"),
}


def narrate(words: Words, before: Snapshot, now: Snapshot) -> str:
    if now.phase == "start":
        return _start(words, now)
    if now.phase in MOVING:
        return f"{_lowered(words, now)} {_fates(words, before, now)}".strip()
    if now.phase == "adjust":
        return _adjust(words, before, now)
    if now.phase == "done":
        if not now.iteration:
            return "No arc is negative, so the loop never runs."
        return (
            f"After {count(now.iteration, 'iteration')} no reduced weight is negative, so Dijkstra can finish the job."
        )
    return f"Negative cycle: {words.cycle(now.cycle)}, so every lap makes a path shorter."


def _start(words: Words, now: Snapshot) -> str:
    heads = list(now.names)
    if not words.network.n:
        return "The graph is empty."
    if not heads:
        return f"There are no snakes: of {count(words.network.m, 'arc')}, none is negative."
    snakes = listing(heads, lambda head: f"{now.names[head]} on {words.weighed(head, now.reduced.of(head))}")
    return f"Each negative arc is the head of a snake: {snakes}."


def _lowered(words: Words, now: Snapshot) -> str:
    name, lowered = now.phase.capitalize(), list(now.via)
    if not lowered:
        scanned = [v for v, d in enumerate(now.d) if d]
        return f"{name} lowers nothing: no arc with ℓ ≥ 0 out of {listing(scanned, words.vertex)} offers less."
    if len(lowered) > 4:
        return f"{name} lowers the potential of {len(lowered):,} vertices."
    changes = listing(lowered, lambda v: f"{words.vertex(v)} to {words.number(now.reduced.potential[v])}")
    return f"{name} lowers {changes}."


def _fates(words: Words, before: Snapshot, now: Snapshot) -> str:
    fates = sorted(now.fates, key=lambda fate: (not now.heirs.get(fate.head), list(VERBS).index(fate.fate)))
    if not fates:
        return "No snake is left to move."
    told = len(fates) if len(fates) <= TOLD else TOLD - 1
    clauses = [_fate(words, before, now, fate) for fate in fates[:told]]
    if rest := Counter(fate.fate for fate in fates[told:]):
        counts = [f"{number:,} {VERBS[kind][number > 1]}" for kind, number in rest.items()]
        clauses.append(f"the other {counts[0]}" if len(counts) == 1 else f"of the others, {listing(counts, most=5)}")
    return "; ".join(clauses) + "."


def _fate(words: Words, before: Snapshot, now: Snapshot, fate: Fate) -> str:
    name, evidence = fate.name, find_evidence(before.reduced, now, fate)
    if isinstance(evidence, Stays):
        return f"{name} stays on {words.arc(fate.head)}"
    if isinstance(evidence, Overtaken):
        return f"{name} is overtaken at {words.target(fate.head)} by {evidence.by}"
    if isinstance(evidence, Absorbed):
        return f"{name} is absorbed at {words.target(trail_ends(now).get(fate.head, fate.head))}"
    heirs = now.heirs.get(fate.head, [])
    if not heirs:
        return f"{name} becomes part of {now.names[fate.into[0]]}"
    if len(heirs) > 1:
        children = listing(heirs, lambda head: f"{now.names[head]} on {words.arc(head)}", most=3)
        return f"{name} {'connects and ' if isinstance(evidence, Connected) else ''}splits into {children}"
    head = words.weighed(heirs[0], now.reduced.of(heirs[0]))
    if isinstance(evidence, Connected):
        return f"{name} connects to {whom(evidence, now, fate)} and takes the head {head}"
    return f"{name} expands onto {head}"


def whom(evidence: Connected, now: Snapshot, fate: Fate) -> str:
    """The snake that was met. By Connect it has usually moved on, or vanished, and only its trail is there."""
    if not evidence.earlier:
        return evidence.other
    if evidence.other == fate.name:
        return "its own trail"
    return evidence.other if evidence.other in now.before.values() else f"the trail of {evidence.other}"


def _adjust(words: Words, before: Snapshot, now: Snapshot) -> str:
    old, new, heads = before.adjusted, now.adjusted, list(now.names)
    # An iteration can end with every head as it found it, on the way round a negative cycle.
    arc = max((*heads, *before.opening), key=lambda arc: old.of(arc) != new.of(arc))
    example = f"{words.arc(arc)}: {words.number(old.of(arc))} becomes {words.number(new.of(arc))}"
    if heads:
        left = f"{listing(heads, words.arc, most=3)} {'is' if len(heads) == 1 else 'are'} still negative"
        outlook = f"{left}, so iteration {now.iteration + 1} follows."
    else:
        outlook = "No negative arc is left."
    return f"Adjust-Weights keeps the reduced weights as the new ℓ ({example}) and sets every d[v] back to 0. {outlook}"
