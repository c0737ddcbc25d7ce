"""Which snakes touch in the picture of a step, and so must be told apart by their colours."""

from collections import defaultdict

from solver import Step
from solver.analysis import names_of, run_of, tail_forest

Group = tuple[str, ...]  # snakes that all touch each other


def touching(step: Step, most: int) -> list[Group]:
    """A group of more than `most` snakes is left out, as there are not enough colours for it."""
    groups = dict.fromkeys(map(tuple, [*_by_vertex(step, most).values(), *_meetings(step)]))
    return [group for group in groups if 1 < len(group) <= most]


def _by_vertex(step: Step, most: int) -> dict[int, list[str]]:
    """The snakes whose bodies lie on each vertex."""
    network = run_of(step).network
    names = names_of(step)
    forest = tail_forest(step)
    lying: defaultdict[int, list[str]] = defaultdict(list)
    for head, name in names.items():
        v = network.source[head]
        body = [v]
        # Past a vertex that has too many snakes, all have. Stopping there keeps long shared tails from being quadratic.
        while (arc := forest[v]) is not None and len(lying[v]) <= most:
            v = network.source[arc]
            body.append(v)
        for v in dict.fromkeys([*body, network.target[head]]):
            lying[v].append(name)
    return lying


def _meetings(step: Step) -> list[list[str]]:
    """Each snake with one that stops it or whose head it meets. A reason shows the two side by side."""
    return [
        [account.snake, other]
        for account in step.accounts
        for other in (*account.by, *(meeting.snake for meeting in account.met))
        if other != account.snake
    ]
