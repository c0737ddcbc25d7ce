"""Lasting names. A new head is named after the snake that lowered its source."""

from collections import Counter
from collections.abc import Mapping
from string import ascii_lowercase, ascii_uppercase

LONGEST = 10  # a longer name would not fit beside its snake
SPEAKABLE = 4  # characters after the family's letters, as in A12.1


def letters(number: int) -> str:
    """
    >>> [letters(i) for i in (0, 25, 26, 27)]
    ['A', 'Z', 'AA', 'AB']
    """
    name = ""
    while number >= 0:
        number, letter = divmod(number, 26)
        name = ascii_uppercase[letter] + name
        number = number - 1
    return name


def family(name: str) -> str:
    """The name of the ancestor that was there at the start."""
    return name.rstrip("0123456789.")


class Namer:
    """A splits into A1 and A2, and A1 into A1.1 and A1.2. Past LONGEST, children take their family's next number."""

    def __init__(self) -> None:
        self._numbers_used: Counter[str] = Counter()

    def inherit(self, before: Mapping[int, str], forebear: Mapping[int, int]) -> dict[int, str]:
        heirs = Counter(forebear.values())
        return {
            head: before[old] if heirs[old] == 1 else self._child(before[old], heirs[old])
            for head, old in forebear.items()
        }

    def _child(self, parent: str, siblings: int) -> str:
        stem = family(parent)
        if parent != stem and len(f"{parent}.{siblings}") <= LONGEST:
            stem = f"{parent}."
        self._numbers_used[stem] += 1
        return f"{stem}{self._numbers_used[stem]}"


class ShortNamer(Namer):
    """Names that can be read aloud. Past SPEAKABLE, small letters follow the first number: A1a, A1b, …"""

    def __init__(self, full_names: dict[str, str]):
        """`full_names` gains what `Namer` calls each snake that gets such a name."""
        super().__init__()
        self._full_names = full_names
        self._letters_used: Counter[str] = Counter()

    def _child(self, parent: str, siblings: int) -> str:
        full = super()._child(self._full_names.get(parent, parent), siblings)
        if len(full) - len(family(full)) <= SPEAKABLE and parent not in self._full_names:
            return full
        stem = parent.partition(".")[0].rstrip(ascii_lowercase)
        short = stem + letters(self._letters_used[stem]).lower()
        self._letters_used[stem] += 1
        self._full_names[short] = full
        return short
