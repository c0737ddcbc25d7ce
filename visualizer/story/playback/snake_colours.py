"""Which colour each snake has: a number into a palette of six hues, each pure, lighter and darker."""

from collections import defaultdict
from collections.abc import Sequence

from solver.analysis import Lifeline

# As in the player's palette.js, to which a test holds them.
OKABE_ITO = ("009e73", "e69f00", "56b4e9", "cc79a7", "0072b2", "f0e442")
LIGHTER = (0, 0.55, -0.3)
HUES = len(OKABE_ITO)
SHADES = len(LIGHTER)


def rgb(colour: int) -> str:
    lighter = LIGHTER[colour // HUES]
    pure = bytes.fromhex(OKABE_ITO[colour % HUES])
    return "#" + bytes(int(x + lighter * (255 - x if lighter > 0 else x) + 0.5) for x in pure).hex()


class Colours(dict[str, int]):
    """By name. A first child keeps its parent's. The others get the rarest, so that relatives differ."""

    def __init__(self) -> None:
        super().__init__()
        # A shade counts as more than half used.
        self._used = [0.6 * (colour >= HUES) for colour in range(HUES * SHADES)]
        self._gone: list[int] = []
        self._parents: defaultdict[str | None, int] = defaultdict(int)

    def follow(self, changed: Sequence[Lifeline]) -> None:
        """Take in the lifelines that begin or end in the next step."""
        # A snake that has just gone still has half a claim to its colour, as its mark is there.
        ended = [self[life.name] for life in changed if life.name in self]
        for colour in (*self._gone, *ended):
            self._used[colour] -= 0.5
        self._gone = ended
        for life in changed:
            if life.name not in self:
                self[life.name] = colour = self._choose(life.parent)
                self._used[colour] += 1

    def _choose(self, parent: str | None) -> int:
        if parent is None:
            return len(self) % HUES
        self._parents[parent] += 1
        return self[parent] if self._parents[parent] == 1 else self._used.index(min(self._used))
