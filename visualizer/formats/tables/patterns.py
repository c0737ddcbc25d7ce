"""Pieces of regular expressions for typed text: arrows, names and numbers."""

import re

from visualizer.formats.weights import DASHES

FORWARD = r"-{1,2}>|[−–—]>|=>|[→⟶⇒➔➝➞]"
BOTH_WAYS = r"<-{1,2}>|<=>|[↔⟷⇄]|--(?!>)"
_BACKWARD = r"<-{1,2}|[←⟵]"
ARROW = re.compile(f"{BOTH_WAYS}|{FORWARD}|{_BACKWARD}")
QUOTED = re.compile(r'"(?:[^"\\]|\\.)*+"|“[^“”]*+”|(?<![^\s,;>])\'[^\']*+\'(?![^\s,;:-])')

# A name is quoted, or has no sign in it that could be part of a notation.
_LETTER = rf"[^\s!-/:-@\[-^`{{-~←-⋿⟰-⟿➔-➾“”‘’•{DASHES[1:]}]"
_WORD = rf"{_LETTER}(?:{_LETTER}|[.'’](?={_LETTER})|['’]|[-‐‑](?=[^\W\d]))*+"
NAME = rf"""(?:"(?:[^"\\]|\\.)*+"|“[^“”]*+”|'[^']*+'|{_WORD})"""
SPACED_NAME = rf"{NAME}(?:(?<!\d) (?![\d\"']){_WORD})*+"
# Only where a value begins is a dash sure to be a minus, even if a space or a bracket follows it.
_LOOSELY_NEGATIVE = rf"(?:(?<=[,(=])|(?<=[,(=] ))[{DASHES}](?: \d++(?:\.\d++)?|\(\d++(?:\.\d++)?\))"
NUMBER = rf"(?:{_LOOSELY_NEGATIVE}|[{DASHES}+]?(?:\d++(?:[./]\d++)?|\.\d++)(?:[eE][-+]?\d++)?|(?i:inf)|∞)"
_WEIGHT_WORD = r"(?:with |has |of )?(?:an? )?(?:weight|cost|length|distance|wt|w)\s*+(?:of |is |[:=])?\s*+"
WEIGHT = rf"(?:{_WEIGHT_WORD})?(?P<w>{NUMBER})"


def unquoted(name: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", name[1:-1]) if name[0] in "\"'“" else name
