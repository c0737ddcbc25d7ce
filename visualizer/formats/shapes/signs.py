"""The one check that no sign or operator beside a weight is lost. Each is part of the weight, or is named to the user.

A weight's own text is parsed whole, and what stands outside the arcs is for `leftovers`. That leaves a row's wording.
"""

import re
from collections.abc import Sequence
from itertools import dropwhile
from typing import NamedTuple

from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.shapes.literals import ARITHMETIC
from visualizer.formats.shapes.outline import Outline
from visualizer.formats.shapes.row import Row
from visualizer.formats.shapes.tokens import Token, kinds_of
from visualizer.formats.weights import DASHES

_OPERATOR = re.compile(rf"[{DASHES}]++|[+*/^×÷·±~!√¯]|{ARITHMETIC}")
_OPENERS = ("(", "[", "{", "$", "€", "£")
_CLOSERS = (")", "]", "}")
_REACH = 6  # tokens


class Signs(NamedTuple):
    before: str
    after: str
    joins_a_number: bool = False
    is_in_a_shaft: bool = False  # of an arrow, as in a --4--> b


def check(rows: Sequence[Row], outline: Outline, builder: Builder) -> None:
    """A mark that all rows have beside their weights is punctuation. One that only some have is part of a value."""
    found = [(row.weight, signs) for row in rows if row.weight and (signs := signs_beside(row))]
    if not found:
        return
    # Of two spellings, the shorter is the plain one.
    usual = min((signs for _, signs in found), key=lambda signs: len(signs.before + signs.after))
    for weight, signs in found:
        if signs[:2] != usual[:2] or signs.joins_a_number or signs.before.isalpha():
            odd = signs.after or signs.before or "+"
            cause = f"{shown(odd)} stands beside a weight, and may be part of it: write one plain number"
            raise builder.fault(outline.line(weight.start), cause)
    if usual.before[-1:] in tuple(DASHES) and not usual.is_in_a_shaft and not any(row.is_negative for row in rows):
        builder.notice(f"{shown(usual.before)} before each weight taken as punctuation, and not as a minus")


def signs_beside(row: Row) -> Signs | None:
    """None where there can be no doubt, as in a -[4]-> b.

    >>> from visualizer.formats.shapes.row import example
    >>> [signs_beside(example(text, "a", "b", "4"))[:2] for text in ("a ---4--> b", "a b: neg(4)", "a b 4 * 2")]
    [('---', ''), ('neg', ''), ('', '*')]
    """
    tokens = row.unit.tokens
    at = next((at for at, token in enumerate(tokens) if row.weight and token.start == row.weight.start), None)
    if at is None:
        return None
    left = list(dropwhile(lambda token: token.kind in _OPENERS, reversed(tokens[max(at - _REACH, 0) : at])))
    right = list(dropwhile(lambda token: token.kind in _CLOSERS, tokens[at + 1 : at + _REACH]))
    is_in_a_shaft = _leads_on_to_a_vertex(right, row)
    if is_in_a_shaft and tokens[at - 1].kind in _OPENERS and not _operator(left, row).isalpha():
        return None
    before = _operator(left, row).strip("+")
    after = "" if is_in_a_shaft or (right and right[0].kind == "word") else _operator(right, row)
    operands = [*(left[1:2] if _operator(left, row) else []), *(right[1:2] if after else [])]
    joins_a_number = any(token.kind == "number" and token not in row.holes for token in operands)
    if _may_go_on_past_a_comma(tokens[at : at + 3], row):
        after = ","
    return Signs(before, after, joins_a_number, is_in_a_shaft)


def _leads_on_to_a_vertex(tokens: list[Token], row: Row) -> bool:
    """What follows the weight is the rest of an arrow, and not a minus."""
    return bool(tokens) and tokens[0].text[-1:] in (*DASHES, ">") and any(token in row.ends for token in tokens)


def _may_go_on_past_a_comma(tokens: Sequence[Token], row: Row) -> bool:
    """The first token is the weight, as in -1,000."""
    return kinds_of(tokens) == "n,n" and tokens[0].end + 1 == tokens[2].start and tokens[2] not in row.ends


def _operator(tokens: list[Token], row: Row) -> str:
    """The first of the tokens, if it is one."""
    is_wording = tokens and tokens[0].kind != "text" and tokens[0] not in row.holes
    return tokens[0].text if is_wording and _OPERATOR.fullmatch(tokens[0].text) else ""
