"""The history of a vertex's potential, and of an arc's reduced weight."""

from solver.analysis import Relaxation, chain, lowered_in, names_of, potential_of, reduced_of
from visualizer.core.contract import Light, Story
from visualizer.story.profile_routes import arc_route, vertex_route
from visualizer.story.recording import Recording
from visualizer.story.words import event, snake

MOST_LINKS = 12


def vertex_story(recording: Recording, v: int) -> Story:
    words = recording.words
    name = recording.words.vertex(v)
    events = [event(0, "0", [f"{name} has potential 0: no relaxation has lowered it yet."], Light(vertices=[v]))]
    for index, step in enumerate(recording.steps):
        if v in lowered_in(step):
            links = chain(recording.steps, index, v)
            arcs = [link.arc for link in links]
            value = words.number(links[-1].potential)
            text = (
                f"{name} has potential {value}, the weight of {words.path(arcs)}, from the origin {words.arc(arcs[0])}."
            )
            shown = links if len(links) <= MOST_LINKS else [links[0], *links[2 - MOST_LINKS :]]
            details = [_link(recording, link) for link in shown]
            if len(shown) < len(links):
                details.insert(1, f"… {len(links) - len(shown):,} more relaxations …")
            events.append(event(index, value, [text, *details], Light(arcs=arcs, vertices=[v])))
    return Story(title=f"Vertex {name}", events=events, route=vertex_route(recording, v))


def _link(recording: Recording, link: Relaxation) -> str:
    words = recording.words
    weight = recording.network.input_weight(link.arc)
    total = words.sum([link.potential - weight, weight])
    return f"{recording.when(link.step)}: {words.arc(link.arc)} lowers {words.target(link.arc)} to {total}."


def arc_story(recording: Recording, arc: int) -> Story:
    network = recording.network
    words = recording.words
    u = network.source[arc]
    v = network.target[arc]
    formula = f"input weight + potential[{words.vertex(u)}] − potential[{words.vertex(v)}]"
    events = []
    for index, step in enumerate(recording.steps):
        if index == 0 or u in lowered_in(step) or v in lowered_in(step):
            reduced = reduced_of(step, arc)
            weight = words.number(network.input_weight(arc))
            terms = f"{weight} + {words.term(potential_of(step, u))} − {words.term(potential_of(step, v))}"
            if reduced < 0:
                role = f"It is negative: the head of {snake(names_of(step)[arc])}."
            else:
                role = "It is positive." if reduced else "It is zero, so a tail may lie on it."
            text = f"Reduced weight = {formula} = {terms} = {words.number(reduced)}."
            events.append(event(index, words.number(reduced), [text, role], Light(arcs=[arc], vertices=[u, v])))
    return Story(title=f"Arc {words.arc(arc)}", events=events, route=arc_route(recording, arc))
