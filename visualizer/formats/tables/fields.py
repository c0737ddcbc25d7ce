"""One line of an edge list, as people type it, cut into fields."""

import re

from visualizer.core.errors import InputError
from visualizer.formats.limits import SureFault
from visualizer.formats.weights import is_number


class OneWay(list[str]):
    """The fields of a line with an arrow, which is an arc and never a header or a matrix row."""


class TwoWay(OneWay):
    """The same for an undirected edge."""


FORWARD = r"-{1,2}>|[−–—]>|=>|[→⟶⇒➔➝➞]"
_BOTH = r"<-{1,2}>|<=>|[↔⟷⇄]|--(?!>)"
_BACKWARD = r"<-{1,2}|[←⟵]"
ARROW = re.compile(f"{_BOTH}|{FORWARD}|{_BACKWARD}")
QUOTED = re.compile(r'"(?:[^"\\]|\\.)*+"|“[^“”]*+”|(?<![^\s,;>])\'[^\']*+\'(?![^\s,;:-])')
_TOKEN = re.compile(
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
_NAMED_WEIGHT = re.compile(
    r"(?i)\b(?:weight|value|cost|length|label|w)['\"]?\s*[:= ]\s*(?:np\.\w+\()?['\"]?([^\s,;'\"})\]]+)"
)
_BRACKETED = re.compile(r"[(\[](.+)[)\]]")

# Pieces of patterns. A name is quoted, or has no sign in it that could be part of a notation.
_LETTER = r"[^\s!-/:-@\[-^`{-~←-⋿⟰-⟿➔-➾–—“”‘’•]"
_WORD = rf"{_LETTER}(?:{_LETTER}|[.'’](?={_LETTER})|['’]|-(?=[^\W\d]))*+"
NAME = rf"""(?:"(?:[^"\\]|\\.)*+"|“[^“”]*+”|'[^']*+'|{_WORD})"""
SPACED_NAME = rf"{NAME}(?:(?<!\d) (?![\d\"']){_WORD})*+"
NUMBER = r"(?:[-+−–]?(?:\d++(?:[./]\d++)?|\.\d++)(?:[eE][-+]?\d++)?|(?i:inf)|∞)"
_WEIGHT_WORD = r"(?:with |has |of )?(?:an? )?(?:weight|cost|length|distance|wt|w)\s*+(?:of |is |[:=])?\s*+"
WEIGHT = rf"(?:{_WEIGHT_WORD})?(?P<w>{NUMBER})"
_PAIR = re.compile(rf"^\s*+(?:from |\()?({NAME})(?: to |, ?(?=[^()]*+\)))({NAME})\)?(?: ?[:=] ?|,? )({NUMBER})\s*+$")


def is_plain(text: str) -> bool:
    """Whether splitting at white space is all that these lines need."""
    return not any(sign in text for sign in _SIGNS) and " to " not in text and not _LONE_DASH.search(text)


def unquoted(name: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", name[1:-1]) if name[0] in "\"'“" else name


def split_line(line: str) -> list[str]:
    line = _PAIR.sub(r"\1 -> \2: \3", line) if " to " in line or "(" in line else line
    if not _SIGN.search(line) and ((words := line.split())[1:2] != ["-"] or len(words) > 4):
        return words
    if len(line) > _LONGEST_LINE:
        raise SureFault(f"the line is longer than the limit of {_LONGEST_LINE:,} characters")
    if (attributes := _ATTRIBUTES.search(line)) and "#" not in line[: attributes.start()]:
        named = sorted(_NAMED_WEIGHT.finditer(attributes[0]), key=lambda match: not match[0].startswith("weight"))
        fields = _split(line[: attributes.start()])
        fields.extend(match[1] for match in named[:1])
        return fields
    return _split(line)


def _split(line: str) -> list[str]:
    tokens = [(match.lastgroup or "", match[0]) for match in _TOKEN.finditer(line) if match.lastgroup != "comment"]
    kinds = [kind for kind, _ in tokens]
    if "open" in kinds:
        raise InputError("a quotation mark is not closed")
    if kinds.count("arrow") > 1:
        raise InputError("there are several arrows: write one arc a line")
    if "arrow" in kinds:
        at = kinds.index("arrow")
        return _arc(tokens[:at], tokens[at][1], tokens[at + 1 :])
    if kinds[:3] == ["word", "mark", "word"] and tokens[1][1] == ":" and len(tokens) < 5:
        raise InputError("a colon stands after the first vertex, as in an adjacency list")
    fields = _values(tokens)
    if len(fields) in (3, 4) and tokens[1:2] == [("word", "-")] and not all(map(is_number, fields[::2])):
        return fields if fields[2] == "-" or is_number(fields[2]) else _arc(tokens[:1], "--", tokens[2:])
    if len(fields) == 2 and ":" not in fields[0]:
        fields[1:] = _values(_unglued(tokens[-1])) or fields[1:]
    return _unbracketed(fields)


def _arc(left: list[tuple[str, str]], arrow: str, right: list[tuple[str, str]]) -> list[str]:
    right = _unglued(right[0]) if len(right) == 1 else right
    marks = [at for at, (kind, _) in enumerate(right[:-1]) if kind == "mark"]
    cut = marks[0] if marks else 1  # a name can have spaces when a colon or a comma ends it
    source, target = " ".join(_values(left)), " ".join(_values(right[:cut]))
    if not source or not target:
        raise InputError("the arrow needs a vertex on each side")
    if any(kind == "mark" or (kind == "word" and text[0] in "-−") for kind, text in left[1:]):
        raise InputError('the weight goes last, as in "a -> b: -3"')
    fields = _unbracketed([source, target, *_values(right[cut:])])
    if re.fullmatch(_BOTH, arrow):
        return TwoWay(fields)
    return OneWay(fields if re.fullmatch(FORWARD, arrow) else [target, source, *fields[2:]])


def _unglued(token: tuple[str, str]) -> list[tuple[str, str]]:
    """b:3 and b(3) are a name and a weight."""
    match = re.fullmatch(r"([^:=(,]+)[:=(,]([^)]+)\)?", token[1])
    return [("word", match[1]), ("word", match[2])] if token[0] == "word" and match and is_number(match[2]) else [token]


def _unbracketed(fields: list[str]) -> list[str]:
    return [*fields[:2], inner[1]] if len(fields) == 3 and (inner := _BRACKETED.fullmatch(fields[2])) else fields


def _values(tokens: list[tuple[str, str]]) -> list[str]:
    values = []
    for kind, text in tokens:
        if kind == "quoted":
            values.append(unquoted(text))
        elif kind == "word":
            # A comma is part of a number only past the two names.
            values.extend([text] if len(values) >= 2 and is_number(text) else text.split(","))
    return values
