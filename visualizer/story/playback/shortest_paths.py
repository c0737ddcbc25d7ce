"""The answer from one source, and why it is certain."""

from itertools import islice

from solver.analysis import Answer, certify
from visualizer.core.contract import CycleRow, Result, ResultRow
from visualizer.core.spelling import count, rounded
from visualizer.story.recording import Recording
from visualizer.story.words import MarkedWords, Words, listing, plain, sentence

MOST_ROWS = 2_000


def result(recording: Recording, source: int) -> Result:
    words = recording.words
    run = recording.run
    marked = MarkedWords(run.network)
    answer = run.answer(source)
    name = marked.vertex(source)
    cycle = run.summary.cycle
    if answer.cycle:
        text = f"{name} reaches a negative cycle, so there are no shortest paths from {name}."
        proof = [f"The cycle {words.cycle(answer.cycle)}.", "Each lap of it makes a path shorter, without end."]
        arcs = [
            CycleRow(arc=arc, arcName=words.arc(arc), weight=words.number(run.network.input_weight(arc)))
            for arc in answer.cycle[:MOST_ROWS]
        ]
        return Result(
            source=source, text=plain(said := sentence(text)), phrases=said, proof=proof, cycle=arcs, rows=[], reached=0
        )
    others = [v for v in answer.distance if v != source]
    distances = listing(others, lambda v: f"dist({marked.vertex(v)}) = {rounded(answer.distance[v])}")
    text = f"From {name}: {distances}." if others else f"{name} reaches no other vertex."
    if cycle:
        text = f"{name} cannot reach the negative cycle {marked.path(cycle)}, so its distances stand. {text}"
    rows = [_row(words, answer, v) for v in islice(answer.distance, MOST_ROWS)]
    proof = _proof(words, source, answer)
    return Result(
        source=source,
        text=plain(said := sentence(text)),
        phrases=said,
        proof=proof,
        cycle=[],
        rows=rows,
        reached=len(answer.distance),
    )


def _row(words: Words, answer: Answer, v: int) -> ResultRow:
    arc = answer.via.get(v)
    distance = words.number(answer.distance[v])
    return ResultRow(vertex=v, distance=distance, arc=arc, arcName="" if arc is None else words.arc(arc))


def _proof(words: Words, source: int, answer: Answer) -> list[str]:
    certificate = certify(words.network, source, answer)
    name = words.vertex(source)
    if not certificate.holds:
        raise AssertionError("the distances fail their certificate")
    if not certificate.checked:
        return ["No arc leaves the source."]
    return [
        f"No distance is too high: of the {count(certificate.checked, 'arc')} in reach, none offers a shortcut.",
        f"No distance is too low: dist({name}) = 0, and the tree leads from {name} to every vertex in reach. Each of "
        f"its arcs is tight ({certificate.tight:,} of {len(answer.distance) - 1:,}): dist(u) + weight = dist(v).",
    ]
