"""The shape of a unit is what is left of it when all that may vary has become a hole."""

from collections.abc import Sequence
from itertools import pairwise

from visualizer.formats.shapes.tokens import VALUES, Token
from visualizer.formats.tables.vocabulary import CUES, words

HOLE = ""
Shape = tuple[str, ...]


def shape_of(tokens: Sequence[Token]) -> Shape:
    """Marks do not vary, nor do the names of calls. Neither do labels such as `src:`, if there are two of them.

    >>> from visualizer.formats.shapes.tokens import tokens_of
    >>> "".join(part or "□" for part in shape_of(list(tokens_of("link(src: a, dst: b, 3)"))))
    'link(src:□,dst:□,□)'
    """
    pairs = list(pairwise([*tokens, tokens[-1]]))
    labels = {token.text for token, following in pairs if _is_role_label(token, following)}
    fixed = {"from", "to", *labels} if len(labels) > 1 else {"from", "to"}
    return tuple(
        token.text.lower() if token.calls(following) or token.text in fixed or token.kind not in VALUES else HOLE
        for token, following in pairs
    )


def _is_role_label(token: Token, following: Token) -> bool:
    return following.kind in (":", "=", "=>") and len(token.text) > 1 and token.text.lower() in CUES


def words_of_calls(tokens: Sequence[Token]) -> str:
    """
    >>> from visualizer.formats.shapes.tokens import tokens_of
    >>> words_of_calls(list(tokens_of("g.addEdge(0, 1)")))
    'add edge'
    """
    return " ".join(word for one, following in pairwise(tokens) if one.calls(following) for word in words(one.text))
