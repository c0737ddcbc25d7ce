"""The commands' readable output."""

from collections.abc import Iterator

from solver.analysis import MOVING, Answer, reduced_of
from visualizer.core.contract import Verdict
from visualizer.core.spelling import count
from visualizer.story.playback.narration import narrated
from visualizer.story.recording import Recording
from visualizer.story.words import Words, listing, moment

LONGEST_PATH = 12  # arcs; spelling out every path of a long graph would be quadratic
MOST_SNAKES = 30


def solution(words: Words, source: int | None, answer: Answer) -> Iterator[str]:
    network = words.network
    if source is None:
        yield "The graph is empty."
    elif answer.cycle:
        yield f"{words.vertex(source)} reaches a negative cycle: {words.cycle(answer.cycle)}."
        yield from (f"  {words.weighed(arc, network.input_weight(arc))}" for arc in answer.cycle)
    else:
        yield f"Shortest paths from {words.vertex(source)}, after {count(answer.iterations, 'iteration')}:"
        rows = [(words.name(v), words.number(x), v) for v, x in answer.distance.items()]
        name_width = max(len("vertex"), *(len(name) for name, _, _ in rows))
        number_width = max(len("distance"), *(len(distance) for _, distance, _ in rows))
        yield f"{'vertex':<{name_width}}  {'distance':>{number_width}}  path"
        for name, distance, v in rows:
            yield f"{name:<{name_width}}  {distance:>{number_width}}  {_path(words, source, answer, v)}"
        if unreached := [v for v in range(network.n) if v not in answer.distance]:
            yield f"Out of reach: {listing(unreached, words.vertex, most=20)}."


def _path(words: Words, source: int, answer: Answer, v: int) -> str:
    stops: list[str] = []
    while v != source and len(stops) <= LONGEST_PATH:
        stops.append(words.vertex(v) + words.copy(answer.via[v]))
        v = words.network.source[answer.via[v]]
    return " → ".join([words.vertex(source), *([] if v == source else ["…"]), *reversed(stops)])


def trace(recording: Recording) -> Iterator[str]:
    words = recording.words
    for index, (step, narration) in enumerate(narrated(words, recording.play())):
        lines = [f"Step {index}: {moment(step)}", f"  {narration.text}"]
        if step.phase in MOVING or not index:
            for snake in step.snakes[:MOST_SNAKES]:
                tail = snake.tail
                lines.append(
                    f"    {snake.name}: head {words.weighed(snake.head, reduced_of(step, snake.head))}, "
                    f"{f'tail {words.path(tail)}' if tail else 'no tail'}, length {snake.length}"
                    f"{', first' if snake.first else ''}"
                )
            if len(step.snakes) > MOST_SNAKES:
                lines.append(f"    … and {len(step.snakes) - MOST_SNAKES:,} more, which --json lists")
        yield "\n".join(lines) + "\n"


def claims(verdicts: list[Verdict]) -> Iterator[str]:
    for claim in verdicts:
        verdict = {True: "holds", False: f"FAILS at step {claim['step']}", None: "does not apply"}[claim["holds"]]
        yield f"{claim['name']}: {verdict}"
        yield f"  The paper says: {claim['says']}"
        yield from [f"  We check: {claim['checked']}"] if claim["checked"] else []
        yield f"  This run: {claim['evidence']}"
