"""Everything that the player can ask about one graph. The app asks on demand; an export holds every answer."""

from functools import cached_property

from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.spelling import count
from visualizer.story import Json
from visualizer.story.comparison import RIVALS, bellman_ford_side, dijkstra_side, snakes_side, variant_side
from visualizer.story.frames import reel
from visualizer.story.growth import growth
from visualizer.story.histories import arc_story, vertex_story
from visualizer.story.quiz import question
from visualizer.story.reasons import life_story, what_if
from visualizer.story.recording import Run
from visualizer.story.result import outcome
from visualizer.story.small_steps import small_steps
from visualizer.story.verdicts import verdicts

MOST_VERTICES = 2_000
MOST_ARCS = 10_000
MOST_CELLS = 3_000_000  # steps × (vertices + arcs) in one reel


def drawable(document: Document) -> bool:
    return len(document.vertices) <= MOST_VERTICES and len(document.arcs) <= MOST_ARCS


class Oracle:
    def __init__(self, document: Document, variant: str):
        self._document = document
        self.run = self._run(variant)

    def answer(self, asked: str) -> object:
        """`asked` is a topic and its arguments, such as "snake A1" or "inside 4"."""
        run, network = self.run, self.run.network
        match asked.split(" "):
            case ["counts"]:
                return self._counts()
            case ["result", source]:
                return outcome(run, _index(source, network.n))
            case _ if not drawable(self._document):
                raise InputError("This graph is too large to step through.")
            case ["reel"]:
                return reel(run)
            case ["claims"]:
                return verdicts(run)
            case ["growth"]:
                return growth()
            case ["snake", name]:
                return life_story(run, name)
            case ["vertex", v]:
                return vertex_story(run, _index(v, network.n))
            case ["arc", arc]:
                return arc_story(run, _index(arc, network.m))
            case ["what-if", name, step]:
                return what_if(run, name, _index(step, len(run.steps)))
            case ["inside", step]:
                return small_steps(run, _index(step, len(run.steps)))
            case ["quiz", step]:
                return question(run, _index(step, len(run.steps)))
            case ["compare", rival, source] if rival in RIVALS:
                return self._compare(rival, _index(source, network.n))
        raise InputError(f"Unknown question: {asked!r}.")

    def _run(self, variant: str) -> Run:
        size = len(self._document.vertices) + len(self._document.arcs)
        return Run(self._document, variant, MOST_CELLS // (size + 1))

    @cached_property
    def _other(self) -> Run:
        return self._run("improved" if self.run.variant == "basic" else "basic")

    def _compare(self, rival: str, source: int) -> Json:
        if rival == "variant":
            right = variant_side(self._other, source)
        else:
            right = (dijkstra_side if rival == "dijkstra" else bellman_ford_side)(self.run, source)
        return {"left": snakes_side(self.run, source), "right": right}

    def _counts(self) -> Json:
        """In place of the reel, for a graph that is not drawn."""
        network, tally = self.run.network, self.run.tally
        text = (
            f"With {count(network.n, 'vertex', 'vertices')} and {count(network.m, 'arc')}, this graph is too large "
            f"to draw (the limits are {MOST_VERTICES:,} and {MOST_ARCS:,}). "
        )
        if tally.cycle:
            text += f"The run ends at a negative cycle: {self.run.words.cycle(tally.cycle)}."
        else:
            text += f"The run takes {count(len(tally.iterations), 'iteration')}."
        return {"text": text, "iterations": tally.iterations}


def _index(text: str, size: int) -> int:
    if not (text.isdecimal() and len(text) < 10 and int(text) < size):
        raise InputError(f"{text!r} is not a number below {size}.")
    return int(text)
