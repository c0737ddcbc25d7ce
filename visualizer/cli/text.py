"""The commands' readable output."""

from collections.abc import Iterator

from solver.analysis.snapshot import snapshots
from solver.solution import Answer
from visualizer.spelling import count
from visualizer.story import Json
from visualizer.story.event import Story
from visualizer.story.narration import narrate
from visualizer.story.reasons import what_if
from visualizer.story.recording import PHASES, Run
from visualizer.story.words import listing

LONGEST_PATH = 12  # arcs; spelling out every path of a long graph would be quadratic
WHAT_IFS = 12  # a snake's last events; each costs reruns
MOST_SNAKES = 30


def solution(run: Run, source: int | None, answer: Answer) -> Iterator[str]:
    words, network = run.words, run.network
    if source is None:
        yield "The graph is empty."
    elif answer.cycle:
        yield f"{words.vertex(source)} reaches a negative cycle: {words.cycle(answer.cycle)}."
        yield from (f"  {words.weighed(arc, network.weight[arc])}" for arc in answer.cycle)
    else:
        yield f"Shortest paths from {words.vertex(source)}, after {count(answer.iterations, 'iteration')}:"
        rows = [(words.vertex(v), words.number(x), v) for v, x in answer.distance.items()]
        name_width = max(len("vertex"), *(len(name) for name, _, _ in rows))
        number_width = max(len("distance"), *(len(distance) for _, distance, _ in rows))
        yield f"{'vertex':<{name_width}}  {'distance':>{number_width}}  path"
        for name, distance, v in rows:
            yield f"{name:<{name_width}}  {distance:>{number_width}}  {_path(run, source, answer, v)}"
        if unreached := [v for v in range(network.n) if v not in answer.distance]:
            yield f"Out of reach: {listing(unreached, words.vertex, most=20)}."


def _path(run: Run, source: int, answer: Answer, v: int) -> str:
    stops = [v]
    while stops[-1] != source and len(stops) <= LONGEST_PATH:
        stops.append(run.network.source[answer.via[stops[-1]]])
    start = "" if stops[-1] == source else f"{run.words.vertex(source)} → … → "
    return start + " → ".join(map(run.words.vertex, reversed(stops)))


def trace(run: Run) -> Iterator[str]:
    words, before = run.words, None
    for index, now in enumerate(snapshots(run.network, run.variant)):
        iteration = f", iteration {now.iteration}" if now.iteration and now.phase != "done" else ""
        lines = [f"Step {index}: {PHASES[now.phase]}{iteration}", f"  {narrate(words, before or now, now)}"]
        if now.fates or not index:
            first = run.tree.first(now.names) if run.tree else ()
            for head, name in list(now.names.items())[:MOST_SNAKES]:
                tail = now.reduced.tail(head)
                lines.append(
                    f"    {name}: head {words.weighed(head, now.reduced.of(head))}, "
                    f"{f'tail {words.path(tail)}' if tail else 'no tail'}, length {now.reduced.length(head)}"
                    f"{', first' if head in first else ''}"
                )
            if len(now.names) > MOST_SNAKES:
                lines.append(f"    … and {len(now.names) - MOST_SNAKES:,} more, which --json lists")
        yield "\n".join(lines) + "\n"
        before = now


def life(run: Run, name: str, story: Story) -> Iterator[str]:
    yield story.title
    for number, event in enumerate(story.events):
        yield f"Step {event.step} ({run.when(event.step)}): {event.label}"
        recent = number >= len(story.events) - WHAT_IFS
        for line in filter(None, [event.text, *event.details, recent and what_if(run, name, event.step)]):
            yield f"  {line}"


def claims(verdicts: list[Json]) -> Iterator[str]:
    for claim in verdicts:
        verdict = {True: "holds", False: f"FAILS at step {claim['step']}", None: "does not apply"}[claim["holds"]]
        yield f"{claim['name']}: {verdict}"
        yield f"  The paper claims: {claim['claim']}"
        yield f"  This run: {claim['evidence']}"
