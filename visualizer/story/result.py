"""The answer from one source, and why it is certain."""

from itertools import islice

from solver.analysis.certificate import certify
from solver.solution import Answer, answer_from
from visualizer.spelling import count
from visualizer.story import Json
from visualizer.story.recording import Run
from visualizer.story.words import listing

MOST_ROWS = 2_000


def outcome(run: Run, source: int) -> Json:
    words = run.words
    answer, name = answer_from(run.network, source, run.variant), words.vertex(source)
    if answer.cycle:
        # The stepped run may have ended at another cycle than the one that this source runs into.
        shown = set(answer.cycle) == set(run.tally.cycle)
        text = f"{name} reaches {'it' if shown else 'a negative cycle'}, so there are no shortest paths from {name}."
        proof = [f"The cycle {words.cycle(answer.cycle)}.", "Each lap of it makes a path shorter, without end."]
        return {"source": source, "text": text, "proof": proof, "cycle": answer.cycle, "rows": [], "reached": 0}
    others = [v for v in answer.distance if v != source]
    distances = listing(others, lambda v: f"dist({words.vertex(v)}) = {words.number(answer.distance[v])}")
    text = f"From {name}: {distances}." if others else f"{name} reaches no other vertex."
    if run.tally.cycle:
        text = f"{name} cannot reach the negative cycle {words.path(run.tally.cycle)}, so its distances stand. {text}"
    rows = [[v, words.number(x), answer.via.get(v)] for v, x in islice(answer.distance.items(), MOST_ROWS)]
    proof = _proof(run, answer)
    return {"source": source, "text": text, "proof": proof, "cycle": [], "rows": rows, "reached": len(answer.distance)}


def _proof(run: Run, answer: Answer) -> list[str]:
    tight, checked, shortcuts = certify(run.network, answer)
    if shortcuts or tight != len(answer.distance) - 1:
        raise AssertionError("the distances fail their certificate")
    if not checked:
        return ["No arc leaves the source."]
    return [
        f"No reduced weight is negative on the {count(checked, 'arc')} in reach, and none of them offers a shortcut.",
        f"Every tree arc is tight ({tight:,} of {tight:,}): dist(u) + weight = dist(v), so each distance is "
        "that of a real path.",
    ]
