"""Weights as a spreadsheet shows them: with a currency or a unit, or in brackets for a minus."""

import re
from typing import NamedTuple

from visualizer.formats.weights import DASHES, is_number

_CURRENCY = r"(?:US|[ACR])?\$|[€£¥₹₩₽₺₪]|USD|EUR|GBP|CHF|JPY|CAD|AUD|INR|CNY|SEK|PLN|kr\.?|zł|Kč"
# Only known units are dropped: the k of 5k and the CR of 5 CR are part of the value.
_MEASURES = "%|[kcm]?m|mi|miles?|ft|m?s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|days?|k?g|k?Wh|kJ|kcal|pts|points?"
_AMOUNT = re.compile(
    rf"(?P<sign>[{DASHES}+]?)\s*+(?P<before>{_CURRENCY})?\s*+(?P<open>\()?\s*+(?P<inside>{_CURRENCY})?\s*+"
    rf"(?P<number>[{DASHES}+]?[\d.,'’ ]*\d)(?P<late>-?)\s*+(?P<unit>{_CURRENCY}|{_MEASURES}|euros?|dollars?)?"
    rf"\s*+(?(open)\))\s*+(?P<after>{_CURRENCY})?"
)
_LONGEST = 60


class Amount(NamedTuple):
    number: str  # with its sign
    unit: str
    is_bracketed: bool


def amount_of(text: str) -> Amount | None:
    """None for a plain number, and for what is no number at all.

    >>> amount_of("($3.00)"), amount_of("-4 km"), amount_of("4"), amount_of("5k")
    (Amount(number='3.00', unit='$', is_bracketed=True), Amount(number='-4', unit='km', is_bracketed=False), None, None)
    """
    if len(text) > _LONGEST or not (found := _AMOUNT.fullmatch(text)) or is_number(text):
        return None
    units = [unit for unit in found.group("before", "inside", "unit", "after") if unit]
    number = found["sign"] + found["late"] + found["number"]  # some accounting programs write 3- for -3
    return Amount(number, "".join(units), bool(found["open"])) if len(units) < 2 and is_number(number) else None


def is_weight(text: str) -> bool:
    return is_number(text) or amount_of(text) is not None


def is_same_unit(one: str, other: str) -> bool:
    """
    >>> is_same_unit("mile", "miles"), is_same_unit("m", "ms")
    (True, False)
    """
    return one == other or (min(len(one), len(other)) > 1 and one.rstrip("s") == other.rstrip("s"))
