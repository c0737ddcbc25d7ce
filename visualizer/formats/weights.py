"""Weights from text, exactly."""

import re
from collections.abc import Iterable
from fractions import Fraction
from itertools import accumulate
from math import lcm

from visualizer.core.errors import InputError
from visualizer.formats.limits import MAX_COMMON_DIGITS, MAX_WEIGHT_DIGITS, shown

Weight = int | Fraction

DASHES = "-−–—‐‑‒―﹣－"  # any of these is a minus before a number; the first is first so that they can go in a [class]

_TO_ASCII = str.maketrans(f"{DASHES}⁄．＋", "-" * len(DASHES) + "/.+")
_LOOSE_MINUS = re.compile(r"-\s*+\(\s*+([\d.][^()]*?)\s*+\)|-\s++([\d.].*)")  # -(3), or - 3
_SHORT = re.compile(r"(-?\d{1,30})(?:\.(\d{1,30}))?")
_NUMBER = re.compile(r"[+-]?(?=\.?\d)\d*+(?:\.\d*+)?(?:[eE](?P<exponent>[+-]?\d++))?|[+-]?\d++ ?/ ?[+-]?\d++")
_GROUPED = {
    "point": re.compile(r"[+-]?[1-9]\d{0,2}(?:[,'’\s]\d{3})+(?:\.\d*)?"),
    "comma": re.compile(r"[+-]?[1-9]\d{0,2}(?:[.'’\s]\d{3})+(?:,\d*)?"),
}
# What programs write for "no arc", in lower case. Those that are numbers have their values.
_32_BITS = "int_max int32_max integer.max_value int.maxvalue int.max_value i32::max math.maxint32"
_64_BITS = "sys.maxsize sys.maxint llong_max long_max int64_max long.max_value long.maxvalue i64::max math.maxint64"
LARGEST = {
    **dict.fromkeys((*_32_BITS.split(), "numeric_limits<int>::max()", "std::numeric_limits<int>::max()"), 2**31 - 1),
    **dict.fromkeys((*_64_BITS.split(), "math.maxint", "int.max"), 2**63 - 1),
    **{"number.max_safe_integer": 2**53 - 1, "0x3f3f3f3f": 0x3F3F3F3F},
}
_INFINITE = re.compile(
    r"\+?(?:(?:math\.|np\.|numpy\.|\\)?(?:inf|infinity|infty)|∞|(?:double|float|number)\.(?:positive_?infinity|max_?value)"
    r"|dbl_max|flt_max)"
)
_DECORATED = re.compile(
    r"(?:\\\(|[$({\[ ])*+(?:(?:weight|cost|length|dist|[wcdl])\s*+[:=]\s*+)?(?P<number>[^\s$(){}\[\]\\€%a-df-z]++)"
    r"(?:\s*+(?:km|mi|miles|min|ms|[msh€%]))?(?:\\\)|[$)}\] ])*+"
)
_BOUND = 10**MAX_WEIGHT_DIGITS
_DENOMINATOR_BOUND = 10**MAX_COMMON_DIGITS
_LONGEST_TEXT = 5 * MAX_WEIGHT_DIGITS  # 1/2ᵏ needs k decimal places


def parse_weight(text: str) -> Weight:
    """The exact value of `text`: an integer, a decimal or a fraction, of at most 400 digits. Else a ValueError.

    >>> parse_weight("−3"), parse_weight("1e-2"), parse_weight("2/6")
    (-3, Fraction(1, 100), Fraction(1, 3))
    """
    marks = decimal_marks(text)
    if len(marks) > 1 and "," in text:
        raise InputError(f"the comma in {shown(text)} could mark decimals or thousands: use a point, or no mark")
    return parse_with_mark(text, marks[0] if marks else "point")


def parse_with_mark(text: str, mark: str) -> Weight:
    """A finite weight whose decimal mark is known to be "point" or "comma"."""
    if mark == "point" and (match := _SHORT.fullmatch(text)):  # nearly every weight, and within all limits
        whole, part = match.groups("")
        return _simplest(Fraction(int(whole + part), 10 ** len(part)))
    if not text.strip():
        raise InputError("the weight is missing")
    if not (match := _match(text, mark)):
        kind = "a finite number" if is_infinite(text.lstrip("-−")) else "a number"
        raise InputError(f"the weight {shown(text)} is not {kind}" + (" with a decimal comma" * (mark == "comma")))
    if len(text) <= _LONGEST_TEXT and abs(int(match["exponent"] or 0)) <= 2 * _LONGEST_TEXT:
        above, _, below = match[0].partition("/")
        if below and not int(below):
            raise InputError(f"the weight {shown(text)} divides by zero")
        value = Fraction(above) / int(below or 1)
        if abs(value.numerator) < _BOUND > value.denominator:
            return _simplest(value)
    raise InputError(f"the weight {shown(text)} has more than the limit of {MAX_WEIGHT_DIGITS} digits")


def negated(text: str) -> str:
    """
    >>> negated("3"), negated("−3")
    ('-3', '3')
    """
    return text[1:] if text.startswith(tuple(DASHES)) else f"-{text.removeprefix('+')}"


def decimal_marks(text: str) -> list[str]:
    """The decimal marks under which the text is a number."""
    return [mark for mark in _GROUPED if _match(text, mark)]


def is_infinite(text: str) -> bool:
    bare = text.strip().lower()
    return bare in LARGEST or _INFINITE.fullmatch(bare) is not None


def undecorated(label: str) -> str:
    """The number in a drawing's label, if that is all that it says.

    >>> [undecorated(label) for label in ("$-7$", "w = 1/3", "(5 km)", "e1")]
    ['-7', '1/3', '5', 'e1']
    """
    found = None if len(label) > 100 or is_number(label) else _DECORATED.fullmatch(label.lower())
    return found["number"] if found and is_number(found["number"]) else label


def is_number(text: str) -> bool:
    """Whether the text is spelled like a weight, finite or not."""
    return bool(_match(text, "point") or _match(text, "comma")) or is_infinite(text)


def is_natural(text: str) -> bool:
    """Whether the text can be a count or a vertex number."""
    return text.isascii() and text.isdigit() and len(text) <= MAX_WEIGHT_DIGITS


def check_common_denominator(weights: Iterable[Weight]) -> None:
    """The solver scales all weights to integers, so their common denominator bounds its work."""
    if any(common >= _DENOMINATOR_BOUND for common in accumulate({weight.denominator for weight in weights}, lcm)):
        raise InputError(f"the weights' common denominator has more than the limit of {MAX_COMMON_DIGITS:,} digits")


def _match(text: str, mark: str) -> re.Match[str] | None:
    text = text.strip() if text.isascii() else text.strip().translate(_TO_ASCII)
    if mark == "point" and (match := _NUMBER.fullmatch(text)):
        return match
    if loose := _LOOSE_MINUS.fullmatch(text):
        text = f"-{loose[1] or loose[2]}"
    if _GROUPED[mark].fullmatch(text):
        text = re.sub(r"[,'’\s]" if mark == "point" else r"[.'’\s]", "", text)
    return _NUMBER.fullmatch(text if mark == "point" else "" if "." in text else text.replace(",", "."))


def _simplest(value: Fraction) -> Weight:
    return value.numerator if value.denominator == 1 else value
