"""Arcs whose wording varies. Their shape is what is left without the wording: two names and a number."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from visualizer.formats.shapes.outline import LONGEST, Outline, Unit
from visualizer.formats.shapes.row import Row
from visualizer.formats.shapes.tokens import ARROW, Token
from visualizer.formats.shapes.vertex_words import NOUN, WORDING, Sureness, rated

_CODE = re.compile(r"\w\w[(\[]|\w\.[^\W\d]\w|[<>=!]=(?!>)|[{}+]|<\w|=.*;|\bfor \w+ :?=")
_ITEM_NUMBER = re.compile(r"(?i)(?:edge|arc)?#?\d+")
_BETWEEN_CLAUSES = (",", "and", "or", "while")

Clause = Sequence[Token]


def sentences(outline: Outline) -> list[Row]:
    """
    >>> rows = sentences(Outline("From a to b costs 4, and to c 7. To b from c: minus 5."))
    >>> [[hole.text for hole in row.holes] for row in rows]
    [['a', 'b', '4'], ['a', 'c', '7'], ['c', 'b', '-5']]
    """
    prose = [one for one in _split(outline) if not _CODE.search(outline.text[one[0].start : one[-1].end + 1][:999])]
    known = {
        token.text
        for sentence in prose
        for token, sureness in rated(sentence, set())
        if sureness == Sureness.BY_PLACE and token.kind != "number"
    }
    return [row for sentence in prose for row in _arcs_of(sentence, known)]


def _split(outline: Outline) -> Iterator[list[Token]]:
    sentence: list[Token] = []
    for token in outline.tokens:
        is_stop = token.kind in ";!?" or (token.kind == "." and not outline.text[token.end : token.end + 1].strip())
        if sentence and (is_stop or (token.starts_line and not _is_wrapped(sentence))):
            yield sentence
            sentence = []
        if _ends_an_item_number(token, sentence):
            sentence = []
        elif not is_stop and token.kind not in "*`$\\":
            sentence.append(token)
    if sentence:
        yield sentence


def _is_wrapped(sentence: Clause) -> bool:
    """A long line that ends in the middle of a phrase goes on in the next."""
    return len(sentence) > 9 and (sentence[-1].kind == "," or WORDING.fullmatch(sentence[-1].text) is not None)


def _ends_an_item_number(token: Token, sentence: Clause) -> bool:
    """The "3)" or "Edge 3:" before a list item is no part of its sentence."""
    return token.kind in ":)" and _ITEM_NUMBER.fullmatch("".join(one.text for one in sentence[:4])) is not None


def _arcs_of(sentence: Clause, known: set[str]) -> list[Row]:
    """A clause ends as soon as it is an arc."""
    rows: list[Row] = []
    start = 0
    for end in range(1, len(sentence) + 1):
        may_end = end == len(sentence) or sentence[end].text in _BETWEEN_CLAUSES
        if may_end and end - start < LONGEST and (row := _arc(sentence[start:end], known, rows[-1] if rows else None)):
            rows.append(row)
            start = end + 1
    has_number_left = any(token.kind == "number" for token in sentence[start:])  # it may belong to the last arc
    return rows[:-1] if has_number_left else rows


def _arc(clause: Clause, known: set[str], previous: Row | None) -> Row | None:
    before = _word_before_each(clause)
    ends = _ends(clause, known, before, previous)
    weights = [token for token in clause if token.kind == "number" and token not in ends]
    if not ends or len(weights) != 1:
        return None
    if _has_loose_dash(weights[0], clause, before) or _name_may_go_on(ends, clause) or _has_end_in_shaft(ends, clause):
        return None
    points_back = any((arrow := ARROW.fullmatch(token.kind)) and arrow["back"] for token in clause)
    if points_back or before.get(ends[1]) == "from":
        ends.reverse()
    return Row(Unit(clause), (*ends, weights[0]))


def _word_before_each(clause: Clause) -> dict[Token, str]:
    """A noun such as "vertex" is passed over, so the word before x in "from vertex x" is "from"."""
    before = {}
    last = ""
    for token in clause:
        before[token] = last
        if not NOUN.fullmatch(token.text):
            last = token.text.lower()
    return before


def _ends(clause: Clause, known: set[str], before: dict[Token, str], previous: Row | None) -> list[Token]:
    """The two values that are most surely vertices, in the order of the text. It is empty if that is in doubt."""
    numbers = [token for token in clause if token.kind == "number"]
    # A lone number is the weight, even beside an arrow.
    candidates = [(token, sureness) for token, sureness in rated(clause, known) if sureness and [token] != numbers]
    candidates.sort(key=lambda candidate: -candidate[1])
    ends = sorted((token for token, _ in candidates[:2]), key=lambda token: token.start)
    best, second, third, *_ = [*(sureness for _, sureness in candidates), *[Sureness.NOT] * 3]
    if best >= Sureness.BY_OTHER_SENTENCE and not second and previous and before[ends[0]] in ("to", "from", ""):
        return _with_implied_end(ends[0], before, previous)
    has_third = third >= min(second, Sureness.BY_OTHER_SENTENCE)
    return [] if has_third or best + second < Sureness.BY_PLACE else ends


def _with_implied_end(named: Token, before: dict[Token, str], previous: Row) -> list[Token]:
    """In "… and to c at 2", the other end is that of the clause before. This settles `before[named]` too."""
    if not before[named] and previous.ends[0].start > previous.ends[1].start:
        before[named] = "from"
    return [previous.ends[1] if before[named] == "from" else previous.ends[0], named]


def _has_loose_dash(weight: Token, clause: Clause, before: dict[Token, str]) -> bool:
    """A dash before the weight may be its sign, unless the same dash or an arrowhead goes on after it."""
    dash = before[weight]
    after = "".join(token.text for token in clause if token.start >= weight.end)
    return bool(dash) and not dash.strip("-−–") and not after.startswith((dash, ">"))


def _name_may_go_on(ends: list[Token], clause: Clause) -> bool:
    """As in "x.y" or "x-y", where an end touches a dot or a dash."""
    touching = ({one, then} for one, then in pairwise(clause) if one.end == then.start)
    return any(not pair.isdisjoint(ends) and any(token.kind in (".", "-") for token in pair) for pair in touching)


def _has_end_in_shaft(ends: Sequence[Token], clause: Clause) -> bool:
    """The 2 of "0 --2--> 1" stands before an arrow, but is no vertex."""
    triples = zip(clause, clause[1:], clause[2:], strict=False)
    return any(one in ends and "-" in before.kind and "->" in after.kind for before, one, after in triples)
