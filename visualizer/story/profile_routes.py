"""Routes for the profile: one path of arcs, along which potentials are drawn as heights."""

from solver.analysis import Lifeline, chain, lowered_in, path_to, race_of
from visualizer.story.recording import Recording


def main_route(recording: Recording) -> list[int]:
    """The deepest path of 𝒯. With a negative cycle, once round that and onto its head again."""
    tree = recording.run.tree
    if tree is None:
        return [*recording.run.summary.cycle, recording.run.summary.cycle[0]]
    return path_to(max(tree.depth, key=tree.depth.__getitem__, default=0), tree.via, recording.network.source)


def snake_route(recording: Recording, life: Lifeline) -> list[int]:
    """From its forebears' origin to the arc at which it ends."""
    index = len(recording.steps) - 1 if life.ended is None else life.ended
    race = race_of(recording.steps[index])
    if life.ended is None:
        last = next(snake.head for snake in recording.steps[index].snakes if snake.name == life.name)
        return [*_way_to(recording, index, recording.network.source[last]), last]
    account = race.accounts[life.name]
    if not account.route:
        return [*_way_to(recording, index - 1, recording.network.source[account.head]), account.head]
    ends = [*race.new_heads(account)] if account.heirs else race.lost_arcs(account)
    if not ends:
        stop = race.last_stops(account)[0]
        paid = [end for end in account.ends if recording.network.source[end.arc] == stop and end.end == "paid"]
        if not paid:
            return _way_to(recording, index, stop)
        ends = [min(paid, key=lambda end: end.weight).arc]
    return [*_way_to(recording, index, recording.network.source[ends[0]]), ends[0]]


def vertex_route(recording: Recording, v: int) -> list[int]:
    """The way by which it gets its last potential; if it never falls, the way to its tightest arc."""
    last = len(recording.steps) - 1
    network = recording.network
    if any(v in lowered_in(step) for step in recording.steps):
        return _way_to(recording, last, v)
    into = [arc for arc, target in enumerate(network.target) if target == v]
    return arc_route(recording, min(into, key=network.weight.__getitem__)) if into else list(network.arcs_out[v][:1])


def arc_route(recording: Recording, arc: int) -> list[int]:
    return [*_way_to(recording, len(recording.steps) - 1, recording.network.source[arc]), arc]


def _way_to(recording: Recording, index: int, v: int) -> list[int]:
    return [link.arc for link in chain(recording.steps, index, v)]
