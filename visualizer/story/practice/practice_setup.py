"""What the player needs to let someone choose the potentials of a graph."""

from solver.analysis import breadth_first, path_to
from visualizer.core.contract import Practice
from visualizer.story.practice.answer_key import turns
from visualizer.story.profile_routes import main_route
from visualizer.story.recording import Recording


def practice(recording: Recording) -> Practice:
    """Whole weights, the paths whose totals to watch, and the answer key if the run can be done by hand."""
    network = recording.network
    route = main_route(recording)
    closed = bool(recording.run.summary.cycle)
    paths = [recording.run.summary.cycle or route] if route else []
    for end in range(0 if closed else min(len(route), 12), 0, -1):
        start = network.source[route[0]]
        for shunned in reversed(route[:end]):
            others = [[arc for arc in arcs if arc != shunned] for arcs in network.arcs_out]
            reached = breadth_first(start, others, network.target)
            if other := path_to(network.target[route[end - 1]], reached, network.source):
                return _practice(recording, [route[:end], other], closed)
    return _practice(recording, paths, closed)


def _practice(recording: Recording, paths: list[list[int]], closed: bool) -> Practice:
    network = recording.network
    weights = list(map(str, network.weight))
    names = list(map(recording.words.path, paths))
    return Practice(
        weights=weights, scale=str(network.scale), paths=paths, names=names, cycle=closed, steps=turns(recording)
    )
