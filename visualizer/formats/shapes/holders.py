"""The holder of a piece of code: the variable that it goes into, or else the function that gets it.

Arcs with different holders belong to different graphs.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from visualizer.formats.shapes.tokens import ASSIGNS, Token, kinds_of
from visualizer.formats.tables.vocabulary import words

_GRAPH_VARIABLE = re.compile(r"(?i)g\d*|\w*graph\w*")
_SUGGESTS_GRAPH = re.compile(r"graph|adj|mat|edge|arc|weight|cost|times|flights|roads|^[gwe]$", re.I)
_REVERSED_NAME = re.compile(r"(?i)^(?:r|in|rev|pred)_?(?:adj|g$|graph|edges)|revers|transpos|incoming|predecessor")
_USED_NAME = re.compile(r"^w\{|w(?=[.(]|\[(?![w({]))")  # in the kinds of tokens: x{, x., x( or x[9


def holder_of(outermost: Sequence[Token], first: Sequence[Token]) -> str:
    """`outermost` are an item's tokens that are in no bracket, and `first` are its first three tokens."""
    end = next((at + 1 for at, token in enumerate(outermost) if token.kind in ASSIGNS), None)
    assigned = _assigned_variable(outermost[:end]) if end else ""
    return assigned or _graph_passed(first) or _first_name_used(outermost[:end])


def _assigned_variable(left: Sequence[Token]) -> str:
    """The last word before the equals sign, unless that is a type.

    >>> from visualizer.formats.shapes.tokens import tokens_of
    >>> [_assigned_variable(list(tokens_of(left))) for left in ("int roads =", "let roads: Vec =")]
    ['roads', 'roads']
    """
    named = [(token.text, following.kind) for token, following in pairwise(left) if token.kind == "word"]
    typed = (word for word, mark in named if mark == ":" and word[0].islower())
    return next(typed, named[-1][0]) if named else ""


def _graph_passed(first: Sequence[Token]) -> str:
    """The g of add(g, …)."""
    is_call = len(first) == 3 and first[1].kind == "(" and first[0].kind not in "([{"
    return first[2].text if is_call and _GRAPH_VARIABLE.fullmatch(first[2].text) else ""


def _first_name_used(tokens: Sequence[Token]) -> str:
    names = (tokens[found.start()].text for found in _USED_NAME.finditer(kinds_of(tokens)))
    return next((name for name in names if name not in ("self", "this")), "")


def suggests_a_graph(holder: str) -> bool:
    """
    >>> suggests_a_graph("adjList"), suggests_a_graph("queue")
    (True, False)
    """
    return _SUGGESTS_GRAPH.search(holder) is not None


def holds_arcs_reversed(holder: str) -> bool:
    """Programs often keep a second copy of the arcs, turned round.

    >>> [holds_arcs_reversed(name) for name in ("radj", "adj_rev", "revenue_edges", "predicted")]
    [True, True, False, False]
    """
    return _REVERSED_NAME.search(holder) is not None or not {"rev", "pred", "preds"}.isdisjoint(words(holder))
