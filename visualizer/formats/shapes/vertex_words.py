"""How surely each word of a sentence is a vertex."""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from visualizer.formats.shapes.tokens import VALUES, Token, is_arrow, tokens_of
from visualizer.formats.tables.vocabulary import CUES

NOUN = re.compile(r"(?i)the|vertex|node|city|town|station|point|room|router|stop")
WORDING = re.compile(
    rf"{NOUN.pattern}|from|to|edge|arc|with|has|of|is|an|and|between|at|in|on|by|be|as|or|go|cost|weight"
    "|it|we|s?he|they|you"
)


class Sureness(IntEnum):
    NOT = 0
    BY_LOOK = 1
    BY_OTHER_SENTENCE = 2
    BY_PLACE = 3


class Word(NamedTuple):
    """A value among its neighbours, which are in lower case. Every arrow is "->"."""

    token: Token
    at: int
    texts: Sequence[str]  # of the whole clause

    def neighbour(self, offset: int) -> str:
        return self.texts[self.at + offset] if 0 <= self.at + offset < len(self.texts) else ""


def _words_of(clause: Sequence[Token]) -> list[Word]:
    said = [token for token in clause if token.kind in VALUES or is_arrow(token.kind)]
    texts = ["->" if is_arrow(token.kind) else token.text.lower() for token in said]
    return [Word(token, at, texts) for at, token in enumerate(said)]


def example(text: str, word: str) -> Word:
    """For the examples below."""
    return next(one for one in _words_of(list(tokens_of(text))) if one.token.text == word)


def rated(clause: Sequence[Token], known: set[str]) -> Iterator[tuple[Token, Sureness]]:
    """`known` are the names that other sentences have in a vertex's place."""
    for word in _words_of(clause):
        token = word.token
        is_wording = token.kind == "word" and WORDING.fullmatch(token.text)
        if token.kind in VALUES and not is_wording and not token.is_negative:
            yield token, _sureness(word, known)


def _sureness(word: Word, known: set[str]) -> Sureness:
    if is_pointed_at(word) or (looks_like_a_name(word) and is_introduced(word)):
        return Sureness.BY_PLACE
    is_article = could_be_an_article(word)
    if word.token.kind == "number" or (is_article and CUES.get(word.neighbour(1)) == "weight"):
        return Sureness.NOT
    if word.token.text in known and not is_article:
        return Sureness.BY_OTHER_SENTENCE
    return Sureness.BY_LOOK if looks_like_a_name(word) else Sureness.NOT


def looks_like_a_name(word: Word) -> bool:
    """Anything does but a plain word in lower case, of three letters or more.

    >>> [looks_like_a_name(example("Rome costs v2", word)) for word in ("Rome", "costs", "v2")]
    [True, False, True]
    """
    text = word.token.text
    return word.token.kind != "word" or not (text.islower() and text.isalpha() and len(text) > 2)


def is_pointed_at(word: Word) -> bool:
    """Any word is a vertex after "from", beside an arrow, or after "from x to".

    >>> [is_pointed_at(example("from mill to farm takes 4", word)) for word in ("mill", "farm", "takes")]
    [True, True, False]
    """
    follows_from_to = word.neighbour(-1) == "to" and word.neighbour(-3) == "from"
    return word.neighbour(-1) in ("from", "->") or word.neighbour(1) == "->" or follows_from_to


def is_introduced(word: Word) -> bool:
    """These places hold verbs and weights too, so they count only for what looks like a name.

    >>> [is_introduced(example(text, "x")) for text in ("to x", "between y and x", "node x", "x to y", "x is")]
    [True, True, True, True, False]
    """
    before = word.neighbour(-1)
    if before in ("to", "between") or (before == "and" and word.neighbour(-3) == "between") or NOUN.fullmatch(before):
        return True
    could_be_a_weight = word.token.kind == "number" and word.at > 0  # as in "it costs 4 to go"
    return word.neighbour(1) == "to" and not could_be_a_weight and "from" not in word.texts


def could_be_an_article(word: Word) -> bool:
    """
    >>> [could_be_an_article(example(text, "a")) for text in ("b has a road to c of 4", "a to c: 4")]
    [True, False]
    """
    after = word.neighbour(1)
    return word.token.text in ("a", "A", "I") and after.isalpha() and len(after) > 2 and len(word.texts) > 4
