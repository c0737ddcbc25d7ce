"""The history of a vertex's potential, and of an arc's reduced weight."""

from solver.analysis.provenance import Relaxation, chain
from visualizer.story.event import Event, Light, Story
from visualizer.story.recording import Run

MOST_LINKS = 12


def vertex_story(run: Run, v: int) -> Story:
    words, name = run.words, run.words.vertex(v)
    events = [Event(0, "0", f"{name} has potential 0: no relaxation has lowered it yet.", light=Light(vertices=[v]))]
    for index, now in enumerate(run.steps):
        if v in now.via:
            links = chain(run.steps, index, v)
            arcs, value = [link.arc for link in links], words.number(links[-1].potential)
            text = (
                f"{name} has potential {value}, the weight of {words.path(arcs)}, from the origin {words.arc(arcs[0])}."
            )
            if len(links) > MOST_LINKS:
                skipped = f"… {len(links) - MOST_LINKS + 1:,} more relaxations …"
                details = [_link(run, links[0]), skipped, *(_link(run, link) for link in links[2 - MOST_LINKS :])]
            else:
                details = [_link(run, link) for link in links]
            events.append(Event(index, value, text, details, Light(arcs, [v])))
    return Story(f"Vertex {name}", events)


def _link(run: Run, link: Relaxation) -> str:
    words, weight = run.words, run.network.weight[link.arc]
    total = words.sum([link.potential - weight, weight])
    return f"{run.when(link.step)}: {words.arc(link.arc)} lowers {words.target(link.arc)} to {total}."


def arc_story(run: Run, arc: int) -> Story:
    network, words = run.network, run.words
    u, v = network.source[arc], network.target[arc]
    formula = f"input weight + potential[{words.vertex(u)}] − potential[{words.vertex(v)}]"
    events = []
    for index, now in enumerate(run.steps):
        if index == 0 or u in now.via or v in now.via:
            potential, reduced = now.reduced.potential, now.reduced.of(arc)
            terms = f"{words.number(network.weight[arc])} + {words.term(potential[u])} − {words.term(potential[v])}"
            if reduced < 0:
                role = f"It is negative: the head of {now.names[arc]}."
            else:
                role = "It is positive." if reduced else "It is zero, so a tail may lie on it."
            text = f"Reduced weight = {formula} = {terms} = {words.number(reduced)}."
            events.append(Event(index, words.number(reduced), text, [role], Light([arc], [u, v])))
    return Story(f"Arc {words.arc(arc)}", events)
