"""A second run to set beside the snakes: the other variant, Bellman-Ford or plain Dijkstra."""

from collections.abc import Callable, Iterable

from solver.analysis.baselines import Round, bellman_ford, plain_dijkstra, snake_scans
from solver.solution import answer_from
from visualizer.errors import InputError
from visualizer.spelling import count
from visualizer.story import Json
from visualizer.story.event import Light
from visualizer.story.frames import reel
from visualizer.story.recording import Run
from visualizer.story.words import listing

RIVALS = ("variant", "bellman-ford", "dijkstra")
MOST_CELLS = 5_000_000  # rounds × vertices


def snakes_side(run: Run, source: int) -> Json:
    scans, iterations = snake_scans(run.network, run.variant, source), len(run.tally.iterations)
    end = "then finds a negative cycle" if run.tally.cycle else "the last Dijkstra included"
    total = f"{count(iterations, 'iteration')} and {count(scans[-1], 'arc scan')}, {end}"
    return {"title": f"Snakes, {run.variant}", "unit": "iteration", "scans": scans, "total": total}


def variant_side(other: Run, source: int) -> Json:
    return snakes_side(other, source) | {"reel": reel(other)}


def bellman_ford_side(run: Run, source: int) -> Json:
    words, rounds = run.words, _kept(run, bellman_ford(run.network, source))
    frames = _round_frames(run, source, rounds, lambda i: f"Round {i} scans")
    if len(rounds) == run.network.n and rounds[-1].lowered:
        verdict = f"Round n = {len(rounds)} still lowers a vertex, so {words.vertex(source)} reaches a negative cycle."
    else:
        verdict = "Nothing is left to scan, so the distances are right."
    frames[-1]["text"] += f" {verdict}"
    return _side("Bellman-Ford", rounds, frames, "")


def dijkstra_side(run: Run, source: int) -> Json:
    words, rounds = run.words, _kept(run, plain_dijkstra(run.network, source))
    frames = _round_frames(run, source, rounds, lambda _: "Dijkstra scans")
    answer = answer_from(run.network, source, run.variant)
    found = {source: 0} | {v: value for one in rounds for v, (value, _) in one.lowered.items()}
    wrong = {v: words.number(right) for v, right in answer.distance.items() if found[v] != right}
    if answer.cycle:
        verdict, note = "It never notices the negative cycle: no distances exist.", ", and misses the negative cycle"
    elif wrong:
        errors = listing(list(wrong), lambda v: f"{words.vertex(v)} ({words.number(found[v])}, not {wrong[v]})", most=3)
        verdict, note = f"It is wrong about {errors}.", f", and {count(len(wrong), 'wrong distance')}"
    else:
        verdict, note = "Its distances happen to be right here.", ""
    frames[-1] |= {"text": f"{frames[-1]['text']} {verdict}", "wrong": wrong}
    return _side("Plain Dijkstra", rounds, frames, note)


def _kept(run: Run, rounds: Iterable[Round]) -> list[Round]:
    kept, cells = [], 0
    for one in rounds:
        kept.append(one)
        cells += len(one.lowered) * 4 + run.network.n
        if cells > MOST_CELLS:
            raise InputError("That run is too long to show beside this one.")
    return kept


def _side(title: str, rounds: list[Round], frames: list[Json], note: str) -> Json:
    total = f"{count(len(rounds), 'round')} and {count(rounds[-1].scans, 'arc scan')}{note}"
    scans = [0, *(one.scans for one in rounds)]
    film = {"c": 1, "variant": "", "tree": None, "lives": [], "frames": frames}
    return {"title": title, "unit": "round", "scans": scans, "total": total, "reel": film}


def _round_frames(run: Run, source: int, rounds: list[Round], subject: Callable[[int], str]) -> list[Json]:
    """Vertices carry tentative distances, and arcs their input weights."""
    words, network = run.words, run.network
    frames: list[Json] = [
        {
            "phase": "round",
            "iteration": 0,
            "text": f"{words.vertex(source)} starts at 0, and every other vertex at ∞.",
            "potential": {v: "0" if v == source else "∞" for v in range(network.n)},
            "reduced": dict(enumerate(map(words.number, network.weight))),
        }
    ]
    for i, one in enumerate(rounds, 1):
        values = {v: words.number(value) for v, (value, _) in one.lowered.items()}
        lowered = listing(list(values.items()), lambda item: f"{words.vertex(item[0])} to {item[1]}", most=3)
        frames.append(
            {
                "phase": "round",
                "iteration": i,
                "text": f"{subject(i)} {listing(one.scanned, words.vertex)}; it lowers {lowered or 'nothing'}.",
                "potential": values,
                "light": Light([arc for _, arc in one.lowered.values()], one.scanned),
            }
        )
    return frames
