"""One unit that has been read as an arc, and what its own words and marks say about it."""

import re
from typing import NamedTuple

from visualizer.formats.shapes.outline import Outline, Unit
from visualizer.formats.shapes.shape import words_of_calls
from visualizer.formats.shapes.tokens import ASSIGNS, VALUES, Token, is_arrow
from visualizer.formats.tables.vocabulary import CUES, words

_ARC_WORDS = re.compile(r"\b(?:\w*edges?|arcs?|links?|adj\w*|neighbou?rs?)\b")
_MATRIX_NAME = re.compile(r"graph|mat|weight|cost|^[gwacdlℓe]$", re.I)
_ASKS = re.compile(r"\b(?:remove|delete|(?:has|get) edge|assert|expect|print|bellman|dijkstra|spfa|shortest)")
_DRAWS = re.compile(r"\b(?:vertex \d|point|position|vec(?:tor)? \d|colou?r|rgb|date|move|translate|rotate|scale|rect)")
_DENIES = re.compile(r"not|no|never|cannot|shortest|cheapest|total|[<>=!]=|[≤≥]")
_GAINS = re.compile(r"(?:earn|gain|save|win|re(?:gain|fund|bate|cover|charge|ward))s?")
_BOTH_WAYS = re.compile(r"(?i)(?:un|bi)_?direct(?![^,)]*(?:false|no\b))|two.way|both (?:ways|directions)|<[-=]+>|[↔⟷⇄]")


class Row(NamedTuple):
    unit: Unit
    holes: tuple[Token, ...]  # from, to, the weight if there is one, and any further numbers

    @property
    def ends(self) -> tuple[Token, ...]:
        return self.holes[:2]

    @property
    def weight(self) -> Token | None:
        return self.holes[2] if len(self.holes) > 2 else None

    @property
    def is_negative(self) -> bool:
        return self.weight is not None and self.weight.is_negative

    @property
    def wording(self) -> list[Token]:
        """All but its holes."""
        return [token for token in self.unit.tokens if token not in self.holes]

    @property
    def between(self) -> list[Token]:
        """The wording between its two ends."""
        first, last = sorted(end.start for end in self.ends)
        return [token for token in self.wording if first < token.start < last]

    @property
    def words(self) -> str:
        return " ".join(words(" ".join(token.text for token in self.wording if token.kind in VALUES)))


def example(text: str, *holes: str) -> Row:
    """For the examples below: `text` as one row, whose holes are the first tokens with these texts."""
    outline = Outline(text)
    unit = outline.statements[-1]
    return Row(unit, tuple(next(token for token in unit.tokens if token.text == hole) for hole in holes))


def has_variables(row: Row) -> bool:
    """Bare words in a call are probably variables, and not the vertices' own names.

    >>> has_variables(example("add(u, v, 4)", "u", "v", "4")), has_variables(example("add(0, 1, 4)", "0", "1", "4"))
    (True, False)
    """
    return row.ends[0].kind == "word" and len(words_of_calls(row.unit.tokens)) > 1


def sets_a_weight(row: Row) -> bool:
    """It replaces any earlier weight of the same arc.

    >>> [sets_a_weight(example(text, "0", "1", "5")) for text in ("w[0][1] = 5", "setCost(0, 1, 5)", "add(0, 1, 5)")]
    [True, True, False]
    """
    kinds = [token.kind for token in row.unit.tokens]
    is_cell = len(kinds) > 5 and kinds[0] == "word" and kinds[-2] in ASSIGNS and kinds[-3] in ")]"
    return (is_cell and len(row.between) < 4) or words_of_calls(row.unit.tokens).startswith(("set", "update"))


# Signs that it is an arc.


def is_called_an_arc(row: Row) -> bool:
    """
    >>> [is_called_an_arc(example(text, "0", "1", "4")) for text in ("g.addEdge(0, 1, 4)", "ctx.moveTo(0, 1, 4)")]
    [True, False]
    """
    return _ARC_WORDS.search(row.words) is not None


def has_an_arrow(row: Row) -> bool:
    """An arrow stands between its ends. One in an assignment is a pointer.

    >>> [has_an_arrow(example(text, "p", "q", "4")) for text in ("p -> q: 4", "p->q = 4")]
    [True, False]
    """
    return any(is_arrow(token.kind) for token in row.between) and row.unit.tokens[-2].kind != "="


def fills_a_weight_matrix(row: Row) -> bool:
    """
    >>> [fills_a_weight_matrix(example(text, "0", "1", "4")) for text in ("cost[0][1] = 4", "board[0][1] = 4")]
    [True, False]
    """
    return sets_a_weight(row) and _MATRIX_NAME.search(row.unit.holder) is not None


def names_an_end_and_a_weight(row: Row) -> bool:
    """
    >>> [names_an_end_and_a_weight(example(text, "a", "b", "4")) for text in ("a to b costs 4", "a to b takes 4")]
    [True, False]
    """
    return {"to", "weight"} <= {CUES.get(word.removesuffix("s")) for word in row.words.split() if len(word) > 1}


def says_that_it_is_an_arc(row: Row) -> bool:
    return any(sign(row) for sign in (has_an_arrow, fills_a_weight_matrix, names_an_end_and_a_weight, is_called_an_arc))


# Signs that it is none.


def works_out_a_sum(row: Row) -> bool:
    """Nothing is ever worked out, so such a call has no weight that can be read.

    >>> [works_out_a_sum(example(text, "0", "1", "4")) for text in ("add(0, 1, w - 4)", "add(0, 1, 4)")]
    [True, False]
    """
    kinds = "".join(one.kind[0] if one.kind in VALUES or one.kind in "+-*/" else " " for one in row.unit.tokens)
    return bool(words_of_calls(row.unit.tokens)) and re.search(r"[wn][-+*/][wn]", kinds) is not None


def denies_or_compares(row: Row) -> bool:
    """
    >>> denies_or_compares(example("the shortest way from a to b is 4", "a", "b", "4"))
    True
    """
    return any(_DENIES.fullmatch(token.text.lower()) for token in row.wording)


def gains_without_a_sign(row: Row) -> bool:
    """What is gained is a negative weight, but nobody has written its minus.

    >>> gains_without_a_sign(example("a to b earns 3", "a", "b", "3"))
    True
    """
    return not row.is_negative and any(_GAINS.fullmatch(token.text.lower()) for token in row.wording)


def only_asks_or_removes(row: Row) -> bool:
    """
    >>> [only_asks_or_removes(example(text, "0", "1")) for text in ("g.hasEdge(0, 1)", "g.addEdge(0, 1)")]
    [True, False]
    """
    is_checked = row.unit.holder.startswith(("assert", "expect", "print"))
    return is_checked or _ASKS.search(words_of_calls(row.unit.tokens)) is not None


def only_draws(row: Row) -> bool:
    """
    >>> only_draws(example("setColor(255, 0, 9)", "255", "0", "9"))
    True
    """
    return _DRAWS.search(row.words) is not None and not says_that_it_is_an_arc(row)


def says_that_it_is_no_arc(row: Row) -> bool:
    signs = (works_out_a_sum, denies_or_compares, gains_without_a_sign, only_asks_or_removes, only_draws)
    return any(sign(row) for sign in signs)


# Its direction.


def surely_goes_both_ways(row: Row) -> bool:
    """
    >>> [surely_goes_both_ways(example(text, "0", "1", "5")) for text in ("0 -- 1: 5", "m[0][1] = m[1][0] = 5")]
    [True, True]
    """
    texts = [token.text for token in row.unit.tokens]
    ends = [token.text for token in row.unit.tokens if token.kind == row.ends[0].kind][:4]
    is_mirrored = texts.count("=") == 2 and len(ends) == 4 and ends == ends[::-1]
    marks = [token.kind for token in row.between]
    is_plain_line = "".join(marks).count("-") > 1 and not any(mark in (">", "word") or is_arrow(mark) for mark in marks)
    return is_mirrored or is_plain_line or _BOTH_WAYS.search(" ".join(texts)) is not None


def probably_goes_both_ways(row: Row) -> bool:
    """
    >>> [probably_goes_both_ways(example(text, "a", "b", "5")) for text in ("between a and b: 5", "a to b: 5")]
    [True, False]
    """
    says_between = any(token.text.lower() == "between" for token in row.unit.tokens)
    return says_between or [token.text for token in row.between] in (["-"], ["and"])
