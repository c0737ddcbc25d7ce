"""One line of an edge list, as people type it, cut into fields."""

import re
from typing import NamedTuple

from visualizer.core.errors import InputError
from visualizer.formats.limits import SureFault
from visualizer.formats.tables.patterns import ARROW, BOTH_WAYS, FORWARD, NAME, NUMBER, QUOTED, unquoted
from visualizer.formats.weights import DASHES, is_number


class OneWay(list[str]):
    """The fields of a line with an arrow, which is an arc and never a header or a matrix row."""


class TwoWay(OneWay):
    """The same for an undirected edge."""


class Piece(NamedTuple):
    kind: str  # the name of a group in _PIECE
    text: str


_PIECE = re.compile(
    rf"(?P<quoted>{QUOTED.pattern})|(?P<comment>(?<!\S)(?:#|//).*)|(?P<arrow>{ARROW.pattern})"
    r"|(?P<mark>[;|]|,|[:=](?!\S))|(?P<open>\")"
    rf"|(?P<word>(?:(?!{ARROW.pattern}|[:=](?!\S))[^\s,;|])++(?:,\d[\d.,]*+(?![^\s;]))?)"
)
_SIGNS = (*"\"'“#,;|:=<>([{→⟶⇒➔➝➞↔⟷⇄←⟵", "--", "//")
_SIGN = re.compile("|".join(map(re.escape, _SIGNS)))
_LONE_DASH = re.compile(r"-(?<=\s-)(?!\S)")
_LONGEST_LINE = 100_000
# networkx writes {'weight': 3}; people write weight=3, [weight=3], (weight 3) or (3).
_ATTRIBUTES = re.compile(
    r"\s(?:\{(?:['\"]?\w+['\"]?:[^{}]*+)?\}|\[\w+ ?=[^\[\]]*+\]"
    r"|\((?:weight|cost)[ :=][^()]++\)|(?:weight|cost|w) ?= ?[^\s\"]++);?$"
)
# A value takes in any further digits and operators, so that none of them is lost.
_NAMED_WEIGHT = re.compile(
    r"(?i)\b(?:weight|value|cost|length|label|w)['\"]?\s*[:= ]\s*(?:np\.\w+\()?['\"]?"
    rf"((?:[{DASHES}] ?\([\d.]++\)|[^\s,;'\"}})\]]+)(?:,\d++|\s++[{DASHES}+*/\d.(][^\s,;'\"}})\]]*+)*+)"
)
_BRACKETED = re.compile(r"[(\[](.+)[)\]]")
_PAIR = re.compile(rf"^\s*+(?:from |\()?({NAME})(?: to |, ?(?=[^()]*+\)))({NAME})\)?(?: ?[:=] ?|,? )({NUMBER})\s*+$")


def is_plain(text: str) -> bool:
    """Whether splitting at white space is all that these lines need."""
    return not any(sign in text for sign in _SIGNS) and " to " not in text and not _LONE_DASH.search(text)


def split_line(line: str) -> list[str]:
    """
    >>> [split_line(line) for line in ("b <- a: -3", "a b (-3)", "a b {'weight': -3}")]
    [['a', 'b', '-3'], ['a', 'b', '-3'], ['a', 'b', '-3']]
    """
    if " to " in line or "(" in line:
        line = _PAIR.sub(r"\1 -> \2: \3", line)
    if not _SIGN.search(line) and not _has_dash_between_names(words := line.split()):
        return words
    if len(line) > _LONGEST_LINE:
        raise SureFault(f"the line is longer than the limit of {_LONGEST_LINE:,} characters")
    attributes = _ATTRIBUTES.search(line)
    if not attributes or "#" in line[: attributes.start()]:
        return _split(line)
    fields = _split(line[: attributes.start()])
    fields.extend(_named_weight(attributes[0]))
    return fields


def _has_dash_between_names(words: list[str]) -> bool:
    return words[1:2] == ["-"] and len(words) <= 4


def _named_weight(attributes: str) -> list[str]:
    """One field, or none.

    >>> [_named_weight(text) for text in ("[label=x, weight=- 3]", "{'weight': 3 - 1}", "{}")]
    [['- 3'], ['3 - 1'], []]
    """
    named = sorted(_NAMED_WEIGHT.finditer(attributes), key=lambda match: not match[0].startswith("weight"))
    return [match[1] for match in named[:1]]


def _split(line: str) -> list[str]:
    pieces = [Piece(found.lastgroup or "", found[0]) for found in _PIECE.finditer(line) if found.lastgroup != "comment"]
    kinds = [piece.kind for piece in pieces]
    if "open" in kinds:
        raise InputError("a quotation mark is not closed")
    if kinds.count("arrow") > 1:
        raise InputError("there are several arrows: write one arc a line")
    if "arrow" in kinds:
        at = kinds.index("arrow")
        return _arc(pieces[:at], pieces[at].text, pieces[at + 1 :])
    could_pass_for_an_arc = len(pieces) < 5  # a longer line is refused for its length
    if could_pass_for_an_arc and kinds[:3] == ["word", "mark", "word"] and pieces[1].text == ":":
        raise InputError("a colon stands after the first vertex, as in an adjacency list")
    return _without_arrow(pieces)


def _without_arrow(pieces: list[Piece]) -> list[str]:
    """A dash between two names is an undirected edge. Among numbers, it is an entry of a matrix."""
    fields = _values(pieces)
    has_dash = len(fields) in (3, 4) and pieces[1:2] == [("word", "-")]
    if has_dash and not all(map(is_number, fields[::2])):
        is_entry = fields[2] == "-" or is_number(fields[2])
        return fields if is_entry else _arc(pieces[:1], "--", pieces[2:])
    if len(fields) == 2 and ":" not in fields[0]:
        fields[1:] = _values(_unglued(pieces[-1])) or fields[1:]
    return _unbracketed(fields)


def _arc(left: list[Piece], arrow: str, right: list[Piece]) -> list[str]:
    if len(right) == 1:
        right = _unglued(right[0])
    # A name can have spaces when a colon or a comma ends it.
    cut = next((at for at, piece in enumerate(right[:-1]) if piece.kind == "mark"), 1)
    source = " ".join(_values(left))
    target = " ".join(_values(right[:cut]))
    if not source or not target:
        raise InputError("the arrow needs a vertex on each side")
    if any(kind == "mark" or (kind == "word" and text[0] in DASHES) for kind, text in left[1:]):
        raise InputError('the weight goes last, as in "a -> b: -3"')
    fields = _unbracketed([source, target, *_values(right[cut:])])
    if re.fullmatch(BOTH_WAYS, arrow):
        return TwoWay(fields)
    return OneWay(fields if re.fullmatch(FORWARD, arrow) else [target, source, *fields[2:]])


def _unglued(piece: Piece) -> list[Piece]:
    """b:3 and b(3) are a name and a weight."""
    match = re.fullmatch(r"([^:=(,]+)[:=(,]([^)]+)\)?", piece.text)
    if piece.kind == "word" and match and is_number(match[2]):
        return [Piece("word", match[1]), Piece("word", match[2])]
    return [piece]


def _unbracketed(fields: list[str]) -> list[str]:
    inner = len(fields) == 3 and _BRACKETED.fullmatch(fields[2])
    return [*fields[:2], inner[1]] if inner else fields


def _values(pieces: list[Piece]) -> list[str]:
    values = []
    for kind, text in pieces:
        if kind == "quoted":
            values.append(unquoted(text))
        elif kind == "word":
            # A comma is part of a number only past the two names.
            values.extend([text] if len(values) >= 2 and is_number(text) else text.split(","))
    return values
