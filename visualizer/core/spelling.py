"""Exact numbers, and counts, as text."""

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from unicodedata import bidirectional

LONGEST_EXACT = 8  # characters
_RIGHT_TO_LEFT = ("R", "AL", "AN", "RLE", "RLO", "RLI")


def spell(value: int | Fraction) -> str:
    """The form used in files and JSON.

    >>> spell(-3), spell(Fraction(7, 20)), spell(Fraction(1, 3))
    ('-3', '0.35', '1/3')
    """
    if value.denominator == 1:
        return str(value.numerator)
    places = _decimal_places(value.denominator)
    if places is None:
        return f"{value.numerator}/{value.denominator}"
    whole, part = divmod(abs(value.numerator) * 10**places // value.denominator, 10**places)
    return f"{'-' if value < 0 else ''}{whole}.{part:0{places}}"


def typeset(value: int | Fraction) -> str:
    """The form used in sentences and pictures, with a true minus sign."""
    return (str(value) if type(value) is int else spell(value)).replace("-", "−")


def rounded(value: int | Fraction) -> str:
    """The form used in narration: a long fraction gets three digits, as it does on the graph.

    >>> [rounded(Fraction(text)) for text in ("-0.7503313690638223", "1/3", "123456.789", "1e-20", "123456789")]
    ['≈−0.750', '1/3', '≈123457', '≈1.00e−20', '123456789']
    """
    exact = typeset(value)
    if value.denominator == 1 or len(exact) <= LONGEST_EXACT:
        return exact
    decimal = Decimal(value.numerator) / value.denominator
    digits, _, exponent = f"{decimal:.2e}".partition("e")
    size = int(exponent)
    return "≈" + (f"{decimal:.{max(0, 2 - size)}f}" if -3 <= size < 6 else f"{digits}e{size}").replace("-", "−")


def isolated(name: str) -> str:
    """A right-to-left name would pull arrows and numbers beside it into its own direction, and turn an arc round.

    >>> isolated("abc"), isolated("אב") == "\\u2068אב\\u2069"
    ('abc', True)
    """
    turns = not name.isascii() and any(bidirectional(letter) in _RIGHT_TO_LEFT for letter in name)
    return f"\u2068{name}\u2069" if turns else name


def count(number: int, noun: str, plural: str = "") -> str:
    """
    >>> count(1, "arc"), count(1200, "vertex", "vertices")
    ('1 arc', '1,200 vertices')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


@lru_cache(maxsize=256)
def _decimal_places(denominator: int) -> int | None:
    twos = (denominator & -denominator).bit_length() - 1
    rest = denominator >> twos
    fives = 0
    while rest % 5 == 0:
        rest //= 5
        fives += 1
    return max(twos, fives) if rest == 1 else None
