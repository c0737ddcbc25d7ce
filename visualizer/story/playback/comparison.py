"""A second run to set beside the snakes: the other variant, Bellman-Ford or plain Dijkstra."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from solver.analysis import Exact, Round, bellman_ford, count_scans, plain_dijkstra
from visualizer.core.contract import Frame, Light, PackedComparison, PackedReel, ScanTally
from visualizer.core.document import Baseline
from visualizer.core.errors import InputError
from visualizer.core.limits import MOST_BASELINE_CELLS
from visualizer.core.spelling import count
from visualizer.story.playback.frames import reel
from visualizer.story.recording import Recording
from visualizer.story.words import Words, listing


def _with_variant(recording: Recording, source: int) -> PackedComparison:
    other = recording.other_variant
    return PackedComparison(left=_snakes(recording, source), right=_snakes(other, source), reel=reel(other))


def _with_bellman_ford(recording: Recording, source: int) -> PackedComparison:
    words = recording.words
    rounds = _kept(recording, bellman_ford(recording.network, source))
    frames = _round_frames(words, source, rounds, lambda i: f"Round {i} scans")
    if len(rounds) == recording.network.n and rounds[-1].lowered:
        verdict = f"Round n = {len(rounds)} still lowers a vertex, so {words.vertex(source)} reaches a negative cycle."
        note = ", with no early test for a cycle; the snakes have one"
    else:
        verdict = "Nothing is left to scan, so the distances are right."
        note = ""
    frames[-1]["text"] += f" {verdict}"
    return _beside(recording, source, "bellman-ford", rounds, frames, note)


def _with_dijkstra(recording: Recording, source: int) -> PackedComparison:
    words = recording.words
    network = recording.network
    rounds = _kept(recording, plain_dijkstra(network, source))
    answer = recording.run.answer(source)
    frames = _round_frames(words, source, rounds, lambda _: "Dijkstra scans")
    found: dict[int, Exact] = {source: 0} | {v: value for one in rounds for v, (value, _) in one.lowered.items()}
    wrong = {v: words.number(right) for v, right in answer.distance.items() if found[v] != right}
    note = ""
    if answer.cycle:
        verdict = "It never notices the negative cycle: no distances exist."
        note = ", and misses the negative cycle"
    elif wrong:
        errors = listing(list(wrong), lambda v: f"{words.vertex(v)} ({words.number(found[v])}, not {wrong[v]})", most=3)
        verdict = f"It is wrong about {errors}."
        note = f", and {count(len(wrong), 'wrong distance')}"
    elif any(network.input_weight(arc) < 0 for u in found for arc in network.arcs_out[u]):
        verdict = "Its distances happen to be right here."
    else:
        verdict = "No arc in reach is negative, so its distances are sure to be right."
    frames[-1]["text"] += f" {verdict}"
    frames[-1]["wrong"] = wrong
    return _beside(recording, source, "dijkstra", rounds, frames, note)


class Entry(NamedTuple):
    label: str
    compare: Callable[[Recording, int], PackedComparison]  # from a source


BASELINES: dict[Baseline, Entry] = {
    "dijkstra": Entry("Plain Dijkstra", _with_dijkstra),
    "bellman-ford": Entry("Bellman-Ford", _with_bellman_ford),
    "variant": Entry("The other variant", _with_variant),
}


def _snakes(recording: Recording, source: int) -> ScanTally:
    scans = count_scans(recording.run, source)
    summary = recording.run.summary
    end = "up to the test that finds a negative cycle" if summary.cycle else "the last Dijkstra included"
    total = f"{count(summary.final.iteration, 'iteration')} and {count(scans[-1], 'arc scan')}, {end}"
    return ScanTally(title=f"Snakes, {recording.variant}", unit="iteration", scans=scans, total=total)


def _kept(recording: Recording, rounds: Iterable[Round]) -> list[Round]:
    kept = []
    cells = 0
    for one in rounds:
        kept.append(one)
        cells += len(one.lowered) * 4 + recording.network.n
        if cells > MOST_BASELINE_CELLS:
            raise InputError("That run is too long to show beside this one.")
    return kept


def _beside(
    recording: Recording, source: int, name: Baseline, rounds: list[Round], frames: list[Frame], note: str
) -> PackedComparison:
    total = f"{count(len(rounds), 'round')} and {count(rounds[-1].scans, 'arc scan')}{note}"
    return PackedComparison(
        left=_snakes(recording, source),
        right=ScanTally(
            title=BASELINES[name].label, unit="round", scans=[0, *(one.scans for one in rounds)], total=total
        ),
        reel=PackedReel(c=1, variant="", names=recording.words.for_player(), lives=[], frames=frames, hindsight=None),
    )


def _round_frames(words: Words, source: int, rounds: list[Round], subject: Callable[[int], str]) -> list[Frame]:
    """Vertices carry tentative distances, and arcs their input weights."""

    def frame(i: int, text: str, distances: dict[int, str]) -> Frame:
        return Frame(phase="round", iteration=i, title="Round", moment=f"Round {i}", text=text, potential=distances)

    network = words.network
    start = {v: "0" if v == source else "∞" for v in range(network.n)}
    frames = [frame(0, f"{words.vertex(source)} starts at 0, and every other vertex at ∞.", start)]
    frames[0]["reduced"] = {arc: words.number(network.input_weight(arc)) for arc in range(network.m)}
    for i, one in enumerate(rounds, 1):
        values = {v: words.number(value) for v, (value, _) in one.lowered.items()}
        lowered = listing(list(values.items()), lambda item: f"{words.vertex(item[0])} to {item[1]}", most=3)
        text = f"{subject(i)} the arcs out of {listing(one.scanned, words.vertex)}; it lowers {lowered or 'nothing'}."
        frames.append(frame(i, text, values))
        frames[-1]["light"] = Light(arcs=[arc for _, arc in one.lowered.values()], vertices=one.scanned)
    return frames
