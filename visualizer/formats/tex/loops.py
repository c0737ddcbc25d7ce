r"""The lists of \foreach."""

import re
from collections.abc import Iterator
from itertools import islice

from visualizer.core.errors import InputError
from visualizer.formats.limits import shown
from visualizer.formats.tex.cursor import split, unbraced

_COUNT = re.compile(r"count\s*+=\s*+\\([A-Za-z]++)(?:\s++from\s++(\d{1,9}))?")
_WHOLE = re.compile(r"-?\d{1,9}")
_MOST_ITEMS = 10_000


def turns(variables: str, options: str, items: str) -> Iterator[dict[str, str]]:
    r"""The values of the variables in each turn. As in TikZ, a value that is missing repeats the one before it.

    >>> list(turns(r"\u/\w", r"count=\i", "a/-3, {b/4}"))
    [{'u': 'a', 'w': '-3', 'i': '1'}, {'u': 'b', 'w': '4', 'i': '2'}]
    """
    names = re.findall(r"\\([A-Za-z]++)", variables)
    counter = _COUNT.search(options)
    for turn, item in enumerate(_written_out(_items(items))):
        values = [unbraced(value) for value in split(item, "/")] if len(names) > 1 else [item]
        if len(values) > len(names):
            raise InputError(f"{shown(item)} has more parts than the loop has variables (put a fraction in braces)")
        values += values[-1:] * (len(names) - len(values))
        count = {counter[1]: str(turn + int(counter[2] or 1))} if counter else {}
        yield dict(zip(names, values, strict=True)) | count


def _items(text: str) -> list[str]:
    """A comma in a coordinate parts no items.

    >>> _items("(0,1)/a, {(2,0)/b},")
    ['(0,1)/a', '(2,0)/b']
    """
    items: list[str] = []
    for part in split(text, ","):
        if items and items[-1].count("(") > items[-1].count(")"):
            items[-1] += f",{part}"
        elif part:
            items.append(unbraced(part))
    return items


def _written_out(items: list[str]) -> list[str]:
    """
    >>> _written_out(["1", "3", "...", "7"]), _written_out(["a", "...", "c"])
    (['1', '3', '5', '7'], ['a', 'b', 'c'])
    """
    done: list[str] = []
    for at, item in enumerate(items):
        if "..." not in item:
            done.append(item)
        else:
            done += _between(done[-2:], items[at + 1] if item == "..." and items[at + 1 :] else "")
        if len(done) > _MOST_ITEMS:
            raise InputError(f"a loop has more than the limit of {_MOST_ITEMS:,} turns")
    return done


def _between(before: list[str], last: str) -> list[str]:
    """What the dots stand for. The last item follows them, so it is left out."""
    ends = [*before, last]
    are_letters = all(len(end) == 1 and end.isalpha() for end in ends)
    if not before or not (are_letters or all(map(_WHOLE.fullmatch, ends))):
        raise InputError("the dots in this loop do not stand between whole numbers or letters")
    *first, start, stop = (ord(end) if are_letters else int(end) for end in ends)
    step = (start - first[0] if first else 0) or (1 if stop > start else -1)
    if (stop - start) % step:
        raise InputError(f"the steps of this loop do not reach {shown(last)}")
    return [chr(n) if are_letters else str(n) for n in islice(range(start + step, stop, step), _MOST_ITEMS + 1)]
