"""The last Dijkstra as small steps: on the reduced weights, and then the way back to real distances."""

from solver import Step
from solver.analysis import Exact, Network, plain_dijkstra
from visualizer.core.contract import Line, Lowering, SmallStep, SmallSteps
from visualizer.core.spelling import typeset
from visualizer.story.playback.small_steps import QUEUE_SHOWN
from visualizer.story.words import Words, listing


def last_dijkstra(words: Words, done: Step, source: int) -> SmallSteps:
    network = words.network
    name = words.place(source)
    potential = list(done.potential.values())
    reduced = Network(network.vertices, network.source, network.target, done.reduced)
    distance: dict[int, Exact] = {source: 0}
    waiting = dict(distance)

    def step(line: Line, text: str, values: dict[int, Exact]) -> SmallStep:
        front = sorted(waiting, key=lambda v: (waiting[v], v))[:QUEUE_SHOWN]
        return SmallStep(
            line=line,
            text=text,
            queue=[f"{words.vertex(v)}: {words.number(waiting[v])}" for v in front],
            more=len(waiting) - len(front),
            lowered=[Lowering(vertex=v, d=typeset(value)) for v, value in values.items()],
        )

    text = f"No reduced weight is negative, so Dijkstra is safe on them. {name} starts at 0, and the others at ∞."
    steps = [step("queue", text, distance)]
    for one in plain_dijkstra(reduced, source):
        (u,) = one.scanned
        lowered = {v: value for v, (value, _) in one.lowered.items()}
        del waiting[u]
        waiting.update(lowered)
        distance.update(lowered)
        found = listing(list(lowered), lambda v: f"{words.place(v)} to {words.number(distance[v])}", most=3)
        steps.append(step("take", f"Dijkstra takes {words.place(u)}, and lowers {found or 'nothing'}.", lowered))
        steps[-1]["vertex"] = u
    real = {v: value - potential[source] + potential[v] for v, value in distance.items()}
    example = max(distance, key=lambda v: (potential[v] != potential[source], distance[v], v))
    terms = [words.number(distance[example]), words.term(potential[source]), words.term(potential[example])]
    text = (
        f"The way back: distance = reduced distance − potential of {name} + the vertex's own potential. "
        f"For {words.place(example)}: {terms[0]} − {terms[1]} + {terms[2]} = {words.number(real[example])}."
    )
    steps.append(step("back", text, real))
    steps[-1]["vertex"] = example
    return SmallSteps(title="Dijkstra", subgraph=list(range(network.m)), zeroCycles=[], steps=steps)
