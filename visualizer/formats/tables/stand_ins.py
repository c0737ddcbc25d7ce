"""Numbers that a matrix has in place of ∞, such as 999 or INT_MAX."""

import re
from collections import Counter
from contextlib import suppress
from fractions import Fraction

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.weights import LARGEST, Weight, is_infinite, is_number, parse_weight

_MACHINE_LIMITS = {2**31 - 1, 2**32 - 1, 2**53 - 1, 2**63 - 1, 2**64 - 1, 0x3F3F3F3F}
_IT_IS_A_WEIGHT = ("none", "It is a weight")

Values = dict[str, Weight]


def added_to(marks: set[str], uses: Counter[str], builder: Builder) -> set[str]:
    """All the entries that mean "no arc", given the `marks` that can mean nothing else."""
    named = {text for text in marks if text.lower() in LARGEST}
    values: Values = {}
    for text in uses.keys() - marks:
        with suppress(InputError):  # it is reported with its line when it is read
            values[text] = parse_weight(text)
    if stated := builder.options.get("no-arc"):
        return marks - named if stated.lower() == "none" else marks | _spellings_of(stated, values, uses)
    if named:
        builder.notice(f"{min(named)} taken as no arc", "no-arc", _IT_IS_A_WEIGHT)
        return marks
    return marks | _guess(marks, values, uses, builder)


def _spellings_of(stated: str, values: Values, uses: Counter[str]) -> set[str]:
    if stated not in uses and not (is_number(stated) and parse_weight(stated) in values.values()):
        raise InputError(f"the matrix has no entry {shown(stated)} to take as no arc")
    chosen = parse_weight(stated) if is_number(stated) and not is_infinite(stated) else None
    return {stated} | {text for text, value in values.items() if value == chosen}


def _guess(marks: set[str], values: Values, uses: Counter[str], builder: Builder) -> set[str]:
    """Only the largest entry is taken for one. Where that or −1 just might be one, the user is asked."""
    top = max(values.values(), default=0)
    texts = sorted(text for text, value in values.items() if value == top)
    is_repeated = sum(uses[text] for text in texts) > 1
    runner_up = max((abs(Fraction(one)) for one in values.values() if one != top), default=0)
    lead = Fraction(top) / (runner_up or 1)
    if top in _MACHINE_LIMITS or (marks <= {""} and is_repeated and lead >= _lead_needed(top)):
        builder.notice(f"{texts[0]} taken as no arc", "no-arc", _IT_IS_A_WEIGHT)
        return set(texts)
    if (is_repeated or not marks) and _looks_made_up(top) and lead >= 2:
        builder.notice(f"{texts[0]} taken as a weight", "no-arc", (texts[0], "It is no arc"))
    elif not marks and 4 * uses["-1"] >= uses.total() and min(values.values()) == -1:
        builder.notice("-1 taken as a weight", "no-arc", ("-1", "It is no arc"))
    return set()


def _lead_needed(top: Weight) -> int:
    """How many times as large as all other entries it must be.

    >>> _lead_needed(1000), _lead_needed(99), _lead_needed(999)
    (100, 10, 5)
    """
    if top == 99:
        return 10
    return 5 if re.fullmatch("999+", str(top)) else 100


def _looks_made_up(top: Weight) -> bool:
    """
    >>> [_looks_made_up(top) for top in (99, 500, 32767, 120)]
    [True, True, True, False]
    """
    return top == 2**15 - 1 or re.fullmatch(r"99+|\d00+", str(top)) is not None
