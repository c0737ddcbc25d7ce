"""One graph's names and numbers, for use in sentences."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TypeVar

from solver import Step
from solver.analysis import Exact, Network
from visualizer.core.contract import Light, Names, Phrase, Sentence, StoryEvent
from visualizer.core.spelling import isolated, typeset

T = TypeVar("T")
LONGEST_NAME = 40
LONGEST_SUM = 9  # terms, or arcs of a path

PHASES = {
    "start": "Start",
    "expand": "Expand",
    "connect": "Connect",
    "adjust": "Adjust-Weights",
    "done": "Done",
    "negative-cycle": "Negative cycle",
}

# A vertex may have a snake's name, so a sentence marks which is which. No vertex's name keeps these characters.
_MARK = "\x1f"
_AT = "@"  # after a marked snake's name, before a step
_NUMBERED = "\x1e"  # after a marked vertex's number


def moment(step: Step) -> str:
    title = PHASES[step.phase]
    return f"{title}, iteration {step.iteration}" if step.iteration and step.phase != "done" else title


def snake(name: str) -> str:
    """A snake's name, for a text that `sentence` will read."""
    return f"{_MARK}{name}{_MARK}"


def snake_in(name: str, step: int) -> str:
    """The same, for what it did in another step."""
    return snake(f"{name}{_AT}{step}")


def sentence(text: str) -> Sentence:
    """
    >>> sentence(f"{snake('A')} lowers A.")
    [{'text': 'A', 'snake': True}, {'text': ' lowers A.'}]
    """
    parts = enumerate(text.split(_MARK))
    return [_name(part) if i % 2 else Phrase(text=part) for i, part in parts if part]


def _name(marked: str) -> Phrase:
    number, is_vertex, name = marked.partition(_NUMBERED)
    if is_vertex:
        return Phrase(text=name, vertex=int(number))
    name, _, step = marked.partition(_AT)
    return Phrase(text=name, snake=True, step=int(step)) if step else Phrase(text=name, snake=True)


def _no_pronoun(text: str) -> str:
    """Read aloud, the snake called I is the reader."""
    name = snake("I")
    return re.sub(rf"(^|\. )snake (?={name})", r"\1Snake ", text.replace(name, f"snake {name}"))


def event(step: int, label: str, lines: Sequence[str], light: Light) -> StoryEvent:
    """One moment in the story of a snake, a vertex or an arc. The first of `lines` leads."""
    lead, *details = (sentence(_no_pronoun(line)) for line in lines)
    return StoryEvent(step=step, label=label, text=lead, details=details, light=light)


def plain(phrases: Sentence) -> str:
    return "".join(phrase["text"] for phrase in phrases)


def listing(items: Sequence[T], say: Callable[[T], str] = str, most: int = 4) -> str:
    """
    >>> listing("abc"), listing("abcdefg")
    ('a, b and c', 'a, b, c and 4 more')
    """
    if len(items) > most:
        said = [*map(say, items[: most - 1]), f"{len(items) - most + 1:,} more"]
    else:
        said = [say(item) for item in items]
    return " and ".join(filter(None, [", ".join(said[:-1]), *said[-1:]]))


class Words:
    def __init__(self, network: Network, number: Callable[[Exact], str] = typeset):
        self.network = network
        self.number = number

    def vertex(self, v: int) -> str:
        return isolated(self.name(v))

    def snake(self, name: str) -> str:
        return name

    def name(self, v: int) -> str:
        """A long name loses its middle, as long names tend to differ at their end."""
        name = str(self.network.vertices[v]).replace(_MARK, " ").replace(_NUMBERED, " ")
        return name if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME - 13]}…{name[-12:]}"

    def place(self, v: int) -> str:
        """A vertex in a sentence with numbers, where a name such as 3 could be taken for one."""
        return f"vertex {self.vertex(v)}" if self.name(v).lstrip("-−+.")[:1].isdecimal() else self.vertex(v)

    def source(self, arc: int) -> str:
        return self.vertex(self.network.source[arc])

    def target(self, arc: int) -> str:
        return self.vertex(self.network.target[arc])

    def copy(self, arc: int) -> str:
        """What follows the name of one of several parallel arcs: their number, in the graph's order."""
        return f" {self._copies[arc]}" if arc in self._copies else ""

    def arc(self, arc: int) -> str:
        return self.source(arc) + self._hop(arc)

    def weighed(self, arc: int, weight: Exact) -> str:
        """An arc with its weight. A weight that is not the input weight says so, as in "a→b (now 5)"."""
        return f"{self.arc(arc)} ({self._now([arc], [weight])}{self.number(weight)})"

    def weighs(self, arcs: Sequence[int], weights: Sequence[Exact]) -> str:
        """The same for a path, as in "now weighs 0 + 1 = 1"."""
        return f"{self._now(arcs, weights)}weighs {self.sum(weights)}"

    def _now(self, arcs: Sequence[int], weights: Sequence[Exact]) -> str:
        return "" if list(map(self.network.input_weight, arcs)) == list(weights) else "now "

    def path(self, arcs: Sequence[int]) -> str:
        """A long path loses its middle."""
        if len(arcs) > LONGEST_SUM:
            return f"{self.path(arcs[:4])}→…→{self.path(arcs[-3:])}"
        return self.source(arcs[0]) + "".join(map(self._hop, arcs))

    def term(self, value: Exact) -> str:
        """A number that follows a sign."""
        return f"({self.number(value)})" if value < 0 else self.number(value)

    def sum(self, terms: Sequence[Exact]) -> str:
        """−3 + 1 − 2 = −4; only the total when there is one term, or there are too many to read."""
        total = self.number(sum(terms))
        if not 1 < len(terms) <= LONGEST_SUM:
            return total
        rest = "".join(f" {'−' if term < 0 else '+'} {self.number(-term if term < 0 else term)}" for term in terms[1:])
        return f"{self.number(terms[0])}{rest} = {total}"

    def cycle(self, arcs: Sequence[int]) -> str:
        return f"{self.path(arcs)} weighs {self.sum([self.network.input_weight(arc) for arc in arcs])}"

    def for_player(self) -> Names:
        vertices = range(self.network.n)
        arcs = range(self.network.m)
        return Names(vertices=list(map(self.vertex, vertices)), hops=list(map(self._hop, arcs)), copies=self._copies)

    def _hop(self, arc: int) -> str:
        return f"→{self.target(arc)}{self.copy(arc)}"

    @cached_property
    def _copies(self) -> dict[int, str]:
        network = self.network
        copies = {}
        for arcs in network.arcs_out:
            targets = [network.target[arc] for arc in arcs]
            if len(set(targets)) < len(targets):
                twins = Counter(targets)
                seen: Counter[int] = Counter()
                for arc, v in zip(arcs, targets, strict=True):
                    if twins[v] > 1:
                        seen[v] += 1
                        copies[arc] = f"#{seen[v]}"
        return copies


class MarkedWords(Words):
    """For a text that `sentence` will read, in which every snake's and vertex's name is to be a button."""

    def vertex(self, v: int) -> str:
        return f"{_MARK}{v}{_NUMBERED}{super().vertex(v)}{_MARK}"

    def snake(self, name: str) -> str:
        return snake(name)
