"""The evidence for which holes of a shape are an arc's start, its end and its weight.

Each function is one piece of evidence, and gives a truth value or a small number. `WEIGHTS`, at the end, says how much
each counts. The choice of holes with the highest `score` is read.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from visualizer.formats.shapes.holes import Hole, holes_of
from visualizer.formats.shapes.likeness import count_proper, density
from visualizer.formats.shapes.outline import Outline
from visualizer.formats.shapes.shape import HOLE, Shape, shape_of
from visualizer.formats.shapes.tokens import ASSIGNS, is_arrow
from visualizer.formats.tables.vocabulary import CUES
from visualizer.formats.weights import DASHES


class Choice(NamedTuple):
    """One way to give roles to a shape's holes. `first` stands before `second`, whichever of them is the start."""

    shape: Shape
    first: Hole
    second: Hole
    weight: Hole | None
    has_spare_numbers: bool = False  # the shape has more numbers than an arc needs
    asked_label: str = ""  # the user has said that the weights have this label

    @property
    def holes(self) -> list[Hole]:
        return [self.first, self.second, self.weight] if self.weight else [self.first, self.second]


def example(text: str, first: int = 0, second: int = 1, weight: int = 2) -> Choice:
    """For the examples below: the statements of `text`, with the holes of these numbers as the ends and the weight."""
    units = Outline(text).statements
    holes = holes_of(units, {})
    has_spare_numbers = sum(hole.is_numeric for hole in holes) > 3
    return Choice(shape_of(units[0].tokens), holes[first], holes[second], holes[weight], has_spare_numbers)


# What the values say.


def ends_share_names(choice: Choice) -> float:
    """The share of the names that are both a start and an end.

    >>> ends_share_names(example("f(a, b, 4); f(b, a, 7)")), ends_share_names(example("f(a, b, 4); f(c, d, 7)"))
    (1.0, 0.0)
    """
    first = choice.first.distinct
    second = choice.second.distinct
    return len(first & second) / len(first | second)


def ends_share_a_word(choice: Choice) -> bool:
    """Two numbers may be equal by chance, but a word in both holes is the same vertex.

    >>> ends_share_a_word(example("f(a, b, 4); f(b, c, 7)")), ends_share_a_word(example("f(0, 1, 4); f(1, 2, 7)"))
    (True, False)
    """
    return choice.first.kind != "number" and not choice.first.distinct.isdisjoint(choice.second.distinct)


def vertex_numbers_have_no_gaps(choice: Choice) -> float:
    """From 1 if the ends use every number in their range, down towards 0.

    >>> vertex_numbers_have_no_gaps(example("f(0, 1, 7)")), vertex_numbers_have_no_gaps(example("f(0, 7, 1)"))
    (1.0, 0.25)
    """
    return density(choice.first.distinct | choice.second.distinct)


def arcs_are_no_loops_or_copies(choice: Choice) -> float:
    """The share of the arcs that are neither.

    >>> arcs_are_no_loops_or_copies(example("f(0, 1, 4); f(2, 2, 7)"))
    0.5
    """
    pairs = list(zip(choice.first.values, choice.second.values, strict=True))
    return count_proper(pairs) / len(pairs)


def ends_are_no_bare_words(choice: Choice) -> bool:
    """A number or a quoted text is data, whereas a bare word may be wording.

    >>> ends_are_no_bare_words(example("f('a', 'b', 4)")), ends_are_no_bare_words(example("f(a, b, 4)"))
    (True, False)
    """
    return choice.first.kind != "word"


def holes_that_vary(choice: Choice) -> int:
    """A hole that always has the same value is seldom part of the arc.

    >>> holes_that_vary(example("f(0, 1, 9); f(1, 2, 9)"))
    2
    """
    return sum(len(hole.distinct) > 1 for hole in choice.holes)


def holes_that_number_the_rows(choice: Choice) -> int:
    """Where there are numbers to spare, one that counts up is probably the arc's id.

    >>> holes_that_number_the_rows(example("f(1, 5, 0, 9); f(2, 0, 3, 4)"))
    1
    """
    return sum(hole.counts_up for hole in choice.holes) if choice.has_spare_numbers else 0


def weight_can_be_negative(choice: Choice) -> bool:
    """
    >>> weight_can_be_negative(example("f(0, 1, 4); f(1, 2, -7)"))
    True
    """
    return choice.weight is not None and any(re.match(f"[{DASHES}]|$", value) for value in choice.weight.values)


# What the words say.


def labels_agree(choice: Choice) -> int:
    """Each label such as "from" or "cost" counts 2 for or against. A label of one letter, such as "w", counts 1.

    >>> labels_agree(example("f(from: 0, to: 1, cost: 4)")), labels_agree(example("f(cost: 4, from: 0, to: 1)"))
    (6, -2)
    """
    total = 0
    for hole in choice.holes:
        agrees = (CUES.get(hole.cue) == "weight") == (hole is choice.weight)
        strength = min(len(hole.cue), 2)
        total += strength if agrees else -strength
    return total


def weight_has_the_label_asked_for(choice: Choice) -> bool:
    """
    >>> weight_has_the_label_asked_for(example("f(0, 1, toll=4)")._replace(asked_label="toll"))
    True
    """
    return choice.weight is not None and choice.asked_label in choice.weight.label


# What the marks and the order say.


def arrow_stands_between_the_ends(choice: Choice) -> bool:
    """
    >>> arrow_stands_between_the_ends(example("4: 0 -> 1", 1, 2, 0)), arrow_stands_between_the_ends(example("0, 1, 4"))
    (True, False)
    """
    return any(map(is_arrow, choice.shape[choice.first.at : choice.second.at]))


def arrow_touches_both_ends(choice: Choice) -> bool:
    """Nothing else stands between them, so the arrow can only be about these two. But its shaft may begin earlier.

    >>> arrow_touches_both_ends(example("4, 0 -> 1", 1, 2, 0)), arrow_touches_both_ends(example("4, 0 -> 1", 0, 2, 1))
    (True, False)
    """
    between = choice.shape[choice.first.at + 1 : choice.second.at]
    is_in_the_shaft = choice.first.at > 1 and choice.shape[choice.first.at - 1].startswith("--")
    return len(between) == 1 and is_arrow(between[0]) and between[0] != "=>" and not is_in_the_shaft


def weight_sits_on_the_arrow(choice: Choice) -> bool:
    """
    >>> weight_sits_on_the_arrow(example("0 -[2]-> 1", 0, 2, 1)), weight_sits_on_the_arrow(example("0 -> 1: 2"))
    (True, False)
    """
    if choice.weight is None:
        return False
    before = choice.shape[choice.first.at : choice.weight.at]
    after = choice.shape[choice.weight.at : choice.second.at]
    return any("-" in mark for mark in before) and any(">" in mark for mark in after)


def ends_are_words_in_brackets(choice: Choice) -> bool:
    """As in Cypher.

    >>> ends_are_words_in_brackets(example("(a) to (b) 4"))
    True
    """
    ends = (choice.first, choice.second)
    return all(choice.shape[end.at - 1 : end.at + 2] == ("(", HOLE, ")") and end.kind == "word" for end in ends)


def weight_is_assigned_to_a_cell(choice: Choice) -> bool:
    """The ends are indices, and the weight is the value that is stored there.

    >>> [weight_is_assigned_to_a_cell(example("w[0][1] = 4", *holes)) for holes in ((0, 1, 2), (0, 2, 1))]
    [True, False]
    """
    if choice.weight is None or choice.weight.at < max(choice.second.at, 2):
        return False
    closer, mark = choice.shape[choice.weight.at - 2 : choice.weight.at]
    return closer in ("]", ")") and mark in ASSIGNS and choice.weight.at == len(choice.shape) - 1


def weight_comes_last(choice: Choice) -> bool:
    """
    >>> weight_comes_last(example("f(0, 1, 4)")), weight_comes_last(example("f(4, 0, 1)", 1, 2, 0))
    (True, False)
    """
    return choice.weight is not None and choice.weight.at > choice.second.at


def tokens_between_the_holes(choice: Choice) -> int:
    """This only breaks ties: from one end to the other, and from there to the weight.

    >>> tokens_between_the_holes(example("f(0, 1, 4)"))
    4
    """
    to_weight = abs(choice.weight.at - choice.second.at) if choice.weight else 0
    return choice.second.at - choice.first.at + to_weight


WEIGHTS: dict[Callable[[Choice], float], float] = {
    weight_has_the_label_asked_for: 9,
    weight_is_assigned_to_a_cell: 8,
    weight_sits_on_the_arrow: 6,
    arrow_touches_both_ends: 5,
    arcs_are_no_loops_or_copies: 4,
    vertex_numbers_have_no_gaps: 2,
    ends_share_a_word: 2,
    ends_are_words_in_brackets: 2,
    ends_share_names: 1.5,
    arrow_stands_between_the_ends: 1.5,
    weight_comes_last: 1.5,
    labels_agree: 1,
    holes_that_vary: 1,
    weight_can_be_negative: 1,
    ends_are_no_bare_words: 0.5,
    tokens_between_the_holes: -0.01,
    holes_that_number_the_rows: -1.5,
}


def score(choice: Choice) -> float:
    return sum(weight * evidence(choice) for evidence, weight in WEIGHTS.items())
